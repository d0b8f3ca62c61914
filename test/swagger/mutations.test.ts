import { createRequire } from 'node:module';
import { mapModelTypes } from '@tapweave/core';
import { parseSwagger } from '@tapweave/input-swagger';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ref } from './read.js';

const require = createRequire(import.meta.url);
const seed = 20_390;
const numRuns = Number(process.env.PROPERTY_RUNS ?? 300);

/** Parses the data, and checks what outputs rely on. */
function expectSound(data) {
  const before = JSON.stringify(data);
  const report = (problem) => expect(problem.at).toMatch(/^api\.json#/);
  const model = parseSwagger({ name: 'api.json', data }, { report, lenient: true });
  expect(JSON.stringify(data)).toBe(before);

  const types = new Map(model.declarations.map(({ id, type }) => [id, type]));
  mapModelTypes(model, (type) => {
    if (type.kind === 'reference' && !types.has(type.id)) throw new Error(`${type.id} is not declared`);
    return type;
  });
  const expectGuarded = (type, trail) => {
    for (const member of type?.members ?? []) expectGuarded(member, trail);
    if (type?.kind !== 'reference') return;
    if (trail.includes(type.id)) throw new Error(`${type.id} is defined as itself`);
    expectGuarded(types.get(type.id), [...trail, type.id]);
  };
  for (const [id, type] of types) expectGuarded(type, [id]);

  expect(new Set(model.operations.map(({ id }) => id)).size).toBe(model.operations.length);
  for (const { path, parameters } of model.operations) {
    const placeholders = Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) => name);
    const declared = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => name);
    expect(declared.toSorted()).toEqual([...new Set(placeholders)].sort());
  }
}

const joined = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(''));

test('any pointer gives a type or a problem', () => {
  const pointer = joined(
    '#',
    '#/',
    '/',
    'components/schemas/',
    'A',
    'B',
    'items',
    '0',
    '~',
    '~1',
    '%',
    '%2F',
    '..',
    '__proto__',
    '$ref',
    'http://',
    '\ud800',
  );
  fc.assert(
    fc.property(pointer, pointer, fc.constantFrom('3.0.0', '3.1.0'), (a, b, openapi) => {
      const schemas = { A: { $ref: a }, B: { $id: b, items: { $ref: b } } };
      expectSound({
        openapi,
        info: {},
        components: { schemas },
        paths: { '/': { $ref: a, get: { parameters: [{ $ref: b }] } } },
      });
    }),
    { seed, numRuns },
  );
});

test('any path has a parameter for each placeholder', () => {
  const path = joined('/', '{', '}', '{id}', 'id', ':', '?', '&', '=', '#', '+', '*', ',', ' ', 'é');
  const parameter = fc.record({
    name: fc.oneof(fc.constant('id'), path),
    in: fc.constantFrom('path', 'query'),
    required: fc.boolean(),
  });
  fc.assert(
    fc.property(path, fc.array(parameter, { maxLength: 3 }), (key, parameters) =>
      expectSound({ openapi: '3.0.0', info: {}, servers: [{ url: key }], paths: { [key]: { get: { parameters } } } }),
    ),
    { seed, numRuns: numRuns * 3 },
  );
});

test('any tangle of schemas gives declarations that TypeScript can resolve', () => {
  const names = ['A', 'B', 'C', 'D'];
  const { schema } = fc.letrec((tie) => {
    const list = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
    const keywords = {
      type: fc.constantFrom('object', 'string', 'array', ['object', 'null']),
      allOf: list,
      oneOf: list,
      items: tie('schema'),
      properties: fc.dictionary(fc.constantFrom('a', 'b'), tie('schema')),
      additionalProperties: fc.oneof(fc.boolean(), tie('schema')),
      required: fc.constant(['a']),
      enum: fc.subarray(['A', 'x', null]),
      nullable: fc.constant(true),
      readOnly: fc.constant(true),
      discriminator: fc.constantFrom({ propertyName: 'a' }, { propertyName: 'a', mapping: { x: 'B' } }),
    };
    const entry = fc.oneof(...Object.entries(keywords).map(([key, value]) => fc.tuple(fc.constant(key), value)));
    const inline = fc.array(entry, { maxLength: 4 }).map(Object.fromEntries);
    return { schema: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...names.map(ref)), inline, inline) };
  });
  const content = { 'multipart/form-data': { schema: ref('A') } };
  const paths = { '/': { put: { requestBody: { content }, responses: { 200: { content } } } } };
  fc.assert(
    fc.property(fc.record(Object.fromEntries(names.map((name) => [name, schema]))), (schemas) =>
      expectSound({ openapi: '3.1.0', info: {}, paths, components: { schemas } }),
    ),
    { seed, numRuns: numRuns * 3 },
  );
});

test.each([
  '2.0/json/petstore',
  '3.0/json/callbacks',
  '3.0/json/discriminators',
  '3.0/json/file-uploads',
  '3.1/json/train-travel',
])('%s with any values replaced gives a model', (name) => {
  const original = require(`@readme/oas-examples/${name}.json`);
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(null, [null], {}, true, '', { $ref: '#' }, { $ref: '#/paths' }),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), value), { minLength: 1, maxLength: 12 }), (edits) => {
      const data = structuredClone(original);
      const nodes = [data];
      const slots = [];
      for (const node of nodes) {
        for (const [key, child] of Object.entries(node)) {
          slots.push([node, key]);
          if (typeof child === 'object' && child !== null) nodes.push(child);
        }
      }
      for (const [index, replacement] of edits) {
        const [node, key] = slots[index % slots.length];
        node[key] = replacement;
      }
      expectSound(data);
    }),
    { seed, numRuns: numRuns / 5 },
  );
});
