import { runPlugins } from '@tapweave/core/testing';
import outputFetch from '@tapweave/output-fetch';
import { expect, it } from 'vitest';
import inputRoutes from './input-routes.js';
import outputMarkdown from './output-markdown.js';

const input = { name: 'api.routes', text: 'type note text:string\nGET /notes/{id} get-note -> note' };

it('lists inputs, replies and types', async () => {
  const page = (await runPlugins([inputRoutes(), outputMarkdown()], { input })).text('API.md');
  expect(page).toContain('## GET /notes/{id}');
  expect(page).toContain('| <code>id</code> | path | <code>string</code> | yes |');
  expect(page).toContain('| 200 | <code>Note</code> |');
  expect(page).toContain('| <code>Note</code> | <code>{ text: string }</code> |');
  expect(page).not.toContain('Call');
});

it('names the function of a client in the same run', async () => {
  const run = await runPlugins([inputRoutes(), outputMarkdown({ file: 'docs/api.md' }), outputFetch()], { input });
  expect(run.text('docs/api.md')).toContain('Call <code>getNote</code> from <code>operations.ts</code>.');
});

it('keeps text from the description text', async () => {
  const run = await runPlugins(outputMarkdown(), { model: { title: '<b>[a](b)\n# c' } });
  expect(run.text('API.md')).toContain('# &lt;b&gt;\\[a\\](b) \\# c\n');
});
