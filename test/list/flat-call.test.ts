import outputFetch from '@tapweave/output-fetch';
import outputQuery from '@tapweave/output-query';
import outputZod from '@tapweave/output-zod';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { generateList, shop } from './lists.js';

const post = (name, settings) => ({ name, url: '/t', method: 'post', ...settings });
const list = {
  api: [
    { name: 'get', url: '/t' },
    { name: 'nested', url: '/:a/:b' },
    { name: 'fixed', url: '/t?v=1', cache: 'reload' },
    { name: 'elsewhere', url: '/t', rootUrl: '' },
    { name: 'slow', url: '/slow', timeout: 50 },
    post('raw'),
    post('rawForm', { headers: { 'Content-Type': 'application/x-www-form-urlencoded' } }),
    post('files', { dataType: 'FormData', needs: ['files'] }),
  ],
  config: { rootUrl: 'http://127.0.0.1:1/v1', promise: 'Deferred' },
};

let api;
beforeAll(async () => {
  api = await importGenerated(scratch(await generateList(list)));
});
afterEach(() => vi.unstubAllGlobals());

class Deferred extends Promise {}

async function serve(answer = () => ({ json: {} })) {
  vi.stubGlobal('Deferred', Deferred);
  const server = await loopback(answer);
  return { ...server, options: { baseUrl: server.url }, last: () => server.requests.at(-1) };
}

/** The URL that a call gives to fetch, which sends nothing. */
async function urlOf(call, data) {
  vi.stubGlobal('Deferred', Deferred);
  const fetch = vi.fn(async () => new Response('{}'));
  await call(data, { fetch });
  return fetch.mock.calls[0][0];
}

test('a call returns the promise that the list names, and never throws', async () => {
  const { options } = await serve();
  const outcome = api.files({}, options);
  expect(outcome).toBeInstanceOf(Deferred);
  await expect(outcome).rejects.toThrow(/^Missing parameters$/);
});

test.each([
  [{ a: false, b: null }, '/false/null?a=false&b=null'],
  [{ a: 1, b: '' }, '/1/?a=1&b='],
  [{ b: 2 }, '/2?b=2'],
  [{}, '/'],
])('the path values %j give %s', async (data, url) => {
  const { options, last } = await serve();
  await api.nested(data, options);
  expect(last().url).toBe(url);
});

test('a path value can change neither the route nor the host', async () => {
  const { options, requests } = await serve();
  await expect(api.nested({ a: '..', b: 1 }, options)).rejects.toThrow(TypeError);
  expect(requests).toEqual([]);
  const url = await urlOf((data, { fetch }) => api.nested(data, { fetch, baseUrl: '' }), { a: '', b: 'host' });
  expect(new URL(url, 'http://page.test').host).toBe('page.test');
});

test("an endpoint's rootUrl replaces the shared one whole", async () => {
  expect([await urlOf(api.get), await urlOf(api.elsewhere)]).toEqual(['http://127.0.0.1:1/v1/t', '/t']);
});

test('the cache buster comes before a fixed query', async () => {
  expect(await urlOf(api.fixed, { a: 1 })).toMatch(/\/t\?_=\d+&v=1&a=1$/);
});

test('values keep their own text, and other objects are JSON', async () => {
  const { options, last } = await serve();
  const date = new Date(0);
  const data = { date, list: [{ a: 1 }, null, 2], bare: Object.assign(Object.create(null), { b: 1 }), big: 1n };
  await api.get({ ...data, ['__proto__']: 'x', 'a&b': 1 }, options);
  expect([...new URL(last().url, options.baseUrl).searchParams]).toEqual([
    ['date', String(date)],
    ['list', '{"a":1},,2'],
    ['bare', '{"b":1}'],
    ['big', '1'],
    ['__proto__', 'x'],
    ['a&b', '1'],
  ]);
});

test('half a surrogate pair is sent as the replacement character', async () => {
  const half = '😀'.slice(0, 1);
  expect(await urlOf(api.nested, { a: half, b: '😀' })).toMatch(/\/%EF%BF%BD\/%F0%9F%98%80\?a=%EF%BF%BD&/);
});

test("getters of the data's class fill the path and meet needs", async () => {
  const model = Object.create({ a: 1, b: 2, files: [] });
  expect(await urlOf(api.nested, model)).toBe('http://127.0.0.1:1/v1/1/2');
  expect(await urlOf(api.files, model)).toBe('http://127.0.0.1:1/v1/t');
});

test('a reply is UTF-8, whichever charset it names', async () => {
  const { options } = await serve(() => ({
    headers: { 'content-type': 'text/html;charset=ISO-8859-1' },
    body: '"中"',
  }));
  expect(await api.get({}, options)).toBe('中');
});

test('under Origin, an object takes the form that Content-Type announces, and bytes pass through', async () => {
  const { options, last } = await serve();
  const sent = async (call, data) => {
    await call(data, options);
    return [last().headers['content-type'], last().text];
  };
  expect(await sent(api.rawForm, { a: 'x y' })).toEqual(['application/x-www-form-urlencoded', 'a=x+y']);
  expect(await sent(api.rawForm, 'a=1')).toEqual(['application/x-www-form-urlencoded', 'a=1']);
  expect(await sent(api.raw, new Blob(['hi'], { type: 'text/csv' }))).toEqual(['text/csv', 'hi']);
  expect(await sent(api.raw, new TextEncoder().encode('hi'))).toEqual([undefined, 'hi']);
  expect((await sent(api.rawForm, new FormData()))[0]).toMatch(/^multipart\/form-data; boundary=/);
});

test('a list of files is a part for each, and a FormData meets needs', async () => {
  const { options, last } = await serve();
  await api.files({ files: [new File(['1'], 'a.txt'), new File(['2'], 'b.txt')] }, options);
  const form = await new Response(last().bytes, { headers: last().headers }).formData();
  expect(form.getAll('files').map(({ name }) => name)).toEqual(['a.txt', 'b.txt']);
  await expect(api.files(form, options)).resolves.toEqual({});
});

test('shared calls settle with the very same value or Response', async () => {
  const { options, requests } = await serve(({ url }) => ({ status: url === '/t' ? 200 : 404, json: { a: 1 } }));
  const [one, two] = await Promise.all([api.get({}, options), api.get({}, options)]);
  expect(one).toBe(two);
  const [first, second] = await Promise.all([1, 2].map(() => api.get({ a: 1 }, options).catch((error) => error)));
  expect(first).toBe(second);
  expect([first.url, first.statusText, await first.json()]).toEqual([
    `${options.baseUrl}/t?a=1`,
    'Not Found',
    { a: 1 },
  ]);
  expect(requests).toHaveLength(2);
});

test('a timeout aborts the request, also where fetch ignores its signal', async () => {
  const { options } = await serve();
  const fetch = vi.fn(() => new Promise(() => {}));
  await expect(api.slow({}, { ...options, fetch })).rejects.toBe('Response timeout');
  expect(fetch.mock.calls[0][1].signal.aborted).toBe(true);
});

test('a failure without a reason gives the network message', async () => {
  const { options } = await serve();
  await expect(api.get({}, { ...options, fetch: () => Promise.reject() })).rejects.toMatch(/^Network instability/);
});

test('zod and query work on the operations beneath the flat calls', async () => {
  const folder = scratch(await generateList(shop, [outputFetch(), outputZod({ validate: 'both' }), outputQuery()]));
  writeFiles(folder, { 'all.ts': "export * from './index.js';\nexport * from './query.js';\n" });
  const client = await importGenerated(folder, 'all.ts');
  const { options, last } = await serve(({ url }) => ({
    json: url.startsWith('/shops/1') ? { code: 0, total: 5 } : { code: 1, message: 'closed' },
  }));
  expect(await client.getOrder({ shop: 1 }, options)).toEqual({ total: 5 });
  await expect(client.getOrder({ shop: 2 }, options)).rejects.toEqual({ message: 'closed' });
  const { queryFn } = client.getOrderQueryOptions({ path: { shop: 1, order: 3 } }, options);
  expect(await queryFn({ signal: new AbortController().signal })).toEqual({ total: 5 });
  expect(last().url).toMatch(/^\/shops\/1\/orders\/3\?_=\d+$/);
});
