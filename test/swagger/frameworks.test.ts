import { describe, expect, test } from 'vitest';
import { json, object, read, readOperation, ref, string } from './read.js';

const file = { type: 'string', format: 'binary' };
const form = (schema) => ({ content: { 'multipart/form-data': { schema } } });

describe('an envelope that leaves its data open', () => {
  const override = (open, data) =>
    read({ schemas: { Reply: object({ data: open }), Boats: { allOf: [ref('Reply'), object({ data })] } } });

  test.each([
    [{ type: 'object' }, { type: 'array', items: string }, 'string[]'],
    [{ type: 'object' }, { type: 'integer' }, 'number'],
    [{ type: ['object', 'null'] }, { type: 'boolean' }, 'boolean'],
  ])('%j is overridden by %j without a warning', (open, data, type) => {
    const { types, codes } = override(open, data);
    expect(types.Boats).toBe(`{ data?: ${type} }`);
    expect(codes).toEqual([]);
  });

  test('a described object that is overridden still warns', () => {
    expect(override(object({ id: string }), { type: 'array', items: string }).codes).toEqual(['conflicting-schemas']);
  });
});

describe("springfox's stock replies", () => {
  const ok = { description: 'OK', schema: string };
  const refusals = { 401: { description: 'Unauthorized' }, 403: { description: 'Forbidden' } };
  const created = { 201: { description: 'Created' } };
  const noContent = { 204: { description: 'No Content' } };

  test.each([
    ['post', 'addUsingPOST', { 200: ok, ...created, ...refusals }, '200 401 403'],
    ['delete', 'dropUsingDELETE_1', { 200: ok, ...noContent, ...refusals }, '200 401 403'],
    ['post', 'add', { 200: ok, ...created, ...refusals }, '200 201 401 403'],
    ['post', 'addUsingPOST', { 200: ok, ...created }, '200 201'],
    ['post', 'addUsingPOST', { 200: ok, ...noContent, ...refusals }, '200 204 401 403'],
    ['post', 'addUsingPOST', { 200: { description: 'OK' }, ...created, ...refusals }, '200 201 401 403'],
  ])('%s %s with %j', (method, operationId, responses, statuses) => {
    const { operation } = read({ swagger: '2.0', paths: { '/': { [method]: { operationId, responses } } } });
    expect(operation.responses.map(({ status }) => status).join(' ')).toBe(statuses);
  });
});

test.each([
  ['localhost:8080', 'http'],
  ['127.0.0.1', 'http'],
  ['[::1]:3000', 'http'],
  ['api.localhost', 'http'],
  ['0.0.0.0:80', 'http'],
  ['localhost:8443', 'https'],
  ['localhost.example.com', 'https'],
  ['127.0.0.1.example.com', 'https'],
])('the host %s without schemes is called over %s', (host, scheme) => {
  expect(read({ swagger: '2.0', host }).model.servers.map(({ url }) => url)).toEqual([`${scheme}://${host}`]);
});

describe('a file in the query', () => {
  const photos = { name: 'photos', in: 'query', required: true, schema: { type: 'array', items: file } };
  const note = { name: 'note', in: 'query', schema: string };

  test.each([
    [undefined, '{ photos: Blob[] }'],
    [form(object({ title: string })), '{ title?: string; photos: Blob[] }'],
  ])('joins the multipart body %j', (requestBody, type) => {
    const { operation, text, codes } = readOperation({ parameters: [photos, note], requestBody });
    expect(operation.parameters.map(({ name }) => name)).toEqual(['note']);
    expect(operation.body).toMatchObject({ required: true, contents: [{ mediaType: 'multipart/form-data' }] });
    expect(text(operation.body.contents[0].type)).toBe(type);
    expect(codes).toEqual([]);
  });

  test.each([
    ['get', { parameters: [photos] }],
    ['post', { parameters: [photos], requestBody: json(string) }],
    ['post', { parameters: [{ ...note, schema: object({ file }) }] }],
  ])('warns where it cannot: %s %j', (method, operation) => {
    expect(read({ paths: { '/': { [method]: operation } } }).problems).toMatchObject([
      { code: 'swagger/file-in-query', at: `api.json#/paths/~1/${method}/parameters/0` },
    ]);
  });
});

test('a file below a multipart field takes bytes, and its schema stays text in JSON', () => {
  const requestBody = form(object({ inline: object({ scan: file }), named: { type: 'array', items: ref('Receipt') } }));
  const { operation, text, types } = readOperation({ requestBody }, { schemas: { Receipt: object({ scan: file }) } });
  expect(text(operation.body.contents[0].type)).toBe('{ inline?: { scan?: Blob | string }; named?: ReceiptPart[] }');
  expect(types).toEqual({ Receipt: '{ scan?: string }', ReceiptPart: '{ scan?: Blob | string }' });
});
