// The guard can fail: each check is shown a break of its kind.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { runPage } from '../docs/pages.js';
import { scratch } from '../support/scratch.js';
import { declarationBreaks } from './declarations.js';
import { exceptions, unexcused } from './exceptions.js';
import { flagsOf, keysOf, missing, namesIn } from './surfaces.js';

test('declarations may grow, and may not shrink', () => {
  const folder = scratch({
    'before.d.ts': `export type Gone = 1; export type Style = 'a' | 'b'; export type Grown = { a?: 1 };
      export interface Options { nested?: { kept?: 1; lost?: 1 } }
      export function narrowed(value: string | number): void; export function widened(value: string): void;`,
    'after.d.ts': `export type Style = 'a'; export type Grown = { a?: 1 | 2; b?: 1 };
      export interface Options { nested?: { kept?: 1 } }
      export function narrowed(value: string): void; export function widened(value: unknown, more?: 1): void;`,
  });
  const entry = { specifier: 'lib', before: join(folder, 'before.d.ts'), after: join(folder, 'after.d.ts') };
  expect(declarationBreaks([entry], folder).sort()).toEqual([
    'lib Gone is gone',
    'lib Options.nested.lost is gone',
    'lib Style refuses what it accepted',
    'lib narrowed refuses what it accepted',
  ]);
});

test('a lost flag, key, choice or generated name is found', () => {
  expect(
    missing(flagsOf('  -o, --output <dir>\n      --dates  Dates'), flagsOf('      --output <dir> See --dates')),
  ).toEqual(['-o', '--dates']);
  const schema = (properties) => keysOf({ $ref: '#/$defs/job', $defs: { job: { properties } } });
  expect(missing(schema({ a: { enum: [1, 2] }, b: {} }), schema({ a: { enum: [1] } }))).toEqual(['.a = 2', '.b']);
  const names = (code, ambient) =>
    namesIn(scratch({ 'a.ts': code, 'b.d.ts': `declare module 'm' { class C { ${ambient} } }` }));
  expect(
    missing(names('export const a = 1, b = 2;', 'x(): void'), names('export const a = 1; const b = 2;', '')),
  ).toEqual(['a.ts: b', 'b.d.ts: m C x']);
});

test('a sample that no longer runs is found', async () => {
  const fences = [{ language: 'sh', text: 'tapweave generate openapi.yaml --gone', line: 7, exitCode: 0 }];
  await expect(runPage({ page: 'old.md', checkout: root, fences })).rejects.toThrow('old.md:7');
});

test('an exception excuses its own finding, and has its reason and its step', () => {
  const list = [{ release: 'a', finding: /^x$/ }];
  expect([unexcused('a', ['x', 'y'], list), unexcused('b', ['x'], list)]).toEqual([['y'], ['x']]);
  const upgrading = readFileSync(join(root, 'docs/upgrading.md'), 'utf8');
  for (const { reason, step } of exceptions) {
    expect(reason).toMatch(/\w/);
    if (step) expect(upgrading).toContain(`## ${step}\n`);
  }
});
