import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCleanJson, streamOf } from './clean-json.js';

const text = fc.string({ unit: fc.constantFrom(...'a:,{]"\\\n é€😀\ufeff\ufffd\u0080ÿ\ud800') });
const key = fc.constantFrom('a', 'b:c', '__proto__', '"', '', '2', '1', 'é');
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.constantFrom(null, false, 0),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('object'),
  ),
  object: fc.dictionary(key, tie('value'), { minKeys: 1 }),
}));
const json = fc
  .tuple(object, fc.constantFrom(0, 1, 6, '\t'))
  .map(([data, indent]) => JSON.stringify(data, null, indent));
const pieceSize = fc.constantFrom(0, 7, 50, undefined);

const reprinted = (text, size) => JSON.stringify(readCleanJson(streamOf(Buffer.from(text)), size));

test('it gives what JSON.parse gives, whatever the strings hold and wherever it cuts', () => {
  const property = fc.property(json, pieceSize, (text, size) => {
    expect(reprinted(`${text}\r\n`, size)).toBe(JSON.stringify(JSON.parse(text)));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('after any one edit, it gives nothing or what JSON.parse gives', () => {
  const edit = fc.record({ at: fc.nat(), removed: fc.nat(1), added: fc.constantFrom('', ...',:{}[]"\\ 1\0') });
  const property = fc.property(json, pieceSize, edit, (whole, size, { at, removed, added }) => {
    const text = [...whole].toSpliced(at % whole.length, removed, added).join('');
    const result = reprinted(text, size);
    expect(result).toBe(result && JSON.stringify(JSON.parse(text)));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each([
  ['a repeated key', '{"a":{"b":1,"c":[1,2],"b":1}}'],
  ['a repeated key in another spelling', '{"a":1,"\\u0061":{"b":1,"c":2}}'],
  ['Windows-1252', Buffer.from('{"a":"é"}', 'latin1')],
  ['a comment', '{"a":1/**/}'],
  ['a trailing comma', '{"a":[1,2,]}'],
  ['a leading comma', '{"a":[,1]}'],
  ['a missing comma', '{"a":[[1,2][3,4]]}'],
  ['the wrong bracket', '{"a":[1,2}}'],
  ['a cut-off text', '{"a":[1,2]'],
  ['text after the end', '{"a":1},'],
  ['deep nesting', `{"a":${'['.repeat(500)}${']'.repeat(500)}}`],
])('it leaves %s to the long way', (_name, text) => {
  expect([reprinted(text, 0), reprinted(text)]).toEqual([undefined, undefined]);
});
