import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import msw from '@tapweave/output-msw';
import { expect, test } from 'vitest';
import { describeApi, integer, list, object, outputs, text } from '../wire/clients.js';
import { components, ref } from '../zod/cases.js';
import { intercept, loadMocked } from './mocked.js';

/** A description with an operation `get<Name>` that answers with each schema. */
function serving(schemas, media = {}) {
  const operations = Object.keys(schemas).map((name) => {
    const content = { 'application/json': { schema: ref(name), ...media[name] } };
    return [`get${name}`, { responses: { 200: { description: name, content } } }];
  });
  return describeApi(Object.fromEntries(operations), { components: { schemas } });
}

const generate = (schemas, options) =>
  runPlugins([swagger(), outputs.fetch(), msw(options)], { input: { data: serving(schemas) } });

const formats = 'time duration hostname ipv4 ipv6 uri-reference uri-template json-pointer relative-json-pointer';
const demanding = {
  ...components,
  Formats: object(Object.fromEntries(formats.split(' ').map((format) => [format, { ...text, format }]))),
  Hash: { ...text, pattern: '^[a-f0-9]+$', minLength: 40, maxLength: 40 },
  Password: { ...text, pattern: '^(?=.*[A-Z])(?=.*\\d).{8,}$' },
  Echo: { ...text, pattern: '^(\\d\\d)-\\1$' },
  Arn: { ...text, pattern: '^arn:aws(-[a-z]+)*:s3:[^:]*:\\d{12}:.+$', maxLength: 40 },
  Tiny: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
  Thirds: { ...integer, multipleOf: 1.5, minimum: 1000 },
  Flags: { ...list({ type: 'boolean' }), uniqueItems: true, minItems: 2 },
  Colours: { ...list(ref('Colour')), uniqueItems: true, minItems: 2 },
  Few: { ...object({ a: text, b: text, c: text }), maxProperties: 1, minProperties: 1 },
  Hen: object({ egg: ref('Egg') }),
  Egg: object({ hen: ref('Hen') }, ['hen']),
  Json: { anyOf: [list(ref('Json')), { type: 'object', additionalProperties: ref('Json') }, text] },
};

test.each([0, 1])('with seed %i, every default reply passes its zod schema', async (seed) => {
  const api = await loadMocked(serving(demanding), { seed });
  await intercept(api);
  for (const name of Object.keys(demanding)) {
    expect(api[`${name}Schema`].safeParse(await api[`get${name}`]()).error, name).toBeUndefined();
  }
  expect(Object.keys(await api.getFormats())).toEqual(formats.split(' '));
});

test('examples are used where they satisfy the schema, and only there', async () => {
  const pet = object({ id: { ...integer, example: 'one' }, name: { ...text, example: 'Rex' } }, ['id']);
  const schemas = { Given: pet, Second: pet, AsText: pet, Wrong: pet, Own: { ...pet, example: { id: 4 } } };
  const api = await loadMocked(
    serving(schemas, {
      Given: { example: { id: 1, more: true } },
      Second: { examples: { bad: { value: { id: 'x' } }, good: { value: { id: 2 } } } },
      AsText: { example: '{ "id": 3 }' },
      Wrong: { example: { name: 'No id' } },
    }),
  );
  await intercept(api);
  expect(await Promise.all(Object.keys(schemas).map((name) => api[`get${name}`]()))).toEqual([
    { id: 1, more: true },
    { id: 2 },
    { id: 3 },
    { id: expect.any(Number), name: 'Rex' },
    { id: 4 },
  ]);
});

test('a value depends on the seed, and not on the rest of the description', async () => {
  const Pet = object({ id: integer, name: text });
  const sample = async (...args) => /const petSample.*/.exec((await generate(...args)).text('msw.ts'))[0];
  expect(await sample({ Other: object({ name: text }), Pet })).toBe(await sample({ Pet }));
  expect(await sample({ Pet }, { seed: 1 })).not.toBe(await sample({ Pet }));
});

test('a schema that nothing satisfies gets a warning, and no hang', async () => {
  const fork = (index) => object({ a: ref(`T${index + 1}`), b: ref(`T${index + 1}`) }, ['a', 'b']);
  const forks = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`T${index}`, fork(index)]));
  const impossible = {
    Endless: object({ next: ref('Endless') }, ['next']),
    Twins: { oneOf: [object({ a: text }), object({ a: { ...text, title: 'A' } })] },
    Huge: { ...list(text), minItems: 1e9 },
    Long: { ...text, pattern: '^(a{99999}){99999}$' },
  };
  const { diagnostics } = await generate({ ...impossible, ...forks, T60: text });
  const warned = diagnostics.filter(({ code }) => code === 'msw/no-sample').map(({ message }) => message.split('`')[1]);
  expect(warned.slice(0, 5)).toEqual(['getEndless', 'getTwins', 'getHuge', 'getLong', 'getT0']);
});

test('a chain of required references may be longer than the call stack', async () => {
  const link = (index) => object({ next: ref(`T${index + 1}`) }, ['next']);
  const chain = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`T${index}`, link(index)]));
  const data = { ...serving({ T0: {} }), components: { schemas: { ...chain, T3000: text } } };
  expect((await runPlugins([swagger(), msw()], { input: { data } })).codes).toEqual(['msw/no-sample']);
});
