import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { shop } from './claims.js';

const app = `import { QueryClient } from '@tanstack/react-query';
import createClient from 'openapi-fetch';
import createQueries from 'openapi-react-query';
import { createElement } from 'react';
// @ts-expect-error Its types are not installed.
import { renderToString } from 'react-dom/server';
import { type Middleware, SWRConfig } from 'swr';
import { createQueryHook } from 'swr-openapi';
import { type components, PathsPetsGetParametersQuerySort as Sort, PetStatus, type paths } from './schema.js';

type Pet = components['schemas']['Pet'];

export async function withFetch(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const listed = await client.GET('/pets', { params: { query: { sort: Sort.ValueMinusage, size: 2 } } });
  const added = await client.POST('/pets', { body: { name: 'Rex', legs: 4, status: PetStatus.ForSale } });
  const missing = await client.GET('/pets/{id}', { params: { path: { id: 404 } } });
  const results: (string | undefined)[] = [listed.data?.[0]?.name, added.data?.status, missing.error?.detail];
  return results;
}

export function refused(client = createClient<paths>()) {
  // @ts-expect-error
  client.GET('/pets/{id}', { params: { path: { id: 'rex' } } });
  // @ts-expect-error
  client.POST('/pets', { body: { legs: 4 } });
  // @ts-expect-error
  client.PUT('/pets', {});
}

export function withQuery(baseUrl: string): Promise<Pet> {
  const queries = createQueries(createClient<paths>({ baseUrl }));
  return new QueryClient().fetchQuery(queries.queryOptions('get', '/pets/{id}', { params: { path: { id: 7 } } }));
}

/** Rendering on a server does not fetch, so the hook's own fetcher is taken from a middleware and called. */
export async function withSwr(baseUrl: string): Promise<Pet | undefined> {
  const useQuery = createQueryHook(createClient<paths>({ baseUrl }), 'shop');
  let pending: unknown;
  const tap: Middleware = (useNext) => (key, fetcher, config) => {
    pending = fetcher?.(key);
    return useNext(key, fetcher, config);
  };
  const Name = (): string | undefined => useQuery('/pets/{id}', { params: { path: { id: 8 } } }).data?.name;
  renderToString(createElement(SWRConfig, { value: { use: [tap] } }, createElement(Name)));
  return pending as Pet;
}
`;

test('openapi-fetch, openapi-react-query and swr-openapi compile and call a server', async () => {
  const folder = scratch({ 'shop.yaml': shop, 'app.ts': app });
  expect(await tapweave(folder, 'paths shop.yaml -o schema.ts --enum')).toMatchObject({ code: 0, stderr: '' });
  const options = { erasableSyntaxOnly: false, skipLibCheck: true };
  expect(await typeErrors(folder, { resolution: 'bundler', options })).toEqual([]);

  const rex = { name: 'Rex', legs: 4 };
  const { url, requests } = await loopback(({ method, url: path, text }) => {
    if (method === 'POST') return { status: 201, json: JSON.parse(text) };
    if (path === '/pets/404') return { status: 404, json: { detail: 'No such pet' } };
    return { json: path.includes('?') ? [rex] : rex };
  });
  const { withFetch, withQuery, withSwr } = await importGenerated(folder, 'app.ts');
  expect(await withFetch(url)).toEqual(['Rex', 'for-sale', 'No such pet']);
  expect([await withQuery(url), await withSwr(url)]).toEqual([rex, rex]);
  expect(requests.map((request) => request.url)).toEqual([
    '/pets?sort=-age&size=2',
    '/pets',
    '/pets/404',
    '/pets/7',
    '/pets/8',
  ]);
});
