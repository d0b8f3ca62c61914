import { generate } from '@tapweave/cli';
import { describe, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { describeRoutes, json, object, ok, text } from './describe.js';

const page = object({ items: { type: 'array', items: text }, next_cursor: text }, { required: ['items'] });
const report = {
  200: { description: 'OK', content: { ...json(object()).content, 'text/csv': { schema: text } } },
  404: { description: 'No', ...json(object({ why: text })) },
};
const data = describeRoutes([
  [
    'GET /issues',
    'issues/list-for-repo',
    'issues',
    {
      summary: 'Lists issues */ here',
      parameters: [{ name: 'cursor', in: 'query', schema: text }],
      responses: ok(page),
    },
  ],
  ['GET /issues/{id}', 'issues/get', 'issues', { responses: report }],
  ['DELETE /issues/{id}', 'issues/delete', 'issues'],
  ['GET /users/{id}', 'User_get', 'Users'],
  ['GET /users', 'readUsers', 'Users'],
  ['GET /pulls/a', 'pullsGet', 'pulls'],
  ['GET /pulls/b', 'get', 'pulls'],
  ['GET /cards', 'x', 'ignored', { 'x-speakeasy-group': 'billing.cards', 'x-speakeasy-name-override': 'list' }],
  ['GET /plans', 'y', 'ignored', { 'x-fern-sdk-group-name': ['billing', 'plans'], 'x-fern-sdk-method-name': 'list' }],
  ['GET /billing', 'billingCards', 'billing'],
  ['GET /ping', 'ping'],
  ['GET /then', 'then'],
  ['GET /bind', 'bind', 'client'],
  ['GET /create', 'createSdk', '__proto__'],
  ['GET /options', 'options', 'client'],
]);

const outline = (group, prefix = '') =>
  Object.entries(group).flatMap(([key, value]) =>
    typeof value === 'function' ? prefix + key : outline(value, `${prefix}${key}.`),
  );

async function build(job) {
  const { files, diagnostics } = await generate({ with: ['sdk'], ...job });
  expect(diagnostics).toEqual([]);
  const folder = scratch(files, { 'all.ts': "export * as api from './index.js';\nexport * from './sdk.js';\n" });
  return { files, ...(await importGenerated(folder, 'all.ts')) };
}

describe.each([{ preset: 'fetch' }, { preset: 'axios', split: 'tag' }])('%j', (job) => {
  test('every form of a call goes through the bound client', async () => {
    const { createSdk, api } = await build({ input: { data }, ...job });
    const server = await loopback(({ url, headers }) => {
      if (url.endsWith('/404')) return { status: 404, json: { why: 'gone' } };
      if (headers.accept.startsWith('text/csv')) return { headers: { 'content-type': 'text/csv' }, body: 'a,b' };
      return { json: url.includes('cursor') ? { items: ['b'] } : { items: ['a'], next_cursor: 'n' } };
    });
    const { issues } = createSdk({ baseUrl: server.url, headers: { 'x-who': 'one' } });
    const input = { path: { id: '1' } };
    expect((await issues.listForRepo()).items).toEqual(['a']);
    expect((await issues.get.result({ path: { id: '404' } })).status).toBe(404);
    expect(await issues.get.as('text/csv', input)).toBe('a,b');
    expect(await new Response(await issues.get.stream(input)).json()).toHaveProperty('items');
    const items = [];
    for await (const item of issues.listForRepo.items()) items.push(item);
    for await (const one of issues.listForRepo.pages()) items.push(one.items);
    expect(items).toEqual(['a', 'b', ['a'], ['b']]);
    const error = await issues.get({ path: { id: '404' } }).catch((thrown) => thrown);
    expect([issues.get.isError(error), issues.delete.isError(error)]).toEqual([true, false]);
    expect(new Set(server.requests.map(({ headers }) => headers['x-who']))).toEqual(new Set(['one']));

    const client = api.createClient({ baseUrl: server.url });
    const other = createSdk(client);
    client.configure({ headers: { 'x-who': 'two' } });
    await other.ping(undefined, { headers: { 'x-call': 'yes' } });
    await issues.get(input, { client });
    expect(server.requests.slice(-2).map(({ headers }) => [headers['x-who'], headers['x-call']])).toEqual([
      ['two', 'yes'],
      ['two', undefined],
    ]);
  });
});

test('methods drop their group, and are typed and documented', async () => {
  const { createSdk, files } = await build({ input: { data } });
  expect(outline(createSdk()).sort()).toEqual(
    `billing.billingCards billing.cards.list billing.plans.list client.bind client.options issues.delete issues.get
    issues.listForRepo ping proto.createSdk pulls.get pulls.pullsGet then_ users.get users.readUsers`.split(/\s+/),
  );
  expect(files.find(({ path }) => path === 'sdk.ts').text).toMatch(
    /Lists issues \*\\\/ here\n[\s*]*`GET \/issues`\s*\*\/\s*readonly listForRepo/,
  );
  const usage = `import { createSdk } from './sdk.js';
const sdk = createSdk({ baseUrl: '/' });
const result = await sdk.issues.get.result({ path: { id: '1' } });
export const why: string | undefined = result.status === 404 ? result.data.why : undefined;
for await (const item of sdk.issues.listForRepo.items()) item satisfies string;
// @ts-expect-error
await sdk.issues.get();
`;
  expect(await typeErrors(scratch(files, { 'usage.ts': usage }))).toEqual([]);
});

test("tidy names take the frameworks' marks off groups and methods", async () => {
  const rows = [
    ['GET /users/{id}', 'getById', 'user-controller'],
    ['GET /loans/{id}', 'getById_1', 'loan-controller'],
    ['POST /login', 'login-login_access_token', 'login'],
    ['GET /people', 'UsersController_findAll', 'people'],
    ['GET /catalogs', 'Catalogs_list'],
    ['GET /orders', undefined, 'orders'],
    ['GET /v1/books', 'LibraryService_ListBooks', 'LibraryService'],
  ];
  const { createSdk } = await build({ input: { data: describeRoutes(rows) }, names: 'tidy' });
  expect(outline(createSdk()).join(' ')).toBe(
    'user.getById loan.getById login.loginAccessToken people.findAll catalogs.list orders.list library.listBooks',
  );
});

test("the user's names for tags and operations hold in the SDK", async () => {
  const rows = ['findAll', 'findOne'].map((name) => [`GET /${name}`, `UsersController_${name}`, 'users']);
  const options = { rename: { tags: { users: 'people' }, operations: { UsersController_findOne: 'peopleShow' } } };
  const plugins = [{ name: 'tapweave/transform-model', options }];
  const { createSdk } = await build({ input: { data: describeRoutes(rows) }, names: 'tidy', plugins });
  expect(outline(createSdk())).toEqual(['people.findAll', 'people.show']);
});

test('an SDK without a client is refused', async () => {
  const { diagnostics } = await generate({ input: { data }, preset: 'dts', with: ['sdk'] });
  expect(diagnostics.map(({ code }) => code)).toEqual(['core/no-client']);
});
