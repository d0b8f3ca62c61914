import { SwaggerPrepare } from '@tapweave/compat/swagger-codegen-prepare';
import Mustache from 'mustache';
import { expect, test } from 'vitest';
import { run } from '../support/process.js';
import { scratch } from '../support/scratch.js';

function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** All is frozen, so that any change to the input throws. */
const prepare = (document, options = {}) =>
  SwaggerPrepare(frozen({ swagger: { swagger: '2.0', ...document }, ...options }));
const methodsOf = (paths, document = {}, options = {}) => prepare({ paths, ...document }, options).methods;
const query = (name, more = {}) => ({ name, in: 'query', type: 'string', ...more });

test('require and import give what the old package gave', async () => {
  const program = `import { createRequire } from 'node:module';
    import whole, { SwaggerPrepare } from '@tapweave/compat/swagger-codegen-prepare';
    const required = createRequire(import.meta.url)('@tapweave/compat/swagger-codegen-prepare');
    const { methods } = required.SwaggerPrepare({ swagger: { swagger: '2.0', paths: { '/a': { get: {} } } } });
    console.log(Object.keys(required).join(), whole.SwaggerPrepare === SwaggerPrepare, methods[0].methodName);`;
  const result = await run(process.execPath, ['main.mjs'], { cwd: scratch({ 'main.mjs': program }) });
  expect(result).toMatchObject({ stdout: 'SwaggerPrepare true getA\n', stderr: '' });
});

test('the root', () => {
  const server = { schemes: ['https', 'http'], host: 'example.com', basePath: '/v1//' };
  expect(prepare(server, { moduleName: 'm', imports: ['i'] })).toEqual({
    ...{ ...server, moduleName: 'm', imports: ['i'], domain: 'https://example.com/v1' },
    ...{ hasTags: false, isSecure: false, methods: [], definitions: [], byTags: null },
  });
  expect(prepare({ swagger: 2, host: 'example.com', tags: [] })).toMatchObject({
    domain: '',
    hasTags: true,
    byTags: [],
  });
});

test.each([
  ['/', 'get'],
  ['/_', 'get'],
  ['/pets/', 'getPets'],
  ['/pets/{petId}/photo-urls', 'getPetsByPetIdPhotoUrls'],
  ['/user_profile/{user_id}', 'getUserProfileByUserId'],
  ['/files/{id}.json', 'getFilesIdJson'],
  ['/api/v1beta/HTTPStatus', 'getApiV1BetaHttpStatus'],
  ['/用户/列表', 'get用户列表'],
])('%s is named %s', (path, name) => {
  expect(methodsOf({ [path]: { GET: {} } })[0].methodName).toBe(name);
});

test('stated names become legal and unique', () => {
  const ids = ['a.b-{c}', 'list all/pets', '2fa', 'x', 'x_1', 'x', 'x'];
  const paths = Object.fromEntries(ids.map((operationId, n) => [`/${n}`, { get: { operationId } }]));
  paths['/own'] = { propfind: { operationId: 'no', 'x-swagger-js-method-name': 'own' }, trace: {} };
  const names = methodsOf(paths).map(({ methodName }) => methodName);
  expect(names).toEqual(['a_b__c_', 'list_all_pets', '_2fa', 'x', 'x_1', 'x_2', 'x_3', 'own']);
});

test('methods are grouped by their whole list of tags', () => {
  const item = { get: { tags: ['a', 'z'] }, put: {}, post: { tags: [] }, patch: { tags: ['a', 'z'] } };
  const { byTags, methods } = prepare({ tags: [{ name: 'unused' }, { name: 'a' }], paths: { '/': item } });
  expect(byTags.map(({ name, tags }) => [name, tags])).toEqual([
    ['a,z', [{ name: 'a' }]],
    ['none', []],
    ['', []],
  ]);
  expect(byTags[0].methods[1]).toBe(methods[3]);
  expect(methods.map((method) => method.notFirstByTag)).toEqual([undefined, undefined, undefined, true]);
});

test('parameters are overridden, resolved and excluded, and shared ones leak no flags', () => {
  const parameters = { page: query('page'), proxy: query('proxy', { 'x-proxy-header': 1 }) };
  const own = [query('id', { enum: ['one'], required: true }), query('x', { 'x-exclude-from-bindings': true })];
  const more = [{ $ref: 'proxy' }, query('x_y', { 'x-name-pattern': '^x' }), { name: 'b', in: 'body' }];
  const item = {
    parameters: [{ $ref: '#/parameters/page' }, query('id')],
    put: { parameters: [...own, ...more] },
    get: {},
  };
  const [put, get] = methodsOf({ '/': item }, { parameters });
  expect(put.parameters).toMatchObject([
    { name: 'id', isSingleton: true, singleton: 'one', cardinality: '' },
    { camelCaseName: 'xY', isPatternType: true, pattern: '^x', notFirstByIn: true },
    { isBodyParameter: true, notFirstParameter: true },
    { name: 'page', notFirstParameter: true },
  ]);
  expect(Object.keys(put.byIn)).toEqual(['query', 'hasQuery', 'body', 'hasBody', 'hasQueryAndBody']);
  expect(get.parameters[0]).toEqual({
    ...query('page'),
    camelCaseName: 'page',
    isQueryParameter: true,
    cardinality: '?',
  });
});

test("the document's media types apply, and Accept lists them", () => {
  const media = { produces: ['a/b', 'c/d'], consumes: ['e/f', 'g/h'] };
  expect(methodsOf({ '/': { get: {} } }, media)[0]).toMatchObject({
    ...{ ...media, hasProduces: true, hasConsumes: true },
    headers: [
      { name: 'Accept', value: "'a/b, c/d'" },
      { name: 'Content-Type', value: "'e/f,g/h'" },
    ],
  });
});

test("an operation's security replaces the document's, and names match whole", () => {
  const securityDefinitions = { key: { type: 'apiKey' }, key2: { type: 'basic' }, login: { type: 'oauth2' } };
  const item = { get: {}, put: { security: [] }, post: { security: [{ key2: [] }] } };
  const result = prepare({ securityDefinitions, security: [{ login: [] }], paths: { '/': item } });
  expect(result.methods.map((m) => [m.isSecure, m.isSecureToken, m.isSecureApiKey, m.isSecureBasic])).toEqual([
    [true, true, false, false],
    [false, false, false, false],
    [true, false, false, true],
  ]);
  expect(result).not.toHaveProperty('isSecureApiKey');
});

test('convertType sees its nodes in order, and the lowest success gives the return', () => {
  const calls = [];
  const convertType = (node, swagger, options) =>
    calls.push([node.title ?? node.camelCaseName, swagger.swagger, options.typePropertyName].join());
  const reply = (title) => ({ schema: { title } });
  const responses = { default: reply('no'), 404: reply('no'), 302: reply('moved'), 201: { $ref: '#/responses/made' } };
  const document = {
    responses: { made: reply('made') },
    definitions: { A: { title: 'A', properties: { p: { title: 'p' } } } },
  };
  const item = { get: { parameters: [query('a-b')], responses }, put: { responses: {} }, post: {} };
  const methods = methodsOf({ '/': item }, document, { convertType, typePropertyName: 'as', defaultType: 'void' });
  expect(calls).toEqual(['p', 'A', 'aB', 'made', 'moved'].map((name) => `${name},2.0,as`));
  expect(methods.map((method) => method.return)).toEqual([{ title: 'made', as: 4 }, 'void', undefined]);
  expect(methods[0].responses.map(({ responseCode }) => responseCode)).toEqual(['201', '302', '404', 'default']);
});

test('separators come out right under Mustache', () => {
  const definitions = { A: {}, B: { properties: { x: {}, y: {} } }, C: {}, D: { properties: {} } };
  const template =
    '{{#definitions}}{{#notFirst}};{{/notFirst}}{{name}}{{description}}{{#notFirstWithProperites}}!{{/notFirstWithProperites}}' +
    '{{#properties}}{{#notFirst}},{{/notFirst}}{{name}}{{/properties}}{{/definitions}}';
  expect(Mustache.render(template, prepare({ info: { description: 'outer' }, definitions }))).toBe('A;Bx,y;C;D!');
});

test('Swagger 1.2', () => {
  const field = { name: 'pet_id', paramType: 'form' };
  const operations = [
    { method: 'OPTIONS', nickname: 'skipped' },
    { method: 'GET', nickname: 'find', summary: 'Finds', produces: ['a/b', 'c/d'] },
    { method: 'post', nickname: 'add', parameters: [field] },
  ];
  const swagger = frozen({ swaggerVersion: '1.2', basePath: '/api', apis: [{ path: '/pet', operations }] });
  const prepared = { ...field, camelCaseName: 'petId', isFormParameter: true };
  const shared = { path: '/pet', className: 'C' };
  expect(SwaggerPrepare({ swagger, className: 'C', convertType: () => 'unused' })).toEqual({
    className: 'C',
    domain: '/api',
    methods: [
      {
        ...{ ...shared, methodName: 'find', method: 'GET', isGET: true, isPOST: false, summary: 'Finds' },
        ...{ parameters: [], byIn: {}, hasProduces: true, isFirstPath: true },
        headers: [{ name: 'Accept', value: ["'a/b', 'c/d'"] }],
      },
      {
        ...{ ...shared, methodName: 'add', method: 'post', isGET: false, isPOST: true, notFirstMethod: true },
        ...{ parameters: [prepared], byIn: { formData: [prepared], hasFormData: true }, headers: [] },
      },
    ],
  });
});

test('OpenAPI 3 works, and what cannot work is explained', () => {
  const swagger = frozen({ openapi: '3.1.0', paths: { '/a': { get: { parameters: [query('q')] } } } });
  expect(SwaggerPrepare({ swagger }).methods).toMatchObject([{ methodName: 'getA', byIn: { hasQuery: true } }]);
  expect(() => methodsOf({ '/a': { get: { parameters: [{ $ref: 'gone' }] } } })).toThrow(
    /"gone" in the parameters of \/a/,
  );
  expect(() => SwaggerPrepare({ swagger: '{}' })).toThrow('not a parsed document');
  expect(() => SwaggerPrepare({ swagger: {} })).toThrow('not a Swagger 2.0');
});
