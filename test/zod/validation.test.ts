import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import zod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import { expect, test } from 'vitest';
import {
  bytes,
  connect,
  content,
  describeApi,
  forBothClients,
  integer,
  list,
  loadClient,
  object,
  reply,
  text,
} from '../wire/clients.js';

const owner = { anyOf: [text, object({ email: { type: 'string', format: 'email' } }), { type: 'null' }] };
const pet = object({ name: text, owner, tags: list(object({ label: text })) }, ['name']);
const source = describeApi({
  addPet: {
    method: 'post',
    parameters: [{ name: 'limit', in: 'query', schema: { ...integer, maximum: 10 } }],
    requestBody: { required: true, content: content({ 'application/json': pet }) },
    responses: {
      200: reply({ 'application/json': pet, 'text/csv': text }),
      202: { description: 'Accepted' },
      default: reply({ 'application/json': object({ message: text }, ['message']) }),
    },
  },
  scan: { method: 'post', requestBody: reply({ 'multipart/form-data': object({ file: bytes }, ['file']) }) },
  notes: { responses: { 200: reply({ 'text/plain': text }) } },
  watch: { responses: { 200: { description: 'Pets', content: { 'application/jsonl': { itemSchema: pet } } } } },
});
const input = { body: { name: 'Rex' } };

forBothClients(
  source,
  (api) => {
    test('a wrong request is not sent, and the error names the operation and the field', async () => {
      const { to, requests } = await connect(api);
      const error = await api.addPet({ body: { name: 'Rex', tags: [{ label: 1 }] } }, to).catch((thrown) => thrown);
      expect(error).toMatchObject({ name: 'ValidationError', operation: 'addPet', field: 'body.tags[0].label' });
      expect(error.message).toMatch(/^addPet: invalid request: body\.tags\[0\]\.label: .*expected string/);
      await expect(api.addPet({ ...input, query: { limit: 11 } }, to)).rejects.toMatchObject({ field: 'query.limit' });
      expect(requests).toEqual([]);
    });

    test('a right call passes unchanged, with undefined as absent', async () => {
      const { to, last } = await connect(api, () => ({ json: { name: 'Rex', age: 3 } }));
      const data = await api.addPet({ query: { limit: undefined }, body: { name: 'Rex', owner: undefined } }, to);
      expect([data, last().text]).toEqual([{ name: 'Rex', age: 3 }, '{"name":"Rex"}']);
    });

    test('a wrong reply fails with the field inside the closest member of a union', async () => {
      const { to } = await connect(api, () => ({ json: { name: 'Rex', owner: { email: 1 } } }));
      await expect(api.addPet(input, to)).rejects.toMatchObject({ field: 'owner.email', reply: { status: 200 } });
    });

    test.each([
      [{ status: 400, json: { message: 'No' } }, 'ApiError'],
      [{ status: 400, json: { message: 1 } }, 'ValidationError'],
      [{ status: 502, headers: { 'content-type': 'text/html' }, body: '<h1>Down</h1>' }, 'ApiError'],
    ])('the failure %j is an %s', async (answer, name) => {
      const { to } = await connect(api, () => answer);
      await expect(api.addPet(input, to)).rejects.toMatchObject({ name });
    });

    test('another media type, and a body that is not described, are not checked', async () => {
      const csv = await connect(api, () => ({ headers: { 'content-type': 'text/csv' }, body: 'Rex' }));
      expect(await api.addPet.as('text/csv', input, csv.to)).toBe('Rex');
      expect(await api.addPet(input, { ...csv.to, headers: { Accept: 'text/csv' } })).toBe('Rex');
      const accepted = await connect(api, () => ({ status: 202, json: {} }));
      expect(await api.addPet(input, accepted.to)).toBeUndefined();
    });

    test('an empty body is valid text, but no valid object', async () => {
      const { to } = await connect(api, () => ({ body: '' }));
      expect(await api.notes({}, to)).toBe('');
      await expect(api.addPet(input, to)).rejects.toMatchObject({ name: 'ValidationError' });
    });

    test('a success is not checked as a stream of bytes, and bytes may stand for a file', async () => {
      const { to } = await connect(api, () => ({ json: {} }));
      expect(await new Response(await api.addPet.stream(input, to)).text()).toBe('{}');
      await api.scan({ body: { file: new Uint8Array([1]) } }, to);
      await expect(api.scan({ body: { file: 'text' } }, to)).rejects.toMatchObject({ field: 'body.file' });
    });

    test('each item of a stream is checked as it arrives', async () => {
      const body = '{"name":"Rex"}\n{"name":2}\n';
      const { to } = await connect(api, () => ({ headers: { 'content-type': 'application/jsonl' }, body }));
      const items = (await api.watch({}, to))[Symbol.asyncIterator]();
      expect((await items.next()).value).toEqual({ name: 'Rex' });
      await expect(items.next()).rejects.toMatchObject({ operation: 'watch', field: 'name' });
    });
  },
  { plugins: [zod({ validate: 'both' })] },
);

test.each([
  ['requests', 'invalid request'],
  ['replies', 'invalid 200 reply'],
])('%s alone', async (validate, message) => {
  const api = await loadClient('fetch', source, { plugins: [zod({ validate })] });
  const { to } = await connect(api, () => ({ json: {} }));
  await expect(api.addPet({ body: {} }, to)).rejects.toThrow(message);
});

test('the data inside an envelope is checked, and a refusal is not', async () => {
  const envelope = object({ code: integer, data: pet }, ['code']);
  const plugins = [transformModel({ unwrap: { field: 'data', success: { code: 0 } } }), zod({ validate: 'replies' })];
  const wrapped = describeApi({ get: { responses: { 200: reply({ 'application/json': envelope }) } } });
  const api = await loadClient('fetch', wrapped, { plugins });
  const answers = [{ code: 0, data: { name: 'Rex' } }, { code: 0, data: {} }, { code: 7 }];
  const { to } = await connect(api, () => ({ json: answers.shift() }));
  expect(await api.get({}, to)).toEqual({ name: 'Rex' });
  await expect(api.get({}, to)).rejects.toMatchObject({ field: 'name' });
  await expect(api.get({}, to)).rejects.toMatchObject({ name: 'ApiError' });
});

test('there is nothing to validate without a client', async () => {
  const run = await runPlugins([swagger(), zod({ validate: 'both' })], { input: { data: source } });
  expect(run.codes).toEqual(['zod/no-client']);
});
