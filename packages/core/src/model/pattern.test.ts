import { expect, test } from 'vitest';
import { compilePattern } from './pattern.js';

test.each([
  ['^.$', '😀', 'ab'],
  ['^[\\w-.]+\\_$', 'a-b._', 'a b_'],
  ['^[\\p{L}\\_\\-]+\\@$', 'é_-@', 'p{L}@'],
  ['^\\\\A$', '\\A', 'A'],
  ['^\\(?a-b:$', '(a-b:', 'a'],
])('%s keeps its meaning', (pattern, matching, other) => {
  expect(compilePattern(pattern).test(matching)).toBe(true);
  expect(compilePattern(pattern).test(other)).toBe(false);
});

test.each(['(', '\\Aa\\z', '[[:alpha:]]+', '(?i)a', '(?i:a)', '/^a$/', '\\p{Alnum}', '[a-z&&[^b]]'])(
  '%s is not ECMAScript',
  (pattern) => expect(compilePattern(pattern)).toBeUndefined(),
);
