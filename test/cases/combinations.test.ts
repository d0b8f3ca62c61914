import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, describeApi, integer, list, object, text } from '../wire/clients.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const flag = { type: 'boolean' };
const tagged = (propertyName, mapping) => ({
  oneOf: Object.values(mapping).map(ref),
  discriminator: { propertyName, mapping },
});

// Keywords in combination. Each row has a schema, the values that its type takes, and those that it refuses.
const rows = {
  Base: [object({ id: integer, name: text })],
  Prefixed: [
    { ...object({ id: integer }), patternProperties: { '^x-': text } },
    [{ id: 1, 'x-a': '', other: 1 }],
    [{ 'x-a': 1 }],
  ],
  TwoPrefixes: [
    { ...object({ id: integer }), patternProperties: { '^s_': text, '^b_.*$': flag }, additionalProperties: false },
    [{ id: 1, s_a: '', b_a: true }],
    [{ s_a: true }, { b_a: 1 }, { id: '' }],
  ],
  PrefixAndOthers: [
    { type: 'object', patternProperties: { '^n': integer }, additionalProperties: text },
    [{ n1: 1, other: '' }],
    [{ n1: '' }, { other: true }],
  ],
  OverlappingPrefixes: [
    {
      ...object({ size: { enum: [1, 'a'] } }),
      patternProperties: { '^s': text, '^a': text, '^ab': { enum: [1, 'a'] } },
    },
    [{ size: 'a', ab: 'a' }],
  ],
  RequiredFromAfar: [
    { allOf: [{ allOf: [ref('Base'), object({ more: text })] }, { required: ['id', 'more'] }] },
    [{ id: 1, more: '' }],
    [{ id: 1 }, { more: '' }],
  ],
  RequiredWithin: [
    { allOf: [object({ part: ref('Base') }), { properties: { part: { required: ['id'] } } }] },
    [{ part: { id: 1, name: '' } }],
    [{ part: {} }],
  ],
  EitherKey: [
    { allOf: [ref('Base')], oneOf: [{ required: ['id'] }, { required: ['name'] }] },
    [{ id: 1 }, { name: '' }],
    [{}, { id: '' }],
  ],
  ExtendedMap: [
    { allOf: [ref('Base'), { type: 'object', additionalProperties: text }] },
    [{ name: '', other: '' }],
    [{ other: true }],
  ],
  Circle: [object({ radius: integer }, ['radius'])],
  Square: [object({ side: integer }, ['side'])],
  Shape: [tagged('shape', { round: 'Circle', flat: 'Square' })],
  TwoTags: [
    tagged('kind', { drawn: 'Shape', plain: 'Base' }),
    [{ kind: 'drawn', shape: 'round', radius: 1 }, { kind: 'plain' }],
    [{ kind: 'drawn', shape: 'flat', radius: 1 }],
  ],
  ShapeByName: [
    { oneOf: [ref('Circle'), ref('Square')], discriminator: { propertyName: 'shape' } },
    [{ shape: 'Circle', radius: 1 }],
    [{ shape: 'Square', radius: 1 }],
  ],
  TagBesideAllOf: [
    { allOf: [ref('Base'), { oneOf: [ref('Circle'), ref('Square')] }], discriminator: { propertyName: 'form' } },
    [{ id: 1, form: 'Circle', radius: 1 }],
    [{ form: 'Square', radius: 1 }, { radius: 1 }],
  ],
  Forbidden: [object({ old: { not: {} } }), [{}], [{ old: 1 }]],
  CutTuple: [{ type: 'array', prefixItems: [text, integer, flag], maxItems: 2 }, [['a', 1]], [['a', 1, true]]],
  NoPositions: [{ type: 'array', prefixItems: [], items: text }, [['a']], [[1]]],
  Tree: [
    { allOf: [ref('Base'), object({ children: list({ allOf: [ref('Tree'), { required: ['id'] }] }) })] },
    [{ children: [{ id: 1, children: [] }] }],
    [{ children: [{}] }],
  ],
  NullableTuple: [
    { type: ['array', 'null'], prefixItems: [text], items: { type: ['integer', 'null'] }, minItems: 1 },
    [['a', 1, null], null],
    [[], ['a', 'b']],
  ],
};

test('types take and refuse the values of schemas that combine keywords', async () => {
  const schemas = Object.fromEntries(Object.entries(rows).map(([name, [schema]]) => [name, schema]));
  const lines = Object.entries(rows).flatMap(([name, [, taken = [], refused = []]]) => {
    const check = (value) => `take<api.${name}>(${JSON.stringify(value)});`;
    return [...taken.map(check), ...refused.flatMap((value) => ['// @ts-expect-error', check(value)])];
  });
  lines.unshift("import type * as api from './index.js';", 'declare function take<Value>(value: Value): void;');
  const files = await clientFiles('fetch', describeApi({}, { components: { schemas } }));
  const errors = await typeErrors(scratch(files, { 'usage.ts': lines.join('\n') }));
  const withLines = errors.map((error) =>
    error.replace(/^usage\.ts\((\d+),\d+\)/, (_, at) => lines.slice(at - 1, Number(at) + 1).join(' ')),
  );
  expect(withLines).toEqual([]);
  expect(files.find(({ path }) => path === 'types.ts').text).toContain('type NoPositions = string[];');
});
