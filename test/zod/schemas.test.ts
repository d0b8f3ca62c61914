import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import zod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, test } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { cases, components, ref } from './cases.js';

const describeSchemas = (schemas, openapi = '3.1.0') => ({
  data: { openapi, info: { title: 'Schemas', version: '1' }, paths: {}, components: { schemas } },
});

async function load(input, options = {}, plugins = []) {
  const run = await runPlugins([swagger(), ...plugins, fetchClient(), zod(options)], { input });
  return { ...run, schemas: await importGenerated(scratch(run.files), 'zod.ts') };
}

describe('each kind of schema', () => {
  let run: Awaited<ReturnType<typeof load>>;
  beforeAll(async () => {
    run = await load(describeSchemas(components), { assumeTypes: false });
  });

  test.each(Object.entries(cases))('%s', (name, { accept, refuse }) => {
    const schema = run.schemas[`${name}Schema`];
    for (const value of accept) expect(schema.parse(value)).toEqual(value);
    for (const value of refuse) expect(schema.safeParse(value).success, JSON.stringify(value)).toBe(false);
  });

  test('nothing is left unenforced', () => {
    expect(run.codes).toEqual([]);
  });

  test('objects and enums are zod’s own, and can be built on', () => {
    const { CatSchema, ColourSchema, NodeSchema, PetSchema } = run.schemas;
    expect(Object.keys(CatSchema.shape)).toEqual(['kind', 'lives']);
    expect(NodeSchema.pick({ name: true }).safeParse({ name: 'a' }).success).toBe(true);
    expect(ColourSchema.options).toEqual(['red', "it's"]);
    expect(PetSchema.def.discriminator).toBe('kind');
  });

  test('a tagged union blames the member that the tag chooses, or else the tag', () => {
    const paths = (value) => run.schemas.ExpressionSchema.safeParse(value).error.issues.map(({ path }) => path);
    expect(paths({ op: 'not', of: { op: 'value', value: 'x' } })).toEqual([['of', 'value']]);
    expect(paths({ op: 'other' })).toEqual([['op']]);
  });
});

const fixtures = fileURLToPath(new URL('../cases/fixtures/', import.meta.url));

test.each(readdirSync(fixtures).filter((name) => readdirSync(fixtures + name).includes('values.json')))(
  'the case %s',
  async (name) => {
    const { schemas } = await load(`${fixtures}${name}/spec.yaml`);
    const values = JSON.parse(readFileSync(`${fixtures}${name}/values.json`, 'utf8'));
    for (const [type, { accept = [], reject = [] }] of Object.entries(values)) {
      const verdicts = [...accept, ...reject].map((value) => schemas[`${type}Schema`].safeParse(value).success);
      expect(verdicts, type).toEqual([...accept.map(() => true), ...reject.map(() => false)]);
    }
  },
);

test('what is not enforced gets a located warning, and refuses nothing', async () => {
  const { diagnostics, schemas } = await load(
    describeSchemas({
      Broken: { type: 'string', pattern: '(' },
      Foreign: { type: 'object', patternProperties: { '\\Aa\\z': { type: 'string' } }, additionalProperties: false },
      Untyped: { format: 'email' },
      Regex: { type: 'string', format: 'regex' },
    }),
  );
  expect(diagnostics.map(({ code, pointer }) => [code, pointer.split('/')[3]])).toEqual([
    ['zod/bad-pattern', 'Broken'],
    ['zod/bad-pattern', 'Foreign'],
    ['zod/format-without-type', 'Untyped'],
    ['zod/not-enforced', 'Regex'],
  ]);
  expect(schemas.ForeignSchema.parse({ a: 'x' })).toEqual({ a: 'x' });
  expect(schemas.UntypedSchema.parse('no address')).toBe('no address');
});

test('an optional property may be undefined, as in the values of a form', async () => {
  const Form = {
    type: 'object',
    required: ['name'],
    properties: { name: { type: 'string' }, age: { type: 'integer' } },
  };
  const { schemas } = await load(describeSchemas({ Form }));
  const verdicts = ['Ada', undefined].map((name) => schemas.FormSchema.safeParse({ name, age: undefined }).success);
  expect(verdicts).toEqual([true, false]);
});

test('options loosen formats and oneOf', async () => {
  const { schemas } = await load(describeSchemas(components), { formats: false, exclusiveUnions: false });
  expect(schemas.EmailSchema.parse('no address')).toBe('no address');
  expect(schemas.EitherSchema.parse({ a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
});

test.each([false, true])(
  'with assumeTypes %s, a schema without a type decides on other values',
  async (assumeTypes) => {
    const { schemas } = await load(describeSchemas({ Bare: { properties: { a: { type: 'string' } } } }), {
      assumeTypes,
    });
    const verdicts = [{ a: 'x' }, { a: 1 }, 'text'].map((value) => schemas.BareSchema.safeParse(value).success);
    expect(verdicts).toEqual([true, false, !assumeTypes]);
  },
);

test.each([
  ['3.0.3', {}],
  ['3.1.0', {}],
])('in %s with %j, an object without a type is an object schema', async (version, options) => {
  const Bare = { properties: { a: { type: 'string' }, list: { items: { type: 'string' } } } };
  const Confused = { ...Bare, items: { type: 'string' } };
  const TextOrBare = { oneOf: [{ type: 'string' }, ref('Bare')] };
  const { schemas } = await load(describeSchemas({ Bare, Confused, TextOrBare }, version), options);
  const verdicts = (schema) =>
    [{ list: ['x'] }, { list: 1 }, 'text', null].map((value) => schema.safeParse(value).success);
  expect(Object.keys(schemas.BareSchema.shape)).toEqual(['a', 'list']);
  expect(verdicts(schemas.BareSchema)).toEqual([true, false, false, false]);
  expect(verdicts(schemas.ConfusedSchema).slice(0, 2)).toEqual([true, false]);
  expect(verdicts(schemas.TextOrBareSchema)).toEqual([true, false, true, false]);
});

test('dates are parsed from text or kept, also through intersections', async () => {
  const moment = { type: 'string', format: 'date-time' };
  const Event = {
    type: 'object',
    properties: { at: moment },
    anyOf: [{ required: ['at'] }, { properties: { until: moment }, required: ['until'] }],
  };
  const { schemas } = await load(describeSchemas({ Event }), {}, [transformModel({ dates: true })]);
  const at = new Date('2024-01-02T03:04:05Z');
  expect(schemas.EventSchema.parse({ at: '2024-01-02T04:04:05+01:00' })).toEqual({ at });
  expect(schemas.EventSchema.parse({ until: at })).toEqual({ until: at });
  expect(schemas.EventSchema.safeParse({ at: 'noon' }).success).toBe(false);
});

test('a chain of references may be longer than the call stack', async () => {
  const link = (index) => ({ type: 'object', properties: { next: { $ref: `#/components/schemas/T${index + 1}` } } });
  const schemas = Object.fromEntries(Array.from({ length: 6000 }, (_, index) => [`T${index}`, link(index)]));
  const run = await runPlugins([swagger(), fetchClient(), zod()], {
    input: describeSchemas({ ...schemas, T6000: {} }),
  });
  expect(run.text('zod.ts')).not.toContain('z.lazy');
});
