import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@tapweave/cli';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { readFences } from '../docs/fences.js';
import { projectFiles, root } from '../docs/project-files.js';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { read, shelter } from './samples.js';

const schema = JSON.parse(readFileSync(join(root, 'packages/cli/config.schema.json'), 'utf8'));
// Strict mode refuses unknown keywords and references that lead nowhere.
const validate = new Ajv({ strict: true, allowUnionTypes: true }).compile(schema);
const errorsOf = (config) => (validate(config) ? [] : validate.errors);

/** Whether Tapweave itself finds fault with the keys of a config. Every job reads from memory and writes nothing. */
async function isRefused(config) {
  const results = [await generate(config)].flat();
  const codes = results.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
  return codes.some((code) => /-option$|^cli\/(?:no-jobs|newer-config)$/.test(code) && code !== 'cli/unused-option');
}

const input = { text: shelter };
const listing = (name, options) => ({ input, plugins: [{ name, options }] });

test.each([
  { input },
  { input: [input], version: 1, $schema: 'a.json', 'x-base': { any: 1 } },
  [{ input, preset: 'dts' }],
  { input, jobs: [{ with: ['zod'], importExtension: '' }, { preset: 'docs' }] },
  { input, network: { allow: ['http://127.0.0.1'], retries: 0 } },
  { input, policy: { timeout: 1, match: { methods: ['get'] } } },
  { input, template: { reference: true }, ui5: { globals: true } },
  { input, plugins: ['@tapweave/output-dts'] },
  listing('@tapweave/transform-model', { policy: [{ dedupe: true }], unwrap: 'data', rename: { types: { A: 'B' } } }),
  listing('tapweave/transform-replace', { rules: [{ files: ['*.ts'], pattern: 'a', replace: 'b' }] }),
  listing('@tapweave/transform-patch', { rules: [{ path: '$.info', merge: { title: 'A' } }] }),
])('the schema and Tapweave both accept config %#', async (config) => {
  expect(errorsOf(config)).toEqual([]);
  expect(await isRefused(config)).toBe(false);
});

test.each([
  'openapi.yaml',
  [],
  [{ input, jobs: [] }],
  { input, jobs: [] },
  { input, jobs: [{ ouput: 'api' }] },
  { input, ouput: 'api' },
  { input, version: 2 },
  { input: { name: 'a' } },
  { input, with: ['sod'] },
  { input, network: { retries: 0.5 } },
  { input, policy: { timeout: 0 } },
  { input, policy: [{ timeout: 1 }] },
  { input, policy: { envelope: { unwrap: 'data' } } },
  { input, template: { each: 'path' } },
  { input, ui5: { vesion: '1' } },
  { input, onProgress: 'log' },
  { input, plugins: [{ options: {} }] },
  { input, plugins: ['@tapweave/transform-replace'] },
  { input, plugins: [{ name: '@tapweave/transform-replace' }] },
  listing('@tapweave/output-fetch', { enum: 'const' }),
  listing('tapweave/transform-replace', { rules: [{ search: 'a' }] }),
])('the schema and Tapweave both refuse config %#', async (config) => {
  expect(validate(config)).toBe(false);
  expect(await isRefused(config)).toBe(true);
});

test('the schema leaves the options of other plugins open', () => {
  expect(errorsOf(listing('./mine.js', { any: 1 }))).toEqual([]);
});

test("the schema accepts the docs' configs, and the one that init writes", async () => {
  const configs = projectFiles('docs')
    .flatMap((page) => readFences(read(root, page)))
    .filter(({ language, text }) => ['json', 'yaml'].includes(language) && /^\s*"?(?:output|jobs)"?:/m.test(text))
    .map(({ text }) => load(text));
  expect(configs.length).toBeGreaterThan(3);

  const folder = scratch({ 'openapi.yaml': shelter });
  await tapweave(folder, 'init -c a.json --with zod --dedupe --import-extension none --template a.eta --data a=b');
  for (const config of [...configs, JSON.parse(read(folder, 'a.json'))]) expect(errorsOf(config)).toEqual([]);
});
