import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import { describe, expect, test } from 'vitest';
import { json, number, object, read, readOperation, ref, string, view } from './read.js';

async function readFiles(root, others, setup = {}) {
  const all = { 'api.json': { openapi: '3.1.0', info: {}, ...root, paths: root.paths ?? {} }, ...others };
  const files = Object.fromEntries(Object.entries(all).map(([name, data]) => [name, JSON.stringify(data, null, 2)]));
  const run = await runPlugins(swagger(), { input: 'api.json', files, ...setup });
  return { ...run, ...view(run.model) };
}

describe('in one document', () => {
  test.each([
    ['a b', 'a%20b'],
    ['a/b~c', 'a~1b~0c'],
    ['100%', '100%'],
    ['a%20b', 'a%20b'],
    ['Page«Pet»', 'Page%C2%ABPet%C2%BB'],
  ])('the name %s is found as %s', (name, written) => {
    const { types, codes } = read({ schemas: { [name]: object({}), It: ref(written) } });
    expect([types.It, codes]).toEqual([name, []]);
  });

  test('a pointer can lead into any part', () => {
    const at = '#/paths/~1/post/responses/200/content/application~1json/schema/properties';
    const { types } = readOperation(
      { operationId: 'find', responses: { 200: json(object({ id: number, owner: object({ name: string }) })) } },
      { schemas: { It: object({ id: { $ref: `${at}/id` }, owner: { $ref: `${at}/owner` } }) } },
    );
    expect(types).toEqual({ It: '{ id?: number; owner?: find 200 owner }', 'find 200 owner': '{ name?: string }' });
  });

  test('a pasted JSON Schema points from its own root', () => {
    const It = object({ leaf: { $ref: '#/$defs/Leaf' }, next: { $ref: '#' } }, { $defs: { Leaf: string } });
    expect(read({ schemas: { It } }).types).toEqual({ It: '{ leaf?: Leaf; next?: It }', Leaf: 'string' });
  });

  test('$id and $anchor name schemas', () => {
    const schemas = {
      A: { $id: 'https://example.com/schemas/a', ...object({ b: { $ref: 'b' }, c: { $ref: 'b#count' } }) },
      B: { $id: 'https://example.com/schemas/b', type: 'string', $defs: { Count: { $anchor: 'count', ...number } } },
    };
    expect(read({ schemas }).types.A).toBe('{ b?: B; c?: Count }');
  });

  test.each(['constructor', '__proto__', 'Pet/enum/length'])('%s is not found on a prototype', (name) => {
    expect(read({ schemas: { Pet: { enum: [1] }, It: ref(name) } }).codes).toEqual(['dangling-ref']);
  });

  test('parameters that only refer to each other are an error', () => {
    const parameters = { a: { $ref: '#/components/parameters/b' }, b: { $ref: '#/components/parameters/a' } };
    expect(readOperation({ parameters: [parameters.a] }, { components: { parameters } }).codes).toEqual([
      'circular-ref',
    ]);
  });

  test('every dangling reference is located, with the nearest name', async () => {
    const root = { components: { schemas: { Pet: object({ a: ref('Pte'), b: ref('Nothing') }) } } };
    const { diagnostics, ok } = await readFiles(root);
    expect(ok).toBe(false);
    expect(diagnostics.map(({ location }) => location.line)).toEqual([10, 13]);
    expect(diagnostics[0].fix).toContain('"#/components/schemas/Pet"');
  });

  test('under lenient, a dangling reference is unknown', async () => {
    const root = { components: { schemas: { It: object({ a: ref('Gone'), b: { $ref: 'gone.json' } }) } } };
    const { ok, types, diagnostics } = await readFiles(root, {}, { lenient: true });
    expect([ok, types.It]).toEqual([true, '{ a?: unknown; b?: unknown }']);
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  });
});

describe('across files', () => {
  test('each reference starts from its own file, and files may refer to each other', async () => {
    const { types, operation, text, codes } = await readFiles(
      {
        paths: { '/pets': { get: { $ref: 'paths/list.json' } } },
        components: { schemas: { Animal: { $ref: 'models/pet.json' }, Id: number } },
      },
      {
        'paths/list.json': { responses: { 200: json({ $ref: '../models/pet.json' }) } },
        'models/pet.json': object({
          id: { $ref: '../api.json#/components/schemas/Id' },
          owner: { $ref: 'the%20owner.json' },
        }),
        'models/the owner.json': object({ pet: { $ref: './pet.json' } }),
      },
    );
    expect(codes).toEqual([]);
    expect(types).toEqual({ Animal: '{ id?: Id; owner?: the owner }', Id: 'number', 'the owner': '{ pet?: Animal }' });
    expect(text(operation.responses[0].contents[0].type)).toBe('Animal');
  });

  test('a name that only leads to another file is that schema, however it is reached', async () => {
    const { types } = await readFiles(
      {
        components: {
          schemas: { Home: object({ a: ref('Pet'), b: { $ref: 'cat.json' } }), Pet: { $ref: 'index.json#/Cat' } },
        },
      },
      { 'index.json': { Cat: { $ref: 'cat.json' } }, 'cat.json': string },
    );
    expect(types).toEqual({ Home: '{ a?: Pet; b?: Pet }', Pet: 'string' });
  });

  test('whole sections can stand in other files, and pointers pass through them', async () => {
    const { types, operation, text } = await readFiles(
      { paths: { $ref: 'paths.json' }, components: { schemas: { $ref: 'schemas.json' } } },
      {
        'paths.json': { '/': { get: { responses: { 200: json({ $ref: 'api.json#/components/schemas/Pet' }) } } } },
        'schemas.json': { Pet: string },
      },
    );
    expect(types).toEqual({ Pet: 'string' });
    expect(text(operation.responses[0].contents[0].type)).toBe('Pet');
  });

  test('lists of parameters and sets of properties can stand in other files', async () => {
    const { types, operation } = await readFiles(
      {
        paths: { '/': { get: { parameters: { $ref: 'lib.json#/paging' } } } },
        components: { schemas: { It: { properties: { $ref: 'lib.json#/fields' }, required: ['size'] } } },
      },
      { 'lib.json': { paging: [{ name: 'size', in: 'query' }], fields: { size: { $ref: '#/Size' } }, Size: number } },
    );
    expect(types).toEqual({ It: '{ size: Size }', Size: 'number' });
    expect(operation.parameters).toMatchObject([{ name: 'size', source: 'lib.json#/paging/0' }]);
  });

  test('a missing file is reported at its reference, unless nothing needs it', async () => {
    const others = { 'lib.json': { Used: string, Unused: { $ref: 'gone.json' } } };
    const using = (name) => readFiles({ components: { schemas: { It: { $ref: `lib.json#/${name}` } } } }, others);
    expect((await using('Used')).diagnostics).toEqual([]);
    expect((await using('Unused')).diagnostics).toMatchObject([
      { severity: 'error', location: { file: 'lib.json', line: 6 } },
    ]);
  });
});
