import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { SwaggerPrepare } from '@tapweave/compat/swagger-codegen-prepare';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputTemplate from '@tapweave/output-template';
import Handlebars from 'handlebars';
import Mustache from 'mustache';
import { expect, test } from 'vitest';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const petstore = (version) =>
  createRequire(import.meta.url).resolve(`@readme/oas-examples/${version}/json/petstore.json`);
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const context = 'swagger-codegen-prepare';
const nameOf = (node) =>
  node.schema
    ? nameOf(node.schema)
    : (node.$ref?.split('/').pop() ?? (node.items ? `${nameOf(node.items)}[]` : node.type));

async function render(data, template, options = {}) {
  const plugins = [inputSwagger(), outputTemplate({ templates: ['out.hbs'], context, ...options })];
  return runPlugins(plugins, { input: { data }, files: { 'out.hbs': template } });
}

test('a template gives the same text through the model as through the old function', async () => {
  const template = `{{className}} {{domain}} {{info.contact.email}} {{info.license.name}} {{isSecureApiKey}}
{{#byTags}}{{#tags}}{{name}} {{description}} {{externalDocs.url}}{{/tags}}
{{#methods}}{{return.__type}} {{methodName}} {{method}} {{path}} {{summary}} {{isSecureToken}} {{produces}} {{isFirstPath}}
{{#parameters}}{{#notFirstParameter}},{{/notFirstParameter}}{{in}} {{__type}} {{camelCaseName}}{{cardinality}} {{description}}{{/parameters}}
{{#responses}}{{responseCode}} {{description}}{{/responses}}
{{/methods}}{{/byTags}}
{{#definitions}}{{name}}{{#properties}} {{name}}:{{__type}}:{{definition.format}}:{{definition.enum}}{{/properties}}
{{/definitions}}`;
  const swagger = read(petstore('2.0'));
  const options = { convertType: nameOf, defaultType: { __type: 'void' } };
  const old = Handlebars.compile(template)(SwaggerPrepare({ swagger, className: 'Shop', ...options }));
  expect((await render(swagger, template, { ...options, data: { className: 'Shop' } })).text('out')).toBe(old);
});

test('OpenAPI 3 bodies, forms and credentials appear in their Swagger 2.0 places', async () => {
  const account = {
    properties: { id: { type: 'integer', readOnly: true }, secret: { type: 'string', writeOnly: true } },
  };
  const body = (mediaType, schema) => ({ requestBody: { content: { [mediaType]: { schema } } }, responses: {} });
  const file = { required: ['file'], properties: { file: { type: 'string', format: 'binary' } } };
  const responses = { 201: body('application/json', { $ref: '#/components/schemas/Account' }).requestBody };
  const document = {
    openapi: '3.0.3',
    info: { title: '', version: '' },
    security: [{ token: [] }],
    paths: {
      '/a': {
        post: { ...body('application/json', { $ref: '#/components/schemas/Account' }), responses },
        put: body('multipart/form-data', file),
      },
    },
    components: { schemas: { Account: account }, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
  const template =
    '{{#methods}}{{methodName}}({{#parameters}}{{in}} {{__type}} {{name}}{{cardinality}}{{/parameters}}) {{return.__type}} {{isSecureToken}};{{/methods}}' +
    '{{#definitions}}{{name}}:{{#properties}} {{name}}{{/properties}}{{/definitions}}';
  expect((await render(document, template, { convertType: nameOf })).text('out')).toBe(
    'postA(body Account body?) Account true;putA(formData file file)  true;Account: id secret',
  );
});

test('a Mustache template runs from the command line on OpenAPI 3', async () => {
  const folder = scratch({ 'list.md.mustache': '{{className}}{{#tag.methods}} {{methodName}}{{/tag.methods}}' });
  const flags = `-o out --template list.md.mustache --each tag --context ${context} --data className=Shop`;
  expect(await tapweave(folder, ['generate', petstore('3.0'), ...flags.split(' ')])).toMatchObject({ code: 0 });
  expect(readFileSync(join(folder, 'out/store.md'), 'utf8')).toBe(
    'Shop getInventory placeOrder getOrderById deleteOrder',
  );
});

test.each([
  ['hbs', (template, view) => Handlebars.compile(template)(view)],
  ['mustache', Mustache.render],
])('a .%s template keeps its order of parameters, media types, names and escaping', async (extension, engine) => {
  const text = (name, place) => ({ name, in: place, type: 'string', required: true });
  const body = { name: 'b', in: 'body', schema: { type: 'string', format: 'binary' } };
  const responses = {
    200: { description: '', examples: { 'application/json': 'a' } },
    201: { schema: { type: 'null' } },
  };
  const paths = {
    '/a/{id}': {
      parameters: [text('id', 'path'), text('v', 'query'), { $ref: '#/parameters/page' }],
      put: { operationId: 'x', summary: "a >= b's", parameters: [body, text('q', 'query'), text('v', 'query')] },
      get: { operationId: 'x', consumes: ['a/b'], responses },
      trace: {},
    },
    '/b': { post: { parameters: [text('f', 'formData'), text('h', 'header'), text('g', 'formData')] } },
  };
  const swagger = { swagger: '2.0', info: {}, parameters: { page: text('page', 'query') }, paths };
  const template = `{{#methods}}{{methodName}} {{path}} {{summary}} {{return.__type}} {{hasProduces}} {{consumes}}
{{#parameters}}{{name}}:{{__type}} {{/parameters}}{{#headers}}{{name}}={{&value}}{{/headers}}
{{/methods}}`;
  const name = `out.${extension}`;
  const plugins = [inputSwagger(), outputTemplate({ templates: [name], context, convertType: nameOf })];
  const run = await runPlugins(plugins, { input: { data: swagger }, files: { [name]: template } });
  expect(run.text('out')).toBe(engine(template, SwaggerPrepare({ swagger, convertType: nameOf })));
  expect(run.text('out')).toContain('b:string q:string v:string id:string page:string');
});

test('other engines escape by the kind of file in this context too', async () => {
  const plugins = [inputSwagger(), outputTemplate({ templates: ['out.njk'], context, data: { className: 'A<B>' } })];
  const run = await runPlugins(plugins, {
    input: { data: read(petstore('2.0')) },
    files: { 'out.njk': '{{className}}' },
  });
  expect(run.text('out')).toBe('A<B>');
});
