import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, test } from 'vitest';
import { bytes, describeApi, integer, list, object, reply, text } from '../wire/clients.js';
import { intercept, loadMocked } from './mocked.js';

const flag = { type: 'boolean' };
const inQuery = (name, schema, more) => ({ name, in: 'query', schema, ...more });
const posting = (mediaType, schema, more) => ({
  method: 'post',
  requestBody: { required: true, content: { [mediaType]: { schema, ...more } } },
});
const note = object({ note_id: { ...integer, format: 'int64' }, sent_at: { ...text, format: 'date-time' } });
const deep = { style: 'deepObject', explode: true };
const source = describeApi({
  search: {
    parameters: [
      inQuery('limit', integer),
      inQuery('zip', text),
      inQuery('open', flag),
      inQuery('ids', list(integer)),
      inQuery('tags', list(text), { explode: false }),
      inQuery('sizes', list(integer), { style: 'pipeDelimited', explode: false }),
      inQuery('range', object({ from: integer, inner: object({ on: flag }) }), deep),
      inQuery('pageable', object({ page: integer, sort: list(text) })),
      inQuery('page[size]', integer),
      { name: 'where', in: 'query', content: { 'application/json': { schema: object({ a: integer }) } } },
    ],
  },
  json: posting('application/json', object({ a: integer })),
  form: posting(
    'application/x-www-form-urlencoded',
    object({ count: integer, names: list(text), lines: list(object({ price: integer })) }),
    { encoding: { lines: deep } },
  ),
  upload: posting('multipart/form-data', object({ file: bytes, meta: object({ a: integer }), on: flag })),
  raw: posting('application/octet-stream', bytes),
  plain: posting('text/plain', text),
  convert: {
    ...posting('application/json', note),
    parameters: [inQuery('after_id', note.properties.note_id), inQuery('since', note.properties.sent_at)],
    responses: { 200: reply({ 'application/json': note }) },
  },
  login: { responses: { 204: { description: 'In', headers: { 'Set-Cookie': { required: true, schema: text } } } } },
});

describe('a resolver', () => {
  const api = {};
  beforeAll(async () => {
    const plugins = [transformModel({ dates: true, int64: 'bigint', case: 'camel' })];
    Object.assign(api, await loadMocked(source, { plugins }));
  });

  async function received(name, input) {
    let seen;
    const resolver = (request) => {
      seen = request;
      return { status: 204 };
    };
    await intercept(api, [api[`${name}Handler`](resolver)]);
    await api[name](input);
    return seen;
  }

  test('gets the query as it was given, in every style', async () => {
    const query = {
      ...{ limit: 5, zip: '007', open: false, ids: [1], tags: ['a', 'b'], sizes: [2, 3], pageSize: 4 },
      ...{ range: { from: 1, inner: { on: true } }, pageable: { page: 0, sort: ['a,asc'] }, where: { a: 1 } },
    };
    expect((await received('search', { query })).query).toEqual(query);
  });

  test.each([
    ['json', { a: 1 }],
    ['form', { count: 2, names: ['1'], lines: [{ price: 3 }, { price: 4 }] }],
    ['plain', '{ "no": "json" }'],
  ])('gets a %s body as it was given, and can still read the request', async (name, body) => {
    const seen = await received(name, { body });
    expect([seen.body, seen.query, seen.request.bodyUsed]).toEqual([body, {}, false]);
  });

  test('gets the files of a form', async () => {
    const { body } = await received('upload', { body: { file: new Blob(['x']), meta: { a: 1 }, on: true } });
    expect({ ...body, file: await body.file.text() }).toEqual({ file: 'x', meta: { a: 1 }, on: true });
  });

  test('gets bytes as a blob', async () => {
    expect(await (await received('raw', { body: new Blob(['{}']) })).body.text()).toBe('{}');
  });

  test("gets and gives the program's values", async () => {
    const body = { noteId: 1844674407370955161n, sentAt: new Date(1000) };
    const query = { afterId: 9007199254740993n, since: new Date(2000) };
    const { server } = await intercept(api);
    expect(await api.convert({ body })).toEqual({ noteId: expect.any(BigInt), sentAt: expect.any(Date) });
    server.use(
      api.convertHandler((request) => {
        expect(request.query).toEqual(query);
        return { status: 200, body: request.body };
      }),
    );
    expect(await api.convert({ body, query })).toEqual(body);
  });

  test('gets the cookie that an override has set', async () => {
    const { server } = await intercept(api);
    expect(await api.login.result()).toMatchObject({ status: 204, data: undefined });
    server.use(api.loginHandler({ status: 204, headers: { 'set-cookie': 'session=abc' } }));
    await api.login();
    server.use(api.loginHandler(({ cookies }) => ({ status: 204, headers: { 'x-seen': cookies.session } })));
    expect((await api.login.result()).headers.get('x-seen')).toBe('abc');
  });
});

test('a bare object under a wildcard is mocked as an object, though the client takes any value', async () => {
  const api = await loadMocked(describeApi({ loose: { responses: { 200: reply({ '*/*': { type: 'object' } }) } } }));
  await intercept(api, api.handlers);
  expect(await api.loose()).toEqual({});
});
