import { decodeData } from '@tapweave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCleanJson, streamOf } from '../../packages/core/src/decoding/json/clean-json.js';
import { fuzzing } from './runs.js';

const pieces = [
  ...',:{}[]"\\ \t\r\n/*-+.eE01\0\x7Fé\uFEFF\u2028',
  '\\u',
  '\\ud83d',
  '\\"',
  'null',
  'true',
  '1e999',
  '-0',
  '"__proto__":',
  '":"',
];
const edit = fc.record({ at: fc.nat(), removed: fc.nat(2), added: fc.constantFrom('', ...pieces) });
const text = fc
  .tuple(
    fc.dictionary(fc.string({ maxLength: 3 }), fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' })),
    fc.constantFrom(0, 1, '\t'),
    fc.array(edit, { maxLength: 3 }),
  )
  .map(([data, indent, edits]) =>
    edits
      .reduce(
        (signs, { at, removed, added }) => signs.toSpliced(at % signs.length, removed, added),
        [...JSON.stringify(data, null, indent)],
      )
      .join(''),
  );

function reference(json) {
  try {
    return JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** Unlike plain JSON, this tells `-0` from `0` and infinity from `null`. */
const exactly = (data) =>
  JSON.stringify(data, (_, value) => (typeof value === 'number' ? `${1 / value} ${value}` : value));

test('the fast path gives what JSON.parse gives, or steps aside', () => {
  const agrees = (json, pieceSize) => {
    const data = readCleanJson(streamOf(Buffer.from(json)), pieceSize);
    if (data) expect(exactly(data)).toBe(exactly(reference(json)));
  };
  fc.assert(fc.property(text, fc.constantFrom(0, 3, 17, 64, undefined), agrees), fuzzing(1500));
});

test('the long way gives what JSON.parse gives, or a problem, and never throws', () => {
  const agrees = (json) => {
    const problems = [];
    const decoded = decodeData({ name: 'a.json', text: json }, (problem) => problems.push(problem));
    const expected = reference(json);
    if (decoded === undefined) expect(problems).not.toEqual([]);
    else if (expected instanceof Object) expect(exactly(decoded.data)).toBe(exactly(expected));
    if (expected instanceof Object && !json.startsWith('\uFEFF'))
      expect(problems.filter(({ code }) => code !== 'core/repeated-key')).toEqual([]);
  };
  fc.assert(fc.property(text, agrees), fuzzing(1000));
});
