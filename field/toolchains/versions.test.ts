// The least versions that docs/platforms.md states.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loopback } from '../../test/support/server.js';
import { scratch } from '../support/scratch.js';
import { generateIn, installed, node22, runTool } from '../support/tools.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const least = {
  axios: 'axios',
  'TanStack Query': '@tanstack/query-core',
  zod: 'zod',
  MSW: 'msw',
  TypeScript: 'typescript',
};
const copyOf = (name) => installed(`least-${name.replace(/.*\//, '')}`);

test.each(Object.entries(least))('the docs state the version of %s that is tested', (title, name) => {
  const { version } = JSON.parse(readFileSync(join(copyOf(name), 'package.json'), 'utf8'));
  expect(read('../../docs/platforms.md')).toContain(`${title} ${version}`);
});

const program = (url) => `
import { QueryClient } from '@tanstack/query-core';
import { setupServer } from 'msw/node';
import { createFakeApi } from './pets/fake-api.js';
import { listPetsInfiniteQueryOptions, getPetByIdQueryOptions } from './pets/query.js';
import { events } from './wire/index.js';

const found: unknown[] = [];
for await (const { data } of await events({}, { baseUrl: '${url}' })) found.push(data);
setupServer(...createFakeApi({ items: 3, baseUrl: '${url}' }).handlers).listen({ onUnhandledRequest: 'error' });
const [queries, options] = [new QueryClient(), { baseUrl: '${url}' }];
const { pages } = await queries.fetchInfiniteQuery({ ...listPetsInfiniteQueryOptions({ query: { limit: 2 } }, options), pages: 9 });
const pet = await queries.fetchQuery(getPetByIdQueryOptions({ path: { petId: 2 } }, options));
console.log(JSON.stringify([found, pages.flat().length, pet.id]));
queries.clear();
`;

test('the clients and their companions compile and run with them', async () => {
  const { url } = await loopback(() => ({ headers: { 'content-type': 'text/event-stream' }, body: 'data: a\n\n' }));
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    strict: true,
    skipLibCheck: true,
    types: [],
    outDir: 'out',
  };
  const cwd = scratch({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'pets.yaml': read('../../examples/quick-start/openapi.yaml'),
    'wire.yaml': read('../platforms/wire.yaml'),
    'main.ts': program(url),
  });
  mkdirSync(join(cwd, 'node_modules/@tanstack'), { recursive: true });
  for (const name of Object.values(least)) symlinkSync(copyOf(name), join(cwd, 'node_modules', name));
  const all = '--with zod,query,msw,fake,sdk --validate both';
  await generateIn(cwd, `pets.yaml -o pets ${all} --dates --case camel --enums all --dedupe`);
  await generateIn(cwd, `wire.yaml -o wire ${all} --preset axios --int64 bigint`);
  await runTool(cwd, node22, 'node_modules/typescript/bin/tsc');
  expect(JSON.parse(await runTool(cwd, node22, 'out/main.js'))).toEqual([['a'], 3, 2]);
}, 240_000);
