import { renameSync, rmSync } from 'node:fs';
import { failureCode } from '../failure.js';

/** Milliseconds to wait before each further attempt: five seconds in all. */
const pauses = [10, 20, 40, 80, 150, 300, 400, 1000, 1000, 1000, 1000];

/** On Windows, a virus scanner, indexer or editor that has a file open blocks it for a moment. */
function patiently(work: () => void): void {
  for (const pause of pauses) {
    try {
      work();
      return;
    } catch (failure) {
      const code = failureCode(failure);
      if (code !== 'EPERM' && code !== 'EBUSY' && !(code === 'EACCES' && process.platform === 'win32')) throw failure;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  work();
}

/** Renames a file, and waits for another program to let go of either name. */
export const rename = (from: string, to: string): void => patiently(() => renameSync(from, to));

/** Likewise removes a file or folder, if it is there. */
export const discard = (path: string): void => patiently(() => rmSync(path, { recursive: true, force: true }));
