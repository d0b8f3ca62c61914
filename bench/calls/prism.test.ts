import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratch } from '../../test/support/scratch.js';
import {
  bytes,
  content,
  describeApi,
  forBothClients,
  integer,
  list,
  object,
  reply,
  text,
} from '../../test/wire/clients.js';

const prism = fileURLToPath(new URL('../node_modules/@stoplight/prism-cli/dist/index.js', import.meta.url));

const numbers = { ...list(integer), minItems: 2 };
const color = object({ r: integer, g: integer }, ['r', 'g']);
const pair = [1, 2];
const rgb = { r: 1, g: 2 };
const groups = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' };

function styled(place, style, explode, schema, value) {
  const name = `${place}${style}${explode}${schema.type}`;
  const path = place === 'path' ? `/${name}/{v}` : `/${name}`;
  const parameters = [{ name: 'v', in: place, required: true, style, explode, schema }];
  return [name, { path, parameters }, { [groups[place]]: { v: value } }];
}
const sending = (name, mediaType, schema, body) => [
  name,
  { method: 'post', requestBody: { required: true, content: content({ [mediaType]: schema }) } },
  { body },
];

/** Each call's name, operation and input. */
const calls = [
  ...[
    ['query', 'form'],
    ['header', 'simple'],
  ].flatMap(([place, style]) =>
    [true, false].flatMap((explode) => [
      styled(place, style, explode, numbers, pair),
      styled(place, style, explode, color, rgb),
    ]),
  ),
  // Prism crashes on a path value with a comma, and does not split exploded label objects or space-delimited lists.
  // The wire suite checks those against the specification's table alone.
  styled('path', 'label', true, numbers, pair),
  styled('path', 'matrix', true, numbers, pair),
  styled('path', 'matrix', true, color, rgb),
  styled('path', 'simple', false, integer, 1),
  styled('query', 'pipeDelimited', false, numbers, pair),
  styled('query', 'deepObject', true, color, rgb),
  sending('json', 'application/json', color, rgb),
  sending('patch', 'application/merge-patch+json', color, rgb),
  sending('form', 'application/x-www-form-urlencoded', color, rgb),
  sending('parts', 'multipart/form-data', object({ name: text, file: bytes }, ['name', 'file']), {
    name: 'a',
    file: new File(['b'], 'b.txt'),
  }),
  ...['key', 'queryKey', 'cookieKey', 'basic', 'bearer'].map((scheme) => [
    scheme,
    { security: [{ [scheme]: [] }] },
    {},
  ]),
];
const securitySchemes = {
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  queryKey: { type: 'apiKey', in: 'query', name: 'key' },
  cookieKey: { type: 'apiKey', in: 'cookie', name: 'key' },
  basic: { type: 'http', scheme: 'basic' },
  bearer: { type: 'http', scheme: 'bearer' },
};
const auth = { key: 'k', queryKey: 'k', cookieKey: 'k', basic: { username: 'a', password: 'b' }, bearer: 't' };
const responses = { 200: reply({ 'application/json': { ...color, example: rgb } }) };
const operations = Object.fromEntries(calls.map(([name, operation]) => [name, { ...operation, responses }]));
const description = describeApi(operations, { openapi: '3.0.3', components: { securitySchemes } });

let server;
let baseUrl;
beforeAll(async () => {
  const folder = scratch({ 'api.json': JSON.stringify(description) });
  server = spawn(process.execPath, [prism, 'mock', 'api.json', '--host', '127.0.0.1', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  baseUrl = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('Prism ended before it listened')));
    server.stdout.on('data', (data) => {
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(data);
      if (found) resolve(found[1]);
    });
  });
});
afterAll(() => server.kill());

forBothClients(description, (api) => {
  test.each(calls)('Prism accepts %s', async (name, _operation, input) => {
    const { status, data } = await api[name].result(input, { client: api.createClient({ baseUrl, auth }) });
    expect([status, data]).toEqual([200, rgb]);
  });

  test('Prism refuses what is wrong', async () => {
    const options = { client: api.createClient({ baseUrl }) };
    const results = [await api.json.result({ body: { r: 'red' } }, options), await api.bearer.result({}, options)];
    expect(results.map(({ status }) => status)).toEqual([422, 401]);
  });
});
