import { join } from 'node:path';
import { checkPackage, Package } from '@arethetypeswrong/core';
import { generate } from '@tapweave/cli';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../support/process.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { describeRoutes, json, object, ok, text } from './describe.js';

const components = { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } };
const rows = [
  ['GET /boats/{id}', 'getBoat', 'boats', { security: [{ token: [] }], responses: ok(object({ name: text })) }],
];
const info = { title: 'Harbour <b>| API', version: 'v2.1', license: { name: 'Apache License, Version 2.0' } };
const data = describeRoutes(rows, {}, { info, components });

const textOf = ({ files }, path) => files.find((file) => file.path === path).text;
const manifestOf = (result) => JSON.parse(textOf(result, 'package.json'));

describe('a package with every companion', () => {
  let result;
  let folder;
  beforeAll(async () => {
    result = await generate({
      input: { data },
      package: '@acme/api',
      preset: 'axios',
      with: ['sdk', 'zod', 'query', 'msw', 'fake'],
    });
    folder = scratch({ 'package.json': '{}' });
    writeFiles(join(folder, 'node_modules/@acme/api'), result.files);
  });

  test('has an export for each, and their peers', () => {
    expect(result.diagnostics).toEqual([]);
    const manifest = manifestOf(result);
    expect(manifest).toMatchObject({ name: '@acme/api', version: '2.1.0', license: 'Apache-2.0', type: 'module' });
    expect(Object.keys(manifest.exports).join(' ')).toBe(
      '. ./fake-api ./fake ./msw ./query ./sdk ./zod ./package.json',
    );
    expect(Object.keys(manifest.peerDependencies)).toEqual(['@tanstack/query-core', 'axios', 'msw', 'zod']);
    expect(Object.keys(manifest.peerDependenciesMeta)).toEqual(['@tanstack/query-core', 'msw', 'zod']);
  });

  test('passes publint and Are The Types Wrong', async () => {
    const { messages } = await publint({ pkgDir: join(folder, 'node_modules/@acme/api'), pack: false, strict: true });
    expect(messages).toEqual([]);
    const files = Object.fromEntries(result.files.map(({ path, text }) => [`/node_modules/@acme/api/${path}`, text]));
    expect((await checkPackage(new Package(files, '@acme/api', '2.1.0'))).problems).toEqual([]);
  });

  test("runs its README's call, and the same modules by require", async () => {
    const server = await loopback(() => ({ json: { name: 'Ada' } }));
    const readme = textOf(result, 'README.md');
    expect(readme).toContain('npm install @acme/api axios\n');
    expect(readme).toContain('Harbour \\<b\\>\\| API');
    writeFiles(folder, {
      'readme.mjs': /```js\n(.*?)```/s.exec(readme)[1].replace('https://api.example.com', server.url),
      'main.cjs': `const { createSdk } = require('@acme/api/sdk');
createSdk({ baseUrl: '${server.url}' }).boats.getBoat({ path: { id: '1' } }).then(async ({ name }) =>
  console.log(name, (await import('@acme/api')).ApiError === require('@acme/api').ApiError));`,
    });
    const node = async (...args) => (await run(process.execPath, args, { cwd: folder, env: { no_proxy: '*' } })).stdout;
    expect(await node('readme.mjs')).toBe("{ name: 'Ada' }\n");
    expect(server.requests[0].headers.authorization).toBe('Bearer your-token');
    expect(await node('main.cjs')).toBe('Ada true\n');
    expect(await node('--no-experimental-require-module', 'main.cjs')).toBe('Ada false\n');
  });
});

test('a call that needs a body shows one, and validation makes zod a required peer', async () => {
  const body = object({ first_name: { ...text, example: 'Ada' }, age: text }, { required: ['first_name'] });
  const post = describeRoutes([['POST /crew', 'addCrew', 'crew', { requestBody: { required: true, ...json(body) } }]]);
  const fields = { name: 'crew', version: '3.0.0', peerDependencies: { typescript: '>=5' }, private: true };
  const result = await generate({
    input: { data: post },
    package: fields,
    case: 'camel',
    validate: 'both',
    format: 'commonjs',
  });
  expect(textOf(result, 'README.md')).toContain("addCrew({ body: { firstName: 'Ada' } })");
  const manifest = manifestOf(result);
  expect(manifest).toMatchObject({ ...fields, type: 'commonjs', exports: { './zod': { default: './zod.js' } } });
  expect([Object.keys(manifest.peerDependencies), manifest.peerDependenciesMeta]).toEqual([
    ['zod', 'typescript'],
    undefined,
  ]);
});

test.each([
  ['1', '1.0.0'],
  ['2024-01-05-preview', '2024.1.5-preview'],
  ['1.0.0-rc.1+7', '1.0.0-rc.1+7'],
  ['latest', '0.0.0'],
])('types alone make a package, and the version %s is %s', async (version, expected) => {
  const result = await generate({
    input: { data: { ...data, info: { title: 'T', version } } },
    package: 'types',
    preset: 'dts',
  });
  expect(manifestOf(result).version).toBe(expected);
  expect(result.diagnostics.map(({ code }) => code)).toEqual(version === 'latest' ? ['module/no-package-version'] : []);
  expect(result.files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['index.js', 'index.d.ts', 'cjs/index.d.ts']),
  );
});

test.each([
  [{ package: 'Acme API' }, 'module/invalid-package-name'],
  [{ package: { name: 'api', version: '1' } }, 'module/invalid-package-version'],
  [{ package: 'api', format: 'browser' }, 'module/package-conflict'],
  [{ package: 'api', preset: 'docs' }, 'module/package-conflict'],
])('%j is refused', async (job, code) => {
  const { ok, diagnostics } = await generate({ input: { data }, ...job });
  expect([ok, ...diagnostics.map((one) => one.code)]).toEqual([false, code]);
});

test("the README's call gives the parameters that a client could", async () => {
  const parameters = [{ name: 'tenant', in: 'query', required: true, schema: { ...text, example: 'north' } }];
  const data = describeRoutes([['GET /crew', 'listCrew', 'crew', { parameters }]]);
  const result = await generate({ input: { data }, package: 'crew', clientParameters: ['tenant'] });
  expect(textOf(result, 'README.md')).toContain("listCrew({ query: { tenant: 'north' } })");
});
