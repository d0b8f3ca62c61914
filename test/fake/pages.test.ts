import { beforeAll, expect, test } from 'vitest';
import { intercept } from '../msw/mocked.js';
import { shapes, source } from '../paging/shapes.js';
import { collect } from '../wire/clients.js';
import { fakedFiles, loadFaked } from './faked.js';

const api = {};
beforeAll(async () => {
  Object.assign(api, await loadFaked(await fakedFiles(source)));
});

test.each(Object.keys(shapes))('the list %s gives each of its items once, in three pages', async (name) => {
  await intercept(api, api.createFakeApi({ items: 23 }).handlers);
  const ids = (await collect(api[name].items())).map(({ id }) => id);
  expect(ids).toEqual(Array.from({ length: 23 }, (_, index) => index + 1));
  expect((await collect(api[name].pages())).filter((page) => JSON.stringify(page).includes('"id"'))).toHaveLength(3);
});
