import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPatterns } from './patterns.js';

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '.', '[^a]', '\\d', '😀'),
    tie('pattern').map((inner) => `(${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '{2}', '{1,2}')).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b', '|'),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('atom')).map(([kind, atom]) => `(?${kind}${atom})`),
  ),
  pattern: fc.array(tie('term'), { maxLength: 4 }).map((terms) => terms.join('')),
}));

test('the matcher agrees with the engine', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '1', ' '), maxLength: 6 });
  const agrees = (source, value) => createPatterns().test(source, value) === new RegExp(source, 'u').test(value);
  fc.assert(fc.property(pattern, text, agrees), { seed: 9, numRuns: 2000 });
});

test('a pattern that backtracks for ever in the engine gets its answer', () => {
  const patterns = createPatterns();
  expect(patterns.test('^(a+)+$', `${'a'.repeat(200)}!`)).toBe(false);
  expect(patterns.test('^(a+)+!$', `${'a'.repeat(200)}!`)).toBe(true);
  expect(patterns.test('^(a?){999999999}$', 'b')).toBe(false);
});
