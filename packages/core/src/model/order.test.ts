import { expect, test } from 'vitest';
import { dependencyOrder } from './order.js';

const alias = (id, ...uses) => ({
  kind: 'alias',
  id,
  name: id,
  type: { kind: 'union', members: uses.map((used) => ({ kind: 'reference', id: used })) },
});
const ids = (declarations) => dependencyOrder(declarations).map(({ id }) => id);

test('what is used comes first, and a cycle is entered once', () => {
  expect(ids([alias('a', 'c', 'b'), alias('b', 'a'), alias('c', 'missing'), alias('d')])).toEqual(['c', 'b', 'a', 'd']);
});

test('a chain may be longer than the call stack', () => {
  const chain = Array.from({ length: 30_000 }, (_, index) => alias(`${index}`, `${index + 1}`));
  expect(ids(chain)[0]).toBe('29999');
});
