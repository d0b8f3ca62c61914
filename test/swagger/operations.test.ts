import { describe, expect, test } from 'vitest';
import { json, number, object, read, readOperation, ref, string } from './read.js';

const file = { type: 'string', format: 'binary' };
const inPath = (name) => ({ name, in: 'path', required: true, schema: string });
const inQuery = (name, rest) => ({ name, in: 'query', schema: string, ...rest });
const body = (mediaType, schema, rest) => ({ content: { [mediaType]: { schema, ...rest } } });
const old = { swagger: '2.0' };

describe('paths', () => {
  test.each([
    ['/#Action=List', [], '/', [], []],
    ['/a/{id}#tagKeys', [inPath('id')], '/a/{id}', ['path id'], []],
    ['/a?fixed=1&q={q}', [inQuery('q')], '/a?fixed=1', ['query q'], []],
    ['/a{?x,y}', [inQuery('x')], '/a', ['query x', 'query y'], []],
    ['/a/:id/b:run', [inPath('id')], '/a/{id}/b:run', ['path id'], []],
    ['/a/{id:\\d{2}}', [inPath('id')], '/a/{id}', ['path id'], []],
    ['/a/{key+}', [inPath('key')], '/a/{key}', ['path key'], []],
    ['https://example.com/a b', [], 'https://example.com/a b', [], []],
    ['a', [], '/a', [], []],
    ['/a/{id}', [], '/a/{id}', ['path id'], ['undeclared-parameter']],
    ['/a', [inPath('id')], '/a', [], ['unused-parameter']],
    [
      '/{a}/{b}',
      [inPath('a'), inPath('c')],
      '/{a}/{b}',
      ['path a', 'path b'],
      ['undeclared-parameter', 'unused-parameter'],
    ],
    ['/{a}/{a}', [inPath('a'), inPath('b')], '/{a}/{a}', ['path a'], ['unused-parameter']],
    [
      '/{a}/{b}',
      [inPath('a'), inPath('a}/{b')],
      '/{a}/{b}',
      ['path a', 'path b'],
      ['undeclared-parameter', 'unused-parameter'],
    ],
    ['/a', [inQuery('q'), inQuery('q')], '/a', ['query q'], ['repeated-parameter']],
  ])('%s with %j', (key, parameters, path, expected, problems) => {
    const { operation, codes } = read({ paths: { [key]: { get: { parameters } } } });
    expect(operation.path).toBe(path);
    expect(operation.parameters.map((parameter) => `${parameter.in} ${parameter.name}`)).toEqual(expected);
    expect(codes).toEqual(problems);
  });

  test('every method counts, and names come from the route where ids are missing or taken', () => {
    const item = {
      parameters: [inPath('id')],
      get: {},
      put: { operationId: 'save' },
      query: { operationId: 'save' },
      additionalOperations: { COPY: {} },
    };
    const { model, codes } = read({ openapi: '3.2.0', paths: { '/pets/{id}': item } });
    expect(model.operations.map(({ method, name, derived }) => [method, name, derived])).toEqual([
      ['GET', 'getPetsById', true],
      ['PUT', 'save', undefined],
      ['QUERY', 'save', true],
      ['COPY', 'copyPetsById', true],
    ]);
    expect(codes).toEqual(['repeated-operation-id']);
  });

  test('webhooks and callbacks are operations without a path', () => {
    const item = { post: { requestBody: json(string) } };
    const { model, operation } = readOperation(
      { operationId: 'watch', callbacks: { done: { '{$request.body#/url}': item } } },
      { webhooks: { newPet: item } },
    );
    expect(model.webhooks).toMatchObject([{ name: 'newPet', path: '', method: 'POST' }]);
    expect(operation.callbacks).toMatchObject([{ name: 'watch done', path: '', parameters: [] }]);
  });
});

describe('parameters', () => {
  test("an operation's parameter replaces the path's, and headers ignore case", () => {
    const header = (name, schema) => ({ name, in: 'header', schema });
    const item = {
      parameters: [header('X-A', string), inQuery('q')],
      get: { parameters: [header('x-a', number), header('Accept', string)] },
    };
    const { operation, codes } = read({ paths: { '/': item } });
    expect(operation.parameters.map(({ name, type }) => `${name} ${type.kind}`)).toEqual(['x-a number', 'q string']);
    expect(codes).toEqual([]);
  });

  test.each([
    [{ in: 'query' }, { style: 'form', explode: true }],
    [{ in: 'header' }, { style: 'simple', explode: false }],
    [
      { in: 'cookie', style: 'cookie' },
      { style: 'cookie', explode: true },
    ],
    [
      { in: 'query', style: 'pipeDelimited', allowReserved: true },
      { explode: false, allowReserved: true },
    ],
    [
      { in: 'query', ...json(number) },
      { mediaType: 'application/json', type: { kind: 'number' } },
    ],
    [
      { in: 'querystring', ...body('text/plain', string) },
      { in: 'querystring', mediaType: 'text/plain' },
    ],
  ])('%j', (parameter, expected) => {
    expect(readOperation({ parameters: [{ name: 'a', ...parameter }] }).operation.parameters).toMatchObject([expected]);
  });

  test.each([
    [undefined, 'form', false],
    ['multi', 'form', true],
    ['ssv', 'spaceDelimited', false],
    ['tsv', 'tabDelimited', false],
    ['pipes', 'pipeDelimited', false],
  ])('the collectionFormat %s', (collectionFormat, style, explode) => {
    const parameters = [{ name: 'a', in: 'query', required: true, type: 'array', items: number, collectionFormat }];
    const { operation, codes } = readOperation({ parameters }, old);
    expect(operation.parameters).toMatchObject([
      { style, explode, required: true, type: { items: { kind: 'number' } } },
    ]);
    expect(codes).toEqual([]);
  });
});

describe('bodies', () => {
  test('form fields make one body, which a file makes multipart', () => {
    const parameters = [
      { name: 'scan', in: 'formData', type: 'file', required: true },
      { name: 'tags', in: 'formData', type: 'array', items: string },
    ];
    const { operation, text } = readOperation({ parameters }, { ...old, consumes: ['application/json'] });
    const [content] = operation.body.contents;
    expect([content.mediaType, text(content.type)]).toEqual(['multipart/form-data', '{ scan: Blob; tags?: string[] }']);
    expect(content.encodings).toEqual([{ name: 'tags', serialization: { style: 'form', explode: false } }]);
  });

  test("an operation's downloads and errors share what it produces", () => {
    const responses = { 200: { schema: { type: 'file' } }, 404: { schema: object({}) }, 204: {} };
    const { operation } = readOperation({ produces: ['image/png', 'application/json'], responses }, old);
    expect(
      operation.responses.map(({ contents }) => contents.map(({ mediaType, type }) => `${mediaType} ${type.kind}`)),
    ).toEqual([['image/png binary'], [], ['application/json object']]);
  });

  test.each([
    ['application/json', object({ a: file }), '{ a?: string }'],
    ['image/png', undefined, 'Blob'],
    ['text/csv', file, 'Blob'],
    [
      'multipart/form-data',
      object({ a: { type: 'array', items: file }, b: object({ c: file }) }),
      '{ a?: Blob[]; b?: { c?: Blob | string } }',
    ],
    ['multipart/form-data', object({ a: { contentMediaType: 'image/png' } }), '{ a?: Blob }'],
    [
      'multipart/form-data',
      object({ a: { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' } }),
      '{ a?: string }',
    ],
  ])('%s with %j is %s', (mediaType, schema, expected) => {
    const { operation, text } = readOperation({ requestBody: body(mediaType, schema) });
    expect(text(operation.body.contents[0].type)).toBe(expected);
  });

  test('a schema with a file is changed in place only if nothing else uses it', () => {
    const schemas = { Upload: object({ a: file }) };
    const requestBody = body('multipart/form-data', ref('Upload'));
    expect(readOperation({ requestBody }, { schemas }).types).toEqual({ Upload: '{ a?: Blob }' });
    expect(readOperation({ requestBody, responses: { 200: json(ref('Upload')) } }, { schemas }).types).toEqual({
      Upload: '{ a?: string }',
      UploadForm: '{ a?: Blob }',
    });
  });

  const encoded = { ...string, contentMediaType: 'application/json', contentSchema: number };
  test.each([
    ['application/jsonl', { itemSchema: number }, 'number'],
    ['application/x-ndjson', { schema: { type: 'array', items: number } }, 'number'],
    ['text/event-stream', { itemSchema: object({ 'data!': encoded }) }, '{ data: number }'],
    ['text/event-stream', { schema: number }, '{ data: number; event?: string; id?: string; retry?: number }'],
    ['text/event-stream', {}, '{ data: string; event?: string; id?: string; retry?: number }'],
    [
      'text/event-stream',
      {
        itemSchema: object(
          { 'data!': string },
          {
            oneOf: [
              { properties: { event: { const: 'n' }, data: encoded } },
              { properties: { event: { const: 's' } } },
            ],
          },
        ),
      },
      "{ data: unknown } & ({ event?: 'n'; data: number } | { event?: 's'; data: string })",
    ],
  ])('the items of %s with %j', (mediaType, content, expected) => {
    const { operation, text } = readOperation({ responses: { 200: { content: { [mediaType]: content } } } });
    expect(text(operation.responses[0].contents[0].item)).toBe(expected);
  });

  test('examples are collected through references', () => {
    const examples = { a: { $ref: '#/components/examples/a' }, b: { dataValue: 0 }, c: { externalValue: 'c.json' } };
    const responses = { '2xx': body('application/json', number, { examples }) };
    const { operation } = readOperation({ responses }, { components: { examples: { a: { value: 1 } } } });
    expect(operation.responses).toMatchObject([{ status: '2XX', contents: [{ docs: { examples: [1, 0] } }] }]);
  });
});

describe('request shapes', () => {
  const Pet = object({ 'id!': { ...number, readOnly: true }, 'pin!': { ...string, writeOnly: true }, tag: ref('Tag') });
  const schemas = { Tag: string, Pet, Home: object({ pets: { type: 'array', items: ref('Pet') }, next: ref('Home') }) };
  const bothWays = { requestBody: json(ref('Home')), responses: { 200: json(ref('Home')) } };

  test('only the schemas that differ get a second shape, through any references', () => {
    const { types, model, operation, text } = readOperation(bothWays, { schemas });
    expect(types).toEqual({
      Tag: 'string',
      Pet: '{ readonly id: number; tag?: Tag }',
      Home: '{ pets?: Pet[]; next?: Home }',
      PetRequest: '{ pin: string; tag?: Tag }',
      HomeRequest: '{ pets?: PetRequest[]; next?: HomeRequest }',
    });
    expect(text(operation.body.contents[0].type)).toBe('HomeRequest');
    expect(model.declarations[3]).toMatchObject({ derived: true, requestShapeOf: model.declarations[1].id });
  });

  test('a schema that is only sent keeps its name', () => {
    expect(readOperation({ requestBody: json(ref('Pet')) }, { schemas }).types.Pet).toBe('{ pin: string; tag?: Tag }');
  });

  test('the body of a webhook is received', () => {
    const webhooks = { born: { post: { requestBody: json(ref('Pet')) } } };
    expect(read({ webhooks, schemas }).types.Pet).toBe('{ readonly id: number; tag?: Tag }');
  });

  test('they can be switched off', () => {
    expect(Object.keys(readOperation(bothWays, { schemas }, { requestShapes: false }).types)).toEqual([
      'Tag',
      'Pet',
      'Home',
    ]);
  });
});

describe('servers and security', () => {
  test('Swagger 2.0 prefers HTTPS, and an operation can choose', () => {
    const { model, operation } = readOperation(
      { schemes: ['http'] },
      { ...old, host: 'example.com', basePath: '/v1', schemes: ['http', 'https'] },
    );
    expect(model.servers.map(({ url }) => url)).toEqual(['https://example.com/v1', 'http://example.com/v1']);
    expect(operation.servers.map(({ url }) => url)).toEqual(['http://example.com/v1']);
  });

  test('each variable of a server has a default', () => {
    const servers = [
      {
        url: 'https://{region}.example.com:{port}/{base}',
        variables: { region: { enum: ['eu'] }, port: { default: 443 } },
      },
    ];
    const { model, codes } = read({ servers });
    expect(model.servers[0].variables.map((variable) => variable.default)).toEqual(['eu', '443', 'base']);
    expect(codes).toEqual(['undeclared-variable']);
  });

  test('operations inherit the requirements unless they state their own', () => {
    const securityDefinitions = { pass: { type: 'basic' }, key: { type: 'apiKey', in: 'query', name: 'k' } };
    const paths = { '/': { get: {}, put: { security: [] }, post: { security: [{ key: [] }, {}] } } };
    const { model } = read({ ...old, securityDefinitions, security: [{ pass: [] }], paths });
    expect(model.securitySchemes).toMatchObject([
      { kind: 'http', scheme: 'basic' },
      { kind: 'apiKey', in: 'query', parameter: 'k' },
    ]);
    expect(model.operations.map(({ security }) => security)).toEqual([
      [[{ scheme: 'pass', scopes: [] }]],
      [],
      [[{ scheme: 'key', scopes: [] }], []],
    ]);
  });
});

test.each([
  [{ swagger: 2 }, []],
  [{ info: undefined }, ['missing-field']],
  [{ openapi: undefined }, ['assumed-version']],
  [{ openapi: '4.0.0' }, ['unsupported-version']],
  [{ paths: undefined }, ['incomplete']],
  [{ openapi: '3.0.3', paths: { '/': { get: {} } } }, ['incomplete']],
  [{ paths: 'none' }, ['wrong-shape']],
])('the root %j', (document, codes) => {
  expect(read(document).codes).toEqual(codes);
});
