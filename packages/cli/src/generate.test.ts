import { definePlugin } from '@tapweave/core';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import outputZod from '@tapweave/output-zod';
import { describe, expect, test } from 'vitest';
import { endpointList, shelter, ui5Library } from '../../../test/cli/samples.js';
import { generate } from './generate.js';

const input = { text: shelter };
const notes = definePlugin({
  name: 'notes',
  apply: ({ hooks }) => hooks.emit.tap('notes', ({ addFile }) => addFile({ path: 'notes.txt', text: '' })),
});

async function run(job) {
  const { files, diagnostics, timings } = await generate({ input, ...job });
  expect(diagnostics).toEqual([]);
  const plugins = [...new Set(timings.map(({ plugin }) => plugin))].filter((name) => name !== 'preset');
  return {
    plugins: plugins.sort(),
    text: files.map(({ text }) => text).join(''),
    paths: files.map(({ path }) => path),
  };
}

describe('a job runs only the plugins that it needs', () => {
  const files = { 'a.txt.eta': 'text' };
  test.each([
    ['OpenAPI', {}, 'input-swagger output-fetch'],
    ['an endpoint list', { input: { text: endpointList } }, 'input-yaml output-fetch'],
    ['UI5', { input: { text: ui5Library('sap.m') } }, 'input-ui5 output-dts'],
    ['a preset', { preset: 'axios' }, 'input-swagger output-axios'],
    ['an add-on', { with: ['zod'] }, 'input-swagger output-fetch output-zod'],
    ['validation', { validate: 'both' }, 'input-swagger output-fetch output-zod'],
    ['a listed add-on', { plugins: [outputZod()] }, 'input-swagger output-fetch output-zod'],
    [
      'an add-on beside a listed client',
      { with: ['zod'], plugins: [outputAxios()] },
      'input-swagger output-axios output-zod',
    ],
    ["the preset's own plugin", { preset: 'fetch', plugins: [outputFetch()] }, 'input-swagger output-fetch'],
    ['a listed transform', { plugins: ['@tapweave/transform-model'] }, 'input-swagger output-fetch transform-model'],
    ['a listed output', { plugins: [notes()] }, 'input-swagger notes'],
    ['a listed output and a preset', { preset: 'dts', plugins: [notes()] }, 'input-swagger notes output-dts'],
    ['a template', { files, template: 'a.txt.eta' }, 'input-swagger output-template'],
    ['no preset', { preset: 'none' }, 'input-swagger'],
  ])('%s', async (_, job, plugins) => {
    expect((await run(job)).plugins.join(' ')).toBe(plugins);
  });
});

test('`validate` makes the client that the option of output-zod makes', async () => {
  const { text } = await run({ validate: 'replies' });
  expect(text).toBe((await run({ plugins: [outputZod({ validate: 'replies' })] })).text);
  expect(text).not.toBe((await run({ with: ['zod'] })).text);
});

test('presets give their own files', async () => {
  expect((await run({})).paths).toContain('index.ts');
  expect((await run({ preset: 'dts' })).paths).toEqual(['index.d.ts']);
  expect((await run({ preset: 'docs' })).paths).toEqual(['index.html']);
  expect((await run({ format: 'commonjs' })).paths).toContain('index.js');
  const ui5 = { input: { text: ui5Library('sap.m') } };
  expect((await run({ ...ui5, preset: 'ui5-strict' })).text).toContain('protected redraw(');
  expect((await run({ ...ui5, strict: true })).text).not.toContain('protected redraw(');
});

test("a job's options reach every plugin that has them, also one that is listed by name", async () => {
  const plugins = [{ name: '@tapweave/output-fetch', options: { enums: 'const' } }];
  const { text } = await run({ plugins, with: ['zod', 'query', 'msw'], importExtension: '.ts' });
  expect(text).toContain('export const Status');
  expect(text).toMatch(/from '\.\/types\.ts'/);
  expect(text).not.toMatch(/from '\.[^']*\.js'/);
});

test('several jobs share the keys beside them', async () => {
  const results = await generate({ input, preset: 'dts', jobs: [{}, { preset: 'docs' }] });
  expect(results.map(({ files }) => files[0].path)).toEqual(['index.d.ts', 'index.html']);
});

test.each([
  [{ ouput: 'api' }, 'core/unknown-option', 'output'],
  [{ policy: { timout: 1 } }, 'core/unknown-option', 'timeout'],
  [{ plugins: [outputFetch] }, 'cli/factory-not-called', 'Call it'],
  [{ plugins: ['@tapweave/output-zdo'] }, 'cli/missing-plugin', '@tapweave/output-zod'],
  [{ plugins: [null] }, 'core/invalid-option', 'an object'],
  [{ version: 2, future: true }, 'cli/newer-config', 'Update'],
  [{ preset: 'docs', split: 'tag' }, 'cli/unused-option', 'Remove'],
  [{ globalName: 'api' }, 'cli/needs-format', 'browser'],
  [{ input: { text: ui5Library('sap.m') }, preset: 'docs' }, 'cli/http-preset', 'ui5-strict'],
  [{ input: { data: { title: 'Notes' } } }, 'core/unknown-format', 'input-swagger, input-ui5, input-yaml'],
])('explains %j', async (job, code, fix) => {
  const { diagnostics } = await generate({ input, ...job });
  expect(diagnostics).toMatchObject([{ code, fix: expect.stringContaining(fix) }]);
});

test.each([undefined, null, 'openapi.yaml'])('gives a result, not an exception, for the config %j', async (config) => {
  expect(await generate(config)).toMatchObject({ ok: false, diagnostics: [{ code: 'core/invalid-option' }] });
});
