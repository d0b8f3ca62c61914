import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { projectFiles, root } from './project-files.js';

const declared = vi.hoisted(() => []);

vi.mock('../../packages/core/src/problems.ts', () => ({
  defineProblems(prefix, kinds) {
    declared.push(...Object.entries(kinds).map(([name, { severity }]) => `${prefix}/${name} ${severity}`));
  },
}));

const read = (path) => readFileSync(join(root, path), 'utf8');

it('lists each code of each package once, with its severity, and no other', async () => {
  const sources = projectFiles('packages').filter((path) => /(?<!\.test)\.ts$/.test(path));
  for (const path of sources) if (read(path).includes('defineProblems(')) await import(join(root, path));

  const rows = read('docs/diagnostics.md').matchAll(/^\| `(.+?)` +\| (\w+) +\| \S/gm);
  expect(declared).toContain('core/syntax error');
  expect([...rows].map(([, code, severity]) => `${code} ${severity}`).sort()).toEqual(declared.sort());
});
