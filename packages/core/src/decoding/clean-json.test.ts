import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCleanJson } from './clean-json.js';

const read = (text) => readCleanJson(Buffer.from(text));

test('it gives what JSON.parse gives, whatever the strings hold', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a:"\\\n é€😀\ufeff\u0080ÿ\ud800') });
  const key = fc.constantFrom('a', 'b:c', '__proto__', '"', '');
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, text, fc.array(tie('value')), tie('object')),
    object: fc.dictionary(key, tie('value')),
  }));
  const property = fc.property(object, (data) => {
    expect(JSON.stringify(read(JSON.stringify(data, null, 1)))).toBe(JSON.stringify(data));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['a repeated key', '{"a":{"b":1,"b":1}}'],
  ['a repeated key beside an escaped colon', '{"a":1,"a":"\\u003A"}'],
  ['a key outside ASCII', '{"é":1}'],
  ['escapes that look like UTF-8', '{"a":"\\u00c3\\u00a9"}'],
  ['Windows-1252', Buffer.from('{"a":"é"}', 'latin1')],
  ['a comment', '{/**/}'],
  ['deep nesting', `{"a":${'['.repeat(500)}${']'.repeat(500)}}`],
])('it leaves %s to the long way', (_name, text) => {
  expect(read(text)).toBeUndefined();
});
