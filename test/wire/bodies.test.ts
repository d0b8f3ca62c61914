import { expect, test } from 'vitest';
import {
  bytes,
  connect,
  content,
  describeApi,
  forBothClients,
  integer,
  list,
  object,
  partsOf,
  text,
} from './clients.js';

const post = (media) => ({ method: 'post', requestBody: { content: media } });
const point = object({ x: integer });
const form = object({
  name: text,
  tags: list(text),
  csv: list(text),
  place: point,
  deep: point,
  link: text,
  file: bytes,
  logo: bytes,
});
const encoding = {
  csv: { explode: false },
  deep: { style: 'deepObject' },
  link: { allowReserved: true },
  logo: { contentType: 'image/png' },
};
const description = describeApi({
  form: post({ 'application/x-www-form-urlencoded': { schema: form, encoding } }),
  parts: post({ 'multipart/form-data': { schema: form, encoding } }),
  several: post(
    content({ 'application/xml': point, 'application/x-www-form-urlencoded': point, 'application/json': point }),
  ),
  note: post(content({ 'text/plain; charset=utf-8': text })),
  picture: post(content({ 'image/*': bytes })),
  anything: post(content({ '*/*': {} })),
  batch: post({ 'application/jsonl': { itemSchema: point } }),
  search: { ...post(content({ 'application/json': point })), method: 'query' },
});
description.paths['/copy'] = { additionalOperations: { COPY: { operationId: 'copy', responses: {} } } };
const sent = ({ headers, text: body }) => [headers['content-type'], body];

forBothClients(description, (api) => {
  test('a form follows its encoding', async () => {
    const { to, last } = await connect(api);
    const body = { name: 'a b&c', tags: ['x', 'y'], csv: ['x', 'y'], place: { x: 1 }, deep: { x: 0 }, link: 'a/b' };
    await api.form({ body }, to);
    expect(sent(last())).toEqual([
      'application/x-www-form-urlencoded',
      'name=a%20b%26c&tags=x&tags=y&csv=x,y&place=%7B%22x%22%3A1%7D&deep%5Bx%5D=0&link=a/b',
    ]);
  });

  test('multipart follows its encoding, and no name leaves its line', async () => {
    const { to, last } = await connect(api);
    const file = new File(['data'], 'a"\r\nb.txt', { type: 'text/csv' });
    await api.parts(
      {
        body: { tags: ['x', 'y'], csv: ['x', 'y'], place: { x: 1 }, deep: { x: 0 }, file, logo: new Uint8Array([255]) },
      },
      to,
    );
    const named = (name, more = '') => `Content-Disposition: form-data; name="${name}"${more}`;
    expect(partsOf(last())).toEqual([
      { headers: [named('tags')], body: 'x' },
      { headers: [named('tags')], body: 'y' },
      { headers: [named('csv')], body: 'x,y' },
      { headers: [named('place'), 'Content-Type: application/json'], body: '{"x":1}' },
      { headers: [named('deep[x]')], body: '0' },
      { headers: [named('file', '; filename="a%22%0D%0Ab.txt"'), 'Content-Type: text/csv'], body: 'data' },
      { headers: [named('logo', '; filename="blob"'), 'Content-Type: image/png'], body: '\xff' },
    ]);
  });

  test("the platform's parser reads the parts, also those of a ready FormData", async () => {
    const { to, requests } = await connect(api);
    const ready = new FormData();
    ready.set('name', 'Zoë');
    await api.parts({ body: { name: 'Zoë' } }, to);
    await api.parts({ body: ready }, { ...to, headers: { 'content-type': 'application/json' } });
    for (const { bytes: body, headers } of requests) {
      expect([...(await new Response(body, { headers }).formData())]).toEqual([['name', 'Zoë']]);
    }
  });

  test('JSON is the default among several media types, and contentType chooses another', async () => {
    const { to, requests } = await connect(api);
    await api.several({ body: { x: 1 } }, to);
    await api.several({ contentType: 'application/x-www-form-urlencoded', body: { x: 1 } }, to);
    await api.several({ contentType: 'application/xml', body: '<x/>' }, to);
    await api.several({}, to);
    expect(requests.map(sent)).toEqual([
      ['application/json', '{"x":1}'],
      ['application/x-www-form-urlencoded', 'x=1'],
      ['application/xml', '<x/>'],
      [undefined, ''],
    ]);
  });

  test('text, JSON Lines and wildcards', async () => {
    const { to, requests } = await connect(api);
    await api.note({ body: ' é ' }, to);
    await api.batch({ body: [{ x: 1 }, { x: 2 }] }, to);
    await api.picture({ body: new Blob(['a'], { type: 'image/gif' }) }, to);
    await api.picture({ body: new Blob(['a'], { type: 'image/gif' }), contentType: 'image/png' }, to);
    await api.anything({ body: { x: null } }, to);
    await api.several({ body: null }, to);
    expect(requests.map(sent)).toEqual([
      ['text/plain; charset=utf-8', ' é '],
      ['application/jsonl', '{"x":1}\n{"x":2}\n'],
      ['image/gif', 'a'],
      ['image/png', 'a'],
      ['application/json', '{"x":null}'],
      ['application/json', 'null'],
    ]);
  });

  test('the methods of OpenAPI 3.2', async () => {
    const methods = [];
    const record = (request, next) => {
      methods.push(request.method);
      // The HTTP parser of Node 20 does not know QUERY.
      return next({ ...request, method: request.method.replace('QUERY', 'SEARCH') });
    };
    const { to, requests } = await connect(api, undefined, { middleware: [record] });
    await api.search({ body: { x: 1 } }, to);
    await api.copy({}, to);
    expect(methods).toEqual(['QUERY', 'COPY']);
    expect(requests.map(({ method, text: body }) => method + body)).toEqual(['SEARCH{"x":1}', 'COPY']);
  });
});
