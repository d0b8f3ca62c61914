import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import zod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { connect, describeApi, integer, list, object, ref, reply, text } from '../wire/clients.js';

const flag = { type: 'boolean' };
const int64 = { type: 'integer', format: 'int64' };
const moment = { type: 'string', format: 'date-time' };
const inQuery = (name, schema, rest = {}) => ({ name, in: 'query', schema, ...rest });

const schemas = {
  Colour: { type: 'string', enum: ['red', 'blue'], default: 'red' },
  Margin: object({ top_mm: { ...integer, default: 5 } }),
  Job: {
    ...object(
      {
        file: { ...text, description: 'What is "printed".' },
        copies: { ...integer, default: 1 },
        duplex: { ...flag, default: false },
        colour: ref('Colour'),
        trays: { ...list(text), default: ['main'] },
        margin: { ...ref('Margin'), default: {} },
        max_bytes: { ...int64, default: 9 },
        wrong: { ...integer, default: 'ten' },
        none: { ...text, default: null },
      },
      ['file'],
    ),
    description: 'One run of the printer.',
  },
  Patch: { ...object({ name: text, age: integer }), minProperties: 1 },
  Stricter: { ...ref('Patch'), not: { required: ['age'] } },
  Patterned: { ...object({ a: text }), patternProperties: { '^x-': text }, additionalProperties: false },
  Sealed: { ...object({ a: text }), unevaluatedProperties: false },
  Trip: object({ leaves: moment }, ['leaves']),
  Base: object({ id: integer, margin: ref('Margin') }),
  Child: { allOf: [ref('Base'), object({ name: text })] },
  Redrawn: { allOf: [ref('Base'), object({ margin: object({ left: integer }) })] },
  Mixed: { allOf: [ref('Base'), { oneOf: [object({ a: text }, ['a']), object({ b: ref('Margin') }, ['b'])] }] },
  Either: { anyOf: [object({ a: text }), object({ b: text })] },
  Conditional: { ...object({ a: text }), if: { required: ['a'] }, else: { properties: { b: text } } },
  Open: { ...object({ a: text, any: { type: 'object' } }), additionalProperties: true },
  Bounded: object({
    whole: { ...int64, minimum: -(2 ** 63), exclusiveMaximum: 2 ** 63 },
    near: { ...int64, maximum: 9223372036854775000 },
    small: { ...int64, exclusiveMinimum: 0, maximum: 10.5, multipleOf: 2 },
    ids: { ...list(int64), uniqueItems: true },
    narrowed: { allOf: [ref('Id'), { type: 'integer', minimum: 3 }] },
  }),
  Id: int64,
  Output: object({
    modes: { ...list({ enum: ['text', 'audio'] }), default: ['text'] },
    voice: { ...object({ pitch: { enum: ['low', 'high'] } }), default: { pitch: 'low' } },
  }),
  Filter: object({ all: list({ anyOf: [ref('Filter'), object({ top_mm: integer }, ['top_mm'])] }) }),
  Snake: { ...object({ user_id: text }), propertyNames: { pattern: '^[a-z_]+$' } },
};
const source = describeApi(
  {
    listPlots: {
      path: '/plots/{field_id}',
      parameters: [
        { name: 'field_id', in: 'path', required: true, schema: int64 },
        inQuery('vacant', flag),
        inQuery('min_area', { ...integer, minimum: 1 }),
        inQuery('limit', { ...integer, default: 20 }),
        inQuery('ids', list(integer)),
        inQuery('sizes', list({ type: 'number' }), { explode: false }),
        inQuery('page', { anyOf: [integer, { const: 'last' }] }),
        inQuery('label', text),
        inQuery('near', object({ max_km: integer, of_town: text }), { style: 'deepObject' }),
        { name: 'X-Depth', in: 'header', schema: integer },
      ],
      responses: { 200: reply({ 'application/json': ref('Job') }) },
    },
    getTrip: {
      responses: { 200: reply({ 'application/json': ref('Trip') }), default: reply({ 'application/json': text }) },
    },
  },
  { components: { schemas } },
);

const variants = {
  plain: [{ validate: 'replies' }],
  helpful: [{ defaults: true, coerce: true, descriptions: true, localTimes: true, validate: 'both' }],
  strip: [{ unknownKeys: 'strip', validate: 'replies' }],
  refuse: [{ unknownKeys: 'refuse' }],
  bigint: [
    { defaults: true, coerce: true, unknownKeys: 'refuse' },
    { int64: 'bigint', case: 'camel', dates: true },
  ],
  digits: [
    { defaults: true, coerce: true, localTimes: true },
    { int64: 'string', dates: true },
  ],
};
const usage = `import { JobSchema, PatchSchema } from './helpful/zod.js';
import type { Job } from './helpful/index.js';

export const copies: number = JobSchema.parse({}).copies;
export const job: Job = JobSchema.parse({});
export const name: string | undefined = PatchSchema.pick({ name: true }).parse({}).name;
`;

const made = {};
let folder: string;
beforeAll(async () => {
  folder = scratch({ 'usage.ts': usage });
  for (const [name, [options, conversions = {}]] of Object.entries(variants)) {
    const plugins = [swagger(), transformModel(conversions), fetchClient(), zod(options)];
    const run = await runPlugins(plugins, { input: { data: source } });
    writeFiles(`${folder}/${name}`, [
      ...run.files,
      { path: 'all.ts', text: "export * from './index.js'; export * from './zod.js';" },
    ]);
    made[name] = { ...(await importGenerated(`${folder}/${name}`, 'all.ts')), diagnostics: run.diagnostics };
  }
});

const accepts = (schema, value) => schema.safeParse(value).success;

test('the schemas compile under each set of options, and a filled property is not optional', async () => {
  expect(await typeErrors(folder)).toEqual([]);
});

test('an object with rules can be built on, again and again', () => {
  const { PatchSchema, StricterSchema } = made.plain;
  expect(accepts(PatchSchema, {})).toBe(false);
  for (const schema of [
    PatchSchema,
    StricterSchema,
    PatchSchema.strict().describe('A patch').meta({ title: 'Patch' }).required(),
  ]) {
    expect(Object.keys(schema.pick({ name: true }).shape)).toEqual(['name']);
    expect(Object.keys(schema.omit({ name: true }).shape)).toEqual(['age']);
    expect(accepts(schema.partial(), {})).toBe(true);
    expect(accepts(schema.extend({ name: z.number() }).omit({ age: true }), { name: 1 })).toBe(true);
  }
  const extended = PatchSchema.extend({ name: z.number().optional() });
  expect([accepts(extended, { name: 1 }), accepts(extended, {})]).toEqual([true, false]);
});

test.each(['Patterned', 'Sealed', 'Conditional'])(
  '%s takes the keys that it is extended by, and still no others',
  (name) => {
    const extended = made.refuse[`${name}Schema`].extend({ added: z.number() });
    expect([accepts(extended, { a: 'x', added: 1 }), accepts(extended, { added: 1, other: 1 })]).toEqual([true, false]);
  },
);

describe('defaults', () => {
  const filled = { file: 'a', copies: 1, duplex: false, colour: 'red', trays: ['main'] };

  test('are filled in only with the option, and as programs hold them', () => {
    expect(made.plain.JobSchema.parse({ file: 'a' })).toEqual({ file: 'a' });
    expect(made.helpful.JobSchema.parse({ file: 'a' })).toEqual({ ...filled, margin: { top_mm: 5 }, max_bytes: 9 });
    expect(made.bigint.JobSchema.parse({ file: 'a' })).toEqual({ ...filled, margin: { topMm: 5 }, maxBytes: 9n });
    expect(made.digits.JobSchema.parse({ file: 'a', copies: 2 })).toMatchObject({ copies: 2, max_bytes: '9' });
    expect(made.helpful.ListPlotsInputSchema.parse({ path: { field_id: 1 } }).query).toEqual({ limit: 20 });
  });

  test('may hold the values of an enum, and each result has its own', () => {
    made.helpful.OutputSchema.parse({}).modes.push('audio');
    expect(made.helpful.OutputSchema.parse({})).toEqual({ modes: ['text'], voice: { pitch: 'low' } });
  });

  test('that are not of their type get a warning', () => {
    const found = made.helpful.diagnostics.filter(({ code }) => code.startsWith('zod/'));
    expect(found.map(({ code, pointer }) => [code, pointer.split('/').at(-1)])).toEqual([['zod/bad-default', 'wrong']]);
  });

  test('reach the caller of a client that validates', async () => {
    const { to, last } = await connect(made.helpful, () => ({ json: { file: 'a' } }));
    expect(await made.helpful.listPlots({ path: { field_id: 1 } }, to)).toMatchObject(filled);
    expect(last().url).toBe('/plots/1');
  });
});

describe('coerce', () => {
  const read = (api, query) => api.ListPlotsInputSchema.safeParse({ path: { field_id: '7' }, query });

  test('reads the text of a URL', () => {
    const query = new URLSearchParams('vacant=false&min_area=12&ids=1&ids=2&sizes=1.5,2&page=last&label=007');
    const expected = {
      vacant: false,
      min_area: 12,
      limit: 20,
      ids: [1, 2],
      sizes: [1.5, 2],
      page: 'last',
      label: '007',
    };
    expect(read(made.helpful, query).data).toEqual({ path: { field_id: 7 }, query: expected });
    expect(read(made.helpful, { ids: '3', page: '2', vacant: true }).data.query).toEqual({
      ids: [3],
      page: 2,
      vacant: true,
      limit: 20,
    });
    expect(read(made.plain, { vacant: 'false' }).success).toBe(false);
  });

  test.each([
    'vacant=no',
    'vacant=',
    'min_area=0',
    'min_area=',
    'min_area=1.5',
    'min_area=0x10',
    'ids=a',
    'page=first',
  ])('refuses %s', (query) => expect(read(made.helpful, new URLSearchParams(query)).success).toBe(false));

  test('gives the values and the names of the program', () => {
    const given = {
      path: { field_id: '1844674407370955161' },
      query: { min_area: '2', near: { max_km: '3' } },
      headers: { 'x-depth': '4', host: 'a' },
    };
    expect(made.bigint.ListPlotsInputSchema.parse(given)).toEqual({
      path: { fieldId: 1844674407370955161n },
      query: { minArea: 2, near: { maxKm: 3 }, limit: 20 },
      headers: { 'X-Depth': 4, host: 'a' },
    });
  });

  test('leaves bodies alone', () => {
    expect(accepts(made.helpful.JobSchema, { file: 'a', copies: '2' })).toBe(false);
  });
});

test('descriptions are there at run time', () => {
  expect(z.toJSONSchema(made.helpful.JobSchema)).toMatchObject({
    description: 'One run of the printer.',
    properties: { file: { description: 'What is "printed".' } },
  });
  expect(z.toJSONSchema(made.helpful.TripSchema).properties.leaves.format).toBe('date-time');
  expect(made.plain.JobSchema.description).toBeUndefined();
});

test('a date-time without a zone passes with localTimes, which the error names', async () => {
  const leaves = '2024-05-01T12:30:00.123456';
  // The status is not described, and is read as the success that is.
  const answer = () => ({ status: 201, json: { leaves } });
  await expect(made.plain.getTrip({}, (await connect(made.plain, answer)).to)).rejects.toThrow(/leaves: .*localTimes/);
  expect(await made.helpful.getTrip({}, (await connect(made.helpful, answer)).to)).toEqual({ leaves });
  expect(made.bigint.TripSchema.safeParse({ leaves }).error.message).toContain('localTimes');
  expect(made.digits.TripSchema.parse({ leaves }).leaves.toISOString()).toBe('2024-05-01T12:30:00.123Z');
  expect(made.bigint.TripSchema.parse({ leaves: '2016-12-31t23:59:60z' }).leaves.toISOString()).toBe(
    '2016-12-31T23:59:59.999Z',
  );
  expect(made.plain.TripSchema.safeParse({ leaves: 'noon' }).error.message).not.toContain('localTimes');
});

describe('unknownKeys', () => {
  test.each([
    ['Base', { id: 1, margin: { top_mm: 1 } }],
    ['Child', { id: 1, name: 'a', margin: { top_mm: 1 } }],
    ['Redrawn', { id: 1, margin: { top_mm: 1, left: 2 } }],
    ['Mixed', { id: 1, b: { top_mm: 1 } }],
    ['Either', { a: 'x', b: 'y' }],
    ['Conditional', { b: 'y' }],
    ['Patch', { name: 'a' }],
  ])('%s knows the keys of all its parts', (name, value) => {
    const [keep, strip, refuse] = [made.plain, made.strip, made.refuse].map((api) => api[`${name}Schema`]);
    const more = { ...value, other: 1 };
    expect([keep.parse(more), strip.parse(more), refuse.parse(value)]).toEqual([more, value, value]);
    expect(refuse.safeParse(more).error.issues).toMatchObject([{ code: 'unrecognized_keys', keys: ['other'] }]);
    expect(more.other).toBe(1);
  });

  test('holds at any depth, and not where other keys are described', () => {
    expect(made.strip.MixedSchema.parse({ b: { other: 1 }, margin: { other: 1 } })).toEqual({ b: {}, margin: {} });
    expect(accepts(made.refuse.ChildSchema, { margin: { other: 1 } })).toBe(false);
    const open = { other: 1, any: { other: 1 } };
    expect([made.strip.OpenSchema.parse(open), made.refuse.OpenSchema.parse(open)]).toEqual([open, open]);
  });

  test('holds at each level of a union that holds itself', () => {
    const nested = (leaf) => [1, 2, 3, 4, 5].reduce((inner) => ({ all: [inner] }), leaf);
    expect(made.strip.FilterSchema.parse(nested({ top_mm: 1, other: 1 }))).toEqual(nested({ top_mm: 1 }));
    const verdicts = [{ top_mm: 1 }, { top_mm: 1, other: 1 }].map((leaf) =>
      accepts(made.refuse.FilterSchema, nested(leaf)),
    );
    expect(verdicts).toEqual([true, false]);
  });

  test('a client that validates gives the stripped reply', async () => {
    const { to } = await connect(made.strip, () => ({ json: { file: 'a', secret: 1 } }));
    expect(await made.strip.listPlots({ path: { field_id: 1 } }, to)).toEqual({ file: 'a' });
  });
});

test.each([
  ['bigint', BigInt],
  ['digits', String],
])('as %s, an int64 is checked with all its digits, and no rounded bound refuses a valid one', (variant, held) => {
  const verdicts = (key, values) => values.map((value) => accepts(made[variant].BoundedSchema, { [key]: held(value) }));
  expect(verdicts('whole', [-(2n ** 63n), 2n ** 63n - 1n, 2n ** 63n])).toEqual([true, true, false]);
  expect(verdicts('near', [9223372036854775000n, 2n ** 63n - 1n])).toEqual([true, false]);
  expect(verdicts('small', [0, 2, 3, 10, 12])).toEqual([false, true, false, true, false]);
  expect(verdicts('narrowed', [2, 3])).toEqual([false, true]);
  const areUnique = (ids) => accepts(made[variant].BoundedSchema, { ids: ids.map(held) });
  expect([areUnique([2n ** 60n, 2n ** 60n + 1n]), areUnique([1, 1])]).toEqual([true, false]);
  expect([1, 'x', 1.5].map((value) => accepts(made[variant].IdSchema, value))).toEqual([false, false, false]);
});

test('as a number, the largest int64 is within a bound that rounds to it', () => {
  expect(accepts(made.plain.BoundedSchema, { whole: Number(2n ** 63n - 1n) })).toBe(true);
});

test('rules for keys are about their spelling on the wire', () => {
  expect(accepts(made.bigint.SnakeSchema, { userId: 'a' })).toBe(true);
});
