import fc from 'fast-check';
import { dump } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { childPointer, decodeData, diagnose } from '../index.js';

function read(text, name = 'api') {
  const problems = [];
  const decoded = decodeData({ name, text }, (problem) => problems.push(problem));
  const found = problems.map(({ severity, code, at }) =>
    [severity, code.slice(5), at.line && `${at.line}:${at.column}`].filter(Boolean).join(' '),
  );
  return { data: decoded?.data, found, problems };
}

const place = (text, pointer) => {
  const problem = { code: 'a/b', severity: 'error', message: '', fix: '', at: `api#${pointer}` };
  return diagnose([problem], [{ name: 'api', text }])[0];
};
const laughs = (levels) =>
  Array.from({ length: levels }, (_, n) => `l${n}: &l${n} [${Array(9).fill(n ? `*l${n - 1}` : 'ha')}]`).join('\n');

describe('files as people save them', () => {
  test.each([
    ['JSON comments', '// a\n{ /* "b": 1, */ "a": "// /*", // }\r\n "c": [1, /* x */ ], }', { a: '// /*', c: [1] }],
    ['a byte-order mark', '\uFEFF{"a": 1}', { a: 1 }],
    ['a flow mapping as the document', '{a: 1, b: [x]}', { a: 1, b: ['x'] }],
    ['CRLF', 'a: |\r\n  x\r\n  y\r\nb: "p\r\n  q"\r\nc: >\r\n  s\r\n  t\r\n', { a: 'x\ny\n', b: 'p q', c: 's t\n' }],
    ['dates', 'a: 2020-01-02\nb: !!timestamp 2020-01-02T03:04:05Z', { a: '2020-01-02', b: '2020-01-02T03:04:05Z' }],
    ['words of YAML 1.1', 'a: [yes, NO, on, 1:30, .inf, =]', { a: ['yes', 'NO', 'on', '1:30', '.inf', '='] }],
    [
      'core scalars',
      'a: [1, -1.5, 0x10, True, ~, "1", !!str 2, !!int "3"]',
      { a: [1, -1.5, 16, true, null, '1', '2', 3] },
    ],
    ['keys as written', '200: a\n1.10: b\nnull: c\n007: d', { 200: 'a', '1.10': 'b', null: 'c', '007': 'd' }],
    [
      'versions',
      'swagger: 2.0\nversion: 1\ninfo:\n  version: 1.10\nx:\n  version: 1.10',
      { swagger: '2.0', version: 1, info: { version: '1.10' }, x: { version: 1.1 } },
    ],
    [
      'merge keys',
      'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 0\n  <<: [*a, *b]\n  z: 3\nd: {"<<": 1}',
      { a: { x: 1, y: 1 }, b: { y: 2, z: 2 }, c: { x: 0, y: 1, z: 3 }, d: { '<<': 1 } },
    ],
    ['unknown tags', 'a: !Ref b\nc: !Sub {d: 1}', { a: 'b', c: { d: 1 } }],
    ['stray document marks', '%YAML 1.1\n---\na: 1\n---\n', { a: 1 }],
    ['control characters in prose', 'a: it\x92s \x1b\nb: |\n  \x80\n', { a: 'it\x92s \x1b', b: '\x80\n' }],
    [
      'a closing brace under its key',
      'config:\n  headers: {\n    Content-Type: a/b\n  }\n  fail:\n    - message',
      { config: { headers: { 'Content-Type': 'a/b' }, fail: ['message'] } },
    ],
    [
      'a flow mapping with no indent',
      'a: {\r\nb: "}", # }\r\nc: it\'s\r\n}\r\nd: 1',
      { a: { b: '}', c: "it's" }, d: 1 },
    ],
    ['flow lists in lists', 'a:\n- b: &x [\n1,\n\t2\n]\n- [\n3\n]', { a: [{ b: [1, 2] }, [3]] }],
    ['quoted text with no indent', "a:\n  b: \"x\ny\"\n  c: 'p''\nq'", { a: { b: 'x y', c: "p' q" } }],
    [
      'brackets in prose beside a short line',
      'a: |\n  x: [\n  "\nb: see\n  [this\nc: [\n]',
      { a: 'x: [\n"\n', b: 'see [this', c: [] },
    ],
  ])('%s', (_, text, data) => {
    expect(read(text)).toMatchObject({ found: [] });
    expect(read(text).data).toEqual(data);
  });

  test.each(['{"__proto__": {"a": 1},}', '__proto__: {a: 1}', '<<: {__proto__: {a: 1}}'])(
    '%s has a plain key',
    (text) => {
      expect(JSON.stringify(read(text).data)).toBe('{"__proto__":{"a":1}}');
    },
  );

  test('a plain list behind tabs belongs to the key above it', () => {
    expect(
      read('api:\r\n-\r\n  needs:\r\n    id:\r\n\t\t- Number\r\n\t\t- String\r\n-\r\n  a: {\r\n  }'),
    ).toMatchObject({
      data: { api: [{ needs: { id: ['Number', 'String'] } }, { a: {} }] },
      found: ['warning tab-indent 5:1'],
    });
  });

  test('an alias is a copy', () => {
    const { data } = read('a: &x {b: [1]}\nc: *x');
    data.c.b.push(2);
    expect(data.a.b).toEqual([1]);
  });
});

describe('bad files', () => {
  test.each([
    [' \n', 'error empty-file'],
    ['# nothing\n---\n', 'error empty-file'],
    ['// nothing', 'error empty-file'],
    ['\n<!DOCTYPE html><title>Sign in</title>', 'error html-page 1:1'],
    ['<?xml version="1.0"?><a/>', 'error syntax 1:1'],
    ['{"a": [1,\n', 'error cut-off 1:10'],
    ['{"a": "b', 'error cut-off 1:9'],
    ['{"a": tr', 'error cut-off 1:9'],
    ['{"a": {"b": 1}', 'error cut-off 1:15'],
    ['a: "b', 'error cut-off 1:6'],
    ['{\n  "a": 1\n  "b": 2\n}', 'error syntax 3:3'],
    ['{"a": tru}', 'error syntax 1:7'],
    ['{"a": }', 'error syntax 1:7'],
    ['{"a": [,]}', 'error syntax 1:8'],
    ['{"a": 1} x', 'error syntax 1:10'],
    ['a:\n\tb: 1', 'error syntax 2:1'],
    ['a: 1\n b: 2', 'error syntax 2:3'],
    ['a:\n  b: [1, 2\nc: 3\nd: 4\n', 'error syntax 2:6'],
    ['a:\n  b: "x\n  c: "y"\n', 'error syntax 2:6'],
    ['a: [\n]\nb: 1\n  c: 2', 'error syntax 4:4'],
    ['a: 1\n<<<<<<< HEAD\nb: 1\n', 'error syntax 2:1'],
    ['{\n<<<<<<< HEAD\n"a": 1}', 'error syntax 2:1'],
    ['a:\n\u00A0\u00A0b: 1', 'error syntax 2:1'],
    ['a: 1\nb:\u00A02\nc: 3', 'error syntax 2:3'],
    ['Here it is\n```yaml\na: 1\n```', 'error syntax 2:1'],
    ['a: {{name}}', 'error syntax 1:5'],
    ['a: *b', 'error syntax 1:4'],
    ['a:\n  <<: 1', 'error syntax 2:3'],
    ['a: 1\n---\nb: 2', 'error several-documents 3:1'],
    ['a: &a\n  b: *a', 'error circular-data 2:6'],
    ['{"a": ":", "b": {"a": 1},\n "\\u0061": 2}', 'error repeated-key 2:2'],
    ['200: a\n"200": b', 'error repeated-key 2:1'],
  ])('%j gives %s', (text, expected) => {
    expect(read(text)).toMatchObject({ data: undefined, found: [expected] });
  });

  test.each(['{"a": "b', '{"a": 1};', '// nothing'])('%j has the same fault under a YAML name', (text) => {
    expect(read(text, 'a.yaml').problems).toEqual(
      JSON.parse(JSON.stringify(read(text, 'a.json').problems).replaceAll('a.json', 'a.yaml')),
    );
  });

  test.each(['{"a": [1],\n"a": [ 1 ],\n"b": 1,\n"b": 2}', 'a: [1]\na: [ 1 ]\nb: 1\nb: 2'])('repeats in %j', (text) => {
    const { found, problems } = read(text);
    expect(found).toEqual(['warning repeated-key 2:1', 'error repeated-key 4:1']);
    expect(problems[1].message).toMatch(/"b".*line 3/);
  });

  test.each([
    ['nested JSON', '['.repeat(1e5) + ']'.repeat(1e5), 'too-deep'],
    ['nested flow YAML', `a: ${'{a: '.repeat(1e5)}`, 'too-deep'],
    ['nested block YAML', `${'- '.repeat(1e5)}a`, 'too-deep'],
    [
      'nested aliases',
      Array.from({ length: 600 }, (_, n) => `a${n}: &a${n} [${n ? `*a${n - 1}` : ''}]`).join('\n'),
      'too-deep',
    ],
    ['aliases of aliases', laughs(12), 'too-many-aliases'],
    ['aliases of a long text', `a: &a ${'x'.repeat(1e6)}\nb: [${Array(99).fill('*a')}]`, 'too-many-aliases'],
  ])('%s are refused', (_, text, code) => {
    expect(read(text).problems).toMatchObject([{ code: `core/${code}` }]);
  });

  test('what lies within the limits is read', () => {
    for (const text of ['['.repeat(500) + ']'.repeat(500), `${'- '.repeat(500)}a`, laughs(5)]) {
      expect(read(text).found).toEqual([]);
    }
  });
});

describe('places', () => {
  const yaml = 'base: &base\n  x: 1\nflow: [\n"a", {b: 1}\n]\n"a/~b":\n  - <<: [*base]\n    y: *base\n';
  const json = '/* { */ {"s": "\\"}\\\\", "a/~b": [[1, 2],\r\n  {"x": 1}]}';

  test.each([
    [yaml, '/flow/1/b', 4, 7],
    [yaml, '/a~1~0b/0', 7, 5],
    [yaml, '/a~1~0b/0/x', 2, 3],
    [yaml, '/a~1~0b/0/y/x', 2, 3],
    [yaml, '/a~1~0b/0/y/absent', 8, 5],
    [json, '', 1, 9],
    [json, '/a~1~0b/1/x', 2, 4],
    [json, '/a~1~0b/9', 1, 24],
  ])('case %#', (text, pointer, line, column) => {
    expect(place(text, pointer).location).toEqual({ file: 'api', line, column });
  });

  test('the frame of a one-line file shows the place alone', () => {
    const { frame } = place(JSON.stringify({ a: 'x'.repeat(1e5), here: 1, b: 'x'.repeat(1e5) }), '/here');
    const [line, marker] = frame.split('\n');
    expect(line.length).toBeLessThan(120);
    expect(line.slice(marker.indexOf('^'))).toMatch(/^"here"/);
  });
});

describe('properties', () => {
  const settings = { seed: 7, numRuns: 300 };
  const key = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom('__proto__', '~1', '#/', '<<', '\\'),
  );
  const record = fc.dictionary(key, fc.jsonValue({ maxDepth: 3 })).map((value) => JSON.parse(JSON.stringify(value)));
  const spellings = [JSON.stringify, (data) => JSON.stringify(data, null, '\t'), dump];

  test('any data survives JSON and YAML', () => {
    const survives = (data) => {
      for (const spell of spellings) expect(JSON.stringify(read(spell(data)).data)).toBe(JSON.stringify(data));
    };
    fc.assert(fc.property(record, survives), settings);
  });

  test('a pointer of any keys leads to its place', () => {
    const leads = (keys, siblings) => {
      const data = keys.reduceRight((inner, name) => ({ ...siblings, [name]: [0, inner] }), { target: 1 });
      const pointer = [...keys.flatMap((name) => [name, 1]), 'target'].reduce(childPointer, '');
      for (const text of spellings.map((spell) => spell(data))) {
        const { line, column } = place(text, pointer).location;
        expect(text.split('\n')[line - 1].slice(column - 1)).toMatch(/^"?target/);
      }
    };
    fc.assert(fc.property(fc.array(key, { maxLength: 4 }), record, leads), { ...settings, numRuns: 100 });
  });

  test('any text gives data or an error, and any pointer a place', () => {
    const pieces = [
      ...'{}[]",:-?|>#\'\\\t\r/!%',
      '\n',
      '\n  ',
      ': ',
      '- ',
      'a',
      '1',
      '&a ',
      '*a',
      '<<: ',
      '/*',
      '*/',
      '---\n',
    ];
    const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 24 }).map((parts) => parts.join(''));
    const answers = (text, pointer) => {
      const { data, problems } = read(text);
      expect(problems.some(({ severity }) => severity === 'error')).toBe(data === undefined);
      expect(place(text, `/${pointer}`).location.file).toBe('api');
    };
    fc.assert(fc.property(soup, soup, answers), { ...settings, numRuns: 3000 });
  });
});
