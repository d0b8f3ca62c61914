import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { description, endpointList, read, shelter, ui5Library } from './samples.js';

const job = "{ input: 'my api.yaml', output: 'out', preset: 'dts' }";
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
const plugin = `export default ({ word }) => ({
  name: 'word',
  apply: ({ hooks }) => hooks.emit.tap('word', ({ addFile }) => addFile({ path: word + '.txt', text: word })),
});`;

test.each([
  [
    'tapweave.config.ts',
    utf16(
      `import { defineConfig, type Job } from 'tapweave';\nconst job: Job = ${job};\nexport default defineConfig(job);`,
    ),
  ],
  [
    'tapweave.config.js',
    `const { basename } = require('node:path');\nmodule.exports = { ...${job}, name: basename(__dirname) };`,
  ],
  ['tapweave.config.mjs', `\ufeffexport default await Promise.resolve({ ...${job}, cwd: import.meta.dirname });`],
  ['tapweave.config.json', '\ufeff{ // A comment\r\n "input": ".\\\\my api.yaml", "output": "out", "preset": "dts", }'],
  [
    'Tapweave.Config.YML',
    utf16('version: 1\nx-base: &base { preset: dts }\njobs:\n  - <<: *base\n    input: my api.yaml\n    output: out\n'),
  ],
])('finds and reads %s', async (name, text) => {
  const folder = scratch({ [name]: text, 'my api.yaml': shelter, 'package.json': '{ "type": "commonjs" }' });
  expect(await tapweave(folder, 'generate')).toMatchObject({ code: 0, stderr: '' });
  expect(read(folder, 'out/index.d.ts')).toContain('type Pet =');
});

test("paths and plugins are found from the config's folder, and a failed job does not stop the next", async () => {
  const config = `input: openapi.yaml
jobs:
  - { input: bad.json, output: bad }
  - output: out
    plugins:
      - { name: word-plugin, options: { word: package } }
      - { name: ./local.ts, options: { word: local } }
`;
  const folder = scratch({
    'sub/config.yaml': config,
    'sub/openapi.yaml': shelter,
    'sub/bad.json': description('getThing', { $ref: '#/nowhere' }),
    'sub/local.ts': plugin,
    'sub/node_modules/word-plugin/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'sub/node_modules/word-plugin/main.js': plugin,
  });
  const { code, stdout, stderr } = await tapweave(folder, 'generate -c sub/config.yaml');
  expect(code).toBe(1);
  expect(stderr).toMatch(/^sub\/bad\.json:17:/);
  expect(stdout).toMatch(/^Generated sub\/out .*2 files written/);
  expect([read(folder, 'sub/out/package.txt'), read(folder, 'sub/out/local.txt')]).toEqual(['package', 'local']);
});

test.each([
  [
    'c.yaml',
    'input: a\nouptut: b\nsplit: tags\n',
    /^c\.yaml:2:1: .*Did you mean "output".*c\.yaml:3:\d+: .*Did you mean "tag"/s,
  ],
  [
    'c.yaml',
    "output: a\nplugins:\n  - name: '@tapweave/output-fetch'\n    options: { enum: const }\n",
    /^c\.yaml:4:\d+: .*Did you mean "enums"/s,
  ],
  ['c.yaml', 'output: a\nplugins: [not-installed]\n', /^c\.yaml:2:11: error cli\/missing-plugin/],
  ['c.yaml', 'output: a\njobs:\n  - input: b\n  - input: c\n', /^c\.yaml:1:\d+: error cli\/shared-output/],
  ['c.json', '{ "input": "a" }', /^c\.json:1:1: error cli\/no-output/],
  ['c.ts', '\n', /core\/empty-file/],
  ['c.js', '<!doctype html><html></html>', /core\/html-page/],
  ['c.ts', 'export default {\n  ouptut: "a",\n};', /^c\.ts:2:3: .*Did you mean "output"/s],
  ['c.ts', 'export default {\n  input: "a" "b",\n};', /^c\.ts:2:14: error cli\/script-syntax.*> 2 \|/s],
  ['c.ts', 'const a: number = 1;\nif (a) throw new Error("No token");\nexport default {};', /^c\.ts:2:14: .*No token/],
  ['c.mjs', 'await new Promise(() => {});', /cli\/stalled: The config c\.mjs/],
  ['c.mjs', 'export const config = {};', /cli\/no-default-export/],
])('explains a bad %s: %j', async (name, text, expected) => {
  const { code, stderr } = await tapweave(scratch({ [name]: text }), `generate --config ${name}`);
  expect(stderr).toMatch(expected);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
});

test('--encoding covers a config that is not UTF-8', async () => {
  const gbk = Buffer.concat([
    Buffer.from('input: a.yaml\npreset: dts\noutput: '),
    Buffer.from([0xbd, 0xd3, 0xbf, 0xda]),
  ]);
  const folder = scratch({ 'tapweave.config.yaml': gbk, 'a.yaml': shelter });
  expect(await tapweave(folder, 'generate --encoding gbk')).toMatchObject({ code: 0, stderr: '' });
  expect(read(folder, '接口/index.d.ts')).toContain('type Pet =');
});

test.each([
  ['c.yaml', 'input:\n  url: http://127.0.0.1/a\n  headers: { X-Key: secret }\nouptut: a\n'],
  ['c.json', '{ "input": { "headers": { "X-Key" "secret" } } }'],
  ['c.ts', "export default { input: { headers: { key 'secret' } } };"],
])('a problem in %s does not show the header beside it', async (name, text) => {
  const { stdout } = await tapweave(scratch({ [name]: text }), `generate --json --config ${name}`);
  expect(JSON.parse(stdout).diagnostics[0].location).toMatchObject({ file: name, line: expect.any(Number) });
  expect(stdout).not.toContain('secret');
});

test('two configs in one folder are refused', async () => {
  const { code, stderr } = await tapweave(
    scratch({ 'tapweave.config.json': '{}', 'tapweave.config.yaml': '{}' }),
    'generate',
  );
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringContaining('tapweave.config.json, tapweave.config.yaml'),
  });
});

test("takes the old UI5 parser's config as it is", async () => {
  const server = await loopback(() => ({ body: ui5Library('sap.m') }));
  const connection = { root: server.url, endpoints: ['sap/m/designtime/api.json'] };
  const folder = scratch({ 'config.json': JSON.stringify({ connection, outdir: 'declarations', logLevel: 'None' }) });
  expect(await tapweave(folder, 'generate --config config.json')).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(read(folder, 'declarations/classes/sap/m/Widget.d.ts')).toContain('class Widget');
});

test('init finds the description by its content, and never replaces a config unasked', async () => {
  const folder = scratch({
    'package.json': '{ "dependencies": { "swagger": "1" } }',
    'node_modules/other/openapi.yaml': shelter,
    'test/list.yml': endpointList,
    'src/specs/service.yaml': shelter,
  });
  expect((await tapweave(folder, 'init --preset axios')).stdout).toMatch(
    /for src\/specs\/service\.yaml.*Also found: test\/list\.yml\.\n/s,
  );
  expect((await tapweave(folder, 'generate')).code).toBe(0);
  expect(read(folder, 'src/api/operations.ts')).toContain('getPetById');
  expect(await tapweave(folder, 'init')).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
  expect(read(folder, 'tapweave.config.ts')).toContain("preset: 'axios'");
  expect((await tapweave(join(folder, 'src/api'), 'init')).stderr).toContain('cli/no-description');
});

test.each([
  ['config/a.yaml', '=../node_modules/'],
  ['a.json', '"./node_modules/'],
])('init puts all UI5 libraries into %s', async (name, schema) => {
  const folder = scratch({ 'sdk/sap.m.api.json': ui5Library('sap.m'), 'sdk/sap.f.api.json': ui5Library('sap.f') });
  await tapweave(folder, `init --config ${name}`);
  expect(read(folder, name)).toContain(`${schema}@tapweave/cli/config.schema.json`);
  expect((await tapweave(folder, `generate --config ${name}`)).stdout).toMatch(/^Generated types /);
  expect(read(folder, 'types/index.d.ts')).toMatch(/sap\.f.*sap\.m/s);
});

test('init refuses inputs that match nothing, unless forced', async () => {
  const folder = scratch({ 'specs/a.yaml': shelter });
  const { code, stderr } = await tapweave(folder, 'init specs/*.yaml specs/b.yaml specs/*.json specs');
  expect(code).toBe(1);
  expect(stderr.match(/No file matches .*/g)).toEqual([
    'No file matches specs/b.yaml.',
    'No file matches specs/*.json.',
    'No file matches specs.',
  ]);
  expect(read(folder, 'tapweave.config.ts')).toBeUndefined();
  await tapweave(folder, 'init specs/b.yaml --force');
  expect(read(folder, 'tapweave.config.ts')).toContain("input: 'specs/b.yaml'");
});

test('a config that leaves a timer running does not keep the command from ending', async () => {
  const folder = scratch({
    'openapi.yaml': shelter,
    'tapweave.config.js': "setInterval(() => {}, 100);\nexport default { input: 'openapi.yaml', output: 'api' };",
  });
  expect(await tapweave(folder, 'generate --check')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('out of date'),
  });
});

describe("the config's own code", () => {
  const withTap = (tap) => `plugins: [{ name: 'mine', apply({ hooks }) { hooks.transform.${tap}; } }]`;
  const project = (keys) =>
    scratch({
      'openapi.yaml': shelter,
      'other.mjs': 'export default 1;',
      'tapweave.config.js': `const path = './other.mjs';\nexport default { input: 'openapi.yaml', output: 'api', ${keys} };`,
    });

  test.each([
    [withTap("tap('mine', () => void Promise.reject(new Error('Lost')))"), /cli\/uncaught: .*Lost/],
    [withTap("tap('mine', () => void Promise.reject('Lost'))"), /cli\/uncaught: .*hook: Lost/],
    [
      withTap("tap('mine', () => void process.once('beforeExit', () => { throw new Error('Late'); }))"),
      /cli\/uncaught: .*Late/,
    ],
    [withTap("tapAsync('mine', () => setInterval(() => { throw new Error('Lost'); }))"), /cli\/uncaught: .*Lost/],
    [withTap("tapAsync('mine', () => {})"), /cli\/stalled: A plugin/],
    ["onProgress() { throw new Error('Lost'); }", /cli\/uncaught: .*Lost/],
  ])('is explained if it runs away: %s', async (keys, expected) => {
    const { code, stderr } = await tapweave(project(keys), 'generate');
    expect(stderr).toMatch(expected);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(1);
  });

  test.each([
    'name: await import(path)',
    withTap("tapPromise('mine', () => import(path))"),
    withTap("tap('mine', () => void import(path))"),
  ])('is never printed in encoded form: %s', async (keys) => {
    const { stderr } = await tapweave(project(keys), 'generate --verbose');
    expect(stderr).toContain('./other.mjs');
    expect(stderr).not.toContain('base64');
  });

  test('gives one line of JSON, however often it rejects', async () => {
    const folder = project(withTap("tap('mine', () => [1, 2].forEach((n) => Promise.reject(n)))"));
    const { stdout } = await tapweave(folder, 'generate --json');
    expect(JSON.parse(stdout)).toMatchObject({ ok: false, diagnostics: [{ code: 'cli/uncaught' }] });
  });

  test('can import a computed path as a URL', async () => {
    const folder = project("output: 'api' + (await import(new URL(path, import.meta.url).href)).default");
    expect((await tapweave(folder, 'generate')).stdout).toMatch(/^Generated api1 /);
  });
});
