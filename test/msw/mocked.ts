import msw from '@tapweave/output-msw';
import zod from '@tapweave/output-zod';
import { setupServer } from 'msw/node';
import { onTestFinished } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { clientFiles } from '../wire/clients.js';

/** Imports the client, the handlers and the schemas of generated files as one module. */
export function importAll(files, more = []) {
  const text = ['index', 'msw', 'zod', ...more].map((name) => `export * from './${name}.js';`).join('\n');
  return importGenerated(scratch(files, { 'all.ts': text }), 'all.ts');
}

/** A client that checks each reply against its zod schema, with its handlers. */
export async function loadMocked(source, { transport = 'fetch', plugins = [], seed = 0 } = {}) {
  const outputs = [zod({ validate: 'replies' }), msw({ seed })];
  return importAll(await clientFiles(transport, source, { plugins: [...plugins, ...outputs] }));
}

/** Starts MSW for the current test, and points the client at loopback. A request that no handler takes fails. */
export async function intercept(api, handlers = api.handlers, basePath = '') {
  const { url } = await loopback(() => ({ status: 599 }));
  api.defaultClient.configure({ baseUrl: url + basePath });
  const server = setupServer(...handlers);
  server.listen({
    onUnhandledRequest(request) {
      throw new Error(`No handler for ${request.url}`);
    },
  });
  onTestFinished(() => server.close());
  return { server, url };
}
