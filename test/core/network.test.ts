import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { read } from './reader.js';

beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy']) {
    vi.stubEnv(name, undefined);
    vi.stubEnv(name.toUpperCase(), undefined);
  }
});
afterEach(() => vi.unstubAllEnvs());

const serve = (routes) => loopback(({ url }) => routes[url] ?? { status: 404 });
const redirect = (location) => ({ status: 302, headers: { location } });
const credentials = ({ requests }) => requests.map(({ url, headers }) => `${url} ${headers['x-key'] ?? 'none'}`);
const once = { retries: 0 };

describe('downloads', () => {
  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
  ])('are decompressed from %s', async (coding, compress) => {
    const { url } = await serve({ '/a': { headers: { 'content-encoding': coding }, body: compress('a: 1') } });
    expect((await read({ input: `${url}/a` })).data).toEqual({ [`${url}/a`]: { a: 1 } });
  });

  test('follow the charset, unless they are UTF-8', async () => {
    const reply = (charset, body) => ({ headers: { 'content-type': `text/yaml; charset=${charset}` }, body });
    const { url } = await serve({
      '/a': reply('gbk', Buffer.from('a: \xb3\xe8\xce\xef', 'latin1')),
      '/b': reply('iso-8859-1', 'a: 宠物'),
    });
    const run = await read({ input: [`${url}/a`, `${url}/b`] });
    expect([run.codes, Object.values(run.data)]).toEqual([[], [{ a: '宠物' }, { a: '宠物' }]]);
  });

  test('are repeated after a passing failure, and only so often', async () => {
    const replies = [(response) => void response.destroy(), () => ({ status: 503 }), () => ({ json: {} })];
    const flaky = await loopback((_, response) => replies.shift()(response));
    const [down, gone] = [await loopback(() => ({ status: 500 })), await serve({})];
    const run = await read({ input: [flaky.url, down.url, gone.url] });
    expect(run.diagnostics.map(({ message }) => /\d{3} \w+/.exec(message)[0])).toEqual(['500 Internal', '404 Not']);
    expect([flaky, down, gone].map(({ requests }) => requests.length)).toEqual([3, 3, 1]);
  });

  test.each([
    ['timed out', () => undefined],
    ['timed out', (_, response) => void response.write('a: ')],
    [
      'cut off',
      (_, response) => void response.writeHead(200, { 'content-length': 99 }).write('a: 1', () => response.destroy()),
    ],
    ['more than 20 times', () => redirect('/again')],
    ['other than an http', () => redirect('file:///local.yaml')],
    ['size limit', (_, response) => void response.writeHead(200, { 'content-length': 2 ** 30 }).write('a')],
    ['not compressed as it says', () => ({ headers: { 'content-encoding': 'gzip' }, body: 'plain: text' })],
    ['not compressed as it says', () => ({ headers: { 'content-encoding': 'br' }, body: 'plain: text' })],
    ['Sign in', () => ({ body: '<html><title>Sign in</title>' })],
  ])('explain: %s', async (cause, answer) => {
    const { url } = await loopback(answer);
    const run = await read({ input: url, network: { ...once, timeout: cause === 'timed out' ? 100 : 60_000 } });
    expect(run.diagnostics).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });

  test('use the proxy variables', async () => {
    const [proxy, origin] = [
      await loopback(() => ({ json: { by: 'proxy' } })),
      await serve({ '/a': { json: { by: 'origin' } } }),
    ];
    const by = async () => Object.values((await read({ input: `${origin.url}/a` })).data)[0].by;
    vi.stubEnv('HTTP_PROXY', proxy.url);
    expect(await by()).toBe('proxy');
    expect(proxy.requests[0].url).toBe(`${origin.url}/a`);
    vi.stubEnv('http_proxy', new URL(proxy.url).host);
    expect(await by()).toBe('proxy');
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(await by()).toBe('origin');
    vi.stubEnv('NO_PROXY', '');
    vi.stubEnv('http_proxy', 'http://not a host');
    expect((await read({ input: origin.url })).diagnostics[0].message).toContain("the proxy's address");
  });
});

describe('origins', () => {
  test('headers stay with theirs, and references start where a redirect ended', async () => {
    const routes = { '/v2/b': { json: {} } };
    const other = await serve(routes);
    const home = await serve({ '/a': redirect('/moved'), '/moved': redirect(`${other.url}/v2/a`), '/c': { json: {} } });
    routes['/v2/a'] = { json: { ref: ['b', `${home.url}/c`] } };
    expect((await read({ input: { url: `${home.url}/a`, headers: { 'X-Key': 'k' } } })).codes).toEqual([]);
    expect(credentials(home)).toEqual(['/a k', '/moved k', '/c k']);
    expect(credentials(other)).toEqual(['/v2/a none', '/v2/b none']);
  });

  test('another one needs an allow-list entry, also behind a redirect and from a local file', async () => {
    const other = await serve({ '/b': { json: {} } });
    const home = await serve({
      '/a': { json: { ref: [`${other.url}/b`, 'hop'] } },
      '/hop': redirect(`${other.url}/b`),
    });
    const input = [`${home.url}/a`, { data: { ref: `${other.url}/b` } }];
    const refused = await read({ input });
    expect(refused.codes).toEqual(Array(3).fill('origin-not-allowed'));
    expect(refused.diagnostics[0].fix).toContain(`"${other.url}" to network.allow`);
    expect(other.requests).toEqual([]);
    expect((await read({ input, network: { allow: [`${other.url}/`] } })).codes).toEqual([]);
  });

  test('a remote document cannot read a local file', async () => {
    const cwd = scratch({ 'local.yaml': 'a: 1' });
    const path = join(cwd, 'local.yaml');
    const { url } = await serve({
      '/a': { json: { ref: [`file://${path}`, 'C:\\local.yaml', path, '../local.yaml'] } },
    });
    expect(await read({ cwd, input: `${url}/a` })).toMatchObject({
      codes: ['remote-reads-local', 'remote-reads-local', 'download-failed', 'download-failed'],
      dependencies: [],
    });
  });

  test('secrets reach the server, and neither the result nor the cache', async () => {
    const { url, requests } = await serve({ '/a?v=1&token=hush': { json: {} } });
    const cache = scratch();
    const run = (path, value) =>
      read({ input: { url: url.replace('//', '//me:hush@') + path, headers: { 'x-key': value } }, network: { cache } });
    const runs = [
      await run('/a?v=1&token=hush', 'hush'),
      await run('/b?api_key=hush', 'hush'),
      await run('/c', 'hush\r\na: b'),
    ];
    expect(runs.map(({ ok }) => ok)).toEqual([true, false, false]);
    expect(requests[0].headers).toMatchObject({ authorization: `Basic ${btoa('me:hush')}`, 'x-key': 'hush' });
    expect(runs[0].names).toEqual([`${url}/a?v=1&token=***`]);
    expect(JSON.stringify(runs) + readFileSync(join(cache, readdirSync(cache)[0]))).not.toContain('hush');
  });
});

test.each(['{"foreign": "no key $"}', '{"a": $ ]', '<html><title>No key $</title>'])(
  'a header that the server quotes in %s is concealed',
  async (reply) => {
    const { url } = await loopback(({ headers }) => ({ body: reply.replace('$', headers.authorization.slice(7)) }));
    const { diagnostics } = await read({
      input: { url, headers: { Authorization: 'Bearer hush-hush', Unset: undefined } },
    });
    expect(diagnostics[0].frame).toContain('*********');
    expect(JSON.stringify(diagnostics)).not.toContain('hush');
  },
);

describe('the cache', () => {
  async function cached() {
    const routes = { '/a': { json: { edition: 1 } } };
    const { url, requests } = await serve(routes);
    const folder = scratch();
    const run = async (cache, network) => {
      const { codes, data } = await read({
        input: { url: `${url}/a`, cache },
        network: { ...once, cache: folder, ...network },
      });
      return [Object.values(data)[0]?.edition, ...codes];
    };
    await run();
    return { routes, requests, folder, run };
  }

  test('is preferred, refreshed and used offline', async () => {
    const { routes, requests, run } = await cached();
    routes['/a'] = { json: { edition: 2 } };
    expect(await run('prefer')).toEqual([1]);
    expect(await run('fallback')).toEqual([2]);
    expect(await run(undefined, { offline: true })).toEqual([2]);
    expect(requests).toHaveLength(2);
  });

  test.each([
    [{ status: 500 }, [1, 'cached-copy']],
    [{ body: '<html>' }, [1, 'cached-copy']],
    [{ body: '{"edition": 2' }, [1, 'cached-copy']],
    [{ body: 'Service Unavailable' }, [1, 'cached-copy']],
    [{ body: '' }, [1, 'cached-copy']],
    [{ json: { foreign: true } }, [undefined, 'unknown-format']],
  ])('is not replaced by %j', async (reply, expected) => {
    const { routes, run } = await cached();
    routes['/a'] = reply;
    expect(await run()).toEqual(expected);
    expect(await run('prefer')).toEqual([1]);
  });

  test.each([
    ['edition: 1', [12, 'cached-copy']],
    ['edition: 12', [12]],
    ['edition: 12\n', [12]],
    ['edition: 3', [3]],
  ])('tells whether %j is its YAML cut off', async (body, expected) => {
    const { routes, run } = await cached();
    routes['/a'] = { body: 'edition: 12\nmore: true\n' };
    await run();
    routes['/a'] = { body };
    expect(await run()).toEqual(expected);
    expect(await run('prefer')).toEqual(expected.slice(0, 1));
  });

  test('also serves what plugins read later', async () => {
    const routes = { '/rules': { json: { edition: 1 } } };
    const { url } = await serve(routes);
    const seen = [];
    const apply = ({ hooks, readData }) =>
      hooks.emit.tapPromise('rules', async () => seen.push((await readData(`${url}/rules`)).data));
    const config = { input: { data: {} }, plugins: [{ name: 'rules', apply }], network: { cache: scratch() } };
    await read(config);
    routes['/rules'] = { body: '<html>' };
    expect((await read(config)).codes).toEqual(['cached-copy']);
    expect(seen).toEqual([{ edition: 1 }, { edition: 1 }]);
  });

  test.each([
    ['"version":1', '"version":2'],
    ['"edition":1', '"edition":7'],
  ])('ignores an entry whose %s became %s', async (from, to) => {
    const { folder, run } = await cached();
    const entry = join(folder, readdirSync(folder)[0]);
    writeFileSync(entry, readFileSync(entry, 'utf8').replace(from, to));
    expect(await run('prefer', { offline: true })).toEqual([undefined, 'not-cached']);
    expect(await run('prefer')).toEqual([1]);
  });
});
