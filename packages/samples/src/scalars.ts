import type { NumberType, StringType } from '@tapweave/core';
import { formats, textFor, word } from './formats.js';
import { longestText } from './patterns.js';
import type { Random } from './random.js';
import { isNumber, isString } from './satisfies.js';
import type { Scope } from './scope.js';

/** The greatest of the lower bounds that are given. */
export const highest = (bounds: (number | undefined)[], otherwise: number): number =>
  bounds.reduce<number>((result, bound) => Math.max(result, bound ?? result), otherwise);

/** The least of the upper bounds that are given. */
export const lowest = (bounds: (number | undefined)[], otherwise: number): number =>
  bounds.reduce<number>((result, bound) => Math.min(result, bound ?? result), otherwise);

/** Text that meets all of the types, if a few tries find one. */
export function sampleString(types: StringType[], name: string, random: Random, scope: Scope): string | undefined {
  const min = highest(
    types.map((type) => type.minLength),
    0,
  );
  const max = lowest(
    types.map((type) => type.maxLength),
    Infinity,
  );
  if (min > longestText || min > max) return undefined;
  const format = types.flatMap((type) => formats.get(type.format ?? '') ?? [])[0];
  const patterns = types.flatMap((type) => type.pattern ?? []);
  const fits = (text: string): boolean => types.every((type) => isString(text, type, scope));
  const resize = (text: string): string => text.padEnd(min, word(random)).slice(0, max);

  const plain = format ? format.make(random) : textFor(name, random);
  if (fits(plain)) return plain;
  const stretched = plain.padStart(min, 'a');
  const readable = [resize(plain), stretched, 'a@b.co', 'http://a.co'].slice(0, format ? 4 : 1).find(fits);
  if (readable !== undefined) return readable;
  for (let attempt = 0; attempt < 60 && patterns.length > 0; attempt++) {
    const length = Math.min(max, Math.max(min, attempt === 0 ? 8 : random(16 + attempt)));
    const text = scope.patterns.make(patterns[attempt % patterns.length] ?? '', length, random);
    if (text === undefined || text.length > longestText / 2) break;
    const found = [text, resize(text), plain + text, text + plain].find(fits);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A number that meets all of the types, and is small and positive where they allow that. */
export function sampleNumber(types: NumberType[], random: Random): number | undefined {
  const low = highest(
    types.flatMap((type) => [type.minimum, type.exclusiveMinimum]),
    -Infinity,
  );
  const high = lowest(
    types.flatMap((type) => [type.maximum, type.exclusiveMaximum]),
    Infinity,
  );
  const step =
    highest(
      types.map((type) => type.multipleOf),
      0,
    ) || (types.some((type) => type.integer) ? 1 : 0.25);
  const last = Math.floor(high / step);
  const first = Math.max(Math.ceil(low / step), last < 1 ? last - 99 : 1);
  const count = Math.min(last - first + 1, 100);
  const start = random(count);
  const fits = (value: number): boolean => types.every((type) => isNumber(value, type));
  for (let index = 0; index < count; index++) {
    const product = (first + ((start + index) % count)) * step;
    // Rounding takes off the error of the product, as in 3 * 0.1.
    const value = Number.isInteger(product) && Math.abs(product) < 1e15 ? product : Number(product.toPrecision(15));
    if (fits(value)) return value;
  }
  return [low / 2 + high / 2, low, high].find(fits);
}
