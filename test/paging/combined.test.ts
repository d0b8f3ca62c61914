import { QueryClient } from '@tanstack/query-core';
import { generate } from '@tapweave/cli';
import { beforeAll, expect, test } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { collect, connect, describeApi, integer, list, object, text } from '../wire/clients.js';
import { flag, items, paged, posted, queryOf } from './shapes.js';

const big = { type: 'integer', format: 'int64' };
const time = { type: 'string', format: 'date-time' };
const logs = list(object({ id: big, made_at: time }, ['id']));
const paging = object({ page: { ...integer, minimum: 0 }, size: integer });
const seeds = object({ content: list(text), totalPages: integer });
const source = describeApi({
  beside: paged(
    { page_token: text },
    object({ code: integer, info: object({ log_list: logs }), next_page_token: text }),
  ),
  byId: paged({ starting_after: big }, object({ log_list: logs, has_more: flag })),
  byTime: posted(object({ page_cursor: time }), object({ items, next_cursor: time })),
  listSeeds: paged({ paging }, seeds),
  searchSeeds: posted(object({ genus: text, paging }), seeds),
});
const nested = { kind: 'page', parameter: 'paging.page', first: 0 };

const api = {};
beforeAll(async () => {
  const { files, diagnostics } = await generate({
    input: { data: source },
    dates: true,
    int64: 'bigint',
    case: 'camel',
    validate: 'both',
    policy: { dedupe: true, timeout: 9000 },
    plugins: [
      { name: '@tapweave/transform-model', options: { unwrap: { field: 'info', success: { code: 0 } } } },
      { name: '@tapweave/output-query', options: { pagination: { listSeeds: nested, searchSeeds: nested } } },
    ],
  });
  expect(diagnostics).toEqual([]);
  const entry = { 'all.ts': "export * from './index.js'; export * from './query.js';" };
  Object.assign(api, await importGenerated(scratch(files, entry), 'all.ts'));
});

const raw = (body) => ({ headers: { 'content-type': 'application/json' }, body });
const allPages = async (name, input, to) =>
  (await new QueryClient().fetchInfiniteQuery({ ...api[`${name}InfiniteQueryOptions`](input, to), pages: 9 })).pages;

test('a cursor beside the unwrapped data leads on, and each page is converted', async () => {
  const { to } = await connect(api, (request) => {
    const isFirst = queryOf(request).page_token === undefined;
    const log_list = [{ id: isFirst ? 1 : 2, made_at: '2020-01-01T00:00:00Z' }];
    return { json: { code: 0, info: { log_list }, next_page_token: isFirst ? 'x' : '' } };
  });
  const expected = [1n, 2n].map((id) => ({ id, madeAt: new Date('2020-01-01') }));
  // Two walks at once share no request, although the policy shares equal calls.
  expect(await Promise.all([1, 2].map(() => collect(api.beside.items({}, to))))).toEqual([expected, expected]);
  expect(await allPages('beside', {}, to)).toEqual(expected.map((log) => ({ logList: [log] })));
});

test('a page that its envelope refuses, or that is invalid, fails the walk', async () => {
  for (const [second, name] of [
    [{ code: 7 }, 'ApiError'],
    [{ code: 0, info: { log_list: [{}] } }, 'ValidationError'],
  ]) {
    const { to } = await connect(api, ({ url }) => ({
      json: url.includes('?') ? second : { code: 0, info: {}, next_page_token: 'x' },
    }));
    await expect(collect(api.beside.items({}, to))).rejects.toMatchObject({ name });
  }
});

test('a cursor keeps every digit of an integer and of a time', async () => {
  const { to, requests } = await connect(api, ({ url, text }) => {
    if (url === '/byId') return raw('{"log_list":[{"id":1844674407370955161}],"has_more":true}');
    return raw(url === '/byTime' && !text ? '{"next_cursor":"2020-01-01T00:00:00.123456Z"}' : '{"has_more":false}');
  });
  for (const name of ['byId', 'byTime']) await collect(api[name].pages({}, to));
  for (const name of ['byId', 'byTime']) await allPages(name, {}, to);
  const sent = [
    '/byId',
    '/byId?starting_after=1844674407370955161',
    '/byTime',
    '/byTime{"page_cursor":"2020-01-01T00:00:00.123456Z"}',
  ];
  expect(requests.map(({ url, text }) => url + text)).toEqual([...sent, ...sent]);
});

test.each([
  ['listSeeds', { query: { paging: { size: 2 } } }],
  ['searchSeeds', { body: { genus: 'Vicia', paging: { size: 2 } } }],
])('%s sets a nested page and keeps the size', async (name, input) => {
  const { to } = await connect(api, (request) => {
    const { page, size } = request.text ? JSON.parse(request.text).paging : queryOf(request);
    return { json: { content: [...'abcde'].slice(page * size, page * size + Number(size)), totalPages: 3 } };
  });
  expect((await allPages(name, input, to)).map(({ content }) => content.join(''))).toEqual(['ab', 'cd', 'e']);
});

test('an endpoint list, which describes no replies, pages as the config states', async () => {
  const text = 'api:\n  - { name: listBoats, url: /boats, method: get, needs: { "from?": String } }\n';
  const pagination = { listBoats: { kind: 'cursor', parameter: 'from', next: 'to', items: 'boats' } };
  const { files, diagnostics } = await generate({ input: { text, name: 'list.yml' }, with: ['query'], pagination });
  expect(diagnostics).toEqual([]);
  const { listBoatsInfiniteQueryOptions } = await importGenerated(scratch(files), 'query.ts');
  const { url } = await loopback((request) => ({
    json: queryOf(request).from ? { boats: [2] } : { boats: [1], to: 'x' },
  }));
  const options = { ...listBoatsInfiniteQueryOptions({}, { baseUrl: url }), pages: 9 };
  expect((await new QueryClient().fetchInfiniteQuery(options)).pages.map(({ boats }) => boats)).toEqual([[1], [2]]);
});
