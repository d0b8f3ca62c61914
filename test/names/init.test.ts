import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const shelter = readFileSync(new URL('../../examples/quick-start/openapi.yaml', import.meta.url), 'utf8');
const plugin = (name, options) => ({ name: `@tapweave/${name}`, options });

/** Runs `init`, and gives the config with the place and subject of each warning. */
async function init(files, words = '') {
  const folder = scratch({ 'openapi.yaml': shelter }, files);
  const { stdout } = await tapweave(folder, `init --json --config tapweave.config.json ${words}`);
  const { ok, diagnostics } = JSON.parse(stdout);
  const {
    $schema: _,
    version: __,
    ...config
  } = ok ? JSON.parse(readFileSync(join(folder, 'tapweave.config.json'), 'utf8')) : {};
  const listed = diagnostics.map(
    ({ location, message }) => `${location?.line} ${message.split(/ (?:has no|is code|cannot)/)[0]}`,
  );
  return { folder, config, listed };
}

test('a new config has tidy names, unless a flag says otherwise', async () => {
  expect((await init({})).config).toEqual({ input: 'openapi.yaml', output: 'api', names: 'tidy' });
  expect((await init({}, '--names source')).config.names).toBe('source');
});

test("hey-api's config is read and not run, and all that is left over is listed", async () => {
  const { folder, config, listed } = await init({
    'openapi-ts.config.ts': `import { writeFileSync } from 'node:fs';
import { defaultPlugins, defineConfig } from '@hey-api/openapi-ts';
writeFileSync('ran', 'é');
const folder = 'src';
const shared = { output: { path: \`./\${folder}/client\`, importFileExtension: null, case: 'snake_case' } } as const;
export default defineConfig({
  ...shared,
  input: process.env.SPEC ?? './openapi.yaml',
  parser: { filters: { deprecated: false, tags: { include: ['pets', '/^a/'] } }, patch: { version: () => '1' } },
  plugins: [
    ...defaultPlugins,
    { name: '@hey-api/client-axios', runtimeConfigPath: './setup.ts' },
    { name: '@hey-api/sdk', asClass: true, validator: { request: 'zod' } },
    { name: '@hey-api/typescript', enums: 'javascript' },
    { name: '@hey-api/transformers', bigInt: false },
    '@tanstack/react-query',
    'zod',
    'valibot',
    mine(),
  ],
});
`,
  });
  expect(config).toEqual({
    input: 'openapi.yaml',
    output: 'src/client',
    preset: 'axios',
    with: ['sdk', 'query', 'zod'],
    importExtension: '',
    validate: 'requests',
    enums: 'const',
    dates: true,
    names: 'tidy',
    plugins: [
      plugin('output-query', { importFrom: '@tanstack/react-query' }),
      plugin('transform-model', { include: { tags: ['pets'] }, exclude: { deprecated: true } }),
    ],
  });
  expect(listed).toEqual([
    '5 output.case',
    '8 input',
    '9 parser.filters.tags.include[/^a/]',
    '9 parser.patch',
    '12 plugins[@hey-api/client-axios].runtimeConfigPath',
    '18 plugins[valibot]',
    '19 plugins[9]',
  ]);
  expect((await tapweave(folder, 'generate')).code).toBe(0);
  expect(['ran', 'src/client/sdk.ts'].map((path) => existsSync(join(folder, path)))).toEqual([false, true]);
});

test("orval's projects become jobs, with paths from its config", async () => {
  const { folder, config, listed } = await init({
    'package.json':
      '{ "scripts": { "api": "orval --config ./tools/api.cjs" }, "devDependencies": { "orval": "^7.1.0" } }',
    'tools/api.cjs': `const input = '../openapi.yaml';
module.exports = {
  pets: { input, output: { target: '../src/api/pets.ts', client: 'vue-query', mode: 'tags-split', mock: true,
    override: { useDates: true, mutator: { path: './http.ts' } } } },
  petsZod: { input: { target: input }, output: { target: '../src/api/zod.ts', client: 'zod' } },
  admin: { input: { target: input, filters: { mode: 'exclude', tags: ['pets'] } },
    output: { target: '../src/admin.ts', client: 'fetch', override: { enumGenerationType: 'union' } }, hooks: { afterAllFilesWrite: 'eslint --fix' } },
};
`,
  });
  const common = { input: 'openapi.yaml', names: 'tidy' };
  expect(config.jobs).toEqual([
    {
      ...common,
      output: 'src/api',
      preset: 'axios',
      with: ['query', 'msw', 'zod'],
      enums: 'all',
      dates: true,
      split: 'tag',
      plugins: [plugin('output-query', { importFrom: '@tanstack/vue-query' })],
    },
    {
      ...common,
      output: 'src/admin',
      preset: 'fetch',
      plugins: [plugin('transform-model', { exclude: { tags: ['pets'] } })],
    },
  ]);
  expect(listed).toEqual(['4 pets.output.override.mutator', '7 admin.hooks.afterAllFilesWrite']);
  expect((await tapweave(folder, 'generate')).code).toBe(0);
});

test("each of hey-api's inputs gets its output, and a project of its registry a URL", async () => {
  const { config } = await init({
    'openapi-ts.config.mjs': `export default { input: ['acme/shop', 'openapi.yaml'], plugins: ['@hey-api/typescript'],
  output: ['a', { path: 'b', postProcess: ['prettier'] }] };`,
  });
  expect(config.jobs).toEqual([
    { input: 'https://get.heyapi.dev/acme/shop', output: 'a', preset: 'dts', names: 'tidy' },
    { input: 'openapi.yaml', output: 'b', preset: 'dts', names: 'tidy', formatter: 'prettier' },
  ]);
});

test.each([
  ['export default defineConfig({ input: ', '1 openapi-ts.config.js'],
  ['export default await load();', '1 The config'],
  ["const c = { output: 'a' };\nif (process.env.CI) c.output = 'b';\nexport default c;", '3 The config'],
  ['const a = b, b = a;\nexport default { input: a };', '2 input'],
])('%j falls back on the description in the folder', async (text, warning) => {
  const { config, listed } = await init({ 'openapi-ts.config.js': text });
  expect([config.input, listed]).toEqual(['openapi.yaml', [warning]]);
});
