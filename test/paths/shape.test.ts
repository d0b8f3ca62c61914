import inputSwagger from '@tapweave/input-swagger';
import inputYaml from '@tapweave/input-yaml';
import outputFetch from '@tapweave/output-fetch';
import transformModel from '@tapweave/transform-model';
import { json, number, object, ref, string } from '../swagger/read.js';
import { described, testClaims } from './claims.js';

const ok = (schema) => ({ responses: { 200: { description: 'OK', ...json(schema) } } });

testClaims({
  'paths, webhooks, the six sections and operations': {
    code: `
      type C = api.components;
      holds<Same<keyof api.paths, '/pets' | '/pets/{id}' | '/health'>>();
      holds<Same<keyof api.operations, 'listPets' | 'addPet' | 'getPet' | 'getHealth'>>();
      holds<Same<api.paths['/pets/{id}']['parameters'], { query?: never; header?: never; path: { id: number }; cookie?: never }>>();
      holds<Same<api.paths['/pets/{id}']['delete']['responses'], { 204: { headers: { [name: string]: unknown }; content?: never } }>>();
      holds<Same<api.paths['/pets']['put'], undefined>>();
      holds<Same<api.paths['/health'], C['pathItems']['Health']>>();
      holds<Same<keyof api.operations['addPet']['responses'], 201 | '4XX'>>();
      holds<Same<api.operations['listPets']['responses'][200]['headers']['X-Total'], number>>();
      holds<Same<C['parameters'], { 'page-size': number; unused: string }>>();
      holds<Same<C['headers'], { Total: number }>>();
      holds<Same<C['requestBodies']['NewPet'], { content: { 'application/json': Schemas['Pet'] } }>>();
      holds<Same<C['responses']['Problem']['content'], { 'application/json': { detail: string } }>>();
      holds<Same<NonNullable<api.webhooks['petSold']['post']['requestBody']>, C['requestBodies']['NewPet']>>();
      holds<Same<api.$defs, Record<string, never>>>();`,
  },
  'rules that no type expresses leave an object an object': {
    input: described({
      Anything: { type: 'object', unevaluatedProperties: {} },
      Labels: { type: 'object', unevaluatedProperties: string },
      Paired: { type: 'object', dependentRequired: { a: ['b'] } },
      Either: { type: 'object', anyOf: [{ required: ['a'] }, { required: ['b'] }] },
      Maybe: { additionalProperties: true, anyOf: [object({ a: string }), { type: 'null' }] },
    }),
    code: `
      holds<Same<Schemas['Anything'], Record<string, never>>>();
      holds<Same<Schemas['Labels'], Record<string, string>>>();
      holds<Same<Schemas['Paired'], Record<string, never>>>();
      export const either: Schemas['Either'] = { a: 1 };
      export const maybe: Schemas['Maybe'][] = [null, { a: '', b: 1 }];`,
  },
  'x-webhooks is an extension like any other': {
    input: described({}, { 'x-webhooks': { sold: { post: { operationId: 'sold', ...ok(string) } } } }),
    code: `
      holds<Same<api.webhooks, Record<string, never>>>();
      holds<Same<api.operations, Record<string, never>>>();`,
  },
  'defaults are required, nothing has a twin, and a bare object has no keys': {
    code: `
      holds<Same<keyof Schemas, 'Pet' | 'pet.status' | 'Order' | 'Old'>>();
      export const pet: Schemas['Pet'] = { id: 1, name: 'Rex', legs: 4, chip: 'a', notes: {} };
      fails<{ name: string } extends Schemas['Pet'] ? true : false>();
      holds<Same<Schemas['Pet']['notes'], Record<string, never> | undefined>>();
      // @ts-expect-error
      pet.id = 2;`,
  },
  'a default in an inline request stays optional, and its headers and path stay as written': {
    input: described(
      {},
      {
        paths: {
          '/a/{b}#c': {
            post: {
              operationId: 'send',
              parameters: ['Accept', 'Authorization'].map((name) => ({
                name,
                in: 'header',
                required: true,
                schema: string,
              })),
              requestBody: json(object({ size: { ...number, default: 1 }, file: { ...string, format: 'binary' } })),
            },
          },
          '/empty': {},
        },
      },
    ),
    code: `
      holds<Same<keyof api.paths, '/a/{b}#c' | '/empty'>>();
      type Send = api.operations['send'];
      holds<Same<Send['parameters'], { query?: never; header: { Accept: string; Authorization: string }; path?: never; cookie?: never }>>();
      holds<Same<NonNullable<Send['requestBody']>['content']['application/json'], { size?: number; file?: string }>>();`,
  },
  'parts of other files join the components': {
    input: described(
      { Kiln: string, Moved: { $ref: 'parts.yaml#/Shelf' } },
      {
        paths: {
          '/a': { get: { parameters: [{ $ref: 'parts.yaml#/limit' }], ...ok({ $ref: 'parts.yaml#/more/Kiln' }) } },
        },
      },
    ),
    files: {
      'parts.yaml': JSON.stringify({
        Shelf: object({ 'pot!': { $ref: 'Pot.yaml' } }),
        more: { Kiln: number },
        limit: { name: 'max', in: 'query', schema: number },
      }),
      'Pot.yaml': 'type: boolean',
    },
    code: `
      holds<Same<Schemas, { Kiln: string; Moved: { pot: boolean }; Shelf: { pot: boolean }; Pot: boolean; 'more-Kiln': number }>>();
      holds<Same<api.components['parameters'], { limit: number }>>();`,
  },
  'of two parts that want one name, the first that a bundler meets keeps it': {
    input: described(
      {},
      { paths: { '/a': { get: ok({ $ref: 'a.yaml' }) }, '/b': { get: ok({ $ref: 'size.yaml' }) } } },
    ),
    files: {
      'a.yaml': "{ type: array, items: { $ref: 'b.yaml#/size' } }",
      'b.yaml': 'size: { type: number }',
      'size.yaml': 'type: string',
    },
    code: `holds<Same<Schemas, { a: number[]; size: number; 'size-2': string }>>();`,
  },
  'definitions at the root, and references into a schema': {
    input: described(
      {
        A: object({ b: object({ 'c!': { enum: ['x'] } }) }),
        D: { $ref: '#/components/schemas/A/properties/b' },
        E: { $ref: '#/$defs/F' },
      },
      { $defs: { F: number } },
    ),
    options: { enum: true },
    code: `
      holds<Same<Schemas['D'], { c: api.ABC }>>();
      holds<Same<[Schemas['E'], api.$defs], [number, { F: number }]>>();`,
  },
  'a discriminator pins the members of its union, and the schemas that extend it': {
    input: described({
      Pet: { oneOf: [ref('Cat'), ref('Owl')], discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } } },
      Guest: { oneOf: [ref('Cat')], discriminator: { propertyName: 'kind', mapping: { feline: 'Cat' } } },
      Cat: object({ kind: string }),
      Owl: object({ kind: { enum: ['owl'] } }),
      Shape: object({ 'kind!': string }, { discriminator: { propertyName: 'kind' }, additionalProperties: true }),
      Box: { allOf: [ref('Shape'), object({ 'side!': number })] },
      Cube: { allOf: [ref('Box')] },
    }),
    code: `
      holds<Same<Schemas['Pet'], { kind: 'cat' } | { kind: 'owl' }>>();
      holds<Same<Schemas['Cat'], { kind: 'cat' }>>();
      holds<Same<Schemas['Guest'], { kind: 'feline' }>>();
      holds<Same<[Schemas['Shape']['kind'], Schemas['Box']['kind'], Schemas['Cube']['kind']], [string, 'Box', 'Cube']>>();
      holds<Same<Schemas['Cube']['side'], number>>();`,
  },
  'combined schemas admit the values that they describe': {
    input: described({
      Part: object({ a: string, b: number }),
      Whole: { allOf: [ref('Part'), { type: 'object', required: ['a'] }] },
      Either: object({ a: string }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }),
      Sizes: { type: 'array', items: string, enum: ['s', 'm'] },
      Row: { type: 'array', prefixItems: [string], items: number },
      Loose: { items: string },
      Open: { allOf: [ref('Part')], additionalProperties: true, required: ['b'] },
      Maybe: { type: 'null', oneOf: [string] },
    }),
    code: `
      holds<Same<Schemas['Whole'], { a: string; b?: number }>>();
      holds<Same<[Schemas['Open']['b'], Schemas['Maybe']], [number, string | null]>>();
      holds<Same<Schemas['Either'], { a?: string }>>();
      holds<Same<[Schemas['Sizes'], Schemas['Row'], Schemas['Loose']], [('s' | 'm')[], [string, ...number[]], unknown]>>();`,
  },
  'Swagger 2.0': {
    input: JSON.stringify({
      swagger: '2.0',
      info: { title: 'T', version: '1' },
      paths: {
        '/a': {
          put: {
            parameters: [{ $ref: '#/parameters/Whole' }, { $ref: '#/parameters/Size' }],
            produces: ['text/plain'],
            responses: { 200: { $ref: '#/responses/Text' } },
          },
        },
      },
      parameters: {
        Whole: { name: 'body', in: 'body', required: true, schema: { $ref: '#/definitions/Page«Pet»' } },
        Size: { name: 'size', in: 'query', type: 'integer' },
      },
      responses: { Text: { description: 'OK', schema: string } },
      definitions: { 'Page«Pet»': object({ 'next!': { ...string, 'x-nullable': true } }) },
    }),
    code: `
      type Put = api.paths['/a']['put'];
      holds<Same<Put['requestBody'], { content: { 'application/json': { next: string | null } } }>>();
      holds<Same<Put['responses'][200]['content'], { 'text/plain': string }>>();
      holds<Same<[keyof Schemas, api.components['parameters'], keyof api.components['requestBodies']], ['Page«Pet»', { Size: number }, 'Whole']>>();`,
  },
  'an endpoint list': {
    input: `api:
      - { name: getUser, url: '/users/:id', method: GET, needs: { id: Number }, success: [name] }
      - { name: findUser, url: '/users/:id', method: GET }`,
    plugins: [inputYaml()],
    warnings: ['paths/repeated-route'],
    code: `
      type Get = api.paths['/users/{id}']['get'];
      holds<Same<Get['parameters']['path'], { id: number }>>();
      holds<Same<keyof api.operations, 'getUser' | 'findUser'>>();
      export const reply: Get['responses']['2XX']['content']['application/json'] = { name: 'a', code: 0 };`,
  },
  'formats, typeMap and filters': {
    plugins: [
      inputSwagger(),
      transformModel({
        typeMap: { 'pet.status': 'symbol' },
        formats: { 'date-time': 'Date' },
        exclude: { operations: 'listPets' },
        prune: false,
      }),
    ],
    code: `
      holds<Same<[Schemas['Order']['placed'], Schemas['pet.status']], [Date | undefined, symbol]>>();
      holds<Same<api.paths['/pets']['get'], undefined>>();`,
  },
  'conversions leave the types as they are on the wire': {
    input: described({
      A: object({ 'made_at!': { ...string, format: 'date-time' }, 'id!': { type: 'integer', format: 'int64' } }),
    }),
    plugins: [inputSwagger(), transformModel({ dates: true, int64: 'bigint', case: 'camel' })],
    warnings: ['paths/no-conversion'],
    code: `holds<Same<Schemas['A'], { made_at: string; id: number }>>();`,
  },
  'beside a client, which keeps its own types': {
    plugins: [inputSwagger(), outputFetch()],
    code: `
      import type { PetRequest } from './index.js';
      fails<'id' extends keyof PetRequest ? true : false>();
      holds<Same<api.components['parameters']['page-size'], number>>();
      holds<Same<api.operations['getPet']['responses'][200]['content']['application/json']['id'], number | undefined>>();`,
  },
});
