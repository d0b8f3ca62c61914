import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from './text.js';

function read(bytes, encoding) {
  const problems = [];
  const text = decodeText(Uint8Array.from(bytes), {
    name: 'api',
    encoding,
    report: (problem) => problems.push(problem),
  });
  return { text, problems };
}

const text = 'title: café € 😀';
const utf16 = (content) => Buffer.from(content, 'utf16le');
const utf32 = (content) => Buffer.from(Uint32Array.from(content, (character) => character.codePointAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', utf16(`\uFEFF${text}`)],
  ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 LE without a mark', utf16(text)],
  ['UTF-16 BE without a mark', utf16(text).swap16()],
  ['UTF-32 LE', utf32(`\uFEFF${text}`)],
  ['UTF-32 BE', utf32(`\uFEFF${text}`).swap32()],
  ['UTF-8 that is cut inside a character', Buffer.from(`${text}€`).subarray(0, -1)],
])('reads %s', (_, bytes) => {
  expect(read(bytes)).toEqual({ text, problems: [] });
});

test('guesses Windows-1252, and says where', () => {
  expect(read(Buffer.from('a: 1\nb: \x93caf\xe9\x94 \x80', 'latin1'))).toMatchObject({
    text: 'a: 1\nb: “café” €',
    problems: [{ code: 'core/guessed-encoding', severity: 'warning', at: { line: 2, column: 4 } }],
  });
  expect(read(Buffer.from('caf\xe9', 'latin1')).text).toBe('café');
});

test('keeps UTF-8 that has a stray byte', () => {
  const bytes = Buffer.concat([Buffer.from('été '), Buffer.from([0x80])]);
  expect(read(bytes)).toMatchObject({ text: 'été €', problems: [{ at: { column: 5 } }] });
});

test('takes the encoding option, unless the file has a mark', () => {
  expect(read([0xb3, 0xe8, 0xce, 0xef], 'GBK')).toEqual({ text: '宠物', problems: [] });
  expect(read(Buffer.from('\uFEFF宠物'), 'gbk').text).toBe('宠物');
  expect(read(utf16('宠物'), 'utf16le').text).toBe('宠物');
});

test.each([
  ['unknown-encoding', [0x61], 'klingon'],
  ['wrong-encoding', [0x61, 0xff, 0x61], 'utf8'],
  ['binary-file', gzipSync('{}')],
  ['binary-file', [0x89, 0x50, 0x4e, 0x47, 0, 0]],
])('reports %s', (code, bytes, encoding) => {
  expect(read(bytes, encoding)).toMatchObject({ text: undefined, problems: [{ code: `core/${code}` }] });
});

test('any bytes give text or an error', () => {
  const answers = (bytes) => {
    const { text: result, problems } = read(bytes);
    expect(problems.some(({ severity }) => severity === 'error')).toBe(result === undefined);
  };
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xfe, 0xff));
  fc.assert(fc.property(fc.array(byte), answers), { seed: 7, numRuns: 1000 });
});
