import { setTimeout as sleep } from 'node:timers/promises';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';

const json = (schema) => ({ content: { 'application/json': { schema } } });
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const reply = { description: '', ...json(object({ code: { type: 'integer' }, data: { type: 'string' } })) };
const description = {
  openapi: '3.1.0',
  info: { title: 'Notes', version: '1' },
  paths: {
    '/notes/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: {
        operationId: 'getNote',
        parameters: [{ name: 'tags', in: 'query', schema: { type: 'array', items: { type: 'string' } } }],
        responses: { 200: reply, 204: { description: '' } },
      },
      put: {
        operationId: 'putNote',
        requestBody: { required: true, ...json(object({ text: { type: ['string', 'null'] } })) },
        responses: { 200: reply },
      },
    },
  },
};

async function generate(output, options) {
  const run = await runPlugins([inputSwagger(), transformModel(options), output()], { input: { data: description } });
  expect(run.diagnostics).toEqual([]);
  return run.files;
}

const everything = {
  policy: {
    timeout: 2000,
    dedupe: true,
    checkArguments: true,
    headers: { 'X-App': 'notes', 'X-Other': 'policy' },
    cacheBuster: 't',
    credentials: 'include',
    language: 'chinese',
    messages: { wrongType: 'Wrong type' },
  },
  unwrap: { field: 'data', success: { code: 0 } },
};
const note = { path: { id: 1 } };
const found = { json: { code: 0, data: 'hello' } };

describe.each([
  ['fetch', outputFetch],
  ['axios', outputAxios],
])('an OpenAPI client over %s', (_name, output) => {
  let api;
  beforeAll(async () => {
    api = await importGenerated(scratch(await generate(output, everything)));
  });

  async function serve(answer = () => found, options = {}) {
    const { url, requests } = await loopback(answer);
    return { requests, client: api.createClient({ baseUrl: url, axiosConfig: { proxy: false }, ...options }) };
  }

  test('checks arguments, and names the one that fails', async () => {
    const { client, requests } = await serve();
    const message = (call, input) => call(input, { client }).catch((error) => error.message);
    expect(await message(api.getNote)).toBe('缺少参数: path.id');
    expect(await message(api.getNote, { ...note, query: { tags: 'a' } })).toBe('Wrong type: query.tags');
    expect(await message(api.putNote, note)).toBe('缺少参数: body');
    expect(await message(api.putNote, { ...note, body: [] })).toBe('Wrong type: body');
    expect(await message(api.putNote, { ...note, body: {} })).toBe('缺少参数: body.text');
    expect(requests).toEqual([]);
    expect(await api.putNote({ ...note, body: { text: null } }, { client })).toBe('hello');
  });

  test('adds its headers beneath those of the client, and busts the cache', async () => {
    const { client, requests } = await serve(undefined, { headers: { 'x-other': 'client' } });
    await api.getNote({ ...note, query: { tags: ['a'] } }, { client });
    expect(requests[0].headers).toMatchObject({ 'x-app': 'notes', 'x-other': 'client' });
    expect(requests[0].url).toMatch(/^\/notes\/1\?t=\d{13}&tags=a$/);
  });

  test('fails a call whose envelope says so, and leaves other replies alone', async () => {
    const replies = { 1: { json: { code: 7 } }, 2: { status: 204 }, 3: { status: 404, json: { data: 'none' } } };
    const { client } = await serve(({ url }) => replies[/\d/.exec(url)[0]]);
    const error = await api.getNote(note, { client }).catch((failure) => failure);
    expect([api.getNote.isError(error), error.status, error.data]).toEqual([true, 200, { code: 7 }]);
    const results = await Promise.all([1, 2, 3].map((id) => api.getNote.result({ path: { id } }, { client })));
    expect(results.map(({ ok, data }) => [ok, data])).toEqual([
      [false, { code: 7 }],
      [true, undefined],
      [false, { data: 'none' }],
    ]);
  });

  test('shares only calls with the same route, input, client and options', async () => {
    const { client, requests } = await serve();
    const other = api.createClient({ ...client.options, auth: { key: 'b' } });
    await Promise.all([
      api.getNote(note, { client }),
      api.getNote({ path: { id: 1 }, query: undefined }, { client }),
      api.getNote({ path: { id: 2 } }, { client }),
      api.getNote(note, { client: other }),
      api.getNote(note, { client, headers: { authorization: 'b' } }),
    ]);
    expect(requests).toHaveLength(4);
  });

  test('aborts a shared request only when its last caller has left', async () => {
    const held = [];
    const { client, requests } = await serve((_request, response) => void held.push(response));
    const start = () => {
      const controller = new AbortController();
      const outcome = api.getNote(note, { client, signal: controller.signal }).catch((error) => error);
      return { outcome, abort: () => controller.abort('left') };
    };
    const [leaves, stays] = [start(), start()];
    await vi.waitFor(() => expect(held).toHaveLength(1), 10_000);
    leaves.abort();
    held[0].writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(found.json));
    expect([await leaves.outcome, await stays.outcome]).toEqual(['left', 'hello']);

    const alone = start();
    await vi.waitFor(() => expect(requests).toHaveLength(2), 10_000);
    alone.abort();
    await vi.waitFor(() => expect(held[1].destroyed).toBe(true), 10_000);
  });

  test('times each attempt, with the time that a call gives', async () => {
    const { client } = await serve(() => undefined);
    const failure = { name: 'TimeoutError', message: '响应超时' };
    await expect(api.getNote(note, { client, timeout: 20 })).rejects.toMatchObject(failure);
    const flaky = await serve(() => (flaky.requests.length > 1 ? found : undefined));
    expect(await api.getNote(note, { client: flaky.client, timeout: 300, retry: { delay: 1, limit: 9 } })).toBe(
      'hello',
    );
  });

  test('does not count the time that a body takes', async () => {
    const { client } = await serve(async (_request, response) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('{"code":0,');
      await sleep(1700);
      response.end('"data":"late"}');
    });
    expect(await api.getNote(note, { client, timeout: 1500 })).toBe('late');
  });
});

test('a client carries only the parts of the runtime that its policy uses', async () => {
  const paths = async (options) => (await generate(outputFetch, options)).map(({ path }) => path);
  const plain = await paths({});
  const added = async (options) => (await paths(options)).filter((path) => !plain.includes(path));
  expect(await added({ policy: { dedupe: true } })).toEqual(['policy.ts', 'runtime/dedupe.ts']);
  expect(await added({ policy: { timeout: 5 } })).toEqual(['policy.ts', 'runtime/deadline.ts']);
  expect(await added({ unwrap: 'data' })).toEqual(['policy.ts', 'runtime/envelope.ts']);
});

test('a refused call has a type', async () => {
  const usage = `import { getNote } from './index.js';
const result = await getNote.result({ path: { id: 1 } });
export const text: string | undefined = result.ok ? result.data : undefined;
// @ts-expect-error: the status alone no longer proves success
export const wrong: string | undefined = result.status === 200 ? result.data : undefined;
`;
  const folder = scratch(await generate(outputFetch, everything), { 'usage.ts': usage });
  expect(await typeErrors(folder)).toEqual([]);
});
