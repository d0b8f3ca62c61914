import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputFake from '@tapweave/output-fake';
import outputFetch from '@tapweave/output-fetch';
import msw from '@tapweave/output-msw';
import transformModel from '@tapweave/transform-model';
import { beforeAll, describe, expect, test } from 'vitest';
import { intercept } from '../msw/mocked.js';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { collect, describeApi, integer, list, object, reply, text } from '../wire/clients.js';
import { ref } from '../zod/cases.js';
import { fakedFiles, loadFaked } from './faked.js';

const json = (schema) => reply({ 'application/json': schema });
const body = (schema) => ({ required: true, content: { 'application/json': { schema } } });
const inQuery = (name, schema) => ({ name, in: 'query', schema });
const at = (path, method, more) => ({
  path,
  method,
  ...more,
  parameters: [
    ...Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({ name, in: 'path', required: true, schema: id })),
    ...(more.parameters ?? []),
  ],
});
const id = { ...integer, format: 'int64' };
const stamp = { ...text, format: 'date-time' };
const status = { enum: ['open', 'done'], default: 'open' };
const fields = { title: text, status, note: text, labels: list(text), secret: { ...text, writeOnly: true } };
const schemas = {
  Task: object(
    { id, ...fields, labels: list(object({ name: text }, ['name'])), created_at: stamp, updated_at: stamp },
    ['id', 'title', 'status', 'created_at', 'updated_at'],
  ),
  Draft: object(fields),
  Comment: object({ id, task_id: id, text }, ['id', 'task_id', 'text']),
  File: object({ id, task_id: id, name: text }, ['id', 'task_id', 'name']),
  Team: object({ id, name: text }, ['id', 'name']),
};
const missing = json(object({ status: integer, message: text }, ['status', 'message']));

function describeTasks(wrap = (schema) => schema, page = wrap(list(ref('Task')))) {
  const one = (name, code = 200) => ({ responses: { [code]: json(wrap(ref(name))), 404: missing } });
  const many = (name) => ({ responses: { 200: json(wrap(list(ref(name)))), 404: missing } });
  const paging = [inQuery('page', { ...integer, default: 1 }), inQuery('per_page', integer)];
  const operations = {
    listTasks: at('/tasks', 'get', {
      parameters: [...paging, inQuery('status', status)],
      responses: { 200: json(page) },
    }),
    createTask: at('/tasks', 'post', { requestBody: body(ref('Draft')), ...one('Task', 201) }),
    getTask: at('/tasks/{task_id}', 'get', one('Task')),
    replaceTask: at('/tasks/{task_id}', 'put', { requestBody: body(ref('Draft')), ...one('Task') }),
    changeTask: at('/tasks/{task_id}', 'patch', { requestBody: body(ref('Draft')), ...one('Task') }),
    deleteTask: at('/tasks/{task_id}', 'delete', { responses: { 204: { description: 'Gone' }, 404: missing } }),
    listComments: at('/tasks/{id}/comments', 'get', many('Comment')),
    addComment: at('/tasks/{id}/comments', 'post', { requestBody: body(object({ text })), ...one('Comment', 201) }),
    getComment: at('/tasks/{id}/comments/{comment}', 'get', one('Comment')),
    listFiles: at('/tasks/{id}/files', 'get', many('File')),
    addFile: at('/tasks/{id}/files', 'post', { requestBody: body(object({ name: text })), ...one('File', 201) }),
    getFile: at('/files/{id}', 'get', one('File')),
    getTeam: at('/teams/{id}', 'get', one('Team')),
    health: { responses: { 200: json(wrap({ const: 'up' })) } },
  };
  return describeApi(operations, { components: { schemas } });
}

describe('with plain replies', () => {
  const api = {};
  let files;
  const task = (task_id) => ({ path: { task_id } });
  beforeAll(async () => {
    const counts = { total: integer, total_pages: integer, page: integer };
    files = await fakedFiles(describeTasks(undefined, object({ items: list(ref('Task')), ...counts }, ['items'])));
    Object.assign(api, await loadFaked(files));
  });

  async function start(options) {
    const fake = api.createFakeApi(options);
    return { ...fake, ...(await intercept(api, fake.handlers)) };
  }

  test('a list has pages, true totals and filters', async () => {
    await start({ items: 7 });
    const last = await api.listTasks({ query: { page: 3, per_page: 3 } });
    expect(last).toEqual({ items: [await api.getTask(task(7))], total: 7, total_pages: 3, page: 3 });
    const done = await api.listTasks({ query: { status: 'done' } });
    expect(done.items.map((one) => one.status)).toEqual(Array(done.total).fill('done'));
    expect(done.total).toBe(3);
  });

  test('an item is created, read, listed, changed, replaced and deleted', async () => {
    const { reset } = await start({ items: 2 });
    const made = await api.createTask({ body: { title: 'Paint', secret: 'x' } });
    expect(made).toEqual({
      id: 3,
      title: 'Paint',
      status: 'open',
      created_at: expect.any(String),
      updated_at: made.created_at,
    });
    expect([await api.getTask(task(3)), (await api.listTasks()).items[2]]).toEqual([made, made]);
    expect(await api.changeTask({ ...task(3), body: { note: 'Blue' } })).toMatchObject({
      title: 'Paint',
      note: 'Blue',
    });
    const replaced = await api.replaceTask({ ...task(3), body: { title: 'Sand' } });
    expect(replaced).toEqual({ ...made, title: 'Sand', updated_at: expect.any(String) });
    expect(await api.replaceTask({ ...task(3), body: { note: 'Red' } })).toMatchObject({ title: 'Sand', note: 'Red' });
    await api.deleteTask(task(3));
    for (const call of [api.getTask, api.deleteTask]) {
      expect(await call.result(task(3))).toMatchObject({ status: 404, data: { status: 404, message: 'Not found' } });
    }
    expect((await api.createTask({ body: {} })).id).toBe(4);
    reset();
    expect((await api.listTasks()).total).toBe(2);
  });

  test('a value that the reply cannot hold does not break it', async () => {
    await start();
    const { labels } = await api.changeTask({ ...task(1), body: { labels: ['bug'] } });
    expect(labels).toEqual([{ name: expect.any(String) }]);
  });

  test('nested collections belong to their parent, and go with it', async () => {
    await start({ items: 2 });
    const comment = await api.addComment({ path: { id: 2 }, body: { text: 'Hi' } });
    expect(await api.getComment({ path: { id: 2, comment: 3 } })).toEqual({ id: 3, task_id: 2, text: 'Hi' });
    expect((await api.listComments({ path: { id: 2 } })).at(-1)).toEqual(comment);
    expect(await api.listComments({ path: { id: 1 } })).toMatchObject([{ task_id: 1 }, { task_id: 1 }]);
    await api.deleteTask(task(2));
    expect((await api.listComments.result({ path: { id: 2 } })).status).toBe(404);
  });

  test('what is listed below a parent can be read at its own path', async () => {
    await start({ items: 2 });
    await api.addFile({ path: { id: 2 }, body: { name: 'plan.pdf' } });
    const listed = await api.listFiles({ path: { id: 2 } });
    expect(listed.map((file) => file.task_id)).toEqual([2, 2, 2]);
    expect(await Promise.all(listed.map((file) => api.getFile({ path: { id: file.id } })))).toEqual(listed);
  });

  test('an item that nothing lists exists under any id, and other operations give their default', async () => {
    await start();
    expect([(await api.getTeam({ path: { id: 42 } })).id, await api.health()]).toEqual([42, 'up']);
  });

  test('seeds and overrides go on top, and a delay holds each reply', async () => {
    const own = api.fakeTask({ id: 1, note: undefined });
    const comments = ([task]) => [{ id: 9, task_id: Number(task), text: 'Seeded' }];
    const { server, reset } = await start({ seed: { tasks: [own], comments }, delay: 30 });
    const before = performance.now();
    expect((await api.listTasks()).items).toEqual([own]);
    expect(performance.now() - before).toBeGreaterThan(25);
    expect(await api.listComments({ path: { id: 1 } })).toEqual(comments(['1']));
    expect((await api.createTask({ body: {} })).id).toBe(2);
    reset({ tasks: [] });
    expect((await api.listTasks()).total).toBe(0);
    server.use(api.getTaskHandler({ status: 200, body: own }));
    expect(await api.getTask(task(5))).toEqual(own);
  });

  test('seeds, and the requests that resolvers get, are typed', async () => {
    const use = `import { createFakeApi } from './fake-api.js';
      import { fakeTask } from './fake.js';
      import { createTaskHandler, listTasksHandler } from './msw.js';
      createFakeApi({ seed: { tasks: [fakeTask()] } });
      // @ts-expect-error
      createFakeApi({ seed: { tasks: [{ id: 'one' }] } });
      createTaskHandler(({ body, sample }) => ({ status: 201, body: { ...sample, title: body.title ?? '' } }));
      listTasksHandler(({ query }) => ({ status: 200, body: { items: [], page: query.page ?? 1 } }));
      // @ts-expect-error
      listTasksHandler(({ query }) => ({ status: 200, body: { items: [], page: query.status } }));`;
    const folder = scratch(files, { 'use.ts': use });
    expect(await typeErrors(folder, { typescript: 5, options: { skipLibCheck: true } })).toEqual([]);
  });
});

test('envelopes and conversions hold, also for a cursor beside the data', async () => {
  const wrap = (data, more) => object({ code: integer, data, ...more }, ['code', 'data']);
  const source = describeTasks(wrap, wrap(list(ref('Task')), { meta: object({ next_cursor: text }) }));
  source.paths['/tasks'].get.parameters = [inQuery('cursor', text)];
  const options = { dates: true, int64: 'bigint', case: 'camel', unwrap: { field: 'data', success: { code: 0 } } };
  const api = await loadFaked(await fakedFiles(source, [transformModel(options)]));
  const large = api.fakeTask({ id: 1844674407370955161n });
  const fake = api.createFakeApi();
  await intercept(api, fake.handlers);
  const made = await api.createTask({ body: { title: 'Paint' } });
  expect(made).toMatchObject({ id: 26n, createdAt: expect.any(Date) });
  const all = await collect(api.listTasks.items());
  expect([all.length, all[0], all[25]]).toEqual([26, api.fakeTask(), made]);
  expect((await api.listComments({ path: { id: 3n } }))[0].taskId).toBe(3n);
  fake.reset({ tasks: [large] });
  expect(await api.getTask({ path: { taskId: large.id } })).toEqual(large);
});

test('a list that can become shorter than its schema allows gets a warning', async () => {
  const codesOf = async (minItems) => {
    const data = describeTasks(undefined, { ...list(ref('Task')), minItems });
    const { diagnostics } = await runPlugins([inputSwagger(), outputFetch(), msw(), outputFake()], { input: { data } });
    return diagnostics.map(({ code, pointer }) => `${code} ${pointer.split('#')[1]}`);
  };
  expect(await codesOf(1)).toEqual(['fake/no-short-list /paths/~1tasks/get']);
  expect(await codesOf(0)).toEqual([]);
});

test('a collection that no operation can serve is left out', async () => {
  const records = { records: list(ref('Team')) };
  const page = { oneOf: [text, object(records, ['records']), object({ ...records, more: text }, ['records', 'more'])] };
  const operations = { listTeams: at('/teams', 'get', { responses: { 200: json(page) } }) };
  const files = await fakedFiles(describeApi(operations, { components: { schemas } }));
  expect(await typeErrors(scratch(files), { options: { skipLibCheck: true, noUnusedLocals: true } })).toEqual([]);
});

test('flat fields go into the attributes of an item, as with Strapi', async () => {
  const own = { title: text, note: text };
  const item = object({ id, attributes: object({ ...own, createdAt: stamp }) });
  const [requestBody, responses] = [body(object({ data: object(own) })), { 200: json(object({ data: item })) }];
  const operations = {
    createPost: at('/posts', 'post', { requestBody, responses }),
    getPost: at('/posts/{id}', 'get', { responses }),
    changePost: at('/posts/{id}', 'patch', { requestBody, responses }),
  };
  const api = await loadFaked(await fakedFiles(describeApi(operations)));
  await intercept(api, api.createFakeApi().handlers);
  const { data } = await api.createPost({ body: { data: { title: 'Hello' } } });
  expect(data.attributes).toEqual({ title: 'Hello', createdAt: expect.any(String) });
  const path = { id: data.id };
  await api.changePost({ path, body: { data: { note: 'Soon' } } });
  expect((await api.getPost({ path })).data.attributes).toEqual({ ...data.attributes, note: 'Soon' });
});

test('a decimal that was sent as a number comes back as the text that the reply has, and the reverse', async () => {
  const either = { anyOf: [{ type: 'number' }, text] };
  const responses = { 200: json(object({ id, price: text, weight: { type: 'number' } })) };
  const operations = {
    addParcel: at('/parcels', 'post', { requestBody: body(object({ price: either, weight: either })), responses }),
    getParcel: at('/parcels/{id}', 'get', { responses }),
  };
  const api = await loadFaked(await fakedFiles(describeApi(operations)));
  await intercept(api, api.createFakeApi().handlers);
  expect(await api.addParcel({ body: { price: 12.5, weight: '0.4' } })).toMatchObject({ price: '12.5', weight: 0.4 });
});

test('a generic page lists the items that its use describes', async () => {
  const Page = object({ content: list({}), totalElements: integer }, ['content', 'totalElements']);
  const page = { allOf: [ref('Page'), object({ content: list(ref('Team')) })] };
  const parameters = [inQuery('page', { ...integer, default: 0 })];
  const operations = { listTeams: at('/teams', 'get', { parameters, responses: { 200: json(page) } }) };
  const api = await loadFaked(
    await fakedFiles(describeApi(operations, { components: { schemas: { ...schemas, Page } } })),
  );
  await intercept(api, api.createFakeApi({ items: 2 }).handlers);
  expect(await api.listTeams()).toEqual({ content: [api.fakeTeam(), api.fakeTeam({}, 1)], totalElements: 2 });
});
