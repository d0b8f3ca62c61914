import { closeSync, openSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { deferredJsonText, readCleanJson, streamOf } from '../decoding/json/clean-json.js';
import type { KnownText } from '../diagnostics/log.js';
import { failureCode } from '../failure.js';

/** A file of JSON that has nothing wrong with it. */
export interface CleanFile {
  data: object;
  text: KnownText;
}

const largeFile = 2 ** 20;

/** There is no result if the file system refuses. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (failure) {
    if (failureCode(failure) === undefined) throw failure;
    return undefined;
  }
}

function readSmall(path: string): CleanFile | undefined {
  const bytes = readFileSync(path);
  const data = readCleanJson(streamOf(bytes));
  return data && { data, text: deferredJsonText(() => bytes) };
}

function readAgain(path: string, before: Stats): Buffer | undefined {
  const bytes = readFileSync(path);
  return bytes.length === before.size && statSync(path).mtimeMs === before.mtimeMs ? bytes : undefined;
}

function readLarge(path: string, stats: Stats): CleanFile | undefined {
  const file = openSync(path, 'r');
  try {
    const data = readCleanJson({ size: stats.size, read: (target) => readSync(file, target) });
    return data && { data, text: deferredJsonText(() => attempt(() => readAgain(path, stats))) };
  } finally {
    closeSync(file);
  }
}

/**
 * Reads a regular file the short way. The bytes of a large one are not kept, but read again if a problem points into it.
 * If it has changed by then, the problem has its pointer and no line.
 */
export function readCleanFile(path: string, stats: Stats): CleanFile | undefined {
  return attempt(() => (stats.size < largeFile ? readSmall(path) : readLarge(path, stats)));
}
