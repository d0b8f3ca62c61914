import { chmodSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rename } from './patient.js';

/** Replaces a file in one step, so that it is never seen half written. It makes missing folders, and throws on failure. */
export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) {
    // A device such as /dev/stdout must be written to, never replaced.
    writeFileSync(path, content);
    return;
  }
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.tapweave-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, content, { flag: 'wx' });
    if (existing) chmodSync(temporary, existing.mode);
    rename(temporary, target);
  } catch (failure) {
    rmSync(temporary, { force: true });
    throw failure;
  }
}
