import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import MockAdapter from 'axios-mock-adapter';
import { beforeAll, describe, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { bytes, clientFiles, collect, describeApi, integer, object, reply, text } from './clients.js';

const boat = object({ id: integer });
const json = reply({ 'application/json': boat });
const description = describeApi(
  {
    read: { responses: { 200: json } },
    chat: {
      method: 'post',
      responses: { 200: reply({ 'application/json': boat, 'text/event-stream': text }), 401: json },
    },
    download: { responses: { 200: reply({ 'application/pdf': bytes }) } },
    upload: { method: 'put', requestBody: reply({ 'image/png': bytes }) },
    add: { method: 'post', requestBody: json, responses: { 201: reply({ 'application/json': text }) } },
  },
  { servers: [{ url: 'http://127.0.0.1:1/v1' }] },
);
const events = { headers: { 'content-type': 'text/event-stream' }, body: 'data: a\n\n' };

describe.each(['axios', 'axios-least'])('%s', (name) => {
  let api;
  let axios;
  let folder;
  beforeAll(async () => {
    axios = (await import(name)).default;
    folder = scratch(await clientFiles('axios', description));
    for (const part of ['transport', 'axios-adapter']) {
      const path = join(folder, `runtime/${part}.ts`);
      writeFileSync(path, readFileSync(path, 'utf8').replace("from 'axios'", `from '${name}'`));
    }
    api = await importGenerated(folder);
  });
  const through = (instance, options) => ({ client: api.createClient({ axios: instance, ...options }) });

  test('the client compiles', async () => {
    expect(await typeErrors(folder, { options: { skipLibCheck: true } })).toEqual([]);
  });

  test('axios-mock-adapter answers every form of call', async () => {
    const instance = axios.create();
    const mock = new MockAdapter(instance);
    mock.onGet('/read').replyOnce(200, { id: 1 }).onGet('/read').replyOnce(404, { message: 'Gone' });
    mock.onGet('/read').timeoutOnce().onGet('/read').networkErrorOnce();
    mock.onPost('/add', { id: 2 }).reply(201, 'b7');
    mock.onPost('/chat').reply(200, events.body, events.headers);
    mock.onGet('/download').reply(200, 'bytes');
    const to = through(instance);
    expect(await api.read({}, to)).toEqual({ id: 1 });
    await expect(api.read({}, to)).rejects.toMatchObject({ status: 404, data: { message: 'Gone' } });
    await expect(api.read({}, to)).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect(api.read({}, to)).rejects.toThrow(TypeError);
    expect(await api.add({ body: { id: 2 } }, to)).toBe('b7');
    expect(await collect(api.chat.as('text/event-stream', {}, to))).toEqual([{ data: 'a' }]);
    expect(await (await api.download({}, to)).text()).toBe('bytes');
    expect(await readText(await api.download.stream({}, to))).toBe('bytes');
  });

  test('a request interceptor chooses the base URL and the adapter', async () => {
    const server = await loopback(() => ({ json: { id: 1 } }));
    const instance = axios.create();
    const seen = [];
    instance.interceptors.request.use((config) => ({ ...config, baseURL: `${server.url}/v2`, adapter: 'fetch' }));
    instance.interceptors.response.use((response) => seen.push(response.data) && response);
    await api.read({}, through(instance));
    expect([seen, server.requests[0].url, server.requests[0].headers['sec-fetch-mode']]).toEqual([
      [{ id: 1 }],
      '/v2/read',
      'cors',
    ]);
  });

  describe.each(['http', 'fetch'])('with the adapter %s', (adapter) => {
    test('interceptors see parsed JSON where a stream is on offer, and can repeat the request', async () => {
      const expired = { status: 401, json: { id: 401 } };
      const answers = [expired, { json: { id: 1 } }, expired, events];
      const instance = axios.create({ adapter, baseURL: (await loopback(() => answers.shift())).url });
      const seen = [];
      instance.interceptors.response.use(
        undefined,
        (error) => seen.push(error.response.data) && instance(error.config),
      );
      expect(await api.chat({}, through(instance))).toEqual({ id: 1 });
      expect(await collect(api.chat.as('text/event-stream', {}, through(instance)))).toEqual([{ data: 'a' }]);
      expect(seen).toEqual([{ id: 401 }, { id: 401 }]);
    });

    test('leaving a stream closes its connection', async () => {
      let closed;
      const server = await loopback((_request, response) => {
        closed = once(response, 'close');
        response.writeHead(200, events.headers).write(events.body);
      });
      const to = through(axios.create({ adapter, baseURL: server.url }));
      for await (const { data } of await api.chat.as('text/event-stream', {}, to)) {
        expect(data).toBe('a');
        break;
      }
      await closed;
    });

    test('a body keeps its described media type', async () => {
      const server = await loopback();
      const to = through(axios.create({ adapter, baseURL: server.url }));
      for (const body of [new Blob(['a'], { type: 'text/plain' }), new Blob(['a']).stream()])
        await api.upload({ body }, to);
      expect(server.requests.map(({ headers, text: body }) => `${headers['content-type']} ${body}`)).toEqual([
        'image/png a',
        'image/png a',
      ]);
    });

    test("the instance's timeout holds, also for the failure of a stream", async () => {
      const server = await loopback(
        ({ method }, response) => void (method === 'POST' && response.writeHead(500).write('{')),
      );
      const to = through(axios.create({ adapter, baseURL: server.url, timeout: 100 }));
      await expect(api.read({}, to)).rejects.toMatchObject({ name: 'TimeoutError', cause: { isAxiosError: true } });
      await expect(api.chat.stream({}, to)).rejects.toThrow(/broke off|No reply|timeout/);
    });
  });

  test("an ApiError has axios's error as its cause, and a result has none", async () => {
    const server = await loopback(() => ({ status: 404, json: { id: 1 } }));
    const to = through(axios.create({ baseURL: server.url }));
    const error = await api.read({}, to).catch((thrown) => thrown);
    expect([axios.isAxiosError(error.cause), error.cause.response.data]).toEqual([true, { id: 1 }]);
    expect(Object.keys(error)).not.toContain('cause');
    expect(await api.read.result({}, to)).not.toHaveProperty('cause');
  });

  test("axios's own ways to cancel give its own error, which is not retried", async () => {
    let cancel;
    const server = await loopback(() => cancel());
    const to = through(axios.create({ baseURL: server.url }), { retry: { delay: 1 }, timeout: 60_000 });
    const [source, controller] = [axios.CancelToken.source(), new AbortController()];
    for (const [axiosConfig, act] of [
      [{ cancelToken: source.token }, () => source.cancel()],
      [{ signal: controller.signal }, () => controller.abort()],
    ]) {
      cancel = act;
      expect(axios.isCancel(await api.read({}, { ...to, axiosConfig }).catch((error) => error))).toBe(true);
    }
    expect(server.requests).toHaveLength(2);
  });
});
