import axios from 'axios';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loopback } from '../support/server.js';
import { bytes, connect, content, describeApi, forBothClients, loadClient, object } from './clients.js';

const securitySchemes = {
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  queryKey: { type: 'apiKey', in: 'query', name: 'k' },
  cookieKey: { type: 'apiKey', in: 'cookie', name: 'sid' },
  basic: { type: 'http', scheme: 'basic' },
  oauth: { type: 'oauth2', flows: {} },
};
const responses = { 200: { description: 'Anything' } };
const description = describeApi(
  {
    read: { responses },
    write: {
      responses,
      method: 'post',
      requestBody: { content: content({ 'multipart/form-data': object({ file: bytes }) }) },
    },
    open: { security: [] },
    either: { security: [{}, { queryKey: [], cookieKey: [] }, { basic: [] }, { key: [] }] },
  },
  { security: [{ oauth: [] }], components: { securitySchemes } },
);
const never = () => undefined;
const inTurn =
  (...replies) =>
  () =>
    replies.shift() ?? { json: 'done' };

forBothClients(description, (api, transport) => {
  test('credentials go only where they are asked for', async () => {
    const { to, requests } = await connect(api, undefined, {
      auth: { oauth: async () => 'token', key: 'secret', queryKey: 'half' },
    });
    for (const name of ['read', 'open', 'either']) await api[name]({}, to);
    expect(requests.map(({ url, headers }) => [url, headers.authorization, headers['x-key']])).toEqual([
      ['/read', 'Bearer token', undefined],
      ['/open', undefined, undefined],
      ['/either', undefined, 'secret'],
    ]);
  });

  test('the first alternative that is complete is used', async () => {
    const auth = { queryKey: 'a&b', cookieKey: () => 'c=;', basic: { username: 'zoë', password: 'p:w' } };
    const { to, last } = await connect(api, undefined, { auth });
    await api.either({}, to);
    expect([last().url, last().headers.cookie, last().headers.authorization]).toEqual([
      '/either?k=a%26b',
      'sid=c=%3B',
      undefined,
    ]);
    to.client.configure({ auth: { cookieKey: () => undefined } });
    await api.either({}, to);
    expect([last().url, last().headers.authorization]).toEqual([
      '/either',
      `Basic ${Buffer.from('zoë:p:w').toString('base64')}`,
    ]);
  });

  test("a call's headers go over its client's", async () => {
    const { to, last } = await connect(api, undefined, {
      headers: { A: '1', B: '1', C: '1' },
      auth: { oauth: 'token' },
    });
    await api.read({}, { ...to, baseUrl: undefined, headers: { b: '2', c: null, authorization: 'Mine' } });
    expect(last().headers).toMatchObject({ a: '1', b: '2', authorization: 'Mine' });
    expect(last().headers).not.toHaveProperty('c');
  });

  test('servers: the default client, variables, and those of single operations', async () => {
    const [main, uploads, other] = [await loopback(), await loopback(), await loopback()];
    const source = describeApi(
      { read: {}, upload: { servers: [{ url: `${uploads.url}/up/` }] }, near: { servers: [{ url: '/near' }] } },
      { servers: [{ url: `${main.url}/{version}`, variables: { version: { default: 'v1' } } }] },
    );
    const { read, upload, near, defaultClient } = await loadClient(transport, source);
    await Promise.all([read(), upload()]);
    defaultClient.configure({ serverVariables: { version: 'v2' } });
    await read();
    await near();
    defaultClient.configure({ baseUrl: `${other.url}/` });
    await read();
    await upload();
    await upload({}, { baseUrl: other.url });
    expect([main, uploads, other].map(({ requests }) => requests.map(({ url }) => url))).toEqual([
      ['/v1/read', '/v2/read', '/near/near'],
      ['/up/upload', '/up/upload'],
      ['/read', '/upload'],
    ]);
  });

  test('abort, timeout and a broken connection fail alike', async () => {
    const controller = new AbortController();
    const { to } = await connect(api, () => controller.abort());
    await expect(api.read({}, { ...to, signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    const reason = new Error('mine');
    await expect(api.read({}, { ...to, timeout: 9000, retry: 2, signal: AbortSignal.abort(reason) })).rejects.toBe(
      reason,
    );
    const silent = await connect(api, never, { timeout: 30 });
    await expect(api.read({}, silent.to)).rejects.toMatchObject({ name: 'TimeoutError' });
    const broken = await connect(api, (_request, response) => void response.destroy());
    await expect(api.read({}, broken.to)).rejects.toThrow(TypeError);
  });

  test('middleware can refresh a token and repeat the call, body included', async () => {
    let token = 'old';
    const refresh = async (request, next) => {
      const reply = await next(request);
      if (reply.status !== 401) return reply;
      token = 'new';
      return next(request);
    };
    const answer = ({ headers }) => (headers.authorization === 'Bearer new' ? { json: 'done' } : { status: 401 });
    const { to, requests } = await connect(api, answer, { auth: { oauth: () => token }, middleware: [refresh] });
    expect(await api.write({ body: { file: new Blob(['content']) } }, to)).toBe('done');
    expect(requests.map(({ text }) => text.includes('content'))).toEqual([true, true]);
  });

  test('retries are opt-in, bounded, and by default only for idempotent methods', async () => {
    const attempts = async (name, retry, status = 503) => {
      const { to, requests } = await connect(api, () => ({ status }), { retry });
      await expect(api[name]({}, to)).rejects.toMatchObject({ status });
      return requests.length;
    };
    expect(await attempts('read', undefined)).toBe(1);
    expect(await attempts('read', { limit: 3, delay: 1 })).toBe(4);
    expect(await attempts('read', { delay: 1 }, 404)).toBe(1);
    expect(await attempts('write', { delay: 1 })).toBe(1);
    expect(await attempts('write', { delay: 1, methods: ['post'] })).toBe(3);
  });

  test('a broken connection is retried', async () => {
    let count = 0;
    const { to } = await connect(api, (_request, response) => (count++ ? { json: 'done' } : void response.destroy()));
    expect(await api.read({}, { ...to, retry: { delay: 1 } })).toBe('done');
  });

  test('Retry-After replaces the back-off, unless it asks for too much', async () => {
    const busy = (after) => ({ status: 429, headers: { 'retry-after': after } });
    // With this back-off, a client that ignored the header would outlast the test.
    const retry = { limit: 3, delay: 600_000, maxDelay: 600_000 };
    const short = await connect(api, inTurn(busy('0'), busy('0.01'), busy(new Date(0).toUTCString())), { retry });
    expect(await api.read({}, short.to)).toBe('done');
    const long = await connect(api, inTurn(busy(new Date(Date.now() + 3_600_000).toUTCString())), { retry });
    await expect(api.read({}, long.to)).rejects.toMatchObject({ status: 429 });
    const waiting = await connect(api, inTurn(busy('500')), { retry });
    await expect(api.read({}, { ...waiting.to, signal: AbortSignal.timeout(200) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  test.for(['Sun, 06 Nov 2044 08:49:37 GMT', 'Sunday, 06-Nov-44 08:49:37 GMT', 'Sun Nov  6 08:49:37 2044'])(
    'Retry-After may be %s, which is UTC',
    async (date) => {
      vi.stubEnv('TZ', 'America/Los_Angeles');
      vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2044, 10, 6, 8, 49, 37) - 10);
      onTestFinished(() => vi.unstubAllEnvs() && vi.restoreAllMocks());
      const answer = inTurn({ status: 503, headers: { 'retry-after': date } });
      const { to } = await connect(api, answer, { retry: { delay: 600_000, maxDelay: 600_000 } });
      expect(await api.read({}, to)).toBe('done');
    },
  );

  if (transport === 'fetch') {
    test('a broken connection that the platform reports as a plain error is a TypeError, and is retried', async () => {
      const lost = vi.fn(() => Promise.reject(new Error('Network connection lost.')));
      await expect(api.read({}, { fetch: lost, retry: { delay: 1 } })).rejects.toThrow(TypeError);
      expect(lost).toHaveBeenCalledTimes(3);
    });

    test('a timeout needs neither DOMException nor a fetch that keeps its reason', async () => {
      vi.stubGlobal('DOMException', undefined);
      onTestFinished(() => vi.unstubAllGlobals());
      await expect(api.read({}, { fetch: () => new Promise(never), timeout: 1 })).rejects.toMatchObject({
        name: 'TimeoutError',
      });
    });

    test('a custom fetch gets the further options', async () => {
      const seen = [];
      const custom = (url, init) => {
        seen.push([init.credentials, init.cache]);
        return fetch(url, init);
      };
      const { to } = await connect(api, undefined, { fetch: custom, init: { credentials: 'include' } });
      await api.read({}, { ...to, init: { cache: 'no-store' } });
      expect(seen).toEqual([['include', 'no-store']]);
    });
    return;
  }

  test("the user's instance gives its base URL, interceptors and upload progress", async () => {
    const server = await loopback(inTurn({ json: { n: 1 } }, { status: 401, json: { n: 2 } }, { json: { n: 3 } }));
    const instance = axios.create({ baseURL: `${server.url}/api`, headers: { 'X-App': 'a' } });
    const seen = [];
    instance.interceptors.request.use((config) => Object.assign(config, { params: { signed: 1 } }));
    instance.interceptors.response.use(
      (response) => ({ ...response, data: { ...response.data, seen: true } }),
      (error) => {
        seen.push(error.response.data);
        return instance.request(error.config);
      },
    );
    const client = api.createClient({ axios: instance });
    const progress = [];
    const onUploadProgress = ({ loaded, total }) => progress.push(loaded / total);
    const body = { file: new Blob([new Uint8Array(100_000)]) };
    expect(await api.write({ body }, { client, onUploadProgress })).toEqual({ n: 1, seen: true });
    expect(await api.read({}, { client })).toEqual({ n: 3, seen: true });
    expect([progress.at(-1), seen]).toEqual([1, [{ n: 2 }]]);
    expect(server.requests[0]).toMatchObject({ url: '/api/write?signed=1', headers: { 'x-app': 'a' } });
  });

  test("null takes away a header of the user's instance", async () => {
    const instance = axios.create({ headers: { 'X-App': 'a', 'X-Kept': 'b' } });
    instance.defaults.headers.common.Authorization = 'Mine';
    const { to, last } = await connect(api, undefined, { axios: instance });
    await api.open({}, { ...to, headers: { 'x-app': null, Authorization: null } });
    expect(['x-app', 'authorization', 'x-kept'].map((name) => last().headers[name])).toEqual([
      undefined,
      undefined,
      'b',
    ]);
  });

  test('an interceptor may hand on the data alone, or throw its own error', async () => {
    const instance = axios.create();
    const mine = new Error('mine');
    instance.interceptors.response.use(({ data }) => data.inner ?? Promise.reject(mine));
    const { to } = await connect(api, inTurn({ status: 201, json: { inner: 5 } }), { axios: instance });
    expect(await api.read.result({}, to)).toMatchObject({ status: 201, data: 5 });
    await expect(api.read({}, to)).rejects.toBe(mine);
  });
});
