import { dehydrate, hydrate, InfiniteQueryObserver, QueryClient } from '@tanstack/query-core';
import query from '@tapweave/output-query';
import { beforeAll, expect, test } from 'vitest';
import { all, serve, shapes, source } from '../paging/shapes.js';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, connect } from '../wire/clients.js';

const api = {};
beforeAll(async () => {
  const files = await clientFiles('fetch', source, { plugins: [query()] });
  const entry = { 'all.ts': "export * from './index.js'; export * from './query.js';" };
  Object.assign(api, await importGenerated(scratch(files, entry), 'all.ts'));
});

const newCache = () => new QueryClient({ defaultOptions: { queries: { retry: false } } });
const idsIn = ({ pages }) => [...JSON.stringify(pages).matchAll(/"id":(\d)/g)].map(([, id]) => Number(id));
const ids = all.map(({ id }) => id);

async function toTheEnd(observer) {
  let result = observer.getCurrentResult();
  if (!result.data) result = await observer.refetch();
  for (let turns = 0; result.hasNextPage && !result.error && turns < 9; turns++)
    result = await observer.fetchNextPage();
  return result;
}

test.each(Object.keys(shapes))('%s goes on after hydration, and again on a refetch', async (name) => {
  const { to, requests } = await connect(api, serve);
  const options = () => api[`${name}InfiniteQueryOptions`]({}, to);
  const [server, browser] = [newCache(), newCache()];
  await server.fetchInfiniteQuery(options());
  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(server))));
  const observer = new InfiniteQueryObserver(browser, options());
  const { data, error, hasNextPage } = await toTheEnd(observer);
  expect([idsIn(data), error, hasNextPage]).toEqual([ids, null, false]);
  expect(requests[0].url).toBe(`/${name}`);
  expect(requests.length).toBeLessThanOrEqual(shapes[name][2] ?? 3);
  const again = await observer.refetch();
  expect([idsIn(again.data), again.error, again.hasNextPage]).toEqual([ids, null, false]);
});

test.each([
  ['spring', [0, 1, 2]],
  ['djangoPages', [null, 2, 3]],
  ['google', [null, '2/+=', '4/+=']],
])('the page parameters of %s are plain values', async (name, expected) => {
  const { to } = await connect(api, serve);
  const { pageParams } = await newCache().fetchInfiniteQuery({
    ...api[`${name}InfiniteQueryOptions`]({}, to),
    pages: 9,
  });
  expect(pageParams).toEqual(expected);
});

test.each(['spring', 'gitHub', 'azure', 'unstatedOne'])('%s keeps its place with maxPages', async (name) => {
  const { to } = await connect(api, serve);
  const observer = new InfiniteQueryObserver(newCache(), {
    ...api[`${name}InfiniteQueryOptions`]({}, to),
    maxPages: 2,
  });
  expect(idsIn((await toTheEnd(observer)).data)).toEqual([3, 4, 5]);
  expect(idsIn((await observer.refetch()).data)).toEqual([3, 4, 5]);
});

test('a caller’s own parameters and rule replace ours', async () => {
  const { to } = await connect(api, serve);
  const own = { initialPageParam: 2, getNextPageParam: (_page, _pages, param) => param + 1, pages: 2 };
  expect(idsIn(await newCache().fetchInfiniteQuery({ ...api.gitHubInfiniteQueryOptions({}, to), ...own }))).toEqual([
    3, 4, 5,
  ]);
});

test('a refetch sees that the last page has got a successor', async () => {
  const headers = {};
  const { to } = await connect(api, () => ({ json: [all[0]], headers }));
  const observer = new InfiniteQueryObserver(newCache(), api.gitHubInfiniteQueryOptions({}, to));
  expect((await observer.refetch()).hasNextPage).toBe(false);
  headers.link = '<?page=2>; rel="next"';
  expect((await observer.refetch()).hasNextPage).toBe(true);
});

test.each([
  ['google', { boats: [all[0]], nextPageToken: 'x' }],
  ['fastApi', [all[0]]],
  ['stripe', { data: [all[0]], has_more: true }],
  ['slack', { messages: [all[0]], has_more: true }],
])('%s fails, and keeps its pages, where the server does not lead on', async (name, json) => {
  const { to } = await connect(api, () => ({ json }));
  const { data, error } = await toTheEnd(
    new InfiniteQueryObserver(newCache(), api[`${name}InfiniteQueryOptions`]({}, to)),
  );
  expect([idsIn(data), error.message]).toEqual([[1], expect.stringContaining('`pagination`')]);
});

test('a next URL that names a host behind a proxy still leads to the caller’s server', async () => {
  const { to } = await connect(api, (request) => serve({ ...request, headers: { host: '127.0.0.1:1' } }));
  const observer = new InfiniteQueryObserver(newCache(), api.djangoPagesInfiniteQueryOptions({}, to));
  expect(idsIn((await toTheEnd(observer)).data)).toEqual(ids);
});
