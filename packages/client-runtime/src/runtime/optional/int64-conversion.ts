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

/** A number with at most 15 digits before its point and no exponent is less than this. */
const firstStandIn = 1e15;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
/** A digit, or one of `+-.eE`. */
const isInNumber = (code: number): boolean =>
  isDigit(code) || code === 43 || code === 45 || code === 46 || (code | 32) === 101;

function readNumber(text: string): unknown {
  if (!/^-?[1-9]\d*$/.test(text)) return JSON.parse(text);
  return text.length < 18 && Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

/** Moves each number that may be large into `aside`, and leaves a stand-in that tells its position there. */
function setAside(text: string, aside: unknown[]): string {
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      // Skips a string: 34 is a quote, and 92 a backslash.
      while (++at < text.length && text.charCodeAt(at) !== 34) if (text.charCodeAt(at) === 92) at++;
    } else if (isDigit(code) || code === 45) {
      const start = at;
      while (isDigit(text.charCodeAt(at + 1))) at++;
      let mayBeLarge = at - start >= 15;
      while (isInNumber(text.charCodeAt(at + 1))) mayBeLarge = text.charCodeAt(++at) > 57 || mayBeLarge;
      if (!mayBeLarge) continue;
      result += `${text.slice(copied, start)}1${`${aside.length}`.padStart(15, '0')}`;
      aside.push(readNumber(text.slice(start, at + 1)));
      copied = at + 1;
    }
  }
  return result + text.slice(copied);
}

function putBack(value: unknown, aside: unknown[]): unknown {
  if (typeof value === 'number') return value >= firstStandIn ? aside[value - firstStandIn] : value;
  if (typeof value !== 'object' || value === null) return value;
  const holder = value as Record<string, unknown>;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(holder)) {
    const inner = holder[key];
    if (typeof inner === 'object') putBack(inner, aside);
    else if (typeof inner === 'number' && inner >= firstStandIn) holder[key] = aside[inner - firstStandIn];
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
