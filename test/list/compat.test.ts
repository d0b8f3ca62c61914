import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import jsApiGenerator from '@tapweave/compat/js-api-generator';
import { parse } from 'acorn';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { shop } from './lists.js';

const endpoints = ['editUser', 'getOrder', 'upload', 'ping'];
const require = createRequire(import.meta.url);

function generate(list, options = {}, files = {}) {
  const folder = scratch({ 'api.yml': list, ...files });
  const outputFile = join(folder, options.module ? 'out/api.mjs' : 'out/api.cjs');
  const source = jsApiGenerator({ target: join(folder, 'api.yml'), outputFile, ...options });
  return { source, outputFile, load: () => require(outputFile) };
}

afterEach(() => vi.restoreAllMocks());

describe('shapes', () => {
  test('CommonJS has a plain property for each endpoint, and nothing else', () => {
    const { source, outputFile, load } = generate(shop, { browser: 'false' });
    expect(readFileSync(outputFile, 'utf8')).toBe(source);
    expect(Reflect.ownKeys(load())).toEqual(endpoints);
    expect(Object.getOwnPropertyDescriptor(load(), 'ping').writable).toBe(true);
    expect(() => parse(source, { ecmaVersion: 2015 })).not.toThrow();
  });

  test('ES2015 has a named export for each endpoint, and no default', () => {
    const { source, load } = generate(shop, { module: 'ES2015' });
    expect(Object.keys(load())).toEqual(endpoints.toSorted());
    expect(() => parse(source, { ecmaVersion: 2015, sourceType: 'module' })).not.toThrow();
  });

  test('CommonJS for browsers has the global and require, which asks an earlier one for other names', () => {
    const page = {};
    for (const browser of ['first', 'myApi'])
      runInNewContext(generate(shop, { module: 'CommonJS', browser }).source, page);
    expect(Object.keys(page).sort()).toEqual(['first', 'myApi', 'require']);
    expect(Object.keys(page.myApi)).toEqual(endpoints);
    expect(page.require('myApi')).toBe(page.myApi);
    expect(page.require('first')).toBe(page.first);
    expect(() => page.require('other')).toThrow("Cannot find module 'other'");
  });

  test('ES2015 for browsers nests a dotted name', () => {
    const page = { app: { other: 1 } };
    runInNewContext(generate(shop, { module: 'es2015', browser: 'app.v1.api' }).source, page);
    expect([Object.keys(page), page.app.other, Object.keys(page.app.v1.api)]).toEqual([['app'], 1, endpoints]);
  });

  test('a timeout is a string also where the platform comes from another realm', async () => {
    const platform = { Headers, FormData, URLSearchParams, AbortController, DOMException, setTimeout, clearTimeout };
    const page = { ...platform, fetch: () => new Promise(() => {}) };
    runInNewContext(generate('api: [{ name: f, url: /t, timeout: 1 }]', { browser: 'myApi' }).source, page);
    await expect(page.myApi.f()).rejects.toBe('Response timeout');
  });

  test('any name is exported', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const names = ['get-user', 'delete', 'createClient', 'client', 'exports', '__proto__'];
    const list = JSON.stringify({ api: names.map((name) => ({ name, url: '/' })) });
    expect(Object.keys(generate(list).load())).toEqual(names);
    expect(Object.keys(generate(list, { module: 'es2015' }).load())).toEqual(['getUser', ...names.slice(1)].sort());
    expect(warn.mock.calls[0][0]).toContain('"get-user" is not an identifier');
  });
});

describe('options', () => {
  const needy = (message) =>
    `api: [{ name: f, url: /t, needs: [a] }]\nconfig: { errorMessage: { errorMissParam: "${message}" } }\n`;

  test.each(['utf16le', 'latin1'])('both files are in %s', async (encoding) => {
    const { source, outputFile } = generate(Buffer.from(needy('Größe\\nfehlt'), encoding), {
      encoding,
      lang: 'chinese',
    });
    expect(readFileSync(outputFile, encoding)).toBe(source);
    const exports = {};
    new Function('exports', source)(exports);
    await expect(exports.f()).rejects.toThrow('Größe\nfehlt');
  });

  test('promise is any expression', () => {
    const list = "api: [{ name: f, url: /t, needs: [a] }]\nconfig: { promise: require('deferred').Class }\n";
    const files = { 'node_modules/deferred/index.js': 'exports.Class = class Deferred extends Promise {};' };
    const outcome = generate(list, {}, files).load().f();
    expect(outcome.constructor.name).toBe('Deferred');
    return expect(outcome).rejects.toThrow('Missing parameters');
  });

  test('a bad one is explained', () => {
    expect(() => generate(shop, { lang: 'French' })).toThrow("Don't support language: french. Welcome PR >.<");
    expect(() => generate(shop, { module: 'amd' })).toThrow('must be "commonjs" or "es2015", but it is "amd"');
    expect(() => jsApiGenerator({})).toThrow('"target" must be the path');
  });
});

test('a bad list throws all its errors with their places, and writes nothing', () => {
  const folder = scratch({ 'api.yml': 'api:\n  - name: f\n  - name: f\n    url: /t\n' });
  const outputFile = join(folder, 'api.js');
  expect(() => jsApiGenerator({ target: join(folder, 'api.yml'), outputFile })).toThrow(
    /api\.yml:2:\d+.*has no "url".*api\.yml:3:\d+.*already that of endpoint 1/s,
  );
  expect(existsSync(outputFile)).toBe(false);
});

test.each([
  ['build.cjs', "const api = require('@tapweave/compat/js-api-generator');"],
  ['build.mjs', "import api from '@tapweave/compat/js-api-generator';"],
])('paths start from the entry script %s, and no other file is left', async (script, load) => {
  const folder = scratch({
    'tools/api.yml': shop,
    [`tools/${script}`]: `${load}\nconsole.log(typeof api({ target: 'api.yml', outputFile: 'a/b.js', browser: 'x' }));`,
  });
  expect(await run(process.execPath, [`tools/${script}`], { cwd: folder })).toMatchObject({
    code: 0,
    stdout: 'string\n',
  });
  const files = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  expect(files.sort()).toEqual(['tools', 'tools/a', 'tools/a/b.js', 'tools/api.yml', `tools/${script}`]);
});

test('no timer keeps Node alive after a call', async () => {
  const { url } = await loopback(() => ({ json: 1 }));
  const { outputFile } = generate(`api: [{ name: f, url: "${url}", timeout: 3600000 }]`);
  const program = `require(${JSON.stringify(outputFile)}).f().then((value) => console.log(String(value)))`;
  expect(await run(process.execPath, ['-e', program])).toMatchObject({ code: 0, stdout: '1\n' });
});
