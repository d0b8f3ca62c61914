import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputFetch from '@tapweave/output-fetch';
import outputTemplate from '@tapweave/output-template';
import transformModel from '@tapweave/transform-model';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { bytes, describeApi, integer, list, object, reply, text } from '../wire/clients.js';

const entities = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#39;': "'", '&quot;': '"' };
const textsIn = (html, pattern) =>
  Array.from(html.matchAll(pattern), ([, code]) =>
    code.replace(/<\/?[bi]>/g, '').replace(/&#?\w+;/g, (entity) => entities[entity]),
  );
const examplesIn = (html) => textsIn(html, /<summary>Example<\/summary><pre>(.*?)<\/pre>/gs);
const sent = (mediaType, schema, more) => ({ required: true, content: { [mediaType]: { schema, ...more } } });
const generate = (data, ...plugins) =>
  runPlugins([inputSwagger(), ...plugins, outputTemplate({ reference: true })], { input: { data } });

test('each curl line sends its operation, and the shell expands nothing of the description', async () => {
  const odd = `it's "$HOME" \`a\` $(b)`;
  const required = (name, place, schema, more) => ({ name, in: place, required: true, schema, ...more });
  const source = describeApi(
    {
      find: {
        path: '/things/{id}',
        security: [{ token: [] }],
        parameters: [
          required('id', 'path', text, { example: odd }),
          required('range', 'query', object({ from: integer }, ['from']), { style: 'deepObject', explode: true }),
          required('X-Note', 'header', text, { example: odd }),
          { name: 'optional', in: 'query', schema: text },
        ],
      },
      json: { method: 'post', requestBody: sent('application/json', object({ a: text }), { example: { a: odd } }) },
      form: {
        method: 'put',
        requestBody: sent('application/x-www-form-urlencoded', object({ a: { ...text, example: '@b&c' } }, ['a'])),
      },
      upload: {
        method: 'post',
        requestBody: sent('multipart/form-data', object({ photo: bytes, meta: object({ n: integer }, ['n']) })),
      },
    },
    { servers: [{ url: '/v1' }], components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } } },
  );
  const server = await loopback(() => ({ status: 204 }));
  const lines = textsIn((await generate(source)).text('index.html'), /<code class="curl">(.*?)<\/code>/gs);
  const env = { PATH: process.env.PATH, ORIGIN: server.url, TOKEN: 'secret' };
  await promisify(execFile)('sh', ['-ec', lines.join('\n')], { env, cwd: scratch({ file: 'pixels' }) });
  const [find, json, form, upload] = server.requests;
  expect(decodeURIComponent(find.url)).toBe(`/v1/things/${odd}?range[from]=1`);
  expect(find.headers).toMatchObject({ authorization: 'Bearer secret', 'x-note': odd });
  expect([json.method, JSON.parse(json.text)]).toEqual(['POST', { a: odd }]);
  expect([form.method, form.text]).toEqual(['PUT', 'a=%40b%26c']);
  expect(upload.text).toMatch(/filename="file".*pixels.*application\/json\s+\{"n":1\}/s);
});

test('examples are as on the wire, and the call is as in a program', async () => {
  const at = { ...text, format: 'date-time', example: '2024-05-06T07:08:09Z' };
  const order = object({ order_id: { ...integer, format: 'int64', example: 7 }, placed_at: at }, [
    'order_id',
    'placed_at',
  ]);
  const responses = {
    200: reply({ 'application/json': object({ code: integer, data: list(order) }, ['code', 'data']) }),
    404: reply({ 'application/json': object({ message: { ...text, example: 'Gone' } }) }),
  };
  const source = describeApi({ place: { method: 'post', requestBody: sent('application/json', order), responses } });
  const options = { dates: true, case: 'camel', int64: 'bigint', unwrap: { field: 'data', success: { code: 0 } } };
  const run = await generate(source, transformModel(options), outputFetch());
  const html = run.text('index.html');
  const wire = { order_id: 7, placed_at: at.example };
  expect(examplesIn(html).map((one) => JSON.parse(one))).toEqual([
    wire,
    { code: 0, data: [wire] },
    { message: 'Gone' },
  ]);
  const [call] = textsIn(html, /<pre><code>(<b>import.*?)<\/code>/gs);
  expect(call).toContain('orderId: 7n');
  const files = run.files.map((file) => ({ path: `api/${file.path}`, text: file.text }));
  expect(await typeErrors(scratch(files, { 'call.ts': call }), { options: { noUnusedLocals: false } })).toEqual([]);
});
