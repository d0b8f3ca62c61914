import { describe, expect, it } from 'vitest';
import { patchDocument } from './index.js';

function patch(data, ...rules) {
  const problems = [];
  const before = JSON.stringify(data);
  const result = patchDocument({ name: 'api.json', data }, { rules, report: (problem) => problems.push(problem) });
  expect(JSON.stringify(data)).toBe(before);
  return { result, problems, codes: problems.map(({ code }) => code) };
}

const library = () => ({
  symbols: [
    {
      kind: 'class',
      module: 'sap/m/Button',
      methods: [
        { name: 'extend', static: true },
        { name: 'getText', static: true, parameters: [{ type: 'a' }, { type: 'b' }] },
      ],
    },
    { kind: 'class', methods: [{ name: 'create', static: true }] },
  ],
});

describe('paths', () => {
  it('runs JavaScript in filters, and takes a missing property for no match', () => {
    const { result, codes } = patch(library(), {
      path: "$.symbols[?(@.kind == 'class' && @.module.startsWith('sap/m/'))].methods[?(@.static == true && @.name.match(/^(?!extend|getMetadata).*$/))]",
      script: 'if (val.name) val.static = false; // no return',
    });
    expect(result.symbols.flatMap(({ methods }) => methods.map((method) => method.static))).toEqual([
      true,
      false,
      true,
    ]);
    expect(codes).toEqual([]);
  });

  it.each([
    ['$.keys[\'a.b\', "/c d"]', ['a.b', '/c d']],
    ["$.keys[ 'a.b' ]", ['a.b']],
    ["$.keys['e,f']", ['e,f']],
    ['$.list[0, 2]', [1, 3]],
    ['$.list[-1]', [3]],
    ['$.list[-3]', [1]],
    ['$.list[(@.length-1)]', [3]],
    ['$.list[ ?(@ > 1 &&\n  @ < 3) ]', [2]],
    ['$.list[?(@ == $.list[0] || [3, 4].includes(@))]', [1, 3]],
  ])('selects by %j', (path, expected) => {
    const found = [];
    const data = { keys: { 'a.b': 'a.b', '/c d': '/c d', 'e,f': 'e,f' }, list: [1, 2, 3] };
    patch(data, { path, script: (value) => void found.push(value) });
    expect(found).toEqual(expected);
  });

  it('takes an index after a dot', () => {
    const { result } = patch(library(), { path: '$.symbols[0].methods[1].parameters.0.type', set: 'c' });
    expect(result.symbols[0].methods[1].parameters).toEqual([{ type: 'c' }, { type: 'b' }]);
  });

  it('reaches keys with slashes and tildes, and compares a bare @', () => {
    const data = { paths: { '/a~b/{id}': { tags: ['x', 'y'] } } };
    const { result } = patch(data, { path: "$.paths['/a~b/{id}'].tags[?(@=='x')]", remove: true });
    expect(result).toEqual({ paths: { '/a~b/{id}': { tags: ['y'] } } });
  });
});

describe('changes', () => {
  it('uses what a script returns, for primitives and the root too', () => {
    const { result } = patch(
      { a: 1, b: 2 },
      { path: '$.a', script: 'val += 1' },
      { path: '$.b', script: () => null },
      { path: '$', script: 'return { ...val, c: 3 }' },
    );
    expect(result).toEqual({ a: 2, b: null, c: 3 });
  });

  it('sets false and null', () => {
    const { result } = patch({ a: 1, b: 1 }, { path: '$.a', set: false }, { path: '$.b', set: null });
    expect(result).toEqual({ a: false, b: null });
  });

  it('removes several items of one list, past the tenth too', () => {
    const list = Array.from({ length: 12 }, (_, index) => index);
    expect(patch({ list }, { path: '$.list[?(@ > 1 && @ < 11)]', remove: true }).result.list).toEqual([0, 1, 11]);
  });

  it('changes matches that lie inside each other', () => {
    const { result } = patch({ s: { n: 1, s: { n: 2 } } }, { path: '$..s', script: 'return { inner: val }' });
    expect(result).toEqual({ s: { inner: { n: 1, s: { inner: { n: 2 } } } } });
  });

  it('edits one use of a shared object', () => {
    const shared = { n: 1 };
    const { result } = patch({ a: shared, b: shared }, { path: '$.a', merge: { n: 2 } });
    expect(result).toEqual({ a: { n: 2 }, b: { n: 1 } });
  });
});

describe('warnings', () => {
  it.each([
    ['no-match', { path: '$.nothing', remove: true }],
    ['bad-rule', { path: "$.nothing[?(@$.name == 'x')]", remove: true }],
    ['bad-rule', { path: "$.symbols[?@.name == 'x']", remove: true }],
    ['bad-rule', { path: '$.symbols[?(kind == 1)]', remove: true }],
    ['bad-rule', { path: 'symbols', remove: true }],
    ['bad-rule', { path: '$.symbols', script: 'val.(' }],
    ['bad-rule', { path: '$.symbols' }],
    ['bad-rule', { path: '$.symbols', set: 1, remove: true }],
    ['failed-rule', { path: '$.symbols[*]', script: 'val.kind = val.module.length' }],
    ['failed-rule', { path: '$', remove: true }],
  ])('gives %s for %j, names the rule and goes on', (code, rule) => {
    const { result, problems } = patch(library(), { name: 'mine', ...rule }, { path: '$', merge: { next: true } });
    expect(problems).toMatchObject([{ code: `patch/${code}`, severity: 'warning' }]);
    expect(problems[0].message).toContain('"mine"');
    expect(result).toEqual({ ...library(), next: true });
  });
});
