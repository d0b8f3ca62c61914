import type { Scalar } from './conversion.js';

const integerText = /^-?\d+$/;

function toBigInt(value: unknown, mayBeText: boolean): bigint | undefined {
  if (typeof value === 'bigint') return value;
  const fits = typeof value === 'string' ? !mayBeText && integerText.test(value) : Number.isInteger(value);
  return fits ? BigInt(value as string | number) : undefined;
}

/** An `int64` as a `bigint`. */
export const asBigInt: Scalar = { read: toBigInt, write: () => undefined };

/** An `int64` as a string of digits. */
export const asDigits: Scalar = {
  read: (value, mayBeText) => toBigInt(value, mayBeText)?.toString(),
  write: (value, mayBeText) => (typeof value === 'string' ? toBigInt(value, mayBeText) : undefined),
};

/** Stand-ins count down from here. They are small integers, which engines parse fastest. */
const firstStandIn = -100_000_000;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
/** A digit, or one of `+-.eE`. */
const isInNumber = (code: number): boolean =>
  isDigit(code) || code === 43 || code === 45 || code === 46 || (code | 32) === 101;

/** The position of the quote that ends a string. 92 is a backslash. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === 92) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function readInteger(digits: string): unknown {
  return digits.length < 18 && Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

/**
 * Moves each long integer into `aside`, and leaves a stand-in that tells its position there. So it does with each
 * negative number that could be taken for a stand-in.
 */
function setAside(text: string, aside: unknown[]): string {
  let result = '';
  let pieces: (string | number)[] = [];
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) at = endOfString(text, at);
    if (code !== 45 && !isDigit(code)) continue;
    const start = at;
    const first = code === 45 ? at + 1 : at;
    while (isDigit(text.charCodeAt(at + 1))) at++;
    const digits = at + 1 - first;
    // The rest is a fraction or an exponent, and only the latter has a letter.
    let hasExponent = false;
    while (isInNumber(text.charCodeAt(at + 1))) hasExponent = text.charCodeAt(++at) > 57 || hasExponent;
    const isInteger = at + 1 - first === digits && text.charCodeAt(first) !== 48;
    if (code === 45 ? digits < 8 && !hasExponent : digits < 16 || !isInteger) continue;
    const number = text.slice(start, at + 1);
    pieces.push(text.slice(copied, start), firstStandIn - aside.length);
    aside.push(isInteger ? readInteger(number) : JSON.parse(number));
    copied = at + 1;
    // Pieces that are joined early are freed early, which costs the collector far less.
    if (pieces.length < 1000) continue;
    result += pieces.join('');
    pieces = [];
  }
  return result + pieces.join('') + text.slice(copied);
}

function putBack(value: unknown, aside: unknown[]): unknown {
  if (typeof value === 'number') return value <= firstStandIn ? aside[firstStandIn - value] : value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) value[index] = putBack(value[index], aside);
    return value;
  }
  const object = value as Record<string, unknown>;
  for (const key in object) {
    const inner = object[key];
    if (typeof inner === 'object') putBack(inner, aside);
    else if (typeof inner === 'number' && inner <= firstStandIn) object[key] = aside[firstStandIn - inner];
  }
  return value;
}

/** Like `JSON.parse`, but an integer that a number would round is a `bigint`. */
export function parseJson(text: string): unknown {
  const aside: unknown[] = [];
  const value: unknown = JSON.parse(setAside(text, aside));
  return aside.length > 0 ? putBack(value, aside) : value;
}

/** Like `JSON.stringify`, but a `bigint` is a number with all its digits, whatever `toJSON` an app has given it. */
export function stringifyJson(value: unknown, replace?: (key: string, value: unknown) => unknown): string {
  let mark = '';
  const text = JSON.stringify(value, function (this: Record<string, unknown>, key, given: unknown) {
    const original = typeof this[key] === 'bigint' ? this[key] : given;
    const inner = replace ? replace(key, original) : original;
    if (typeof inner !== 'bigint') return inner;
    // No text can be made to hold a mark that is drawn anew each time.
    mark ||= `${Math.random().toString(36)}${Math.random().toString(36)}:`;
    return mark + inner.toString();
  });
  return mark ? text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1') : text;
}
