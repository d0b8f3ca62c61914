import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import zod from '@tapweave/output-zod';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { compileParsed } from './assignable.js';
import { cases, components } from './cases.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const record = { required: ['a'], properties: { a: { type: 'string' } } };
const list = { items: { type: 'number' } };

/** Schemas without a type in each place where a type is printed, with a value of each. */
const untyped = {
  Item: [record, { a: 'x' }],
  List: [list, [1]],
  Pair: [{ prefixItems: [record, list] }, [{ a: 'x' }, [1]]],
  Table: [{ additionalProperties: record }, { key: { a: 'x' } }],
  Both: [{ ...record, ...list }, { a: 'x' }],
  Holder: [
    { type: 'object', properties: { record, list }, additionalProperties: { type: 'null' } },
    { record: { a: 'x' }, list: [1] },
  ],
  Records: [{ type: 'array', items: record }, [{ a: 'x' }]],
  Choice: [{ anyOf: [record, list, { type: 'string' }] }, { a: 'x' }],
  Child: [{ allOf: [ref('Item'), { properties: { b: { type: 'number' } } }] }, { a: 'x', b: 1 }],
  Mixed: [
    { ...record, anyOf: [{ required: ['b'] }, { required: ['c'] }] },
    { a: 'x', b: 1 },
  ],
  Tree: [{ properties: { children: { items: ref('Tree') } } }, { children: [{ children: [] }] }],
};
const untypedSchemas = Object.fromEntries(Object.entries(untyped).map(([name, [schema]]) => [name, schema]));

function generate(schemas, outputs, openapi = '3.1.0') {
  const data = { openapi, info: { title: 'Schemas', version: '1' }, paths: {}, components: { schemas } };
  return runPlugins([swagger(), fetchClient(), ...outputs], { input: { data } });
}

test('whatever a schema parses compiles as its generated type', async () => {
  const { files } = await generate(components, [zod()]);
  const values = Object.entries(cases).map(([name, { accept, refuse }]) => [name, [...accept, ...refuse]]);
  const { count, refused } = await compileParsed(files, values);
  expect(count).toBeGreaterThan(values.length * 2);
  expect(refused).toEqual([]);
});

test.each([
  ['3.1.0', false],
  ['3.1.0', true],
  ['3.0.3', false],
])('so it does for schemas without a type, in %s with assumeTypes %s', async (version, assumeTypes) => {
  const { files } = await generate(untypedSchemas, [zod({ assumeTypes })], version);
  const values = Object.entries(untyped).map(([name, [, value]]) => [name, [value]]);
  const { count, refused } = await compileParsed(files, values);
  expect(count).toBeGreaterThan(values.length);
  expect(refused).toEqual([]);
});

test('a type admits other values only beside a zod schema that does, and a warning says where', async () => {
  const Conditional = { type: 'object', if: record, else: { required: ['b'] } };
  const use = { path: 'use.ts', text: "export const read = (record: import('./types.js').Plain): string => record.a;" };
  const outcomes = [];
  for (const outputs of [[], [zod()], [zod({ assumeTypes: false })]]) {
    const { files, diagnostics } = await generate({ Plain: record, Conditional }, outputs);
    const errors = await typeErrors(scratch([...files, use]));
    outcomes.push([errors.length > 0, ...diagnostics.map(({ code, pointer }) => `${code} ${pointer.split('#')[1]}`)]);
  }
  expect(outcomes).toEqual([[false], [false], [true, 'zod/no-type /components/schemas/Plain']]);
});

test('the warning has a place where schemas without a type are merged', async () => {
  const other = { properties: { b: { type: 'number' } } };
  const { diagnostics } = await generate({ Merged: { allOf: [record, other] }, ...untypedSchemas }, [
    zod({ assumeTypes: false }),
  ]);
  const places = diagnostics.map(({ pointer }) => pointer?.split('#')[1]);
  expect(places).toContain('/components/schemas/Merged');
  expect(places).not.toContain(undefined);
});
