import transformModel from '@tapweave/transform-model';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { bytes, clientFiles, content, describeApi, integer, list, object, ref, reply, text } from './clients.js';

const json = (schema) => reply({ 'application/json': schema });
const description = describeApi(
  {
    getPet: {
      tags: ['Pet Shop'],
      path: '/pets/{id}',
      parameters: [{ name: 'id', in: 'path', required: true, schema: integer }],
      responses: {
        200: {
          ...reply({ 'application/json': ref('Pet'), 'image/png': bytes }),
          headers: {
            'X-Left': { required: true, schema: integer },
            'X-Page': { required: true, schema: object({ last: { type: 'boolean' } }, ['last']) },
            'X-Sizes': { required: true, schema: list(integer) },
          },
        },
        404: json(object({ missing: text }, ['missing'])),
        '5XX': reply({ 'text/plain': text }),
        default: json(ref('ApiError')),
      },
    },
    listPets: {
      parameters: [{ name: 'kind', in: 'query', schema: ref('Kind') }],
      responses: { 200: json(list(ref('Pet'))), 204: { description: 'None' } },
    },
    addPet: {
      method: 'post',
      tags: ['con'],
      requestBody: {
        required: true,
        content: content({
          'application/json': ref('Pet'),
          'multipart/form-data': object({ photo: bytes }, ['photo']),
        }),
      },
      responses: { default: json(ref('Blob')) },
      callbacks: { adopted: { '{$request.body#/url}': { post: { requestBody: json(ref('Pet')), responses: {} } } } },
    },
    operation: {
      responses: {
        '2XX': { description: 'Items', content: { 'application/jsonl': { itemSchema: ref('ApiOperation') } } },
      },
    },
    createClient: {},
  },
  {
    webhooks: { newPet: { post: { requestBody: { required: true, ...json(ref('Pet')) }, responses: {} } } },
    servers: [{ url: 'http://127.0.0.1/{stage}', variables: { stage: { default: 'live', enum: ['live', 'trial'] } } }],
    components: {
      securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'K' }, login: { type: 'http', scheme: 'basic' } },
      schemas: {
        Pet: object(
          { name: text, kind: ref('Kind'), born: { type: 'string', format: 'date-time' }, constructor: text },
          ['name'],
        ),
        Kind: { enum: ['cat', 'GUINEA_PIG', '', '-1'] },
        Blob: object({ sha: text }, ['sha']),
        Date: text,
        ApiError: object({ code: integer }, ['code']),
        ApiOperation: object({ step: integer }, ['step']),
      },
    },
  },
);

const usage = (extension) => `
import * as api from './index${extension}';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is = <Expected>() => <Actual>(_value: Actual, ..._proof: Same<Actual, Expected> extends true ? [] : [never]) => {};

const client = api.createClient({ auth: { key: async () => 'k', login: { username: 'a', password: 'b' } }, serverVariables: { stage: 'trial' } });
// @ts-expect-error There is no such scheme.
api.createClient({ auth: { other: 'k' } });
// @ts-expect-error There is no such stage.
api.defaultClient.configure({ serverVariables: { stage: 'other' } });

const input = { path: { id: 1 } };
is<api.Pet>()(await api.getPet(input, { client, signal: AbortSignal.abort() }));
is<Blob>()(await api.getPet.as('image/png', input));
// @ts-expect-error The path is required.
api.getPet();
// @ts-expect-error The id is a number.
api.getPet({ path: { id: '1' } });
// @ts-expect-error The server does not offer it.
api.getPet.as('text/csv', input);

const result = await api.getPet.result(input);
if (result.ok) is<[api.Pet, number]>()([result.data, result.typedHeaders['X-Left']] as const satisfies [unknown, unknown]);
if (result.ok) is<{ last: boolean }>()(result.typedHeaders['X-Page']);
if (result.ok) is<number[]>()(result.typedHeaders['X-Sizes']);
if (result.status === 404) is<{ missing: string }>()(result.data);
if (result.status === 503) is<string>()(result.data);
if (result.status === 400) is<api.ApiError_>()(result.data);
const listed = await api.listPets.result();
if (listed.status === 200) is<api.Pet[]>()(listed.data);
if (!listed.ok) is<unknown>()(listed.data);
is<api.Pet[] | undefined>()(await api.listPets({ query: { kind: api.Kind.GuineaPig } }));
is<api.Blob>()(await api.addPet({ body: { name: 'Rex', born: new Date() } }));
api.addPet({ contentType: 'multipart/form-data', body: { photo: new Blob([]) } });
// @ts-expect-error A photo needs its media type.
api.addPet({ body: { photo: new Blob([]) } });
for await (const item of await api.operation()) is<number>()(item.step);
is<undefined>()(await api.createClient_());
is<api.Pet>()(({} as api.NewPetWebhookRequest).body);

export const freeForm = (pet: api.Pet): { [key: string]: unknown } => pet;

export function explain(error: unknown): void {
  if (api.getPet.isError(error) && error.status === 404) is<string>()(error.data.missing);
  else if (error instanceof api.ApiError) is<unknown>()(error.data);
}
`;

const plugins = [transformModel({ dates: true })];
const variant = async (folder, transport, options) => {
  const files = await clientFiles(transport, description, { plugins, options: { enums: 'const', ...options } });
  files.push({ path: 'usage.ts', text: usage(options.importExtension ?? '.js') });
  return files.map((file) => ({ ...file, path: `${folder}/${file.path}` }));
};

let variants;
beforeAll(async () => {
  variants = [
    await variant('fetch', 'fetch', {}),
    await variant('axios', 'axios', { split: 'tag', importExtension: '.ts' }),
  ];
});

test.each([
  [7, 'nodenext', { isolatedDeclarations: true, declaration: true, lib: ['es2020', 'dom'] }],
  [5, 'bundler', {}],
])('calls are typed under TypeScript %s with %s', async (typescript, resolution, extra) => {
  const bare = resolution === 'bundler' ? await variant('bare', 'fetch', { importExtension: '' }) : [];
  const options = { allowImportingTsExtensions: true, ...extra };
  expect(await typeErrors(scratch(...variants, bare), { typescript, resolution, options })).toEqual([]);
});

test('a client compiles with the types of Node alone', async () => {
  const options = { allowImportingTsExtensions: true, lib: ['es2022'], types: ['node'], skipLibCheck: true };
  expect(await typeErrors(scratch(...variants), { options })).toEqual([]);
});

test('no public type is `any`, and no check is switched off', () => {
  const code = variants.flat().filter(({ path }) => !path.endsWith('usage.ts'));
  const offenders = code.filter(
    (file) =>
      /\bany\b/.test(file.text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')) || /@ts-|eslint-|biome-/.test(file.text),
  );
  expect(offenders.map(({ path }) => path)).toEqual([]);
});

test('tags give safe file names', () => {
  expect(variants[1].map(({ path }) => path).filter((path) => path.includes('operations'))).toEqual(
    ['pet-shop', 'default', 'con-api'].map((name) => `axios/operations/${name}.ts`),
  );
});

test('tags that a disk would not tell apart share a file', async () => {
  const tagged = describeApi({ measure: { tags: ['Maße'] }, weigh: { tags: ['Masse'] } });
  const files = await clientFiles('fetch', tagged, { options: { split: 'tag' } });
  const [shared, ...others] = files.filter(({ path }) => path.startsWith('operations/'));
  expect([shared.path, others]).toEqual(['operations/maße.ts', []]);
  expect(shared.text).toMatch(/const measure\b.*const weigh\b/s);
});

test('a bundle holds only the operations that it calls, and the parts that they use', async () => {
  const folder = scratch(variants[0], { 'app.ts': "export { listPets } from './fetch/index.js';" });
  const { outputFiles } = await build({ entryPoints: [`${folder}/app.ts`], bundle: true, format: 'esm', write: false });
  const found = ['/listPets', '/pets/{id}', '/addPet', 'boundary', 'getReader'].filter((mark) =>
    outputFiles[0].text.includes(mark),
  );
  expect(found).toEqual(['/listPets']);
});

test('a client carries only the parts of the runtime that it uses', async () => {
  const paths = (await clientFiles('fetch', describeApi({ ping: {} }))).map(({ path }) => path);
  expect(paths).toContain('runtime/operation.ts');
  expect(paths.filter((path) => /auth|forms|streams|dates|policy/.test(path))).toEqual([]);
});
