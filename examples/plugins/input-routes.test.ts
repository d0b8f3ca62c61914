import { runPlugins } from '@tapweave/core/testing';
import { expect, it } from 'vitest';
import inputRoutes from './input-routes.js';

const read = (text) => runPlugins(inputRoutes(), { input: { name: 'api.routes', text } });

it('puts each field of a route where it travels', async () => {
  const { model, codes } = await read('PUT /a/{id} save dry?:boolean body:A -> A[] # Saves.\r\ntype A n:integer');
  const a = { kind: 'reference', id: model.declarations[0].id };
  expect(codes).toEqual([]);
  expect(model.operations).toMatchObject([
    {
      name: 'save',
      method: 'PUT',
      docs: { summary: 'Saves.' },
      parameters: [
        { name: 'id', in: 'path', required: true, type: { kind: 'string' } },
        { name: 'dry', in: 'query', required: false, type: { kind: 'boolean' } },
      ],
      body: { required: true, contents: [{ type: a }] },
      responses: [{ status: '200', contents: [{ type: { kind: 'array', items: a } }] }],
    },
  ]);
});

it('reports every problem with its line', async () => {
  const { ok, diagnostics } = await read('type A n:strng\n\nfetch /a\nGET /a get\nGET /b get');
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    { code: 'routes/unknown-type', location: { file: 'api.routes', line: 1 }, fix: 'Did you mean string?' },
    { code: 'routes/bad-line', location: { line: 3 } },
    { code: 'routes/repeated-name', location: { line: 5 } },
  ]);
});

it('leaves other files to other inputs', async () => {
  const { codes } = await runPlugins(inputRoutes(), { input: { name: 'api.json', text: '{}' } });
  expect(codes).toEqual(['core/unknown-format']);
});
