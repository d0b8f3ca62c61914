import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../digest.js';
import { writeFileAtomically } from '../writing/atomic.js';
import type { Download } from './download.js';

const version = 1;

// The query may hold a secret, so it is only ever stored as part of a hash.
const pathOf = (folder: string, url: URL): string => join(folder, digest(`${url.origin}${url.pathname}${url.search}`));

/** The cached copy of a URL. One that is damaged or of another version counts as missing. */
export function readCached(folder: string, url: URL): Download | undefined {
  try {
    const entry = readFileSync(pathOf(folder, url));
    const lineEnd = entry.indexOf('\n');
    const head: Record<string, unknown> = JSON.parse(entry.toString('utf8', 0, lineEnd));
    const bytes = entry.subarray(lineEnd + 1);
    if (head.version !== version || head.sha256 !== digest(bytes)) return undefined;
    return {
      bytes,
      url: new URL(String(head.url)),
      charset: typeof head.charset === 'string' ? head.charset : undefined,
    };
  } catch {
    return undefined;
  }
}

/** Stores a download as one line of JSON followed by its bytes, so that one rename replaces both. */
export function writeCached(folder: string, requested: URL, { bytes, url, charset }: Download): void {
  const head = JSON.stringify({ version, url: `${url.origin}${url.pathname}`, charset, sha256: digest(bytes) });
  writeFileAtomically(pathOf(folder, requested), Buffer.concat([Buffer.from(`${head}\n`), bytes]));
}

const absencePath = (folder: string, url: URL): string => `${pathOf(folder, url)}.absent-${version}`;

/** Whether the server once said that it has no such file. */
export function isCachedAsAbsent(folder: string, url: URL): boolean {
  return existsSync(absencePath(folder, url));
}

/** Stores that the server has no such file, as an empty file whose name holds the version. */
export function writeAbsent(folder: string, url: URL): void {
  writeFileAtomically(absencePath(folder, url), '');
}
