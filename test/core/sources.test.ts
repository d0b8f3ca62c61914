import { spawnSync } from 'node:child_process';
import { appendFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/scratch.js';
import { read } from './reader.js';

const files = {
  'my api (v2)/b.YML': 'name: b',
  'my api (v2)/a.txt': '{"name": "a"}',
  'my api (v2)/[id].json': '{"name": "id"}',
  'specs/main.yaml': 'ref: ["parts/a%20b.yaml#/x", "parts\\\\100%.yaml", "./main.yaml", "#/x"]',
  'specs/parts/a b.yaml': 'foreign: true\nref: ../main.yaml',
  'specs/parts/100%.yaml': 'foreign: true',
  'c#/broken.yaml': 'ref: [missing.yaml, bad.yaml, ../specs]',
  'c#/bad.yaml': 'a: 1\n b: 2',
};
const parts = ['specs/main.yaml', 'specs/parts/a b.yaml', 'specs/parts/100%.yaml'];

describe.each([
  ['on the disk', { cwd: scratch(files) }],
  ['in memory', { cwd: scratch(), files }],
])('files %s', (_, setup) => {
  test.each([
    ['my api (v2)/*', ['my api (v2)/[id].json', 'my api (v2)/a.txt', 'my api (v2)/b.YML']],
    ['my api (v2)/[id].json', ['my api (v2)/[id].json']],
    ['.\\my api (v2)\\b.YML', ['my api (v2)/b.YML']],
    [['my api (v2)\\*.{txt,md}', join(setup.cwd, 'my api (v2)/a.txt')], ['my api (v2)/a.txt']],
    [pathToFileURL(join(setup.cwd, 'my api (v2)/a.txt')).href, ['my api (v2)/a.txt']],
    ['*/*.yml', ['my api (v2)/b.YML']],
    ['specs/main.yaml', parts],
    [join(setup.cwd, 'specs/**/*.yaml'), parts],
  ])('are found, case %#', async (input, names) => {
    expect(await read({ ...setup, input })).toMatchObject({ codes: [], names });
  });
});

test('every missing input is reported, with the nearest name', async () => {
  const cwd = scratch(files);
  const run = await read({
    cwd,
    input: ['specs/mian.yaml', '*.json', 'specs', 'ftp://127.0.0.1/a', 'http://u:secret@'],
  });
  expect(run.codes.sort()).toEqual(['invalid-url', 'invalid-url', 'missing-file', 'no-match', 'not-a-file']);
  expect(run.diagnostics.map(({ fix }) => fix)).toContain('Did you mean "specs/main.yaml"?');
  expect(JSON.stringify(run.diagnostics)).not.toContain('secret');
  expect(run.dependencies).toContain(join(cwd, 'specs/mian.yaml'));
});

test('a bad reference is placed at the reference, and a syntax error in its own file', async () => {
  const cwd = scratch(files);
  const run = await read({ cwd, input: 'c#/broken.yaml' });
  expect(run.diagnostics.map(({ code, location }) => `${code} ${location.file}:${location.line}`)).toEqual([
    'core/missing-file c#/broken.yaml:1',
    'core/syntax c#/bad.yaml:2',
    'core/unusable-reference c#/broken.yaml:1',
    'core/not-a-file c#/broken.yaml:1',
  ]);
  expect(run.dependencies).toEqual(expect.arrayContaining([join(cwd, 'c#/missing.yaml'), join(cwd, 'c#/bad.yaml')]));
});

test('a reference may differ from its file in letter case', async () => {
  const run = await read({ cwd: scratch(files), input: { data: { ref: 'My API (v2)/B.yml' } } });
  expect(Object.values(run.data)[1]).toEqual({ name: 'b' });
});

test('a reference that no file can have is a problem', async () => {
  const run = await read({ cwd: scratch(), input: { data: { ref: ['a%00b', 'a/'.repeat(1e5), 'urn:a:b', '%'] } } });
  expect(run.codes).toEqual(['unreadable-file', 'unreadable-file', 'invalid-url', 'missing-file']);
});

test("an input's encoding holds for what it refers to", async () => {
  const gbk = Buffer.from('name: \xb3\xe8\xce\xef', 'latin1');
  const run = await read({ input: { path: 'a', encoding: 'gbk' }, files: { a: 'ref: b', b: gbk } });
  expect(run).toMatchObject({ codes: [], data: { b: { name: '宠物' } } });
});

test('lenient lets the last of repeated keys win', async () => {
  const run = await read({ input: [{ text: 'a: 1\na: 2' }, { text: '{"b": 1, "b": 3}' }], lenient: true });
  expect(run).toMatchObject({ ok: true, codes: ['repeated-key', 'repeated-key'] });
  expect(run.data).toEqual({ '<text>': { a: 2 }, '<text> (2)': { b: 3 } });
});

test('plugins read texts, data and lists', async () => {
  const seen = [];
  const apply = ({ hooks, readText, readData, listFiles }) =>
    hooks.emit.tapPromise('user', async () => {
      seen.push(await readText('t/a.eta'), await readData('t/b.yaml'), await listFiles('t/*'), await readText('gone'));
    });
  const run = await read({
    input: { data: {} },
    files: { 't/b.yaml': 'b: 1', 't/a.eta': '\uFEFFtext' },
    plugins: [{ name: 'user', apply }],
  });
  expect(seen).toMatchObject([{ text: 'text' }, { data: { b: 1 } }, ['t/a.eta', 't/b.yaml'], undefined]);
  expect(run.diagnostics).toMatchObject([{ code: 'core/missing-file', plugin: 'user', hook: 'emit' }]);
});

describe('objects', () => {
  test('are copied as JSON', async () => {
    const shared = { when: new Date(0), gone: undefined };
    const { data } = await read({ input: { data: { a: shared, b: [shared, undefined] }, name: 'x' } });
    const copy = { when: '1970-01-01T00:00:00.000Z' };
    expect(data.x).toStrictEqual({ a: copy, b: [copy, null] });
    expect(data.x.a).not.toBe(data.x.b[0]);
  });

  test('that are circular, too deep or too widely shared are refused', async () => {
    const circular = { a: [] };
    circular.a.push(circular);
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, {});
    const input = [circular, nest(1e5, (inner) => ({ inner })), nest(60, (inner) => [inner, inner])];
    const run = await read({ input: input.map((data) => ({ data })) });
    expect(run.codes).toEqual(['circular-data', 'too-deep', 'too-many-aliases']);
    expect(run.diagnostics[0].pointer).toBe('<data>#/a/0');
  });
});

describe('in a process with a 512 MB heap', () => {
  const core = new URL('../../packages/core/dist/index.js', import.meta.url);
  const script = `
    const { generate } = await import('${core}');
    const apply = ({ hooks }) => hooks.parse.tap('echo', ({ take }) => console.log(JSON.stringify(take(() => true))));
    const { diagnostics } = await generate({ input: process.argv.slice(1), plugins: [{ name: 'echo', apply }] });
    for (const { code } of diagnostics) console.log(code);`;
  const run = (cwd, inputs, input) =>
    spawnSync(process.execPath, ['--max-old-space-size=512', '--input-type=module', '-e', script, '--', ...inputs], {
      cwd,
      input,
      encoding: 'utf8',
    }).stdout;

  test('standard input is read', () => {
    expect(JSON.parse(run(scratch(), ['-'], 'a: 1'))).toEqual([{ name: '<stdin>', data: { a: 1 }, role: 'input' }]);
  });

  test('what would not fit is refused', () => {
    const cwd = scratch({
      huge: '',
      'dense.json': `[${'{},'.repeat(9e6)}1]`,
      'dense.yaml': `a: [${'1,'.repeat(5e6)}]`,
    });
    truncateSync(join(cwd, 'huge'), 2 ** 28 + 1);
    expect(run(cwd, ['huge', 'dense.json', 'dense.yaml'])).toBe(
      'core/too-large\ncore/too-large-for-heap\ncore/too-large-for-heap\n',
    );
  });
});

describe('a large JSON file', () => {
  const data = { items: Array.from({ length: 30_000 }, (_, id) => ({ id, name: `é${id}` })), ref: 'missing.json' };
  const text = JSON.stringify(data, null, 2);

  test('is read whole, and a problem in it has its line', async () => {
    const result = await read({ cwd: scratch({ 'large.json': text }), input: 'large.json' });
    expect(JSON.stringify(result.data['large.json'])).toBe(JSON.stringify(data));
    expect(result.diagnostics[0].location).toEqual({
      file: 'large.json',
      line: text.split('\n').length - 1,
      column: 3,
    });
  });

  test('that changes during the run gives no line that could be wrong', async () => {
    const cwd = scratch({ 'large.json': text });
    const apply = ({ hooks }) => hooks.patch.tap('editor', () => appendFileSync(join(cwd, 'large.json'), '"'));
    const { diagnostics } = await read({ cwd, input: 'large.json', plugins: [{ name: 'editor', apply }] });
    expect(diagnostics.map(({ location, pointer }) => [location, pointer])).toEqual([
      [{ file: 'large.json' }, 'large.json#/ref'],
    ]);
  });

  test.each([
    ['cut-off', text.slice(0, -100)],
    ['repeated-key', text.replace('"ref"', '"items"')],
  ])('is refused with %s', async (code, broken) => {
    expect((await read({ cwd: scratch({ 'large.json': broken }), input: 'large.json' })).codes).toEqual([code]);
  });
});
