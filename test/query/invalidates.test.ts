import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import query from '@tapweave/output-query';
import { expect, test, vi } from 'vitest';
import { operations } from '../paging/shapes.js';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { clientFiles, describeApi, outputs } from '../wire/clients.js';

const source = describeApi({
  list_pets: { ...operations.google, tags: ['pets'] },
  listOwned: { tags: ['owners', 'pets'] },
  listOwners: { tags: ['owners'] },
  addPet: { method: 'post', tags: ['pets'] },
  searchPets: { ...operations.aws, tags: ['pets'] },
});

/** Runs a mutation over a full cache, and gives the queries that are stale afterwards. */
async function staleAfter(invalidates, mutation, status = 200) {
  const files = await clientFiles('fetch', source, { plugins: [query({ invalidates, keyPrefix: 'shop' })] });
  const api = await importGenerated(scratch(files), 'query.ts');
  const { url } = await loopback(() => ({ status, json: {} }));
  const cache = new QueryClient();
  for (const name of ['listPets', 'listPetsInfinite', 'listOwned', 'listOwners']) {
    cache.setQueryData(api[`${name}QueryOptions`]().queryKey, name);
  }
  const onSuccess = vi.fn();
  const observer = new MutationObserver(cache, { ...api[`${mutation}MutationOptions`]({ baseUrl: url }), onSuccess });
  await observer.mutate().catch(() => {});
  expect(onSuccess).toHaveBeenCalledTimes(status === 200 ? 1 : 0);
  return cache
    .getQueryCache()
    .getAll()
    .flatMap(({ state }) => (state.isInvalidated ? state.data : []));
}

test.each([
  ['tag', 'addPet', ['listPets', 'listPetsInfinite', 'listOwned']],
  [{ addPet: ['list_pets', 'listOwners'] }, 'addPet', ['listPets', 'listPetsInfinite', 'listOwners']],
  [{ addPet: ['tag', 'listOwners'] }, 'addPet', ['listPets', 'listPetsInfinite', 'listOwned', 'listOwners']],
  [{ searchPets: 'listOwned' }, 'addPet', []],
  ['tag', 'searchPets', []],
])('with %j, %s invalidates %j beside the caller’s own callback', async (invalidates, mutation, stale) => {
  expect(await staleAfter(invalidates, mutation)).toEqual(stale);
});

test('a mutation that fails invalidates nothing', async () => {
  expect(await staleAfter('tag', 'addPet', 500)).toEqual([]);
});

test('a rule that names the wrong operations is reported', async () => {
  const plugins = [swagger(), outputs.fetch(), query({ invalidates: { listOwners: 'tag', addPet: ['listPet'] } })];
  expect((await runPlugins(plugins, { input: { data: source } })).diagnostics).toMatchObject([
    { message: expect.stringContaining('`listOwners`, which is not a mutation') },
    { message: expect.stringContaining('not a query'), fix: 'Did you mean `listPets`?' },
  ]);
});
