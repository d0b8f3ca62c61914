import { describe, expect, test } from 'vitest';
import { number, object, read, ref, string } from './read.js';

const Base = object({ id: string, note: string });

describe('valid schemas', () => {
  test.each([
    [true, 'unknown'],
    [false, 'never'],
    [{ type: ['string', 'integer', 'null'] }, 'string | number | null'],
    [{ type: 'string', nullable: true }, 'string | null'],
    [{ type: 'string', 'x-nullable': true, enum: ['a'] }, "'a' | null"],
    [{ type: ['string', 'null'], enum: ['a'] }, "'a'"],
    [{ const: { a: [1, null] } }, '{ a: [1, null] }'],
    [{ const: null }, 'null'],
    [{ enum: [] }, 'never'],
    [{ properties: { a: string } }, '{ a?: string }'],
    [{ type: 'object', additionalProperties: number }, '{ [key: string]: number }'],
    [{ required: ['a'], additionalProperties: number }, '{ a: number; [key: string]: number }'],
    [{ type: 'array' }, 'unknown[]'],
    [{ prefixItems: [string, number], minItems: 1, items: false }, '[string, number?]'],
    [{ prefixItems: [string], minItems: 1, maxItems: 1 }, '[string]'],
    [{ items: [string], additionalItems: number }, '[string?, ...number[]]'],
    [{ type: 'string', format: 'binary' }, 'string'],
    [{ allOf: [ref('Base')], description: 'Only docs' }, 'Base'],
    [{ type: 'object', allOf: [ref('Base')], nullable: true }, 'Base | null'],
    [{ ...ref('Base'), required: ['id'] }, 'Base & { id: string }'],
    [{ allOf: [ref('Base'), object({ more: number })], required: ['id'] }, 'Base & { more?: number; id: string }'],
    [{ allOf: [ref('Base'), object({ id: { enum: ['a'] } })] }, "Base & { id?: 'a' }"],
    [
      { allOf: [object({ a: object({ b: string }) }), object({ a: object({ c: number }) })] },
      '{ a?: { b?: string; c?: number } }',
    ],
    [{ allOf: [{ ...Base, nullable: true }, { required: ['id'] }] }, '{ id: string; note?: string } | null'],
    [{ allOf: [{ enum: ['a', 'b'] }, { enum: ['b', 'c'] }] }, "'b'"],
    [{ allOf: [{ type: ['string', 'number'] }, string] }, 'string'],
    [{ allOf: [{ type: 'array', items: ref('Base') }, { minItems: 1 }] }, 'Base[]'],
    [{ allOf: [number, { minLength: 2 }] }, 'number'],
    [{ allOf: [string, false] }, 'never'],
    [
      { type: 'object', additionalProperties: false, oneOf: [ref('Base'), object({ a: string })] },
      'Base | { a?: string }',
    ],
    [{ prefixItems: [string], minItems: 1, unevaluatedItems: false }, '[string]'],
    [
      { allOf: [ref('Base')], unevaluatedProperties: string },
      '{ id?: string; note?: string; [key: string]: string | undefined }',
    ],
    [{ allOf: [ref('Base')], unevaluatedProperties: false }, 'Base'],
    [object({ a: string }, { if: { required: ['a'] }, else: object({ b: number }) }), '{ a?: string; b?: unknown }'],
    [{ not: {} }, 'never'],
    [{ prefixItems: [string, number, string], maxItems: 2 }, '[string?, number?]'],
    [
      { required: ['a'], oneOf: [object({ a: string }), object({ a: number })] },
      '{ a: unknown } & ({ a: string } | { a: number })',
    ],
    [{ type: 'string', oneOf: [{ const: 'a' }, { const: 'b' }] }, "'a' | 'b'"],
    [{ type: 'string', anyOf: [{ maxLength: 2 }, { format: 'email' }] }, 'string'],
    [{ type: 'object', oneOf: [ref('Base'), object({ a: string })] }, 'Base | { a?: string }'],
    [
      { ...object({ a: string, b: number }), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
      '{ a?: string; b?: number } & ({ a: string } | { b: number })',
    ],
    [
      { allOf: [ref('Base')], additionalProperties: number },
      '{ id?: string; note?: string; [key: string]: number | string | undefined }',
    ],
  ])('%j is %s', (schema, expected) => {
    const { types, codes } = read({ schemas: { Base, It: schema } });
    expect(types.It).toBe(expected);
    expect(codes).toEqual([]);
  });

  test('before 3.1, only nullable and docs count beside a reference', () => {
    const schemas = { Base, It: object({ a: { ...ref('Base'), type: 'string', nullable: true, description: 'A' } }) };
    const { types, type } = read({ openapi: '3.0.3', schemas });
    expect(types.It).toBe('{ a?: Base | null }');
    expect(type('It').properties[0].docs).toEqual({ description: 'A' });
  });

  test('constraints are kept, and the tighter one wins', () => {
    const It = {
      allOf: [
        { type: 'integer', minimum: 1, maximum: 9 },
        { minimum: 3, maximum: 5, exclusiveMaximum: true },
      ],
    };
    expect(read({ schemas: { It } }).type('It')).toEqual({
      kind: 'number',
      integer: true,
      minimum: 3,
      maximum: 9,
      exclusiveMaximum: 5,
    });
  });

  test('what no type can say becomes a check', () => {
    const It = { ...Base, not: { required: ['x'] }, dependentRequired: { id: ['note'] }, unevaluatedProperties: false };
    const Both = { type: 'string', allOf: [{ pattern: '^a' }, { pattern: 'z$' }] };
    const { type } = read({ schemas: { It, Both } });
    expect(type('It').checks.map(({ kind }) => kind)).toEqual(['not', 'if', 'unevaluatedProperties']);
    expect(type('Both')).toMatchObject({ pattern: '^a', checks: [{ kind: 'matches', type: { pattern: 'z$' } }] });
  });

  test('a title that only repeats the name is left out', () => {
    const It = object({ user_id: { ...string, title: 'User Id' }, pin: { ...string, title: 'Secret' } });
    expect(
      read({ schemas: { It } })
        .type('It')
        .properties.map(({ docs }) => docs?.summary),
    ).toEqual([undefined, 'Secret']);
  });

  test('a property is read-only if the schema that it refers to is', () => {
    const schemas = {
      Id: { ...string, readOnly: true },
      It: object({ a: ref('Id'), b: { allOf: [ref('Id'), { minLength: 1 }] } }),
    };
    expect(
      read({ schemas })
        .type('It')
        .properties.map(({ readOnly }) => readOnly),
    ).toEqual([true, true]);
  });

  test('an enum keeps the names and descriptions of its values', () => {
    const It = { type: 'integer', enum: [1, 2], 'x-enum-varnames': ['Low', 'High'], 'x-enum-descriptions': ['Slow'] };
    expect(read({ schemas: { It } }).model.declarations[0].members).toEqual([
      { name: 'Low', value: 1, docs: { description: 'Slow' } },
      { name: 'High', value: 2 },
    ]);
  });

  test('__proto__ and $ref are ordinary names of properties', () => {
    const It = JSON.parse(
      '{"properties":{"__proto__":{"type":"string"},"$ref":{"type":"number"}},"required":["constructor"]}',
    );
    const { properties } = read({ schemas: { It } }).type('It');
    expect(properties.map(({ name, type }) => `${name} ${type.kind}`)).toEqual([
      '__proto__ string',
      '$ref number',
      'constructor unknown',
    ]);
  });
});

describe('sloppy schemas', () => {
  test.each([
    [{ type: 'String' }, 'string', 'misspelt-type', '/type'],
    [{ type: 'long' }, 'number', 'misspelt-type', '/type'],
    [{ type: 'Pet' }, 'unknown', 'unknown-value', '/type'],
    [
      { properties: { a: { type: 'string', required: true } } },
      '{ a: string }',
      'required-flag',
      '/properties/a/required',
    ],
    [{ properties: { a: 'string' } }, '{ a?: string }', 'misspelt-type', '/properties/a'],
    [{ properties: { a: 7 } }, '{ a?: unknown }', 'wrong-shape', '/properties/a'],
    [{ type: 'string', enum: [1, true] }, "'1' | 'true'", 'enum-mismatch', ''],
    [{ type: 'integer', enum: ['1', '2'] }, '1 | 2', 'enum-mismatch', ''],
    [{ type: 'array', items: string, enum: ['a', 'b'] }, "('a' | 'b')[]", 'enum-mismatch', ''],
    [{ type: 'object', oneOf: [string, number] }, 'string | number', 'conflicting-schemas', ''],
    [{ allOf: [ref('Base'), { type: 'null' }] }, 'Base | null', 'conflicting-schemas', ''],
    [
      { allOf: [ref('Base'), object({ id: number })] },
      '{ id?: number; note?: string }',
      'conflicting-schemas',
      '/allOf/1/properties/id',
    ],
    [{ $ref: 'Base' }, 'Base', 'short-ref', '/$ref'],
    [{ $ref: '#/definitions/Base' }, 'Base', 'short-ref', '/$ref'],
    [ref('It'), 'unknown', 'circular-schema', ''],
    [{ allOf: [ref('It'), ref('Base')] }, 'Base', 'circular-schema', ''],
  ])('%j is %s', (schema, expected, code, at) => {
    const { types, problems } = read({ schemas: { Base, It: schema } });
    expect(types.It).toBe(expected);
    expect(problems).toMatchObject([
      { code: `swagger/${code}`, severity: 'warning', at: `api.json#/components/schemas/It${at}` },
    ]);
  });

  test('a closed parent still lets a child add properties', () => {
    const schemas = {
      Closed: { ...Base, additionalProperties: false },
      It: { allOf: [ref('Closed'), object({ a: number })] },
    };
    expect(read({ schemas }).types.It).toBe('{ id?: string; note?: string; a?: number }');
  });
});

describe('discriminators', () => {
  const Cat = object({ kind: string, lives: number });
  const Dog = object({ kind: string });
  const choice = (discriminator) => ({
    oneOf: [ref('Cat'), ref('Dog')],
    discriminator: { propertyName: 'kind', ...discriminator },
  });
  const child = (parent, rest = {}) => ({ allOf: [ref(parent), object({ [`of${parent}`]: number })], ...rest });

  test('a member that the mapping leaves out is chosen by its name', () => {
    const { types, type } = read({
      schemas: { Cat, Dog, Pet: choice({ mapping: { cat: 'Cat', kitten: ref('Cat').$ref } }) },
    });
    expect(types.Pet).toBe("Cat & { kind: 'cat' | 'kitten' } | Dog & { kind: 'Dog' }");
    expect(type('Pet').discriminator).toEqual({ property: 'kind', values: [['cat', 'kitten'], ['Dog']] });
  });

  test("a member's own constant beats its name", () => {
    const schemas = {
      Cat: object({ 'kind!': { const: 'c' } }),
      Dog: object({ 'kind!': { enum: ['d'] } }),
      Pet: choice(),
    };
    expect(read({ schemas }).types.Pet).toBe('Cat | Dog');
  });

  test("keys take the property's type", () => {
    const schemas = {
      Cat: object({ kind: number }),
      Dog: object({ kind: number }),
      Pet: choice({ mapping: { 1: 'Cat', 2: 'Dog' } }),
    };
    expect(read({ schemas }).types.Pet).toBe('Cat & { kind: 1 } | Dog & { kind: 2 }');
  });

  test('the default member takes any tag, or none', () => {
    const { types } = read({ openapi: '3.2.0', schemas: { Cat, Dog, Pet: choice({ defaultMapping: 'Dog' }) } });
    expect(types.Pet).toBe("Cat & { kind: 'Cat' } | Dog");
  });

  test('children inherit a discriminator, and a parent admits the tags of its children', () => {
    const Pet = object({ 'kind!': string }, { discriminator: 'kind' });
    const { types } = read({
      schemas: { Pet, Cat: child('Pet'), Lion: child('Cat', { 'x-ms-discriminator-value': 'lion' }) },
    });
    expect(types).toEqual({
      Pet: '{ kind: string }',
      Cat: "Pet & { ofPet?: number; kind: 'Cat' | 'lion' }",
      Lion: "Cat & { ofCat?: number; kind: 'lion' }",
    });
  });

  test('a parent that lists the children that extend it is split', () => {
    const Pet = { ...object({ 'kind!': string }), ...choice({ mapping: { cat: 'Cat', dog: 'Dog' } }) };
    const { types, codes } = read({ schemas: { Pet, Cat: child('Pet'), Dog: child('Pet') } });
    expect(codes).toEqual([]);
    expect(types).toEqual({
      Pet: "PetBase & (Cat & { kind: 'cat' } | Dog & { kind: 'dog' })",
      PetBase: '{ kind: string }',
      Cat: 'PetBase & { ofPet?: number }',
      Dog: 'PetBase & { ofPet?: number }',
    });
  });

  test("another union's mapping does not take away a member's name", () => {
    const { types } = read({ schemas: { Cat, Dog, Pet: choice({ mapping: { cat: 'Cat' } }), Other: choice() } });
    expect(types.Other).toBe("Cat & { kind: 'cat' | 'Cat' } | Dog & { kind: 'Dog' }");
  });

  test('the alternatives may stand inside allOf', () => {
    const { oneOf, discriminator } = choice();
    const { types } = read({ schemas: { Base, Cat, Dog, Pet: { allOf: [ref('Base'), { oneOf }], discriminator } } });
    expect(types.Pet).toBe("Base & (Cat & { kind: 'Cat' } | Dog & { kind: 'Dog' })");
  });

  test('a mapping to nothing is a warning', () => {
    const { problems } = read({ schemas: { Cat, Dog, Pet: choice({ mapping: { fox: '#/components/schemas/Fox' } }) } });
    expect(problems).toMatchObject([{ code: 'swagger/dangling-ref', severity: 'warning' }]);
  });
});

describe('size', () => {
  const many = (count, make) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`S${index}`, make(index)]));

  test('a long chain of allOf stays a chain', () => {
    const schemas = many(5000, (index) => ({
      allOf: [index < 4999 ? ref(`S${index + 1}`) : Base, object({ [`p${index}`]: string })],
    }));
    expect(read({ schemas }).types.S0).toBe('S1 & { p0?: string }');
  });

  test('a long circle of aliases is cut once', () => {
    expect(read({ schemas: many(5000, (index) => ref(`S${(index + 1) % 5000}`)) }).codes).toEqual(['circular-schema']);
  });

  test('diamonds of allOf do not multiply', () => {
    const schemas = many(200, (index) =>
      index < 2 ? Base : { allOf: [ref(`S${index - 1}`), ref(`S${index - 2}`), object({ [`p${index}`]: string })] },
    );
    expect(read({ schemas }).types.S199).toBe('S198 & { p199?: string }');
  });

  test('recursive schemas can be intersected', () => {
    const schemas = {
      A: object({ next: ref('A'), a: string }),
      B: object({ next: ref('B') }),
      It: { allOf: [ref('A'), ref('B')] },
    };
    expect(read({ schemas }).types.It).toBe('{ next?: { next?: A & B; a?: string }; a?: string }');
  });

  test('a merged copy inside its own original gets a name', () => {
    const Node = object({ id: string, next: { allOf: [ref('Node')], additionalProperties: false } });
    expect(read({ schemas: { Node } }).types).toEqual({
      Node: '{ id?: string; next?: Node next }',
      'Node next': '{ id?: string; next?: Node next }',
    });
  });

  test('copies of copies do not multiply', () => {
    const closed = (index) => ({ allOf: [ref(`S${index - 1}`)], additionalProperties: false });
    const { model } = read({
      schemas: many(60, (index) => (index ? object({ a: closed(index), b: closed(index) }) : Base)),
    });
    expect(JSON.stringify(model).length).toBeLessThan(5e6);
  });

  test('nesting beyond the limit is refused', () => {
    const It = Array.from({ length: 10_000 }).reduce((items) => ({ type: 'array', items }), string);
    expect(read({ schemas: { It } }).codes).toEqual(['too-deep']);
  });

  test('data that holds itself becomes a recursive type', () => {
    const node = object({});
    node.properties = { left: node, right: node };
    expect(read({ schemas: { Tree: object({ root: node }) } }).model.declarations).toHaveLength(2);
  });
});
