import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@tapweave/cli';
import outputFetch from '@tapweave/output-fetch';
import { expect, test } from 'vitest';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const description = {
  openapi: '3.1.0',
  info: { title: 'T', version: '1' },
  paths: { '/a': { get: { responses: {} } } },
};
const config = (compilerOptions, rest) => ({ compilerOptions, ...rest });
const esm = { 'package.json': { type: 'module' } };
const next = { 'package.json': { type: 'module', dependencies: { next: '16' } } };
const takesTs = config({ allowImportingTsExtensions: true, noEmit: true });

function project(files) {
  const texts = Object.entries({ '.git': '', 'openapi.json': description, ...files });
  return scratch(
    Object.fromEntries(texts.map(([path, data]) => [path, typeof data === 'string' ? data : JSON.stringify(data)])),
  );
}

const endingIn = (folder, file = 'index.ts') =>
  /from ['"]\.\/client(.*)['"]/.exec(readFileSync(join(folder, 'src/api', file), 'utf8'))[1];

// biome-ignore format: one project a line reads as a table.
test.each([
  ['no project', {}, '.js'],
  ['ES modules', { ...esm, 'tsconfig.json': config({ module: 'nodenext' }) }, '.js'],
  ['Deno', { 'deno.jsonc': '// a comment\n{}' }, '.ts'],
  ['Deno with a package', { ...esm, 'deno.json': {} }, '.ts'],
  ['a Node library that is also on JSR', { ...esm, 'deno.json': {}, 'tsconfig.json': config({ module: 'nodenext' }) }, '.js'],
  ['a Node package in a Deno workspace', { 'deno.json': {}, 'src/package.json': { type: 'module' } }, '.js'],
  ['type stripping', { ...esm, 'tsconfig.json': config({ module: 'nodenext', rewriteRelativeImportExtensions: true }) }, '.ts'],
  ['a base in a package', { ...esm, 'tsconfig.json': '{ "extends": ["base"], /* why */ }', 'node_modules/base/tsconfig.json': takesTs }, '.ts'],
  ['a base that is overruled', { ...esm, 'tsconfig.base.json': takesTs, 'tsconfig.json': config({ allowImportingTsExtensions: false }, { extends: './tsconfig.base.json' }) }, '.js'],
  ['a base beside it', { ...esm, 'tsconfig.base.json': {}, 'tsconfig.json': { ...takesTs, extends: './tsconfig.base.json' } }, '.ts'],
  ["Vite's references", { ...esm, 'tsconfig.json': { files: [], references: [{ path: './app.json' }, { path: './tsconfig.node.json' }] }, 'app.json': { ...takesTs, include: ['src'] }, 'tsconfig.node.json': { include: ['vite.config.ts'] } }, '.ts'],
  ['a build that refuses .ts', { ...esm, 'tsconfig.json': takesTs, 'tsconfig.build.json': config({ module: 'nodenext' }) }, '.js'],
  ['a config for other files', { ...esm, 'tsconfig.json': { ...takesTs, include: ['scripts'] } }, '.js'],
  ['Next.js', { ...next, 'tsconfig.json': config({ module: 'esnext', moduleResolution: 'bundler', noEmit: true }) }, ''],
  ['Next.js in a workspace', { ...esm, 'next.config.ts': '' }, ''],
  ['Next.js under nodenext', { ...next, 'tsconfig.json': config({ module: 'NodeNext' }) }, '.js'],
  ['CommonJS', { 'package.json': {}, 'tsconfig.json': config({ module: 'commonjs' }) }, ''],
  ['CommonJS under nodenext', { 'package.json': {}, 'tsconfig.json': config({ module: 'nodenext' }) }, ''],
  ['CommonJS without a config', { 'package.json': { type: 'commonjs' } }, ''],
  ['modules for a browser', { 'package.json': {}, 'tsconfig.json': config({ target: 'es2022' }) }, '.js'],
  ['two builds', { 'package.json': {}, 'tsconfig.json': config({ module: 'commonjs' }), 'tsconfig.esm.json': config({ module: 'esnext' }) }, '.js'],
  ['a missing base', { 'package.json': {}, 'tsconfig.json': { extends: './gone.json' } }, '.js'],
  ['a broken manifest', { 'package.json': '{' }, '.js'],
])('in a project with %s, imports end rightly', async (_, files, expected) => {
  const cwd = project(files);
  const { diagnostics } = await generate({ cwd, input: 'openapi.json', output: 'src/api' });
  expect([diagnostics, endingIn(cwd)]).toEqual([[], expected]);
});

test('plugins learn the choice, the option wins, and the files behind it are watched', async () => {
  const cwd = project({ ...esm, 'tsconfig.json': { extends: './config/base.json' }, 'config/base.json': takesTs });
  const seen = [];
  const plugins = [outputFetch(), { name: 'asks', apply: (generator) => seen.push(generator.importExtension()) }];
  const job = { cwd, input: 'openapi.json', output: 'src/api', plugins };
  const { dependencies } = await generate(job);
  expect(dependencies).toEqual(
    expect.arrayContaining(['config/base.json', 'deno.json'].map((name) => join(cwd, name))),
  );
  await generate({ ...job, importExtension: '' });
  expect([seen, endingIn(cwd)]).toEqual([['.ts', ''], '']);
});

test('--verbose says why, and JavaScript keeps .js', async () => {
  const cwd = project(next);
  const { stdout, stderr } = await tapweave(cwd, 'generate openapi.json -o src/api --verbose');
  expect(stdout + stderr).toContain('imports end in no extension, because package.json is that of a Next.js project');
  await tapweave(cwd, 'generate openapi.json -o src/api --format esm');
  expect(endingIn(cwd, 'index.js')).toBe('.js');
});
