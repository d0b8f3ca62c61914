import { expect, it } from 'vitest';
import { expandOverloads } from './overloads.js';

const parametersOf = (text) =>
  text.split(' ').map((word) => ({ name: word[0], type: { kind: 'string' }, ...(word[1] && { optional: true }) }));
const textOf = (parameters) => parameters.map(({ name, optional }) => name + (optional ? '?' : '')).join(' ');

it.each([
  ['a b?', [], ['a b?']],
  ['a? b c?', [], ['a b c?', 'b c?']],
  ['a? b? c', [], ['a b c', 'a c', 'b c', 'c']],
  ['a? b?', [0], ['a? b?', 'b?']],
])('spreads (%s) with %j omissible', (parameters, omissible, expected) => {
  expect(expandOverloads(parametersOf(parameters), omissible).map(textOf)).toEqual(expected);
});

it('keeps the overloads few when many leading parameters are optional', () => {
  const lists = expandOverloads(parametersOf('a? b? c? d? e? f? g'), []).map(textOf);
  expect([lists.length, lists[0], lists.at(-1)]).toEqual([9, 'a b c d e f g', 'g']);
});
