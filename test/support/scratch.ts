import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const made = [];

afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Writes `[{ path, text }]` or `{ [path]: text }` below a folder. */
export function writeFiles(folder, files) {
  const entries = Array.isArray(files) ? files.map(({ path, text }) => [path, text]) : Object.entries(files);
  for (const [path, text] of entries) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Gives a function that makes a folder below `url` with the given files, which is removed when the test file ends. */
export function scratchBelow(url) {
  const root = fileURLToPath(url);
  return (...fileSets) => {
    mkdirSync(root, { recursive: true });
    const folder = mkdtempSync(root);
    made.push(folder);
    for (const files of fileSets) writeFiles(folder, files);
    return folder;
  };
}

/** Inside `test/`, so that generated code finds axios, zod and the rest. */
export const scratch = scratchBelow(new URL('../.scratch/', import.meta.url));
