// Windows' faults are injected, since the tests run on Linux.
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { generate } from '@tapweave/cli';
import { afterEach, expect, test, vi } from 'vitest';
import { Addresses } from '../../packages/core/src/sources/addresses.js';
import { scratch } from '../support/scratch.js';

const faults = vi.hoisted(() => []);
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    const code = faults.shift();
    if (code) throw Object.assign(new Error(`${code}: rename`), { code });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});
afterEach(() => vi.unstubAllGlobals());

const description = `openapi: 3.1.0
info: { title: T, version: '1', description: "One\\r\\ntwo\\n\\n    code\\r\\n" }
paths:
  /a:
    get:
      description: |
        Three
        four
      responses: { 200: { description: "Five\\r\\nsix" } }
`;
const templates = {
  'a.txt.eta': '<% for (const each of it.operations) { %>\n<%= each.docs.description %>\n<% } %>\nend\n',
  'b.txt.hbs': '{{#each operations}}\n{{docs.description}}\n{{/each}}\nend\n',
  'c.txt.mustache': '{{#operations}}\n{{docs.description}}\n{{/operations}}\nend\n',
  'd.txt.njk': '{% for each in operations %}\n{{ each.docs.description }}\n{% endfor %}\nend\n',
};
const job = () => ({ cwd: scratch({ 'api.yaml': description }, templates), input: 'api.yaml', output: 'api' });

test('a rename that is blocked for a moment is tried again, and another failure is not', async () => {
  faults.push('EPERM', 'EBUSY', undefined, 'EBUSY');
  const first = job();
  expect((await generate(first)).diagnostics).toEqual([]);
  expect([faults, (await generate({ ...first, check: true })).ok]).toEqual([[], true]);
  faults.push('ENOSPC');
  expect((await generate(job())).diagnostics).toMatchObject([{ code: 'core/write-failed' }]);
});

test.each([
  { preset: 'fetch', with: ['zod', 'query', 'msw'] },
  { preset: 'dts' },
  { preset: 'docs' },
  { template: Object.keys(templates) },
])('--check passes on a clone with either line end, also without the manifest: %j', async (options) => {
  const config = { ...job(), ...options };
  const check = async () => (await generate({ ...config, check: true })).diagnostics;
  expect((await generate(config)).ok).toBe(true);
  for (const lineEnd of ['\n', '\r\n']) {
    for (const path of readdirSync(config.cwd, { recursive: true }).map((name) => join(config.cwd, name))) {
      if (statSync(path).isFile()) writeFileSync(path, readFileSync(path, 'utf8').replace(/\r?\n/g, lineEnd));
    }
    expect(await check()).toEqual([]);
  }
  rmSync(join(config.cwd, 'api/.tapweave-manifest.json'));
  expect(await check()).toEqual([]);
  expect((await generate(config)).diagnostics).toEqual([]);
});

test('on Windows, file://server/share is a path, which a document may name only on its own server', () => {
  vi.stubGlobal('process', { ...process, platform: 'win32' });
  const addresses = new Addresses({ find: (path) => path, pathOf: (name) => win32.resolve('C:\\app', name) });
  const onShare = addresses.ofSource('file://server/share/api%20v2.yaml');
  expect(onShare).toEqual({ name: '\\\\server\\share\\api v2.yaml' });
  expect(addresses.ofReference('file://server/share/a.yaml', onShare)).toEqual({ name: '\\\\server\\share\\a.yaml' });
  expect(addresses.ofReference('file://server/share/a.yaml', { name: 'api.yaml' })).toMatchObject({
    code: 'core/invalid-url',
  });
});
