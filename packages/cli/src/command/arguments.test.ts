import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyFlags } from './apply-flags.js';
import { parseArguments } from './arguments.js';

function jobOf(line, base = {}, folder = process.cwd()) {
  const { invocation, problems } = parseArguments(Array.isArray(line) ? line : line.split(' '));
  const job = applyFlags(base, folder, invocation, (problem) => problems.push(problem));
  expect(problems).toEqual([]);
  return job;
}

test.each([
  ['generate a.yaml - -oapi', { input: ['a.yaml', '-'], output: 'api' }],
  ['--strict generate --output=api -- --odd.json', { input: ['--odd.json'], output: 'api', strict: true }],
  ['generate --with zod,query --with msw', { with: ['zod', 'query', 'msw'] }],
  ['generate --import-extension none', { importExtension: '' }],
  ['generate --call-timeout 500 --dedupe', { policy: { timeout: 500, dedupe: true } }],
  [
    'generate --ui5 1.136.1 sap.m,sap.f sap.tnt',
    { ui5: { version: '1.136.1', libraries: ['sap.m', 'sap.f', 'sap.tnt'] } },
  ],
  ['generate --template a.hbs --data x=1=2', { template: { templates: ['a.hbs'], data: { x: '1=2' } } }],
  ['generate --retries 0 --offline', { network: { retries: 0, offline: true } }],
])('reads `%s`', (line, job) => {
  expect(jobOf(line)).toEqual(job);
});

test('a flag replaces its own key of a config and keeps the keys beside it', () => {
  const base = { preset: 'dts', network: { retries: 5, timeout: 1 }, template: 'a.hbs' };
  expect(jobOf('generate -p axios --timeout 9 --each tag', base)).toEqual({
    preset: 'axios',
    network: { retries: 5, timeout: 9 },
    template: { templates: ['a.hbs'], each: 'tag' },
  });
});

test("paths start from the working folder, even when the config's is another", () => {
  expect(jobOf('generate a.yaml http://127.0.0.1/b -o out', {}, join(process.cwd(), 'config'))).toEqual({
    input: ['../a.yaml', 'http://127.0.0.1/b'],
    output: '../out',
  });
});

test('a header goes to URLs only', () => {
  expect(jobOf(['generate', 'a.yaml', 'http://127.0.0.1/b', '-H', 'X-Key: a:b']).input).toEqual([
    'a.yaml',
    { url: 'http://127.0.0.1/b', headers: { 'X-Key': 'a:b' } },
  ]);
});

test("a header replaces the config's of that name in any letter case", () => {
  const input = { url: 'http://127.0.0.1/a', headers: { authorization: 'old', Accept: 'text/yaml' } };
  const [{ headers }] = jobOf(['generate', '-H', 'Authorization: new'], { input }).input;
  expect(headers).toEqual({ Accept: 'text/yaml', Authorization: 'new' });
});

test.each([
  ['generat', '"generat" is not a command.', 'Did you mean generate?'],
  ['a.yaml', '"a.yaml" is not a command.', 'tapweave generate a.yaml -o <dir>'],
  ['generate --prest dts', '--prest is not a flag', 'Did you mean --preset?'],
  ['generate --constructor', '--constructor is not a flag', '--help'],
  ['generate -p axois', '--preset does not take "axois".', 'Did you mean axios?'],
  ['generate --with zod,sod', '--with does not take "sod".', 'zod, query, msw'],
  ['generate -o', '-o needs a value.', '-o <dir>'],
  ['generate -o --check', '-o needs a value.', '-o <dir>'],
  ['generate -o -', '-o cannot be standard output', 'Name a folder.'],
  ['generate --check=no', '--check takes no value.', 'alone'],
  ['generate --timeout 5s', '--timeout does not take "5s".', 'whole number'],
  ['generate --timeout 0', '--timeout does not take "0".', 'at least 1'],
  ['inspect --watch', '--watch is not a flag of tapweave inspect.', 'tapweave inspect --help'],
])('refuses `%s`', (line, message, fix) => {
  expect(parseArguments(line.split(' ')).problems).toMatchObject([
    { message: expect.stringContaining(message), fix: expect.stringContaining(fix) },
  ]);
});
