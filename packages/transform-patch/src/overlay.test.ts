import { expect, it } from 'vitest';
import { patchDocument } from './index.js';

function run(data, overlay) {
  const problems = [];
  const before = JSON.stringify([data, overlay]);
  const report = (problem) => problems.push(problem);
  const result = patchDocument({ name: 'api.yaml', data }, { overlays: [overlay], report });
  expect(JSON.stringify([data, overlay])).toBe(before);
  return { result, problems, codes: problems.map(({ code }) => code) };
}
const apply = (data, ...actions) => run(data, { overlay: '1.1.0', actions });

it('merges objects, joins their lists and replaces their primitives', () => {
  const { result } = apply(
    { a: { keep: 1, n: 1, list: [1], deep: { x: 1 }, tags: ['t'] } },
    { target: '$.a', update: { n: 2, list: [2], deep: { y: 2 }, added: null, tags: null } },
  );
  expect(result).toEqual({ a: { keep: 1, n: 2, list: [1, 2], deep: { x: 1, y: 2 }, tags: ['t'], added: null } });
});

it('appends to a list, and replaces a primitive', () => {
  const { result } = apply(
    { list: [1], text: 'a' },
    { target: '$.list', update: [2, 3] },
    { target: '$.list', update: { n: 4 } },
    { target: '$.list', update: 0 },
    { target: '$.text', update: false },
  );
  expect(result).toEqual({ list: [1, 2, 3, { n: 4 }, 0], text: false });
});

it('updates a node once, however often it is selected', () => {
  expect(apply({ list: [] }, { target: "$['list','list']", update: 1 }).result).toEqual({ list: [1] });
});

it('removes primitive items, and lets remove win over update', () => {
  const { result } = apply({ tags: ['a', 'b', 'a'] }, { target: "$.tags[?@ == 'a']", remove: true, update: 'c' });
  expect(result).toEqual({ tags: ['b'] });
});

it('moves a node by copy and remove, and keeps copies apart', () => {
  const { result, codes } = apply(
    { paths: { '/old': { get: { id: 1 } } } },
    { target: '$.paths', update: { '/a': {}, '/b': {} } },
    { target: "$.paths['/a','/b']", copy: "$.paths['/old']" },
    { target: "$.paths['/old']", remove: true },
    { target: "$.paths['/b'].get", update: { id: 2 } },
  );
  expect(result).toEqual({ paths: { '/a': { get: { id: 1 } }, '/b': { get: { id: 2 } } } });
  expect(codes).toEqual([]);
});

it('has the functions and nested filters of RFC 9535, and descends deeply', () => {
  let data = { name: 'getPet', traits: ['paged'] };
  for (let depth = 0; depth < 200; depth++) data = { data };
  const { result } = apply(data, {
    target: "$..[?match(@.name, 'get.*') && @.traits[?@ == 'paged']].name",
    update: 'x',
  });
  expect(JSON.stringify(result)).toContain('"name":"x"');
});

it('takes __proto__ and constructor for ordinary keys', () => {
  const { result, codes } = apply(
    { a: {} },
    { target: '$.a', update: JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"y":1}}}') },
    { target: '$.a.__proto__', update: { z: 2 } },
    { target: '$.__proto__', update: { z: 2 } },
  );
  expect(JSON.stringify(result)).toBe('{"a":{"__proto__":{"x":1,"z":2},"constructor":{"prototype":{"y":1}}}}');
  expect(Object.getPrototypeOf(result.a)).toBe(Object.prototype);
  expect(Object.keys(Object.prototype)).toEqual([]);
  expect(codes).toEqual(['patch/no-match']);
});

it('refuses JavaScript without running it', () => {
  const { problems } = apply({ a: [{}] }, { target: '$.a[?(globalThis.overlayRan = true)]', remove: true });
  expect(problems).toMatchObject([{ code: 'patch/bad-target', severity: 'error', at: 'overlay 1#/actions/0/target' }]);
  expect(globalThis).not.toHaveProperty('overlayRan');
});

it('replaces a value of another kind in version 1.0 only', () => {
  const actions = [{ target: '$', update: { type: ['string', 'null'] } }];
  expect(run({ type: 'string' }, { overlay: 1, actions }).result).toEqual({ type: ['string', 'null'] });
  expect(run({ type: 'string' }, { overlay: '1.1.0', actions }).problems[0].message).toContain('`type` is a primitive');
});

it.each([
  ['failed-action', { target: '$.a', update: 1 }],
  ['failed-action', { target: '$.*', update: {} }],
  ['failed-action', { target: '$.a', copy: '$.*' }],
  ['failed-action', { target: '$.a', copy: '$.nothing' }],
  ['bad-target', { target: 5, remove: true }],
  ['bad-target', { target: '$.a', copy: 'a b' }],
  ['idle-action', { target: '$.a', script: 'val.x = 1' }],
  ['idle-action', { target: '$.a', update: {}, copy: '$.a' }],
  ['bad-overlay', null],
])('gives %s for %j', (code, action) => {
  expect(apply({ a: {}, b: [] }, action)).toMatchObject({ codes: [`patch/${code}`], result: { a: {}, b: [] } });
});

it.each([[{ openapi: '3.1.0' }], [{ overlay: '2.0.0', actions: [] }], [{ overlay: '1.0.0' }], [[]]])(
  'refuses %j as an overlay',
  (overlay) => expect(run({}, overlay).codes).toEqual(['patch/bad-overlay']),
);
