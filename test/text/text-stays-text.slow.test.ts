import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { generate } from '@tapweave/cli';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { endpointList, openApi, swagger, ui5 } from './descriptions.js';

const ts = createRequire(import.meta.url)('typescript-5');

const code = 'globalThis.ran(1)';
const pieces = [
  ...['"', "'", '`', '/', "\\'"].map((quote) => `${quote}+${code}+${quote}`),
  `*/${code}/*`,
  `**//${code}`,
  `\${${code}}`,
  ...['\n', '\r', '\u2028'].map((end) => `${end}${code}//`),
  `</script><ran onran="${code}">`,
  `[a](javascript:${code})`,
  '\n@ts-expect-error',
  '\n/// <reference path="ran" />',
  ...['\\', '\0', '\ud800', '\u202e', '$&', '{{a}}', '../', 'é😀', '*'],
];
const words = [
  '__proto__',
  'constructor',
  'toString',
  'prototype',
  'default',
  'z',
  'http',
  'Promise',
  'Record',
  'Object',
  'operation',
  'new',
  '0',
];
const awkward = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 3 }),
  fc.constantFrom(...words),
);

const seed = Number(process.env.SEED ?? 1);
/** Each gives the texts of one description: random ones, all pieces in every place, and one word in every place. */
function sourcesOfText() {
  const random = fc.sample(fc.infiniteStream(awkward), { seed, numRuns: 3 }).map((stream) => () => stream.next().value);
  let count = 0;
  return [...random, () => pieces.join('') + count++, () => '__proto__', () => 'constructor'];
}

const pathsOptions = { file: 'schema.ts', enum: true, enumValues: true, rootTypes: true, makePathsEnum: true };
const clientJobs = [
  {
    preset: 'fetch',
    with: ['zod', 'query', 'msw'],
    enums: 'const',
    dates: true,
    policy: { checkArguments: true, dedupe: true },
  },
  { preset: 'axios', split: 'tag' },
  { preset: 'fetch', format: 'browser' },
  { preset: 'dts' },
  { preset: 'docs' },
  { preset: 'fetch', with: ['sdk', 'msw', 'fake'] },
  { preset: 'fetch', with: ['sdk', 'zod', 'msw', 'fake'], names: 'tidy', enums: 'all', int64: 'bigint', case: 'camel' },
  { preset: 'paths' },
  { preset: 'none', plugins: [{ name: '@tapweave/output-paths', options: pathsOptions }] },
];
const ui5Jobs = [
  { preset: 'ui5' },
  { preset: 'ui5-strict' },
  { preset: 'ui5', ui5: { globals: true } },
  { preset: 'fetch' },
];

/** Every run: its name, which is also its folder, its job and its files. */
const runs = [];
beforeAll(async () => {
  for (const describe of [openApi, swagger, endpointList, ui5]) {
    for (const [index, t] of sourcesOfText().entries()) {
      const text = JSON.stringify(describe(t));
      for (const [number, job] of (describe === ui5 ? ui5Jobs : clientJobs).entries()) {
        const { files, diagnostics } = await generate({ ...job, input: { text, name: 'input.json' } });
        const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
        runs.push({ name: `${describe.name}-${index}-${number}`, job, files, errors });
      }
    }
  }
});

const filesOf = (some) =>
  some.flatMap(({ name, files }) => files.map(({ path, text }) => ({ path: `${name}/${path}`, text })));
const isAmbient = ({ job }) => job.preset.startsWith('ui5');

test('every description yields every output', () => {
  expect(runs.flatMap(({ name, errors }) => errors.map((error) => `${name}: ${error}`))).toEqual([]);
});

test('no text has become code or a directive', () => {
  const found = [];
  for (const { path, text } of filesOf(runs).filter(
    (file) => /\.[jt]s$/.test(file.path) && file.text.includes('ran'),
  )) {
    const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
    const visit = (node) => {
      if (ts.isIdentifier(node) && node.text === 'ran') found.push(`${path}: ${text.slice(node.pos - 40, node.end)}`);
      ts.forEachChild(node, visit);
    };
    visit(source);
    if (source.commentDirectives || source.referencedFiles.some(({ fileName }) => fileName === 'ran'))
      found.push(`${path}: a directive`);
  }
  expect(found).toEqual([]);
});

test('no text has become markup', () => {
  const pages = filesOf(runs).filter(({ path }) => path.endsWith('.html'));
  expect(pages).toHaveLength(18);
  for (const { path, text } of pages)
    expect(/<ran|onran="|(?:href|src)="\s*javascript:/i.exec(text)?.[0], path).toBeUndefined();
});

test('the clients and typings compile', async () => {
  const folder = scratch(filesOf(runs.filter((run) => !isAmbient(run))).filter(({ path }) => path.endsWith('.ts')));
  // A library's declarations are skipped, so the typings are checked as source.
  writeFiles(
    folder,
    filesOf(runs.filter(({ job }) => ['dts', 'paths'].includes(job.preset))).map(({ path, text }) => ({
      path: path.replace(/(index|schema)\.d/, 'source'),
      text,
    })),
  );
  expect(await typeErrors(folder, { options: { skipLibCheck: true, erasableSyntaxOnly: false } })).toEqual([]);
});

test('the ambient typings compile', async () => {
  for (const run of runs.filter(isAmbient)) {
    expect(
      await typeErrors(scratch(run.files), { options: { skipDefaultLibCheck: true, erasableSyntaxOnly: false } }),
      run.name,
    ).toEqual([]);
  }
});

test('every module loads', async () => {
  for (const { name, job, files } of runs.filter(({ job }) => job.with)) {
    const modules = ['index', ...job.with, ...(job.with.includes('fake') ? ['fake-api'] : [])];
    const entry = modules.map((module) => `export * as '${module}' from './${module}.js';`).join('\n');
    const all = await importGenerated(scratch(files, { 'all.ts': entry }), 'all.ts');
    expect(typeof all.index.createClient, name).toBe('function');
    if (all.zod) expect(Object.keys(all.zod), name).not.toEqual([]);
    if (all.sdk) expect(Object.keys(all.sdk.createSdk()), name).not.toEqual([]);
    if (all.fake) expect(all['fake-api'].createFakeApi().handlers.length, name).toBe(all.msw.handlers.length);
  }
  for (const { path, text } of filesOf(runs).filter((file) => file.path.endsWith('.js'))) {
    expect(typeof runInNewContext(`${text};api.createClient`), path).toBe('function');
  }
});

test('names and values arrive as they were written', async () => {
  const names = [...words, ...pieces.filter((piece) => piece.isWellFormed())];
  const parameters = names.map((name) => ({
    name,
    in: 'query',
    explode: false,
    schema: { type: 'array', items: { enum: names } },
  }));
  const paths = { '/echo': { get: { operationId: 'echo', parameters, responses: {} } } };
  const data = {
    openapi: '3.1.0',
    info: { title: 'Echo', version: '1' },
    paths,
    components: { schemas: { Name: { enum: names } } },
  };
  const api = await importGenerated(scratch((await generate({ input: { data }, enums: 'const' })).files));
  expect(Object.values(api.Name)).toEqual(names);
  const { url, requests } = await loopback();
  await api.echo({ query: Object.fromEntries(names.map((name) => [name, [name, name]])) }, { baseUrl: url });
  expect([...new URL(requests[0].url, url).searchParams].sort()).toEqual(
    names.map((name) => [name, `${name},${name}`]).sort(),
  );
});
