import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';

const replying = (schema, rest = {}) => ({
  tags: [],
  description: null,
  parameters: [],
  responses: { 200: { description: '', schema } },
  ...rest,
});

const user = {
  $schema: 'http://json-schema.org/draft-04/schema#',
  type: 'object',
  title: 'empty object',
  properties: {
    ' name': { type: 'string', mock: { mock: '@string' } },
    age: { type: 'integer', default: '7' },
    gone: { type: 'null' },
    list: { type: 'array' },
  },
  required: [' name', 'absent'],
};

const exported = {
  swagger: '2.0',
  info: { title: '商店', version: 'last' },
  basePath: '/',
  schemes: ['http'],
  tags: [{ name: '公共分类', description: null }],
  paths: {
    '/user': {
      post: replying(user, {
        tags: ['公共分类'],
        consumes: ['application/json'],
        parameters: [
          { name: 'Content-Type', in: 'header', type: 'string', required: true, default: 'application/json' },
          { name: 'root', in: 'body', schema: user },
        ],
      }),
      get: replying(
        {},
        {
          consumes: ['text/plain'],
          parameters: [{ name: 'raw', in: 'body', schema: { type: 'string', format: 'binary' } }],
        },
      ),
    },
    '/avatar': {
      post: replying(
        { type: 'string', format: 'binary' },
        { parameters: [{ name: 'upfile', in: 'formData', type: 'file' }] },
      ),
    },
    '/data?apiCode=a b': { get: replying({ code: 0, type: 'ok', items: [1, 'a'], properties: 3, required: 'no' }) },
    '/data?apiCode=c': {
      get: replying([{ id: 1 }], { parameters: [{ name: 'page', in: 'query', type: 'string', required: '1' }] }),
    },
    'http://example.com/订单/{id}': {
      get: replying('done', { parameters: [{ name: 'id', in: 'path', type: 'string' }] }),
    },
  },
};

const usage = `import * as api from './index.js';
const user = await api.postUser({ body: { ' name': 'a', absent: 0, age: 1 } });
user[' name'] satisfies string;
user.gone satisfies null | undefined;
(await api.postAvatar({ body: { upfile: new Blob([]) } })) satisfies Blob;
await api.getUser();
await api.getDataApiCodeAB();
await api.getDataApiCodeC({ query: { page: '1' } });
// @ts-expect-error The page is required.
await api.getDataApiCodeC();
await api.get订单ById({ path: { id: '1' } });
`;

test('what YApi exports gives a client that compiles', async () => {
  const run = await runPlugins([swagger(), fetchClient()], { input: { data: exported } });
  expect(run.ok).toBe(true);
  expect(await typeErrors(scratch(run.files, { 'usage.ts': usage }))).toEqual([]);
});
