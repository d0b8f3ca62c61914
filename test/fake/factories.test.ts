import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fake from '@tapweave/output-fake';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { describeApi, integer, list, object, text } from '../wire/clients.js';
import { components, ref } from '../zod/cases.js';
import { fakedFiles, loadFaked } from './faked.js';

const all = (properties) => object(properties, Object.keys(properties));
const formats = 'time time-local date-time-local duration hostname ipv4 ipv6 uri-template json-pointer byte uuid';
const identified = {
  Counted: all({ id: { ...integer, minimum: 1000, multipleOf: 5 } }),
  DotNet: all({ id: { type: ['integer', 'string'], pattern: '^-?(?:0|[1-9]\\d*)$' } }),
  Texted: all({ id: text }),
  Unique: all({ id: { ...text, format: 'uuid' } }),
  Patterned: all({ id: { ...text, pattern: '^[A-Z]{2}-\\d{4}$' } }),
  Short: all({ id: { ...text, maxLength: 4 } }),
  Shown: all({ id: { ...text, example: 'cus_A1b2C3' } }),
};
const schemas = {
  ...components,
  ...identified,
  Stamp: { ...text, format: 'date-time' },
  Person: all({
    ...{ id: integer, firstName: text, last_name: text, email: text, website: text, salary: integer },
    ...{ address: all({ city: text, zip: text }), price: { type: 'number' } },
    ...{ updatedAt: ref('Stamp'), createdAt: ref('Stamp') },
  }),
  Author: object({ name: text, books: list(ref('Book')), mentor: ref('Author') }, ['name', 'books']),
  Book: object({ title: text, author: ref('Author') }, ['title']),
  Shape: {
    oneOf: [all({ kind: { const: 'circle' }, radius: integer }), all({ kind: { const: 'box' }, side: integer })],
  },
  Drawing: all({ shape: ref('Shape') }),
  OnlyExample: all({ mood: { ...text, example: 'calm' } }),
  Formats: all(Object.fromEntries(formats.split(' ').map((format) => [format, { ...text, format }]))),
  Cramped: all({ email: { ...text, maxLength: 9 }, title: { ...text, minLength: 80, maxLength: 90 } }),
  Password: { ...text, pattern: '^(?=.*[A-Z])(?=.*\\d).{8,}$' },
  Tiny: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
  Flags: { ...list({ type: 'boolean' }), uniqueItems: true, minItems: 2 },
  Few: { ...object({ a: text, b: text, c: text }), maxProperties: 1, minProperties: 1 },
  Json: { anyOf: [list(ref('Json')), { type: 'object', additionalProperties: ref('Json') }, text] },
  Overrides: all({ date: ref('Date') }),
  Date: all({ day: integer }),
};
const api = {};
let files;
beforeAll(async () => {
  files = await fakedFiles(describeApi({ ping: {} }, { components: { schemas } }));
  Object.assign(api, await loadFaked(files));
});
const many = (make, count) => Array.from({ length: count }, (_, index) => make(undefined, index));

test('every value passes its zod schema, and is the same each time', () => {
  for (const name of Object.keys(schemas)) {
    for (const index of [...Array(40).keys(), 1000, 123_456]) {
      const value = api[`fake${name}`](undefined, index);
      expect(api[`${name}Schema`].safeParse(value).error, `${name} ${index}`).toBeUndefined();
      expect(api[`fake${name}`](undefined, index)).toEqual(value);
    }
  }
});

test.each(Object.keys(identified))('the ids of %s are distinct', (name) => {
  expect(new Set(many(api[`fake${name}`], 2000).map(({ id }) => id)).size).toBe(2000);
});

test('values differ, even where the schema has only an example to offer', () => {
  expect(new Set(many(api.fakeOnlyExample, 300).map(({ mood }) => mood)).size).toBe(300);
});

test('fields suit their names and each other', () => {
  for (const person of many(api.fakePerson, 50)) {
    expect(person.firstName).toMatch(/^[A-Z][a-z]+$/);
    expect(person.email).toBe(`${person.firstName}.${person.last_name}@example.com`.toLowerCase());
    expect(person.website).toMatch(/^https:\/\/example\.com\//);
    expect(String(person.price)).toMatch(/^\d+(\.\d\d?)?$/);
    expect(person.createdAt < person.updatedAt).toBe(true);
  }
  expect(api.fakePerson().address).toEqual({ city: 'Portland', zip: '97205' });
});

test('overrides reach into objects, cycles and unions', () => {
  const person = api.fakePerson({ id: 0, address: { city: 'Oslo' } });
  expect(person).toEqual({ ...api.fakePerson(), id: 0, address: { city: 'Oslo', zip: '97205' } });
  expect(api.fakeBook().author.name).toBe(api.fakeAuthor().name);
  expect(api.fakeAuthor().books.length).toBeGreaterThan(1);
  expect(api.fakeBook({ author: undefined })).not.toHaveProperty('author');
  const { mentor } = api.fakeAuthor({ mentor: { mentor: { books: [] } } });
  expect(mentor.mentor).toEqual({ name: expect.any(String), books: [] });
  for (const index of [0, 1]) {
    expect(api.fakeDrawing({ shape: { kind: 'box' } }, index).shape).toEqual({ kind: 'box', side: expect.any(Number) });
  }
});

test('overrides are typed, and a bundle holds only what it uses', async () => {
  const folder = scratch(files, {
    'use.ts': `import { fakePerson } from './fake.js';
      export const city: string = fakePerson({ address: { city: 'Oslo' } }, 3).address.city;
      // @ts-expect-error
      fakePerson({ address: { city: 1 } });
      // @ts-expect-error
      fakePerson({ unknown: 1 });`,
  });
  expect(await typeErrors(folder, { options: { skipLibCheck: true } })).toEqual([]);
  const { outputFiles } = await build({ entryPoints: [`${folder}/use.ts`], bundle: true, write: false });
  expect(outputFiles[0].text.match(/(?<=function )(?:make|fake)\w+/g)).toEqual(['fakePerson', 'makePerson']);
});

test('a schema that nothing satisfies gets a warning, and a long chain no crash', async () => {
  const link = (index) => ({ allOf: [ref(`T${index + 1}`), object({ [`f${index}`]: text })] });
  const chain = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`T${index}`, link(index)]));
  const data = describeApi(
    {},
    { components: { schemas: { Endless: all({ next: ref('Endless') }), ...chain, T300: {} } } },
  );
  const run = await runPlugins([swagger(), fake()], { input: { data } });
  expect(run.diagnostics[0]).toMatchObject({ code: 'fake/no-sample', pointer: expect.stringContaining('Endless') });
  expect(run.files.map(({ path }) => path).sort()).toEqual(['fake-types.ts', 'fake.ts']);
});
