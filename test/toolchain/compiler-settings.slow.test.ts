// The other tests compile under the strictest options. Code that passes those can still fail under looser ones.
import { fileURLToPath } from 'node:url';
import { generate } from '@tapweave/cli';
import zod from '@tapweave/output-zod';
import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { describeApi, list, object, ref, reply, text } from '../wire/clients.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const id = { type: 'integer', format: 'int64', minimum: 1, default: 7 };
const kind = (name, properties) =>
  object({ kind: { const: name }, ...properties }, ['kind', ...Object.keys(properties)]);
const schemas = {
  Sale: kind('sale', { sold_at: { ...text, format: 'date-time' } }),
  Refund: kind('refund', { sale_id: id }),
  Entry: { oneOf: [ref('Sale'), ref('Refund')] },
  Note: { anyOf: [object({ words: text }, ['words']), object({ link: id }, ['link'])] },
  BigInt: object({ id, homepage: { ...text, format: 'uri' } }),
  Book: object({ id, size: ref('BigInt'), entries: list(ref('Entry')), notes: list(ref('Note')) }),
};
const responses = { 200: reply({ 'application/json': ref('Book') }) };
const unions = { data: describeApi({ getBook: { responses } }, { components: { schemas } }) };

const all = {
  with: ['query', 'msw', 'fake', 'sdk'],
  plugins: [zod({ validate: 'both', defaults: true, coerce: true })],
};
const conversions = { int64: 'bigint', case: 'camel', dates: true };
const jobs = {
  pets: { input: here('../../examples/quick-start/openapi.yaml'), preset: 'fetch', ...all, enums: 'all' },
  wire: { input: here('../../field/platforms/wire.yaml'), preset: 'axios', ...all, clientParameters: ['tags'] },
  streams: { input: here('../../field/platforms/wire.yaml'), preset: 'fetch' },
  unions: { input: unions, preset: 'fetch', ...all, ...conversions },
  list: { input: here('../list/fixtures/shop.yml'), preset: 'fetch', ...all },
};

let folder;
beforeAll(async () => {
  const files = [];
  for (const [name, job] of Object.entries(jobs)) {
    const run = await generate(job);
    expect(run.ok).toBe(true);
    files.push(...run.files.map(({ path, text }) => ({ path: `${name}/${path}`, text })));
  }
  folder = scratch(files);
});

const usual = { exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false, skipLibCheck: true };

test.each([
  ['strict alone', 7, {}],
  ['no strictness', 7, { strict: false }],
  ["NestJS's null checks without the rest", 5, { strict: false, strictNullChecks: true, target: 'es2021' }],
  ["Vite's older library", 5, { target: 'es2020', lib: ['es2020', 'dom', 'dom.iterable'] }],
  ["Next.js's target", 5, { strict: false, target: 'es2017', lib: ['dom', 'dom.iterable', 'esnext'] }],
])('clients and their companions compile under %s', async (_, typescript, options) => {
  expect(await typeErrors(folder, { typescript, resolution: 'bundler', options: { ...usual, ...options } })).toEqual(
    [],
  );
});
