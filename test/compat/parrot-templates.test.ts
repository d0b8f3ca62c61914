import { join, relative } from 'node:path';
import { Parrot } from '@tapweave/compat/parrot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../support/scratch.js';

const convert = (document, options) => new Parrot({ swagger: '2.0', ...document }).convert(options);
const folderOf = (parts) => scratch(Object.entries(parts).map(([part, text]) => ({ path: `${part}.njk`, text })));
const flat = (parts) => folderOf({ header: '', interface: '', fn: '', body: '', ...parts });
const namespaced = (parts) =>
  folderOf({ module: '{{ classes | join }}', class: '{{ methods | join }}', func: '', interface: '', ...parts });
const reply = (schema) => ({ responses: { 200: { description: '', schema } } });
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const string = { type: 'string' };

test.each([
  ['put', '/api/v1/user/update_pwd', 'putApiV1UserUpdatePwd'],
  ['post', '/pet/{petId}/upload-image/', 'postPetPetIdUploadImage'],
  ['get', '/v1/2fa', 'getV12fa'],
  ['get', '/', 'get'],
  ['delete', '/', 'delete_'],
  ['get', '/a/:b', 'getAB'],
])('%s %s is named %s', async (method, path, name) => {
  const paths = { [path]: { [method]: { operationId: 'ignored' }, options: {} } };
  expect(await convert({ paths }, { tplRoot: flat({ fn: '{{ name }} {{ url }}' }) })).toBe(`${name} ${path}`);
});

test('the flat parts get their contexts, and are joined in order', async () => {
  const tplRoot = flat({
    header: '{{ date }} {{ basePath }}|',
    interface: '{{ name }}({{ description }})',
    fn: '|{{ [name, method, url, description, path, query, body, formData, response] | join(",") }}',
    body: '{% include "tags.njk" %}',
    tags: '|{{ tags | dump }}',
  });
  const parameters = ['formData', 'body', 'path', 'query', 'header'].map((place) => ({
    name: 'id',
    in: place,
    ...string,
  }));
  const document = {
    tags: [{ name: 'a', description: 'A' }, { name: 'b' }, { name: 'c', description: null }, { name: 'd' }],
    paths: { '/x/{id}': { put: { tags: ['a', 'b'], description: 'd', parameters, ...reply(string) }, get: {} } },
  };
  const options = {
    tplRoot,
    tagMapper: (tag) => ({ a: 'one', b: 'one', d: 'common' })[tag],
    apiNameMapper: (path, method) => `${method}${path.length}`,
    interfaceNameMapper: (name, kind) => `${kind}_${name}`,
  };
  const [header, types, put, get, tags] = (await convert(document, options)).split('|');
  expect(header).toMatch(/^\w{3} \w{3} \d\d \d{4} \/$/);
  expect(types).toBe('query_put7(a,b d)path_put7(a,b d)body_put7(a,b d)formData_put7(a,b d)response_put7()path_get7()');
  expect(put).toBe('put7,put,/x/{id},a,b d,path_put7,query_put7,body_put7,formData_put7,response_put7');
  expect(get).toBe('get7,get,/x/{id},,path_get7,,,,');
  expect(JSON.parse(tags)).toEqual([
    ['common', { name: '公共接口, d', description: '公共接口', apis: [{ name: 'get7' }] }],
    ['one', { name: 'a, b', description: 'A', apis: [{ name: 'put7', description: 'a,b d' }] }],
    ['tag2', { name: 'c', description: '', apis: [] }],
  ]);
});

test('fields describe schemas, with what a $ref or allOf names spelt out at the top', async () => {
  const own = object({
    'a-b': { type: 'array', description: 'List', items: { enum: ['a', 'b', 'a'] } },
    count: { type: 'integer', enum: [1, 2] },
    open: {},
    empty: { type: 'object' },
    scores: { type: 'object', additionalProperties: { type: 'integer' } },
    base: { $ref: '#/definitions/Base' },
  });
  const definitions = { Base: object({ id: { type: 'integer' } }, { required: ['id'] }) };
  const paths = { '/x': { get: reply({ allOf: [{ $ref: '#/definitions/Base' }, own] }) } };
  const text = await convert({ definitions, paths }, { tplRoot: flat({ interface: '{{ [name, field] | dump }}\n' }) });
  const id = { name: 'id', type: 'number', required: true };
  const optional = (name, type, more) => ({ name, type, required: false, ...more });
  const properties = [
    id,
    optional('a-b', 'array', { description: 'List', items: { name: 'root', type: '"a"|"b"' } }),
    optional('count', '1|2'),
    optional('open', 'unknown'),
    optional('empty', 'object', { properties: [] }),
    optional('scores', '{ [key: string]: number }'),
    optional('base', 'Base'),
  ];
  expect(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    ['Base', { name: 'root', type: 'object', properties: [id] }],
    ['GetXResponse', { name: 'root', type: 'object', properties }],
  ]);
});

test.each([
  [string, 'string'],
  [{ enum: [1, 2] }, '1|2'],
  [{ type: 'object' }, '{}'],
  [{ type: 'array', items: object({ id: string }, { required: ['id'] }) }, 'Array<{id: string}>'],
  [object({ 'a-b': string }), "{'a-b'?: string}"],
  [object({ a: object({}) }), 'GetResponse [GetResponse]'],
  [object({ a: string, b: string }), 'GetResponse [GetResponse]'],
])('the namespaced dialect writes %j as %s', async (schema, text) => {
  const tplRoot = namespaced({ func: '{{ response }} {{ interfaces | join }}', interface: '[{{ name }}]' });
  expect((await convert({ paths: { '/': { get: reply(schema) } } }, { tplRoot })).trim()).toBe(text);
});

test('namespaces have names of their own, include from the working directory, and lose blank lines', async () => {
  const included = relative('.', join(folderOf({ line: '{{ name }}: {{ description }}' }), 'line.njk'));
  const tplRoot = namespaced({ class: `{% include "${included}" %}\n \n\n{{ methods | join }}\n`, func: '{{ name }}' });
  const tags = [{ name: 'a', description: null }, { name: 'b', description: 'B' }, { name: 'common' }];
  const paths = { '/a': { get: { tags: ['a'] } }, '/b': { get: {} } };
  const options = { tplRoot, tagMapper: () => 'one', apiNameMapper: () => 'list' };
  expect(await convert({ tags, paths }, options)).toBe('one: a\nb B\nlist\ncommon: common\nlist\n');
});

test('the interceptor sees through $ref and allOf, and a success other than 200 counts', async () => {
  const definitions = {
    Reply: { allOf: [{ $ref: '#/definitions/Envelope' }, object({ data: { $ref: '#/definitions/Pet' } })] },
    Envelope: object({ code: string }),
    Pet: object({ name: string }),
  };
  const paths = { '/': { post: { responses: { 201: { schema: { $ref: '#/definitions/Reply' } } } } } };
  const text = await convert({ definitions, paths }, { responseInterceptor: (schema) => schema.properties.data });
  expect(text).toContain('export type PostResponse = Pet;');
  expect(text).not.toContain('Envelope');
});

test('arguments and types stay what callers compiled against', async () => {
  const id = { type: 'string', readOnly: true };
  const schema = object({ id }, { required: ['id', 'deleted'], additionalProperties: true });
  const put = {
    parameters: [
      { name: 'unused', in: 'path', ...string },
      { name: 'root', in: 'body', schema },
    ],
    responses: { 200: { examples: { 'application/json': {} } } },
  };
  const paths = { '/': { put, post: { parameters: [{ name: 'root', in: 'body' }], ...reply(schema) } } };
  const tplRoot = flat({
    interface: '{{ name }}({{ field.properties | join(",", "name") }}) ',
    fn: '{{ name }}({{ [path, body, response] | join(",") }}) ',
  });
  const responseInterceptor = vi.fn((given) => given);
  expect(await convert({ paths }, { tplRoot, responseInterceptor })).toBe(
    'PutPath(unused) PutBody(id) PostResponse(id) put(PutPath,PutBody,) post(,,PostResponse) ',
  );
  expect(responseInterceptor).toHaveBeenCalledExactlyOnceWith(schema);
  expect(await convert({ paths })).toContain('export interface PutBody {\n  id: string;');
});

test('references that cannot be followed are unknown, with a warning that names each', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await convert({ paths: { '/': { get: reply(string) } } });
  expect(warn).not.toHaveBeenCalled();
  const schema = object({ a: { $ref: '#/definitions/Gone' }, b: { $ref: 'other.json#/B' } });
  expect(await convert({ paths: { '/': { get: reply(schema) } } })).toContain('a?: unknown;\n  b?: unknown;');
  expect(warn.mock.calls).toMatchObject([
    [expect.stringContaining('bundle'), { detail: expect.stringMatching(/Gone.*other\.json/s) }],
  ]);
});

test('faults in templates and their options reject with the cause', async () => {
  const paths = { '/': { get: {} } };
  const broken = flat({ fn: '{% include "bad.njk" %}', bad: 'one\n{% if %}' });
  await expect(convert({ paths }, { tplRoot: broken })).rejects.toThrow(/bad\.njk\) \[Line 2/);
  await expect(convert({ paths }, { tplRoot: folderOf({ header: '' }) })).rejects.toThrow(
    'part "interface" is missing',
  );
  await expect(convert({ paths }, { templates: { heder: 'a' } })).rejects.toThrow('Did you mean "header"?');
  await expect(convert({ paths }, { templates: { fn: 'a', class: 'b' } })).rejects.toThrow('different dialects');
});
