import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { QueryClient } from '@tanstack/query-core';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import endpointList from '@tapweave/input-yaml';
import dts from '@tapweave/output-dts';
import msw from '@tapweave/output-msw';
import query from '@tapweave/output-query';
import zod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import transformModule from '@tapweave/transform-module';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { importAll, intercept } from '../msw/mocked.js';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { describeApi, integer, list, object, outputs, reply, text } from '../wire/clients.js';
import { cases, components, ref } from '../zod/cases.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const shelter = here('../../examples/quick-start/openapi.yaml');
const all = () => [zod({ validate: 'both' }), query(), msw()];
const json = (schema) => ({ 200: reply({ 'application/json': schema }) });

const endpoints = {
  name: 'api.yml',
  text: `
api:
  - { name: getUser, url: '/users/:id/:tab', type: get, needs: { id: Number }, success: [name] }
  - { name: editUser, url: /users, type: post, needs: { name: String } }
config:
  isSuccess: { code: 0 }
`,
};

/** Names that the generated helpers, the globals and the derived names also want. */
const clashing = describeApi(
  Object.fromEntries(
    ['get', 'getQueryKey', 'getHandler', 'load', 'mock', 'queryOf', 'define', 'validateGet', 'z', 'handlers'].map(
      (name) => [
        name,
        { parameters: [{ name: 'page', in: 'query', schema: integer }], responses: json(list(ref('Error'))) },
      ],
    ),
  ),
  {
    components: {
      schemas: Object.fromEntries(
        'Error ErrorSchema Blob Date Map Record RegExp Headers Array SchemaOf ApiStep ValidationError GetInput Route'
          .split(' ')
          .map((name) => [name, object({ at: { ...text, format: 'date-time' }, code: { ...text, pattern: '^\\_' } })]),
      ),
    },
  },
);
const everyKind = describeApi(
  Object.fromEntries(Object.keys(components).map((name) => [`get${name}`, { responses: json(ref(name)) }])),
  { components: { schemas: components } },
);

const objects = describeApi(
  {},
  {
    components: {
      schemas: {
        Counted: { ...object({ name: text }, ['name']), maxProperties: 3 },
        Tallies: { ...object({ all: integer }, ['all']), additionalProperties: integer },
      },
    },
  },
);

/** Code that compiles only if each value that a zod schema accepts has the generated type. */
const acceptedValues = Object.entries(cases)
  .flatMap(([name, { accept }]) =>
    accept.map((value) => `(<Value extends api.${name}>(value: Value) => value)(${JSON.stringify(value)});`),
  )
  .join('\n');

async function filesOf(input, ...plugins) {
  const run = await runPlugins([swagger(), endpointList(), ...plugins.flat()], { input });
  expect(run.diagnostics).toEqual([]);
  return run.files;
}

const below = (folder, files) => files.map(({ path, text }) => ({ path: `${folder}/${path}`, text }));

test('all three compile beside every client, and their types accept and refuse what they should', async () => {
  const folder = scratch(
    { 'usage.ts': readFileSync(here('fixtures/usage.ts'), 'utf8') },
    below('shelter', await filesOf(shelter, outputs.fetch(), all())),
    below(
      'split',
      await filesOf(shelter, all(), outputs.axios({ split: 'tag', importExtension: '.ts', enums: 'const' })),
    ),
    below('kinds', await filesOf({ data: everyKind }, outputs.fetch(), all())),
    { 'kinds/accepted.ts': `import type * as api from './index.js';\n${acceptedValues}` },
    below('objects', await filesOf({ data: objects }, outputs.fetch(), zod())),
    below('clashing', await filesOf({ data: clashing }, transformModel({ dates: true }), outputs.fetch(), all())),
    below('list', await filesOf(endpoints, outputs.fetch(), all())),
    below('typings', await filesOf(shelter, dts(), zod(), msw())),
    below('alone', await filesOf(shelter, zod(), msw())),
    below('empty', await filesOf({ data: describeApi({}) }, outputs.fetch(), all())),
  );
  expect(readFileSync(join(folder, 'split/query.ts'), 'utf8')).toContain("from './operations/admin.ts'");
  const options = { allowImportingTsExtensions: true, skipLibCheck: true };
  const isolated = { ...options, declaration: true, isolatedDeclarations: true };
  expect(await typeErrors(folder, { options: isolated })).toEqual([]);
  expect(await typeErrors(folder, { typescript: 5, resolution: 'bundler', options })).toEqual([]);
});

test.each([
  ['the DOM', { lib: ['es2020', 'dom'] }],
  ['Node', { lib: ['es2020'], types: ['node'] }],
])('the add-ons and every part of the runtime need only es2020 and the types of %s', async (_, platform) => {
  const runtime = here('../../packages/client-runtime/src/runtime');
  const parts = readdirSync(runtime, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ({ path, text: readFileSync(join(runtime, path), 'utf8') }));
  const client = await filesOf(shelter, outputs.fetch(), all());
  const folder = scratch(below('runtime', parts), below('shelter', client));
  expect(await typeErrors(folder, { options: { ...platform, skipLibCheck: true } })).toEqual([]);
});

test('names that clash still lead to their own operations', async () => {
  const api = await importAll(
    await filesOf({ data: clashing }, transformModel({ dates: true }), outputs.fetch(), all()),
    ['query'],
  );
  await intercept(api, api.createHandlers());
  const [error] = await new QueryClient().fetchQuery(api.loadQueryOptions());
  expect(error).toEqual({ at: expect.any(Date), code: expect.stringMatching(/^_/) });
});

test('an endpoint list is validated, queried and mocked', async () => {
  const api = await importAll(await filesOf(endpoints, outputs.fetch(), all()), ['query']);
  const { server } = await intercept(api);
  expect(await api.getUser({ id: 1 })).toEqual({ name: expect.any(String) });
  server.use(api.getUserHandler(({ params }) => ({ status: 200, body: { name: `${params.id} ${params.tab}` } })));
  expect(await api.getUser({ id: 1, tab: 'posts' })).toEqual({ name: '1 posts' });
  const options = api.getUserQueryOptions({ path: { id: 2, tab: 'likes' } });
  expect(await new QueryClient().fetchQuery(options)).toEqual({ name: '2 likes' });
  expect(await api.editUser({ name: 'Ada' })).toEqual({ code: 0 });
  await expect(api.editUser({ name: 1 })).rejects.toMatchObject({ operation: 'editUser', field: 'body.name' });
});

test('as JavaScript, each keeps an entry and its declarations', async () => {
  const files = await filesOf(shelter, outputs.fetch(), all(), transformModule({ format: 'esm' }));
  const expected = ['zod', 'query', 'msw'].flatMap((name) => [`${name}.js`, `${name}.d.ts`]);
  expect(files.map(({ path }) => path)).toEqual(expect.arrayContaining(expected));
});

test.each([
  ['getPetByIdQueryOptions', 'query', ['/pets/{petId}', 'PetSchema'], ['listPets', 'addPet', 'deletePet', 'NewPet']],
  ['ProblemSchema', 'zod', ['message'], ['PetSchema', 'ValidationError', '/pets']],
  ['deletePetHandler', 'msw', ['DELETE'], ['petSample', 'listPets']],
])('a bundle of %s holds nothing of the other operations', async (name, file, present, absent) => {
  const folder = scratch(await filesOf(shelter, outputs.fetch(), all()));
  const stdin = { contents: `export { ${name} } from './${file}.js';`, resolveDir: folder };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', packages: 'external', write: false });
  const { text: bundle } = outputFiles[0];
  expect([...present, ...absent].filter((word) => bundle.includes(word))).toEqual(present);
});
