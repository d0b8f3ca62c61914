import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import outputFetch from '@tapweave/output-fetch';
import query from '@tapweave/output-query';
import transformModel from '@tapweave/transform-model';
import names from '@tapweave/transform-names';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeRoutes, fixture, json, object, ok, ref, text, tidy } from './describe.js';

const fastApi = { HTTPValidationError: object() };
const grpc = { protobufAny: object() };

/** Rows of `[route, operationId, tag, fields, tidy name]`, with the schemas that mark a framework. */
// biome-ignore format: a table.
const operations = {
  FastAPI: [fastApi, [
    ['GET /api/v1/items/{id}', 'read_item_api_v1_items__id__get', 'items', {}, 'readItem'],
    ['GET /', 'root__get', undefined, {}, 'root'],
    ['POST /auth/password-reset/', 'reset_auth_password_reset__post', 'auth', {}, 'reset'],
    ['GET /gateway/jobs', 'list_jobs_jobs_get', 'jobs', {}, 'listJobs'],
    ['GET /echo', 'echo_echo_post', 'demo', {}, 'echoGet'],
    ['POST /echo', 'echo_echo_post', 'demo', {}, 'echoPost'],
    ['POST /users', 'users-create_user', 'users', {}, 'createUser'],
    ['POST /private/users', 'private-create_user', 'private', {}, 'privateCreateUser'],
  ]],
  springfox: [{}, [
    ['POST /users', 'createUsingPOST', 'user-controller', {}, 'createUser'],
    ['POST /orders', 'createUsingPOST_1', 'order-controller', {}, 'createOrder'],
    ['GET /orders/export', 'exportOrdersUsingGET_12', 'order-controller', {}, 'exportOrders'],
    ['DELETE /v1/privacy/words/{id}', 'deleteUsingDELETE', '53-敏感词', {}, 'deletePrivacyWord'],
  ]],
  springdoc: [{}, [
    ['GET /users/{id}', 'getById', 'user-controller', {}, 'getUserById'],
    ['GET /categories/{id}', 'getById_1', 'category-controller', {}, 'getCategoryById'],
    ['GET /categories', 'getAll_3', 'category-controller', {}, 'getAllCategories'],
    ['GET /api/v1/tags', 'getTags_1', ['Deprecated', 'Metadata'], {}, 'getTagsV1'],
    ['GET /api/v2/tags', 'getTags', 'Metadata', {}, 'getTagsV2'],
    ['GET /file', 'download', 'files', {}, 'downloadFile'],
    ['GET /file/*', 'download_1', 'files', {}, 'downloadFileWildcard'],
  ]],
  NestJS: [{}, [
    ['GET /users', 'UsersController_findAll', 'Users', {}, 'usersFindAll'],
    ['GET /pets', 'PetsController_findAll', undefined, {}, 'petsFindAll'],
  ]],
  'grpc-gateway': [grpc, [
    ['POST /v1/books', 'LibraryService_CreateBook', 'LibraryService', {}, 'createBook'],
    ['POST /v1/{parent}/shelved', 'LibraryService_CreateBook2', 'LibraryService', {}, 'createBookShelved'],
    ['POST /v1/hello', 'Greeter_SayHello', 'Greeter', {}, 'sayHello'],
    ['GET /v1/users/{id}', 'UserService_Get', 'UserService', {}, 'getUser'],
    ['GET /v1/a/ping', 'UserService_Ping', 'UserService', {}, 'userPing'],
    ['GET /v1/b/ping', 'LibraryService_Ping', 'LibraryService', {}, 'libraryPing'],
  ]],
  'no ids': [{}, [
    ['GET /api/v1/orders', undefined, undefined, {}, 'listOrders'],
    ['POST /orders', 'post/orders', 'Order', {}, 'createOrder'],
    ['PUT /orders/{id}', 'put/orders/{id}', 'Order', {}, 'updateOrder'],
    ['GET /orders/{id}/lines', undefined, undefined, {}, 'listOrderLines'],
    ['GET /settings', undefined, undefined, {}, 'getSettings'],
    ['POST /api/account/create', undefined, undefined, {}, 'createAccount'],
    ['POST /clients', undefined, 'crm', {}, 'crmCreateClient'],
  ]],
  extensions: [{}, [
    ['GET /a', 'x_a_get', 'a', { 'x-speakeasy-name-override': 'fetchEverything' }, 'fetchEverything'],
    ['GET /b', 'b', 'b', { 'x-fern-sdk-method-name': 'list', 'x-fern-sdk-group-name': 'boats' }, 'listBoats'],
    ['GET /c', 'c', 'cars', { 'x-speakeasy-name-override': 'list' }, 'list'],
  ]],
  'people': [{}, [
    ['GET /pets', 'listPets', 'pets', {}, 'listPets'],
    ['GET /issues', 'issues/list-for-repo', 'issues', {}, 'issuesListForRepo'],
    ['GET /step/2', 'step_2', 'wizard', {}, 'step2'],
    ['GET /sha256', 'sha256', 'hashes', {}, 'sha256'],
    ['POST /blog', 'create_blog_post', 'blog', {}, 'createBlogPost'],
    ['GET /catalogs', 'Catalogs_list', undefined, {}, 'catalogsList'],
  ]],
};

const byRoute = ({ model }) =>
  Object.fromEntries(model.operations.map((one) => [`${one.method} ${one.path}`, one.name]));
const bySource = ({ model }) =>
  Object.fromEntries(model.declarations.map((one) => [one.originalName ?? one.name, one.name]));

describe.each(Object.entries(operations))('operations of %s', (_, [schemas, rows]) => {
  const expected = Object.fromEntries(rows.map((row) => [row[0], row[4]]));

  test('get the same tidy names in any order', async () => {
    for (const order of [
      rows,
      ...fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), { numRuns: 5, seed: 1 }),
    ]) {
      expect(byRoute(await tidy(describeRoutes(order, schemas)))).toEqual(expected);
    }
  });

  test('keep them when a resource is added', async () => {
    const added = ['createUsingPOST_7', 'getById_9', 'ZooController_findAll', 'ZooService_Get'].map((id, index) => [
      `GET /zoo/z${index}`,
      id,
      `zoo${index}`,
    ]);
    expect(byRoute(await tidy(describeRoutes([...added, ...rows], schemas)))).toMatchObject(expected);
  });
});

test.each([
  {
    'github_com_x_model.User': 'User',
    'main.loginBody': 'LoginBody',
    'resp.Page-array_github_com_x_model_User': 'PageArrayUser',
  },
  { 'Acme.Shop.Setting': 'ShopSetting', 'Acme.Mail.Setting': 'MailSetting', 'Page«com.acme.User»': 'PageUser' },
  { 'Acme.List`1[[Acme.Shop.Cart, Acme, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null]]': 'ListCart' },
  { 'request.Login': 'LoginRequest', 'reply.Login': 'LoginReply', User: 'User', 'admin.User': 'AdminUser' },
  { 'io.k8s.apps.v1.Scale': 'ScaleV1', 'io.k8s.apps.v2.Scale': 'ScaleV2', 'model.ApiError': 'ModelApiError' },
  { app__models__User: 'ModelsUser', app__schemas__User: 'SchemasUser' },
  {
    'checkout.session': 'CheckoutSession',
    'Book.jsonld-read': 'BookJsonldRead',
    'Event.v1': 'EventV1',
    petStore: 'PetStore',
  },
  { v1Book: 'Book', protobufAny: 'ProtobufAny', googlerpcStatus: 'RpcStatus', v1Status: 'Status' },
])('types: %j', async (expected) => {
  for (const order of [Object.keys(expected), Object.keys(expected).reverse()]) {
    const schemas = Object.fromEntries(order.map((name) => [name, object({ id: text })]));
    expect(bySource(await tidy(describeRoutes([], schemas)))).toEqual(expected);
  }
});

test('a form follows its operation, a request shape its type, and an input gives way without a number', async () => {
  const body = (name) => ({ requestBody: json(ref(name)), responses: ok(ref('model.User')) });
  const result = await tidy(
    describeRoutes(
      [
        ['POST /login', 'sign_in_login_post', 'auth', body('Body_sign_in_login_post')],
        ['POST /users', 'create_user_users_post', 'users', body('model.User')],
      ],
      {
        Body_sign_in_login_post: object({ name: text }),
        'model.User': object({ id: { ...text, readOnly: true } }),
        CreateUserInput: object(),
        Old: object({}, { 'x-speakeasy-name-override': 'Newer' }),
      },
    ),
    [outputFetch()],
  );
  expect(Object.values(bySource(result))).toEqual(['SignInBody', 'User', 'CreateUserInput', 'Newer', 'UserRequest']);
  expect(result.text('operations.ts')).toContain('interface CreateUserCallInput ');
});

test("Fastify's numbered schemas take their titles", async () => {
  const input = { text: fixture('fastify-def-0-names/spec.yaml'), name: 'spec.yaml' };
  expect(bySource(await runPlugins([swagger(), names()], { input }))).toEqual({ 'def-0': 'Boat' });
});

test("Fastify's schemas are equal by their titles, and not by their numbers", async () => {
  const titled = (title) => object({ id: text }, { title });
  const input = [
    ['Boat', 'Car'],
    ['Bike', 'Boat'],
  ].map(([first, second], index) => ({
    name: `${index}.json`,
    data: describeRoutes([], { 'def-0': titled(first), 'def-1': titled(second) }),
  }));
  const { model } = await runPlugins([swagger(), names()], { input });
  expect(model.declarations.map(({ name }) => name)).toEqual(['Boat', 'Car', 'Bike']);
});

test("FastAPI's webhooks lose their key and method", async () => {
  const webhooks = { 'new-order': { post: { operationId: 'on_ordernew_order_post', responses: ok(text) } } };
  expect((await tidy(describeRoutes([], {}, { webhooks }))).model.webhooks[0].name).toBe('onOrder');
});

test('namesakes in other files are named after their files, in any order', async () => {
  const files = Object.fromEntries(
    ['billing.yaml', 'mail.yaml'].map((name) => [name, fixture(`external-names-follow-order/${name}`)]),
  );
  const spec = fixture('external-names-follow-order/spec.yaml');
  const [head, invoice, mail] = spec.split(/^(?= {2}\/)/m);
  for (const text of [spec, head + mail + invoice]) {
    const { model } = await runPlugins([swagger(), names()], {
      input: 'spec.yaml',
      files: { ...files, 'spec.yaml': text },
    });
    const fields = model.declarations.map(({ name, type }) => [name, type.properties[0].name]);
    expect(Object.fromEntries(fields)).toEqual({ BillingAddress: 'street', MailAddress: 'inbox' });
  }
});

test('equal schemas of several inputs become one, also recursive ones, and those that differ deep down do not', async () => {
  const input = ['shop', 'mail'].map((name, index) => ({
    name: `${name}/openapi.json`,
    data: describeRoutes([[`GET /${name}`, name, name, { responses: ok(ref('Node')) }]], {
      Node: object(index ? { next: ref('Node'), id: text } : { id: text, next: ref('Node') }, { description: name }),
      Outer: object({ inner: ref('Inner') }),
      Inner: object({ docs: { ...text, default: name } }),
    }),
  }));
  for (const order of [input, input.toReversed()]) {
    const result = await runPlugins([swagger(), names(), outputFetch()], { input: order });
    expect(result.model.declarations.map(({ name }) => name).sort()).toEqual([
      'MailInner',
      'MailOuter',
      'Node',
      'ShopInner',
      'ShopOuter',
    ]);
    expect(result.text('operations.ts').match(/200: Node;/g)).toHaveLength(2);
  }
});

test("options take the description's names and the tidy ones, and the user's names win", async () => {
  const rows = ['a', 'b', 'c', 'd', 'e'].map((name) => [
    `POST /${name}`,
    `do_${name}_${name}_post`,
    'all',
    { responses: ok(ref('model.User')) },
  ]);
  const result = await tidy(describeRoutes(rows, { 'model.User': object({ id: ref('model.Id') }), 'model.Id': text }), [
    transformModel({
      exclude: { operations: ['do_a_a_post', 'doB'] },
      rename: { operations: { do_c_c_post: 'mine_c_post' }, types: { User: 'Person' } },
      typeMap: { 'model.Id': 'string & {}' },
    }),
    outputFetch(),
    query({ queries: ['do_d_d_post', 'doE'] }),
  ]);
  expect(result.codes).toEqual([]);
  expect(Object.values(byRoute(result))).toEqual(['mine_c_post', 'doD', 'doE']);
  expect(result.text('types.ts')).toMatch(/type Person = .*type Id = string & \{\}/s);
  expect(result.text('query.ts')).toMatch(/doDQueryOptions.*doEQueryOptions/s);
});
