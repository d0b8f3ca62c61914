import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, test } from 'vitest';
import { bytes, collect, describeApi, integer, object, outputs, reply, text } from '../wire/clients.js';
import { intercept, loadMocked } from './mocked.js';

const inPath = (name, more = {}) => ({ name, in: 'path', required: true, schema: text, ...more });
const json = (schema) => reply({ 'application/json': schema });
const pet = object({ id: integer, name: { ...text, example: 'Rex' } }, ['id', 'name']);
const problem = object({ message: text }, ['message']);
const action = (name) => [{ name: 'Action', in: 'query', required: true, schema: { enum: [name] } }];

/** Operations that answer with their own name. */
const named = (operations) =>
  Object.fromEntries(
    Object.entries(operations).map(([name, rest]) => [name, { responses: { 200: json({ const: name }) }, ...rest }]),
  );

const source = describeApi(
  {
    getPet: {
      path: '/pets/{pet-id}',
      parameters: [inPath('pet-id')],
      responses: {
        200: { ...json(pet), headers: { 'X-Left': { required: true, schema: integer, example: 7 } } },
        '4XX': reply({ 'application/problem+json': problem }),
      },
    },
    ...named({
      mine: { path: '/pets/mine' },
      photo: { path: '/pets/{id}.{format}', parameters: [inPath('id'), inPath('format')] },
      cancel: { path: '/jobs/{id}:cancel', parameters: [inPath('id')] },
      odata: { path: "/Users('{id}')/$count*", parameters: [inPath('id')] },
      spaced: { path: '/café au lait/' },
      file: { path: '/files/{path}', parameters: [inPath('path', { allowReserved: true })] },
      anyTwo: { path: '/{a}/{b}', parameters: [inPath('a'), inPath('b')] },
      uploads: { path: '/bucket?uploads' },
      bucket: { path: '/bucket' },
      start: { path: '/#Start', parameters: action('Start') },
      stop: { path: '/#Stop', parameters: action('Stop') },
      search: { method: 'query' },
    }),
    remove: { method: 'delete' },
    onlyFailures: { responses: { 400: json(problem) } },
    report: { responses: { 200: { description: 'Text', content: { 'text/csv': { schema: text, example: 'a,b' } } } } },
    image: { responses: { 200: reply({ 'image/png': bytes }) } },
    lines: { responses: { 200: { description: 'Lines', content: { 'application/jsonl': { itemSchema: pet } } } } },
    events: { responses: { 200: reply({ 'text/event-stream': text }) } },
  },
  { servers: [{ url: 'http://127.0.0.1:1/v1' }] },
);

describe.each(Object.keys(outputs))('through the %s client', (transport) => {
  const api = {};
  const one = { path: { 'pet-id': 'a/b c' } };
  beforeAll(async () => {
    Object.assign(api, await loadMocked(source, { transport }));
  });

  test('default replies have their form', async () => {
    await intercept(api);
    const result = await api.getPet.result(one);
    expect(result).toMatchObject({ data: { name: 'Rex' }, typedHeaders: { 'X-Left': 7 } });
    expect(await api.remove.result()).toMatchObject({ status: 204, data: undefined });
    expect(await api.onlyFailures.result()).toMatchObject({ status: 200 });
    expect(await api.report()).toBe('a,b');
    expect((await api.image()).type).toBe('image/png');
    expect(await collect(api.lines())).toMatchObject([{ name: 'Rex' }]);
    expect(await collect(api.events())).toMatchObject([{ data: expect.any(String) }]);
  });

  test.each(['', '/v1'])('each request reaches its own handler below "%s"', async (basePath) => {
    await intercept(api, api.handlers, basePath);
    const inputs = {
      mine: {},
      photo: { path: { id: 'a.b', format: 'png' } },
      cancel: { path: { id: '1' } },
      odata: { path: { id: '1' } },
      spaced: {},
      file: { path: { path: 'a/b/c' } },
      anyTwo: { path: { a: 'x', b: 'y' } },
      uploads: {},
      bucket: {},
      start: { query: { Action: 'Start' } },
      stop: { query: { Action: 'Stop' } },
      search: {},
    };
    for (const [name, input] of Object.entries(inputs)) expect(await api[name](input)).toBe(name);
  });

  test('an override leaves the closer matches alone', async () => {
    const { server } = await intercept(api);
    server.use(api.getPetHandler({ status: 404, body: { message: 'Gone' } }, { once: true }));
    expect(await api.mine()).toBe('mine');
    const failure = await api.getPet.result(one);
    expect(failure).toMatchObject({ status: 404, data: { message: 'Gone' } });
    expect(failure.headers.get('content-type')).toBe('application/problem+json');
    expect((await api.getPet.result(one)).status).toBe(200);
  });

  test('a resolver gets the parameters and a copy of the default', async () => {
    const { server } = await intercept(api, [
      api.getPetHandler(({ params, sample }) => {
        sample.name += ` ${params['pet-id']}`;
        return { status: 200, body: sample };
      }),
    ]);
    await api.getPet(one);
    expect((await api.getPet(one)).name).toBe('Rex a/b c');
    server.use(api.getPetHandler(async () => new Response(null, { status: 503 })));
    await expect(api.getPet(one)).rejects.toMatchObject({ status: 503 });
  });

  test('streams take lists', async () => {
    const events = [{ event: 'note', data: 'two\nlines' }, { data: 'end' }];
    await intercept(api, [api.eventsHandler({ status: 200, body: events })]);
    expect(await collect(api.events())).toEqual(events);
  });

  test('a base URL limits the handlers to itself', async () => {
    const { server, url } = await intercept(api, [], '/proxy');
    server.use(...api.createHandlers({ baseUrl: `${url}/proxy/` }));
    expect(await api.mine()).toBe('mine');
    const elsewhere = api.mine({}, { baseUrl: url });
    await expect(elsewhere).rejects.toMatchObject({ data: { message: `No handler for ${url}/pets/mine` } });
  });
});

test('a reply is put in its envelope, and has its dates', async () => {
  const data = object({ at: { ...text, format: 'date-time' } }, ['at']);
  const example = { code: 0, data: { at: '2024-01-02T03:04:05Z' } };
  const envelope = object({ code: integer, data: { ...data, example: example.data } }, ['code', 'data']);
  const plugins = [transformModel({ dates: true, unwrap: { field: 'data', success: { code: 0 } } })];
  const api = await loadMocked(describeApi({ get: { responses: { 200: json(envelope) } } }), { plugins });
  const { server } = await intercept(api);
  expect(await api.get()).toEqual({ at: new Date(example.data.at) });
  server.use(api.getHandler(({ sample }) => ({ status: 200, body: { at: new Date(sample.at.getTime() + 1000) } })));
  expect(await api.get()).toEqual({ at: new Date('2024-01-02T03:04:06Z') });
});
