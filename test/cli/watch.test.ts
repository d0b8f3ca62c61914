import { spawn } from 'node:child_process';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { cleanEnv, commandPath } from '../support/process.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { description, read } from './samples.js';

/** Starts a watcher. The result waits for the next run whose report passes a test. */
function watch(folder, words) {
  const child = spawn(process.execPath, [commandPath, ...words.split(' '), '--watch', '--json'], {
    cwd: folder,
    env: cleanEnv,
  });
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async (accepts) => {
    while (!accepts(JSON.parse((await lines.next()).value)));
  };
}

const fails = (code) => (report) => report.diagnostics.some((diagnostic) => diagnostic.code === code);

test('follows references, templates, the config and its imports, and survives errors', async () => {
  const config = (extra) =>
    `import { output } from './names.js';\nexport default { input: 'api.json', output, preset: 'dts', template: 'a.txt.eta', ${extra} };`;
  const folder = scratch({
    'api.json': description('getThing', { $ref: 'parts/thing.json' }),
    'a.txt.eta': 'first',
    'names.js': "export const output = 'out';",
    'tapweave.config.ts': config(''),
  });
  const until = watch(folder, 'generate');
  const holds = (path, text) => (report) => report.ok && read(folder, path)?.includes(text);
  await until(({ ok }) => !ok);

  writeFiles(folder, { 'parts/thing.json': '{ "properties": { "colour": {} } }' });
  await until(holds('out/index.d.ts', 'colour'));
  writeFiles(folder, { saved: '{ "properties": { "weight": {} } }' });
  renameSync(join(folder, 'saved'), join(folder, 'parts/thing.json'));
  await until(holds('out/index.d.ts', 'weight'));
  writeFiles(folder, { 'a.txt.eta': 'second' });
  await until(holds('out/a.txt', 'second'));

  writeFiles(folder, { 'tapweave.config.ts': config('(') });
  await until(fails('cli/script-syntax'));
  writeFiles(folder, { 'tapweave.config.ts': config('') });
  await until(({ ok }) => ok);
  writeFiles(folder, { 'names.js': "export const output = 'moved';" });
  await until(holds('moved/a.txt', 'second'));
  expect(read(folder, 'moved/index.d.ts')).toContain('weight');
});

test('notices a new file that a glob matches', async () => {
  const folder = scratch();
  const until = watch(folder, 'generate specs/**/*.json -o out');
  await until(fails('core/no-match'));
  writeFiles(folder, { 'specs/deep/a.json': description('getThing') });
  await until(({ ok }) => ok);
  expect(read(folder, 'out/operations.ts')).toContain('getThing');
});

test('survives a plugin that is missing, rejects where nothing awaits it, or never ends', async () => {
  const plugin = (tap) => `export default { name: 'mine', apply({ hooks }) { hooks.transform.${tap}; } };`;
  const folder = scratch({
    'api.json': description('getThing'),
    'tapweave.config.yaml': 'input: api.json\noutput: out\nplugins: [./mine.js]\n',
  });
  const until = watch(folder, 'generate');
  await until(fails('cli/missing-plugin'));
  writeFiles(folder, { 'mine.js': plugin("tapAsync('mine', () => {})") });
  await until(fails('cli/stalled'));
  writeFiles(folder, { 'mine.js': plugin("tap('mine', () => void Promise.reject(new Error('Lost')))") });
  await until(fails('cli/uncaught'));
  writeFiles(folder, { 'mine.js': plugin("tap('mine', () => undefined)"), 'api.json': description('getOther') });
  await until(({ ok }) => ok && read(folder, 'out/operations.ts').includes('getOther'));
  expect(read(folder, 'out/operations.ts')).not.toContain('getThing');
});

test('runs an unchanged config anew, and notices an import that was missing', async () => {
  const folder = scratch({
    'api.json': description('getThing'),
    'name.txt': 'first',
    'tapweave.config.js': `import { input } from './parts/input';
export default { input, output: require('node:fs').readFileSync('name.txt', 'utf8') };`,
  });
  const until = watch(folder, 'generate');
  await until(fails('cli/script-syntax'));
  writeFiles(folder, { 'parts/input.ts': "export const input = 'api.json';" });
  await until(({ ok }) => ok);
  writeFiles(folder, { 'name.txt': 'second', 'api.json': description('getOther') });
  await until(({ jobs }) => jobs[0].output === 'second');
  expect(read(folder, 'second/operations.ts')).toContain('getOther');
});
