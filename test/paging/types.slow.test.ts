import query from '@tapweave/output-query';
import transformModel from '@tapweave/transform-model';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, describeApi, integer, object, reply, text } from '../wire/clients.js';
import { item, items, operations, paged } from './shapes.js';

const source = describeApi({
  ...operations,
  wrapped: paged({ cursor: text }, object({ payload: object({ boat_list: items }), next_cursor: text })),
  listless: paged({ pageToken: text }, object({ byZone: { type: 'object' }, nextPageToken: text })),
  withPages: { method: 'post' },
  getBoat: {
    path: '/boats/{id}',
    parameters: [{ name: 'id', in: 'path', required: true, schema: integer }],
    responses: {
      200: reply({ 'application/json': item }),
      404: reply({ 'application/json': object({ why: text }, ['why']) }),
    },
  },
});

const usage = `
import { skipToken, useInfiniteQuery, useMutation, useQueries, useQuery, useSuspenseInfiniteQuery, useSuspenseQueries, useSuspenseQuery } from '@tanstack/react-query';
import * as api from './index.js';
import * as query from './query.js';

type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void;
declare const id: number | undefined;

for await (const boat of api.spring.items({ query: { size: 2 } }, { timeout: 1 })) is<number>()(boat.id);
for await (const boat of api.gitHub.items()) is<number>()(boat.id);
for await (const boat of api.wrapped.items()) is<number>()(boat.id);
for await (const page of api.listless.pages()) is<string | undefined>()(page.nextPageToken);
// @ts-expect-error No field lists the items.
api.listless.items();
// @ts-expect-error It has no pages.
api.getBoat.pages({ path: { id: 1 } });

const one = query.getBoatQueryOptions({ path: { id: 1 } });
const maybe = query.getBoatQueryOptions(id ? { path: { id } } : skipToken);
is<number | undefined>()(useQuery(maybe).data?.id);
is<number | undefined>()(useQuery({ ...one, select: (boat) => boat.id, throwOnError: true }).data);
is<number>()(useSuspenseQuery(one).data.id);
is<number>()(useSuspenseQueries({ queries: [one] })[0].data.id);
// @ts-expect-error A suspended query cannot be skipped.
useSuspenseQuery(maybe);
useSuspenseQuery({} as ReturnType<typeof query.getBoatQueryOptions>);
// @ts-expect-error The input is still required.
query.getBoatQueryOptions();

const [first, second] = useQueries({ queries: [one, maybe] });
const [mapped] = useQueries({ queries: [1, 2].map((id) => query.getBoatQueryOptions({ path: { id } })) });
for (const error of [first.error, second.error, mapped?.error, useQuery(maybe).error]) {
  if (error?.status === 404) is<string>()(error.data.why);
}
is<number | undefined>()(second.data?.id);

is<number | undefined>()(useInfiniteQuery(query.springInfiniteQueryOptions(id ? {} : skipToken)).data?.pages[0]?.number);
is<number | undefined>()(useSuspenseInfiniteQuery(query.gitHubInfiniteQueryOptions()).data.pages[0]?.[0]?.id);
useMutation(query.withPagesMutationOptions()).mutate();
`;

test.each([
  ['fetch', 7],
  ['axios', 5],
])('iterators and hooks have their types with the %s client under TypeScript %i', async (transport, typescript) => {
  const plugins = [
    transformModel({ unwrap: { field: 'payload' }, case: 'camel' }),
    query({ invalidates: 'tag', importFrom: '@tanstack/react-query' }),
  ];
  const folder = scratch(await clientFiles(transport, source, { plugins }), { 'usage.ts': usage });
  expect(await typeErrors(folder, { typescript, options: { skipLibCheck: true } })).toEqual([]);
});
