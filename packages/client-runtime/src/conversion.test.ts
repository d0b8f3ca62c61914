import { expect, test } from 'vitest';
import { asDate } from './runtime/optional/date-conversion.js';
import { parseJson, stringifyJson } from './runtime/optional/int64-conversion.js';

test.each([
  '[0,-0,1e15,1000000000000000,-999999999999999,1000000000000001,9007199254740991,1E+2,1e-7,1e400]',
  '[0.12345678901234567890,12345678901234567890.5,-1234567890123456.5]',
  '{"9007199254740993":"9007199254740993","a\\\\":"\\"9007199254740993","b":true,"c":false}',
  '{"__proto__":1e20,"a":1e21,"a":1e22}',
  '[-100000000,-100000001,-1e8,-99999999.99999999999,-100000000.5,-9999999.5,-1.5]',
  ' -1e300 ',
])('reads %s as JSON.parse does', (text) => {
  expect(parseJson(text)).toStrictEqual(JSON.parse(text));
});

test.each([
  '[01234567890123456789]',
  '[12345678901234567890',
  '{12345678901234567890:1}',
  '[1234567890123456789-1]',
  '[1e]',
  '-',
  '"a',
  '[.1e5]',
  '[+1e5]',
])('refuses %s as JSON.parse does', (text) => expect(() => parseJson(text)).toThrow(SyntaxError));

test('an integer that a number would round goes there and back', () => {
  const text = '{"2":[-9223372036854775808],"a":{"b":9007199254740992},"c":"1"}';
  expect(parseJson(text)).toEqual({ 2: [-(2n ** 63n)], a: { b: 2n ** 53n }, c: '1' });
  expect(stringifyJson(parseJson(text))).toBe(text);
  expect(stringifyJson(parseJson('9007199254740993'))).toBe('9007199254740993');
});

test.each([
  ['2024-05-01T12:30:00+02:00', '2024-05-01T10:30:00.000Z'],
  ['2024-05-01t12:30:00.1234567z', '2024-05-01T12:30:00.123Z'],
  ['2024-05-01T12:30:00.5-0230', '2024-05-01T15:00:00.500Z'],
  ['2024-05-01 12:30:00+02', '2024-05-01T10:30:00.000Z'],
  ['2024-05-01T12:30+02:00[Europe/Berlin]', '2024-05-01T10:30:00.000Z'],
  ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
  ['0001-01-01T00:00:00', '0001-01-01T00:00:00.000Z'],
  ['2024-05-01', '2024-05-01T00:00:00.000Z'],
  ['2024-05-01 12:30:00 UTC', '2024-05-01T12:30:00.000Z'],
  ['2024-13-01T00:00:00Z', undefined],
  ['soon', undefined],
])('the date %s is %s', (text, iso) => {
  expect(asDate.read(text, false)?.toISOString()).toBe(iso);
});
