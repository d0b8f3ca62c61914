import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { cleanEnv, commandPath, run, tapweave } from '../support/process.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { description, read, shelter, ui5Library } from './samples.js';

const dangling = description('getThing', { $ref: '#/components/schemas/Gone' });
const sloppy = description('getThing', { type: 'String' });

test('generates, finds nothing to change, and then names the files that drifted', async () => {
  const folder = scratch({ 'openapi.yaml': shelter });
  const first = await tapweave(folder, 'generate openapi.yaml -o api');
  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(first.stdout).toMatch(/^Generated api \(4 operations, 4 types\) in .+: \d+ files written\.\n$/);
  expect(await tapweave(folder, 'generate openapi.yaml -o api --check -q')).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });

  writeFiles(folder, { 'api/types.ts': 'edited' });
  const drifted = await tapweave(folder, 'generate openapi.yaml -o api --check');
  expect(drifted.code).toBe(1);
  expect(drifted.stderr).toMatch(/api\/types\.ts.*api is out of date in 1 file/s);
  expect(read(folder, 'api/types.ts')).toBe('edited');
});

test('bad input gives its place, cause and fix, and leaves the earlier output', async () => {
  const folder = scratch({
    'dangling.json': dangling,
    'broken.yaml': 'openapi: 3.1.0\na: b: c\n',
    'other.json': '{ "a": 1 }',
  });
  await tapweave(folder, 'generate - -o api', { stdin: shelter });
  const before = read(folder, 'api/operations.ts');
  expect(before).toContain('getPetById');
  const places = {
    'dangling.json': /^dangling\.json:17:\d+: error/,
    'broken.yaml': /^broken\.yaml:2:\d+: error/,
    'other.json': /^other\.json:1:1: error/,
    'missing.json': /missing\.json does not exist/,
  };
  for (const [name, place] of Object.entries(places)) {
    const { code, stdout, stderr } = await tapweave(folder, `generate ${name} -o api`);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(place);
    expect(stderr).toContain('Fix: ');
    expect(stderr).not.toMatch(/^\s+at /m);
  }
  expect(read(folder, 'api/operations.ts')).toBe(before);
  expect((await tapweave(folder, 'generate dangling.json -o api --lenient')).code).toBe(0);
});

test.each([
  '',
  'generate',
  'generate openapi.yaml',
  'generate openapi.yaml -o api -p angular',
  'generate - -o api --watch',
])('`tapweave %s` is bad usage', async (words) => {
  const { code, stdout, stderr } = await tapweave(scratch({ 'openapi.yaml': shelter }), words);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/Fix: |Usage:/);
});

describe('messages', () => {
  const folder = scratch({ 'sloppy.json': sloppy, 'dangling.json': dangling });

  test('--quiet hides warnings, unless --strict fails on them', async () => {
    expect(await tapweave(folder, 'generate sloppy.json -o api -q')).toEqual({ code: 0, stdout: '', stderr: '' });
    const strict = await tapweave(folder, 'generate sloppy.json -o strict -q --strict');
    expect(strict).toMatchObject({ code: 1, stderr: expect.stringMatching(/^sloppy\.json:17:\d+: warning/m) });
    expect(read(folder, 'strict/index.ts')).toBeUndefined();
  });

  test('--verbose times each plugin', async () => {
    const { stdout } = await tapweave(folder, 'generate sloppy.json -o verbose --verbose');
    expect(stdout).toMatch(/wrote .*index\.ts.*input-swagger +[\d.]+ ms.*output-fetch +[\d.]+ ms/s);
  });

  test('--json prints one document and nothing else, also for bad usage', async () => {
    const { code, stdout, stderr } = await tapweave(folder, 'generate dangling.json -o api --json');
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      ok: false,
      diagnostics: [{ severity: 'error', location: { file: 'dangling.json', line: 17 } }],
      jobs: [{ output: 'api', ok: false, written: [] }],
    });
    expect(JSON.parse((await tapweave(folder, 'generate --json --nope')).stdout).diagnostics[0].code).toBe('cli/usage');
  });

  test('NO_COLOR wins over FORCE_COLOR', async () => {
    const stderr = async (env) => (await tapweave(folder, 'generate dangling.json -o api', { env })).stderr;
    expect(await stderr({ FORCE_COLOR: '1' })).toContain('\u001b[31m');
    expect(await stderr({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\u001b');
  });

  test('a terminal sees progress, which is wiped before the summary', async () => {
    writeFiles(folder, { 'terminal.cjs': 'process.stderr.isTTY = true;' });
    const args = ['-r', './terminal.cjs', commandPath, 'generate', '-', '-o', 'progress'];
    const { stderr } = await run(process.execPath, args, { cwd: folder, stdin: shelter, env: { TERM: 'xterm' } });
    expect(stderr.split('\r\u001b[K').slice(-3)).toEqual(['Generating...', 'Writing...', '']);
  });
});

test('--header goes to the input URL, is refused for two origins, and is never printed', async () => {
  const server = await loopback(() => ({ body: shelter }));
  const other = await loopback(() => ({ body: shelter }));
  const folder = scratch();
  const flags = ['-o', 'api', '--verbose', '-H', 'Authorization: Bearer secret'];
  const one = await tapweave(folder, ['generate', `${server.url}/a`, ...flags]);
  const two = await tapweave(folder, ['generate', `${server.url}/a`, `${other.url}/b`, ...flags]);
  expect([one.code, two.code]).toEqual([0, 2]);
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer secret']);
  expect(other.requests).toEqual([]);
  expect(JSON.stringify([one, two])).not.toContain('secret');
});

test('--ui5 downloads libraries once, and then works offline', async () => {
  const library = ({ url }) => /test-resources\/(.+)\/designtime/.exec(url)[1].replaceAll('/', '.');
  const server = await loopback((request) => ({ body: ui5Library(library(request)) }));
  const folder = scratch();
  const words = `generate --ui5 1.136.1 sap.m --ui5-root ${server.url} --cache-dir cache`;
  const first = await tapweave(folder, `${words} -o first`);
  expect(first).toMatchObject({ code: 0, stderr: expect.stringContaining('[2/2]') });
  expect((await tapweave(folder, `${words} -o second`)).code).toBe(0);
  expect(server.requests.map(library).sort()).toEqual(['sap.m', 'sap.ui.core']);
  expect(read(folder, 'second/sap.m.d.ts')).toContain('sap/m/Widget');
});

test('inspect prints the model, and ends quietly when its reader goes away', async () => {
  const folder = scratch({ 'openapi.yaml': shelter });
  expect(JSON.parse((await tapweave(folder, 'inspect openapi.yaml')).stdout).operations).toHaveLength(4);

  const child = spawn(process.execPath, [commandPath, 'inspect', 'openapi.yaml'], { cwd: folder });
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('the command says how to build it', async () => {
  const folder = scratch();
  cpSync(commandPath, join(folder, 'bin/tapweave.js'));
  const unbuilt = await run(process.execPath, ['bin/tapweave.js'], { cwd: folder });
  expect(unbuilt).toMatchObject({ code: 1, stderr: expect.stringMatching(/not built.* build\n$/) });
});

test('the quick start calls its server', async () => {
  const { code, stdout } = await run(process.execPath, [join(root, 'examples/quick-start/run.js')]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/id: 2, status: 'available', name: 'Mia'.*name: 'Rex'.*404 Problem: No pet has the id 99/s);
});

test('a slow reader still gets the whole model', async () => {
  const folder = scratch({ 'api.json': description('getThing', { description: 'x'.repeat(2_000_000) }) });
  const child = spawn(process.execPath, [commandPath, 'inspect', 'api.json'], { cwd: folder, env: cleanEnv });
  await once(child.stdout, 'readable');
  // Longer than the command waits for work that was left running.
  await setTimeout(1300);
  expect(JSON.parse(await text(child.stdout)).operations).toHaveLength(1);
});
