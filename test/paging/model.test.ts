import { generate } from '@tapweave/cli';
import { createSymbols } from '@tapweave/core';
import { runPlugins } from '@tapweave/core/testing';
import swagger, { parseSwagger } from '@tapweave/input-swagger';
import { printQuery } from '@tapweave/output-query';
import { printClient } from '@tapweave/typescript';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { describeApi, integer, list, object, text } from '../wire/clients.js';
import { flag, items, operations, paged, posted, uri } from './shapes.js';

const query = (...path) => ({ in: 'query', path });

async function pagingOf(operation, rest) {
  const { model } = await runPlugins([swagger()], { input: { data: describeApi({ find: operation }, rest) } });
  return model.operations[0].paging;
}

test('a plugin finds paging in the model, in the names of the wire', async () => {
  expect(await pagingOf(operations.springPageable)).toEqual({
    kind: 'page',
    parameter: query('pageable', 'page'),
    size: query('pageable', 'size'),
    first: 0,
    items: ['content'],
    isLast: ['last'],
    current: ['number'],
    pageSize: ['size'],
    total: ['totalElements'],
    totalPages: ['totalPages'],
  });
});

test.each([
  [{}, undefined],
  [{ default: 0 }, 0],
  [{ minimum: 1 }, 1],
  [{ description: 'Zero-based number of the page' }, 0],
  [{ description: 'Pages start at 1.', minimum: 0 }, 1],
  [{ description: 'Defaults to 10 items.' }, undefined],
])('a page described by %j counts from %s', async (schema, first) => {
  expect((await pagingOf(paged({ page: { ...integer, ...schema } }, items))).first).toBe(first);
});

test.each([
  ['a start that is a time', paged({ start: { ...integer, description: 'Unix time' }, limit: integer }, items)],
  ['a token that is a credential', paged({ token: text }, object({ items, token: text }))],
  ['a cursor that the reply does not give', paged({ cursor: text }, items)],
  ['an offset that is a token', paged({ offset: { ...text, description: 'A token' }, limit: text }, items)],
  ['a current that has no size', paged({ current: integer }, items)],
  ['a page of one thing', paged({ page: integer }, object({ title: text }))],
  ['one thing with links', paged({}, object({ id: text, tags: list(text), links: object({ next: uri }) }))],
  ['a change', { ...operations.aws, operationId: 'createBoats' }],
  ['a change by its last word', { ...operations.aws, operationId: 'boats_create' }],
  ['a DELETE', { ...operations.google, method: 'delete' }],
])('%s is no paging', async (_, operation) => {
  expect(await pagingOf(operation)).toBeUndefined();
});

test.each([
  [{ 'x-ms-pageable': { nextLinkName: null } }, { kind: 'link', items: ['value'] }],
  [{ 'x-ms-pageable': { nextLinkName: 'more' } }, { kind: 'link', nextUrl: ['more'] }],
  [{ 'x-fern-pagination': true }, { kind: 'page', parameter: query('p'), items: ['value'] }],
  [
    { 'x-fern-pagination': { offset: '$request.p', step: '$request.n', 'has-next-page': '$response.on' } },
    { kind: 'offset', hasMore: ['on'] },
  ],
  [
    { 'x-fern-pagination': { next_uri: '$response.more', results: '$response.value' } },
    { kind: 'link', nextUrl: ['more'] },
  ],
  [
    { 'x-speakeasy-pagination': { type: 'url', outputs: { nextUrl: "$['more']" } } },
    { kind: 'link', nextUrl: ['more'] },
  ],
  [
    {
      'x-speakeasy-pagination': {
        type: 'offsetLimit',
        inputs: [{ name: 'p', in: 'parameters', type: 'page' }],
        outputs: { numPages: '$.n' },
      },
    },
    { kind: 'page', parameter: query('p'), totalPages: ['n'] },
  ],
  [
    {
      'x-speakeasy-pagination': {
        type: 'cursor',
        inputs: [{ name: 'p', in: 'parameters', type: 'cursor' }],
        outputs: { nextCursor: '$.value[(@length-1)].id' },
      },
    },
    { kind: 'cursor', items: ['value'], itemCursor: ['id'] },
  ],
])('%j is read', async (extension, expected) => {
  const operation = paged({ p: integer, n: integer }, object({ value: items, more: text, on: flag }), extension);
  expect(
    await pagingOf(operation, { 'x-fern-pagination': { offset: '$request.p', results: '$response.value' } }),
  ).toMatchObject(expected);
});

test.each([
  null,
  7,
  [],
  { type: 'cursor', inputs: 3, outputs: [] },
  { nextLinkName: {}, itemName: [], cursor: {}, inputs: [null] },
])('an extension that is %j leaves the shape to decide', async (value) => {
  const extensions = { 'x-ms-pageable': value, 'x-speakeasy-pagination': value, 'x-fern-pagination': value };
  expect(await pagingOf({ ...operations.google, ...extensions })).toMatchObject({ kind: 'cursor', items: ['boats'] });
});

const odd = paged({ 'at.mark': text }, object({ found: items, onward: text }), { tags: ['odd'] });
const stated = { parameter: 'at.mark', next: 'onward' };
const source = describeApi({
  list_odd: odd,
  listOther: odd,
  addOdd: posted(object({ name: text }), items, { tags: ['odd'] }),
  google: operations.google,
  azure: operations.azure,
});

async function configured(pagination, rest) {
  const { model, diagnostics, files } = await generate({ input: { data: source }, pagination, ...rest });
  const kinds = model?.operations.flatMap(({ name, paging }) => (paging ? `${name} ${paging.kind}` : []));
  return { kinds, diagnostics, files, model };
}

test.each([
  [{ listOdd: stated, google: false }, ['list_odd cursor', 'azure link']],
  [{ '*': false, 'list*': stated }, ['list_odd cursor', 'listOther cursor']],
  [
    [
      { match: { tags: 'odd' }, ...stated },
      { match: { operations: ['listOther', 'azure'] }, paging: false },
    ],
    ['list_odd cursor', 'google cursor'],
  ],
  [false, []],
])('the key `pagination` takes %j', async (pagination, kinds) => {
  expect(await configured(pagination)).toMatchObject({ kinds, diagnostics: [] });
});

test('the config beats an extension, and keeps what it does not state', async () => {
  const { model } = await configured({ azure: { items: 'boats' } });
  expect(model.operations.at(-1).paging).toEqual({ kind: 'link', items: ['boats'], nextUrl: ['onward'] });
});

test('a client without paging carries none of its code', async () => {
  const { files } = await configured(false, { with: ['query'] });
  expect(files.filter(({ path, text }) => /paging|withPages|Infinite/.test(path + text))).toEqual([]);
});

test('a bundle of unpaged operations drops the code of the paged ones', async () => {
  const folder = scratch((await configured(undefined)).files, { 'one.ts': "export { addOdd } from './index.js';" });
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ['one.ts'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].text).toContain('/addOdd');
  expect(outputFiles[0].text).not.toMatch(/pagination|nextPageToken|uffff/);
});

test.each([
  [{ gogle: false }, { code: 'model/no-match', fix: expect.stringContaining('google') }],
  [{ google: { parameter: 'nope' } }, { code: 'model/no-paging', pointer: expect.stringContaining('google') }],
  [{ listOther: { ...stated, next: 'onwart' } }, { code: 'model/no-match', fix: expect.stringContaining('onward') }],
  [{ google: { kind: 'pages' } }, { severity: 'error', message: expect.stringContaining('kind') }],
])('%j is reported', async (pagination, diagnostic) => {
  expect((await configured(pagination)).diagnostics).toMatchObject([diagnostic]);
});

test('the query plugin’s own option reaches the client', async () => {
  const plugins = [{ name: '@tapweave/output-query', options: { pagination: { listOdd: stated } } }];
  expect((await configured(undefined, { plugins })).kinds).toContain('list_odd cursor');
});

test('the pure functions page too, also by an option that the client has not seen', async () => {
  const model = parseSwagger({ name: 'api.json', data: describeApi({ odd }) }, { report: expect.unreachable });
  const symbols = createSymbols();
  symbols.set(
    { of: 'operation', id: model.operations[0].id, role: 'function' },
    { name: 'odd', file: 'operations.ts' },
  );
  const files = printQuery(model, { symbols, report: expect.unreachable, pagination: { odd: stated } });
  const exports = await importGenerated(scratch(printClient(model, 'fetch'), files), 'query.ts');
  expect(exports.oddInfiniteQueryOptions().getNextPageParam({ onward: 'x' }, [{ onward: 'x' }], null)).toBe('x');
});
