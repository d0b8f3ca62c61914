import { InfiniteQueryObserver, MutationObserver, QueryClient, QueryObserver, skipToken } from '@tanstack/query-core';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import query from '@tapweave/output-query';
import transformModel from '@tapweave/transform-model';
import axios from 'axios';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import {
  clientFiles,
  connect,
  content,
  describeApi,
  integer,
  list,
  object,
  outputs,
  reply,
  text,
} from '../wire/clients.js';

const json = (schema) => ({ 200: reply({ 'application/json': schema }) });
const inQuery = (schemas) => Object.entries(schemas).map(([name, schema]) => ({ name, in: 'query', schema }));
const paged = (parameters, schema) => ({ parameters: inQuery(parameters), responses: json(schema) });
const item = object({ id: text });
const items = list(item);
const id = [{ name: 'id', in: 'path', required: true, schema: integer }];

const source = describeApi({
  getPet: { path: '/pets/{id}', tags: ['pets'], parameters: id, responses: json(item) },
  findPets: { tags: ['pets'], ...paged({ name: text, start: integer }, items) },
  addPet: { method: 'post', tags: ['pets'], requestBody: { content: content({ 'application/json': item }) } },
  ping: {},
  watch: { responses: { 200: reply({ 'text/event-stream': text }) } },
  byPage: paged({ page: integer, per_page: integer }, items),
  byTotal: paged({ page: { ...integer, default: 0 } }, object({ results: items, meta: object({ total: integer }) })),
  byOffset: paged({ offset: integer, limit: integer }, object({ total: integer, pets: items })),
  byToken: paged({ pageToken: text }, object({ pets: items, nextPageToken: text })),
  byLink: paged({ cursor: text }, object({ results: items, next: { type: ['string', 'null'] } })),
  byItem: paged({ starting_after: text }, object({ data: items, has_more: { type: 'boolean' } })),
  search: {
    method: 'post',
    requestBody: { content: content({ 'application/json': object({ text, from: text }) }) },
    responses: json(object({ hits: items, scroll: object({ to: text }) })),
  },
});
const pagination = { search: { parameter: 'from', next: 'scroll.to' } };
const newCache = () => new QueryClient({ defaultOptions: { queries: { retry: false } } });

describe.each(Object.keys(outputs))('beside the %s client', (transport) => {
  const api = {};
  beforeAll(async () => {
    const files = await clientFiles(transport, source, { plugins: [query({ pagination })] });
    const entry = { 'all.ts': "export * from './index.js'; export * from './query.js';" };
    Object.assign(api, await importGenerated(scratch(files, entry), 'all.ts'));
  });

  test('a query is cached under its key', async () => {
    const { url, requests } = await connect(api, () => ({ json: { id: 'a' } }));
    api.defaultClient.configure({ baseUrl: url });
    const cache = newCache();
    await cache.fetchQuery(api.getPetQueryOptions({ path: { id: 1 } }));
    expect(api.getPetQueryKey({ path: { id: 1 } })).toEqual(['pets', 'getPet', { path: { id: 1 } }]);
    expect(cache.getQueryData(api.getPetQueryKey({ path: { id: 1 } }))).toEqual({ id: 'a' });
    expect(requests.map((request) => request.url)).toEqual(['/pets/1']);
  });

  test('keys select a group, an operation or a part of the input, and keep servers apart', async () => {
    const answer = ({ url }) => ({ json: url.startsWith('/pets/') ? {} : [] });
    const [one, two] = [await connect(api, answer), await connect(api, answer)];
    const cache = newCache();
    await Promise.all([
      cache.fetchQuery(api.getPetQueryOptions({ path: { id: 1 } }, one.to)),
      cache.fetchQuery(api.findPetsQueryOptions({ query: { name: 'a', start: 1 } }, one.to)),
      cache.fetchQuery(api.findPetsQueryOptions(undefined, one.to)),
      cache.fetchQuery(api.findPetsQueryOptions(undefined, two.to)),
      cache.fetchQuery(api.byPageQueryOptions({}, one.to)),
      cache.fetchInfiniteQuery(api.byPageInfiniteQueryOptions({}, one.to)),
    ]);
    const keys = [
      ['pets'],
      api.findPetsQueryKey(),
      api.findPetsQueryKey({ query: { name: 'a' } }),
      api.byPageQueryKey(),
    ];
    expect(keys.map((queryKey) => cache.getQueriesData({ queryKey }).length)).toEqual([4, 3, 1, 2]);
  });

  test('a key names the server, however the client chooses it', () => {
    const serverOf = (options) => api.pingQueryKey({}, { client: api.createClient(options) })[3];
    const baseUrl = 'http://127.0.0.1:1';
    expect(serverOf({ headers: { a: 'b' } })).toBeUndefined();
    expect(serverOf({ baseUrl })).toStrictEqual({ baseUrl });
    expect(serverOf({ axios: axios.create({ baseURL: baseUrl }) })).toStrictEqual({ baseUrl });
    expect(serverOf({ serverVariables: { region: 'eu' } })).toStrictEqual({ serverVariables: { region: 'eu' } });
  });

  test('an empty reply is null, and a failure is the client’s error', async () => {
    const { to } = await connect(api, ({ url }) => (url === '/ping' ? { status: 204 } : { status: 404, json: 'Gone' }));
    expect(await newCache().fetchQuery(api.pingQueryOptions({}, to))).toBeNull();
    const failing = newCache().fetchQuery(api.getPetQueryOptions({ path: { id: 1 } }, to));
    await expect(failing).rejects.toMatchObject({ name: 'ApiError', status: 404, data: 'Gone' });
  });

  test.each(['cache', 'caller'])('the %s can abort the request', async (who) => {
    // As on React Native.
    vi.spyOn(AbortSignal, 'any').mockImplementation(() => expect.unreachable());
    onTestFinished(() => vi.restoreAllMocks());
    const closed = vi.fn();
    const { to, requests } = await connect(api, (_, response) => void response.on('close', closed));
    const cache = newCache();
    const own = new AbortController();
    const outcome = cache.fetchQuery(api.pingQueryOptions({}, { ...to, signal: own.signal })).catch(() => 'failed');
    await vi.waitUntil(() => requests.length > 0, 10_000);
    if (who === 'cache') await cache.cancelQueries({ queryKey: api.pingQueryKey() });
    else own.abort();
    expect(await outcome).toBe('failed');
    await vi.waitUntil(() => closed.mock.calls.length > 0, 10_000);
  });

  test('skipToken leaves a query pending and idle, apart from the one without input', async () => {
    const { to, requests } = await connect(api, () => ({ json: [] }));
    const cache = newCache();
    await cache.fetchQuery(api.byPageQueryOptions(undefined, to));
    await cache.fetchInfiniteQuery(api.byPageInfiniteQueryOptions(undefined, to));
    for (const observer of [
      new QueryObserver(cache, api.byPageQueryOptions(skipToken, to)),
      new InfiniteQueryObserver(cache, api.byPageInfiniteQueryOptions(skipToken, to)),
    ]) {
      onTestFinished(observer.subscribe(() => {}));
      await cache.invalidateQueries();
      expect(observer.getCurrentResult()).toMatchObject({ status: 'pending', fetchStatus: 'idle' });
    }
    expect(requests).toHaveLength(2);
  });

  test.each([
    ['date', [new Date(1), new Date(2)], new Date(2)],
    ['big integer', [2n ** 60n, 2n ** 60n + 1n], 2n ** 60n + 1n],
    ['list of dates', [[new Date(1)], [new Date(2)]], [new Date(2)]],
  ])('a key with a %s selects only the queries with that one', (_, values, wanted) => {
    const cache = newCache();
    for (const [index, start] of values.entries()) {
      cache.setQueryData(api.findPetsQueryKey({ query: { start, name: 'a' } }), index);
    }
    const found = cache.getQueriesData({ queryKey: api.findPetsQueryKey({ query: { start: wanted } }) });
    expect(found.map(([, data]) => data)).toEqual([1]);
  });

  test('a mutation takes the input as its variables', async () => {
    const { to, last } = await connect(api);
    const options = api.addPetMutationOptions(to);
    await new MutationObserver(newCache(), options).mutate({ body: { id: 'a' } });
    expect([options.mutationKey, last().text]).toEqual([['pets', 'addPet'], '{"id":"a"}']);
  });

  const [a, b, c] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
  test.each([
    ['byPage', { query: { page: 1 } }, { '?page=1': [a, b], '?page=2': [c] }],
    ['byPage', { query: { page: 4, per_page: 2 } }, { '?page=4&per_page=2': [a] }],
    ['byPage', { query: { per_page: 1 } }, { '?per_page=1': [a], '?per_page=1&page=1': [] }],
    ['byPage', { query: { page: 1, per_page: 9 } }, { '?page=1&per_page=9': [a, b], '?page=2&per_page=9': [c] }],
    ['byTotal', {}, { '': { results: [a], meta: { total: 2 } }, '?page=1': { results: [b], meta: { total: 2 } } }],
    ['byOffset', {}, { '': { total: 4, pets: [a, b] }, '?offset=2': { total: 4, pets: [c, a] } }],
    ['byToken', {}, { '': { nextPageToken: '/a=' }, '?pageToken=%2Fa%3D': { pets: [a], nextPageToken: '' } }],
    ['byLink', {}, { '': { next: 'http://127.0.0.1/byLink?cursor=x%3D' }, '?cursor=x%3D': { next: null } }],
    ['byItem', {}, { '': { data: [a, b], has_more: true }, '?starting_after=b': { data: [c], has_more: false } }],
    ['search', { body: { text: 'q' } }, { '{"text":"q"}': { scroll: { to: 'x' } }, '{"text":"q","from":"x"}': {} }],
  ])('%s with %j goes through its pages and stops', async (name, input, pages) => {
    const asked = (request) => request.text || request.url.slice(name.length + 1);
    const { to, requests } = await connect(api, (request) => ({ json: pages[asked(request)] }));
    const observer = new InfiniteQueryObserver(newCache(), api[`${name}InfiniteQueryOptions`](input, to));
    let result = await observer.refetch();
    while (result.hasNextPage && requests.length < 5) result = await observer.fetchNextPage();
    expect(requests.map(asked)).toEqual(Object.keys(pages));
    expect(result.data.pages).toEqual(Object.values(pages));
  });

  test('a lone start is no offset, and a stream is no query', () => {
    expect(Object.keys(api).filter((name) => /^(findPets|watch)./.test(name))).toEqual([
      'findPetsQueryKey',
      'findPetsQueryOptions',
      'watchMutationOptions',
    ]);
  });
});

test('options choose the kind of an operation and start the keys', async () => {
  const options = { keyPrefix: 'shop', queries: ['addPet'], mutations: ['ping'], pagination: { byPage: false } };
  const files = await clientFiles('fetch', source, { plugins: [query(options)] });
  const exports = await importGenerated(scratch(files), 'query.ts');
  expect(exports.addPetQueryKey()).toEqual(['shop', 'pets', 'addPet', {}]);
  expect(exports.pingMutationOptions().mutationKey).toEqual(['shop', 'default', 'ping']);
  expect(exports).not.toHaveProperty('byPageInfiniteQueryOptions');
});

test('a list that an envelope may leave out has pages', async () => {
  const wrapped = describeApi({ delete: paged({ page: integer }, object({ code: integer, data: items })) });
  const files = await clientFiles('fetch', wrapped, { plugins: [transformModel({ unwrap: 'data' }), query()] });
  const exports = await importGenerated(scratch(files), 'query.ts');
  const { to } = await connect(await importGenerated(scratch(files)), ({ url }) => ({
    json: url.includes('page') ? {} : { data: [{ id: 'a' }] },
  }));
  const { pages } = await newCache().fetchInfiniteQuery({ ...exports.deleteInfiniteQueryOptions({}, to), pages: 5 });
  expect(pages).toEqual([[{ id: 'a' }], null]);
});

test('options that cannot apply, and a missing client, are reported', async () => {
  const input = { data: source };
  const misconfigured = query({ queries: ['adPet'], pagination: { ping: { kind: 'page' } } });
  const { diagnostics } = await runPlugins([swagger(), outputs.fetch(), misconfigured], { input });
  expect(diagnostics).toMatchObject([
    { code: 'query/unknown-operation', fix: 'Did you mean `addPet`?' },
    { code: 'query/no-pagination' },
  ]);
  expect((await runPlugins([swagger(), query()], { input })).codes).toEqual(['query/no-client']);
});
