import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printDocs } from './docs.js';
import { htmlText, memberAccess, stringLiteral, templateText, valueKey, valueLiteral } from './escape.js';

const pieces = [
  ...'\'"`\\$\n\r\0{}*/@a é😀\u2028\u202e\ud800',
  '*/',
  '$' + '{',
  '</script>',
  '<!--',
  '__proto__',
  '@ts-ignore',
];
const awkward = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
const check = (arbitrary, predicate) => fc.assert(fc.property(arbitrary, predicate), { seed: 1, numRuns: 500 });
/** Runs code as it would be read back from a file. */
const run = (code) => runInThisContext(Buffer.from(`(${code})`).toString());

test('a literal, a template and a key give back the text', () => {
  check(awkward, (text) => {
    expect([run(stringLiteral(text)), run(`\`${templateText(text)}\``)]).toEqual([text, text]);
    expect(Object.keys(run(`{ ${valueKey(text)}: 1 }`))).toEqual([text]);
    expect(run(`{ ${valueKey(text)}: 1 }${memberAccess(text)}`)).toBe(1);
    expect(stringLiteral(text)).not.toMatch(/<\/script|<!--|[\u2028\u202e]/);
  });
});

test('a value gives back its JSON', () => {
  const value = fc.oneof(fc.jsonValue(), fc.dictionary(awkward, awkward));
  check(value, (json) => {
    expect(JSON.stringify(run(valueLiteral(json)))).toBe(JSON.stringify(json));
  });
});

test('text can neither end a comment nor start a tag', () => {
  check(awkward, (text) => {
    const comment = printDocs({
      summary: `.${text}`,
      description: text,
      deprecated: text,
      default: text,
      links: [{ url: text }],
    });
    expect(comment.indexOf('*/', 3)).toBe(comment.length - 3);
    expect(comment).not.toMatch(/[\s*]@ts-|[\r\0\u2028\u202e]/);
  });
});

test.each([
  ['{@link a} and **b**', '{@link a} and **b**'],
  ['{@link a} @internal', '{@link a} \\@internal'],
  ['**@internal**', '**\\@internal**'],
  ['**a**/b', '**a**\\/b'],
])('of the signs in %s, only those that would act are escaped', (description, text) => {
  expect(printDocs({ description })).toBe(`/** ${text} */\n`);
});

test('ordinary text stays readable', () => {
  expect(stringLiteral('größe "ü" 😀')).toBe('\'größe "ü" 😀\'');
  expect(printDocs({ description: 'Mail a@example.com or `@me`' })).toBe('/** Mail a@example.com or `@me` */\n');
  expect(htmlText('<a href="x">&\'')).toBe('&lt;a href=&quot;x&quot;&gt;&amp;&#39;');
});
