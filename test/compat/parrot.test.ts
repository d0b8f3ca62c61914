import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Parrot } from '@tapweave/compat/parrot';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import { describe, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { run } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { tagMapper, yapiExport } from './yapi-export.js';

const example = (name) => readFileSync(createRequire(import.meta.url).resolve(`@readme/oas-examples/${name}`), 'utf8');
const responseInterceptor = (schema) => schema.properties?.data ?? schema;
const load = (text) => importGenerated(scratch({ 'index.ts': text }));

/** Parts as a user would write them from the documented contexts: with no escaping of their own. */
const request = `import axios, { type AxiosRequestConfig } from 'axios';
export interface RequestConfig extends AxiosRequestConfig { path?: any; formData?: any }
const request = <R>(config: RequestConfig) => axios.getUri(config) + "{{ basePath }}" as unknown as Promise<R>;`;
const fn = `/**{{ description }} */
function {{ name }}({{ "path: " + path + "," if path }}{{ "params: " + query + "," if query }}{{ "data: " + body + "," if body }}
  {{ "formData: " + formData + "| FormData," if formData }} options: Partial<RequestConfig> = {}) {
  return request<{{ response or "void" }}>({ url: "{{ url }}", method: "{{ method }}", {{ "path," if path }}
    {{ "params," if query }}{{ "data," if body }}{{ "formData," if formData }} ...options });
}
`;
const parts = scratch({
  'header.njk': request,
  'fn.njk': fn,
  'interface.njk': `{% macro text(f) %}{% if f.properties %}{ {% for p in f.properties %}
/** {{ p.description }} */ {{ p.name }}{{ "" if p.required else "?" }}: {{ text(p) }};{% endfor %} }
{%- elif f.items %}Array<{{ text(f.items) }}>{% else %}{{ f.type }}{% endif %}{% endmacro %}
/** {{ description }} */ export type {{ name }} = {{ text(field) }};
`,
  'body.njk': `{% for key, tag in tags %}/** {{ tag.description }} */
export const {{ key }} = { {% for api in tag.apis %}{{ api.name }},{% endfor %} };
{% endfor %}`,
  'module.njk': `${request}\n{{ classes | join("\\n") }}`,
  'class.njk': '/** {{ description }} */\nexport namespace {{ name }} { {{ methods | join("\\n") }} }',
  'func.njk': `{{ interfaces | join("") }}${fn.replace('function', 'export function')}`,
});
const only = (...names) => Object.fromEntries(names.map((name) => [name, join(parts, `${name}.njk`)]));

test("programs compile against each dialect, with any one part overridden or all, and the export's client too", async () => {
  const program = (file) => `import * as api from './${file}.js';
const body: api.PutUserIdBody & api.user.PutUserIdBody & api.auth.PutUserIdBody = { id: 1, name: 'a' };
const query: api.GetUsersQuery & api.user.GetUsersQuery = {};
export const names: Promise<{ name: string }[]> = api.user.getUsers(query);
export const done: Promise<boolean> = api.user.postUser(body, { timeout: 1 });
api.auth.putUserId({ id: '1' }, { dry: 'yes' }, body);
api.user.postAvatar({ avatar: new Blob() });
api.user.postAvatar(new FormData());
api.auth.postNote('text').then((note) => [note['a-b']?.length, note.kinds?.[0] === 'a', note.loose?.x?.toFixed()]);
api.common.getAFileJson(), api.common.get用户列表(), api.common.getAB({ b: '' }), api.common.getAB2();
// @ts-expect-error
api.user.postUser({ id: '1', name: 'a' });
`;
  const sets = [[], ...'header interface fn body module class func'.split(' ').map((part) => [part])];
  sets.push(['header', 'interface', 'fn', 'body'], ['module', 'class', 'func', 'interface'], ['header', 'func']);
  const files = {};
  for (const [index, set] of sets.entries()) {
    const options = { tagMapper, responseInterceptor, templates: only(...set) };
    files[`api${index}.ts`] = await new Parrot(yapiExport).convert(options);
    files[`use${index}.ts`] = program(`api${index}`);
    files[`pets${index}.ts`] = await new Parrot(example('2.0/json/petstore.json')).convert(options);
  }
  files['empty.ts'] = await new Parrot({ swagger: '2.0', paths: {} }).convert();
  files['items.ts'] = "import type * as api from './api0.js';\nexport type A = api.GetUsersResponseItem['name'];";
  for (const name of ['3.0/yaml/petstore.yaml', '3.0/json/schema-circular.json', '3.1/json/schema-types.json']) {
    files[`${name.replace(/\W/g, '')}.ts`] = await new Parrot(example(name)).convert();
  }
  for (const output of [outputFetch(), outputAxios()]) {
    const client = await runPlugins([inputSwagger(), output], { input: { data: yapiExport } });
    expect([client.ok, client.model.operations.length]).toEqual([true, 13]);
    for (const { path, text } of client.files) files[`${output.name}/${path}`] = text;
  }
  expect(await typeErrors(scratch(files), { options: { erasableSyntaxOnly: false } })).toEqual([]);
});

describe.each([
  ['flat', {}],
  ['namespaced', only('class')],
])('the %s client', (_, templates) => {
  async function connect(document, options = {}) {
    const server = await loopback(({ url }) => ({ status: url.includes('fail') ? 500 : 200, json: { data: 1 } }));
    const text = await new Parrot({ ...document, basePath: server.url }).convert({ tagMapper, templates, ...options });
    return { api: await load(text), last: () => server.requests.at(-1) };
  }
  const formOf = ({ bytes, headers }) => new Response(bytes, { headers }).formData();

  test('sends paths, queries and bodies, and gives the body of the reply', async () => {
    const { api, last } = await connect(yapiExport, { responseInterceptor });
    expect(await api.user.getUsers({ region: 'cn' }, { headers: { token: 't' } })).toEqual({ data: 1 });
    expect(last()).toMatchObject({ method: 'GET', url: '/users?region=cn', headers: { token: 't' }, text: '' });
    await api.user.putUserId({ id: 'a/b' }, { dry: '1' }, { id: 1 }, { params: { other: 2 } });
    expect(last()).toMatchObject({ method: 'PUT', url: '/user/a%2Fb?other=2', text: '{"id":1}' });
    await api.auth.putUserId({ id: 0 }, {}, {});
    expect(last().url).toBe('/user/0');
    await api.auth.postNote('a=b', { headers: { token: 't' } });
    expect(last()).toMatchObject({ text: 'a=b', headers: { 'content-type': 'text/plain', token: 't' } });
    await api.tag1.getGetDataTransportDataApiCodeAB({ page: '2' });
    expect(last().url).toBe('/getData/transportData?apiCode=a%20b&page=2');
    await expect(api.common.getAB({ b: 'fail' })).rejects.toMatchObject({ response: { status: 500 } });
    await expect(api.common.getAB({ b: '..' })).rejects.toThrow('cannot stand for {b}');
  });

  test('uploads an object or a FormData', async () => {
    const { api, last } = await connect(yapiExport);
    const avatar = new File([new Uint8Array([0, 255])], 'me.png');
    await api.user.postAvatar({ avatar, desc: undefined });
    const form = await formOf(last());
    expect([...form.keys(), form.get('avatar').name]).toEqual(['avatar', 'me.png']);
    expect([...new Uint8Array(await form.get('avatar').arrayBuffer())]).toEqual([0, 255]);
    form.set('desc', '你好');
    await api.user.postAvatar(form);
    expect((await formOf(last())).get('desc')).toBe('你好');
  });

  test('takes shared parameters, lists, a body beside a form, and the body of a GET on request', async () => {
    const list = (name, collectionFormat) => ({ name, in: 'query', type: 'array', collectionFormat, items: {} });
    const body = (name) => ({ name, in: 'body', schema: { type: 'object' } });
    const item = {
      parameters: [{ $ref: '#/parameters/id' }],
      get: { parameters: [list('a', 'csv'), list('b', 'multi'), body('b')] },
      post: { parameters: [body('first'), body('second'), { name: 'f', in: 'formData', type: 'integer' }] },
    };
    const parameters = { id: { name: 'the-id', in: 'path', type: 'integer' } };
    const document = { swagger: '2.0', parameters, paths: { '/x/{the-id}': item } };
    const { api, last } = await connect(document, { skipBodyOfGet: false });
    await api.common.getXTheId({ 'the-id': 7 }, { a: [1, 'x,y'], b: [1, 2] }, { c: 1 });
    expect(last()).toMatchObject({ url: '/x/7?a=1,x%2Cy&b=1&b=2', text: '{"c":1}' });
    await api.common.postXTheId({ 'the-id': 7 }, {}, { f: 0 });
    expect((await formOf(last())).get('f')).toBe('0');
  });

  test('calls an OpenAPI 3 API', async () => {
    const send = (mediaType) => ({ requestBody: { content: { [mediaType]: { schema: { type: 'object' } } } } });
    const filter = { name: 'f', in: 'query', style: 'deepObject', schema: { type: 'object' } };
    const item = {
      post: send('multipart/form-data'),
      put: send('application/x-www-form-urlencoded'),
      get: { parameters: [filter] },
    };
    const { api, last } = await connect({ openapi: '3.0.3', paths: { '/x': item } });
    await api.common.postX({ files: [new Blob(['a']), new Blob(['b'])] });
    expect((await formOf(last())).getAll('files')).toHaveLength(2);
    await api.common.putX({ a: 1 });
    expect(last().text).toBe('a=1');
    await api.common.getX({ f: { a: 1 } });
    expect(last().url).toBe('/x?f%5Ba%5D=1');
  });
});

test.each([[[]], [['interface', 'fn', 'body']], [['class', 'func', 'interface']]])(
  'text stays text with the parts %j',
  async (set) => {
    const text = `/'"\`\\ */ throw 1; /* \${a}\n\u2028`;
    const schema = { type: 'object', description: text, properties: { [text]: { enum: [text], description: text } } };
    const parameters = [
      { name: text, in: 'query', type: 'array', description: text },
      { name: 'b', in: 'body', schema },
    ];
    const post = { summary: text, tags: [text], consumes: [text], parameters };
    const document = {
      swagger: '2.0',
      basePath: text,
      tags: [{ name: text, description: text }],
      paths: { [text]: { post } },
    };
    const api = await load(await new Parrot(document).convert({ templates: only(...set) }));
    expect(Object.keys(api.tag0)).toEqual(['postThrow1$a']);
  },
);

describe('the constructor, fromHTTP and writeSwagger', () => {
  test("run parrot's README under require", async () => {
    const server = await loopback(({ headers }) =>
      headers.cookie === 'a=b'
        ? { body: `\ufeff${JSON.stringify(yapiExport)}`, headers: { 'content-type': 'application/octet-stream' } }
        : { status: 401 },
    );
    const program = `const parrot = require('@tapweave/compat/parrot');
      parrot.Parrot.fromHTTP(process.argv[2], { cookie: 'a=b' })
        .then((loaded) => loaded.convert({ out: 'src/api.ts', tagMapper: undefined, skipBodyOfGet: undefined }))
        .then((text) => console.log(Object.keys(parrot).join(), text === require('fs').readFileSync('src/api.ts', 'utf8')));`;
    const cwd = scratch({ 'yapi.cjs': program });
    expect(await run(process.execPath, ['yapi.cjs', server.url], { cwd })).toMatchObject({ stdout: 'Parrot true\n' });
    expect(readFileSync(join(cwd, 'src/api.ts'), 'utf8')).toContain('getUsers(params: GetUsersQuery, options');
  });

  test.each([204, 302, 404])('reject the status %i, without the token of the URL', async (status) => {
    const { url } = await loopback(() => ({ status, headers: { location: '/' } }));
    await expect(Parrot.fromHTTP(`${url}/x?token=secret`)).rejects.toThrow(`${url}/x answered with status ${status}`);
  });

  test('write the description unchanged', async () => {
    const path = join(scratch(), 'new/swagger.json');
    const before = JSON.stringify(yapiExport);
    const parrot = new Parrot(yapiExport);
    await parrot.convert({ responseInterceptor: (schema) => Object.assign(schema, { type: 'string' }) });
    await parrot.writeSwagger(path, { mode: 0o600 });
    expect(statSync(path).mode & 0o777).toBe(0o600);
    await parrot.writeSwagger(path, { stringify: (value) => value.swagger, flag: 'a' });
    expect(readFileSync(path, 'utf8')).toBe(`${before}2.0`);
  });

  test('explain what is not a description', async () => {
    expect(() => new Parrot('{"swagger": ')).toThrow(/swagger:1:\d+/);
    await expect(new Parrot({ errcode: 40011, errmsg: '请登录' }).convert()).rejects.toThrow('YApi said: 请登录');
  });
});
