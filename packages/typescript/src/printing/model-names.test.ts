import { runInThisContext } from 'node:vm';
import { createModel } from '@tapweave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { camelCase, createNamer, pascalCase } from './identifiers.js';
import { nameModel } from './model-names.js';

test.each([
  ['issues/list-for-repo', 'issuesListForRepo', 'IssuesListForRepo'],
  ['getHTTPStatus', 'getHTTPStatus', 'GetHTTPStatus'],
  ['HTTPGet', 'httpGet', 'HTTPGet'],
  ['URLs', 'urls', 'URLs'],
  ['GET_PET', 'getPet', 'GetPet'],
  ['Page«List«Pet»»', 'pageListPet', 'PageListPet'],
  ['größe ändern', 'größeÄndern', 'GrößeÄndern'],
  ['用户 列表', '用户列表', '用户列表'],
])('%s is %s and %s', (text, camel, pascal) => {
  expect([camelCase(text), pascalCase(text)]).toEqual([camel, pascal]);
});

test('any texts give distinct identifiers', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('class', 'a', 'a2', 'A', '', '1', 'eval'));
  const property = fc.property(fc.array(text), (texts) => {
    const namer = createNamer();
    const names = texts.flatMap((one) => [one, camelCase(one), pascalCase(one)].map(namer.claim));
    expect(runInThisContext(`(function (${names}) { 'use strict'; })`)).toHaveLength(names.length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a name that is already spelt right keeps it, and derived names give way', () => {
  const alias = (name, rest) => ({ kind: 'alias', id: name, name, type: { kind: 'unknown' }, ...rest });
  const declarations = [
    alias('seat map', { derived: true }),
    ...['seat_map', 'SeatMap', 'SeatMap2', 'ApiError', 'GetInput', '2fa', '***'].map((name) => alias(name)),
  ];
  const operations = ['get', 'then', 'create-client'].map((name) => ({ id: name, name }));
  const names = nameModel(createModel({ declarations, operations }));
  expect(declarations.map(({ id }) => names.declarations.get(id))).toEqual(
    'SeatMap4 SeatMap3 SeatMap SeatMap2 ApiError_ GetInput _2fa Unnamed'.split(' '),
  );
  expect([...names.operations.values()].map((own) => `${own.function} ${own.input}`)).toEqual([
    'get GetInput2',
    'then_ ThenInput',
    'createClient_ CreateClientInput',
  ]);
});
