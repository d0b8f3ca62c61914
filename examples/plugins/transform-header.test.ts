import { runPlugins } from '@tapweave/core/testing';
import { expect, it } from 'vitest';
import inputRoutes from './input-routes.js';
import transformHeader from './transform-header.js';

const input = { name: 'api.routes', text: 'GET /a list limit?:integer' };

it('adds the header once, whatever its letter case', async () => {
  const headers = [transformHeader({ name: 'X-Tenant', required: true }), transformHeader({ name: 'x-tenant' })];
  const { model } = await runPlugins([inputRoutes(), ...headers], { input });
  expect(model.operations[0].parameters).toMatchObject([
    { name: 'limit' },
    { name: 'X-Tenant', in: 'header', required: true },
  ]);
});

it('suggests the right option for a misspelt one', async () => {
  const { diagnostics } = await runPlugins(transformHeader({ nme: 'X-Tenant' }));
  expect(diagnostics).toMatchObject([{ severity: 'error', fix: expect.stringContaining('name') }]);
});
