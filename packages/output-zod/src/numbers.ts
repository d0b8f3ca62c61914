import type { NumberType } from '@tapweave/core';
import type { Context, Schema } from './context.js';
import { problems } from './problems.js';
import { bound } from './scalars.js';

const isRounded = (value: number | undefined): boolean => Math.abs(value ?? 0) > Number.MAX_SAFE_INTEGER;

function printInteger(type: NumberType, context: Context): string {
  const isWide = [type.minimum, type.maximum, type.exclusiveMinimum, type.exclusiveMaximum].some(isRounded);
  if (isWide || type.format?.endsWith('int64')) return context.call('wideInt');
  return type.format === 'int32' && context.formats ? 'z.int32()' : 'z.int()';
}

/** The compiler refuses a literal such as `1n` below the target ES2020, and Next.js sets ES2017. */
export const printBigInt = (value: bigint | number): string => `BigInt('${BigInt(value)}')`;

/**
 * A bound as a `bigint`. Beyond 2^53, reading the description has rounded it, so it moves out as far as the author's
 * own digits can lie. `outwards` is 1 for an upper bound, and -1 for a lower.
 */
function exactBound(value: number | undefined, outwards: 1 | -1, isExclusive = false): string {
  if (value === undefined || !Number.isFinite(value)) return '';
  const method = outwards > 0 ? 'max' : 'min';
  if (isRounded(value)) {
    const slack = 1n << BigInt(Math.max(BigInt(Math.abs(value)).toString(2).length - 54, 0));
    return `.${method}(${printBigInt(BigInt(value) + BigInt(outwards) * slack)})`;
  }
  const whole = outwards > 0 ? Math.floor(value) : Math.ceil(value);
  return `.${isExclusive && whole === value ? (outwards > 0 ? 'lt' : 'gt') : method}(${printBigInt(whole)})`;
}

function printExact(type: NumberType, context: Context): string {
  const { format, multipleOf, source } = type;
  const base = context.formats && (format === 'int64' || format === 'uint64') ? format : 'bigint';
  // The format already checks the ends of its range.
  const inner = (value: number | undefined): number | undefined =>
    base !== 'bigint' && Math.abs(value ?? 0) >= (base === 'int64' ? 2 ** 63 : 2 ** 64) ? undefined : value;
  if (multipleOf && !Number.isInteger(multipleOf) && !Number.isInteger(1 / multipleOf)) {
    context.report(problems['not-enforced']({ keyword: 'multipleOf' }, source));
  }
  const text =
    `z.${base}()` +
    exactBound(inner(type.minimum), -1) +
    exactBound(inner(type.exclusiveMinimum), -1, true) +
    exactBound(inner(type.maximum), 1) +
    exactBound(inner(type.exclusiveMaximum), 1, true) +
    (multipleOf && Number.isInteger(multipleOf) ? `.multipleOf(${printBigInt(multipleOf)})` : '');
  return type.exact === 'string' ? context.call('digitsOf', text) : text;
}

export function printNumber(type: NumberType, context: Context): Schema {
  if (type.exact) return { text: printExact(type, context) };
  // A valid integer may round to the same number as a bound that it lies within.
  const reaches = (value: number | undefined): boolean => type.integer === true && isRounded(value);
  const text =
    (type.integer ? printInteger(type, context) : 'z.number()') +
    bound('min', type.minimum) +
    bound(reaches(type.exclusiveMinimum) ? 'min' : 'gt', type.exclusiveMinimum) +
    bound('max', type.maximum) +
    bound(reaches(type.exclusiveMaximum) ? 'max' : 'lt', type.exclusiveMaximum) +
    bound('multipleOf', type.multipleOf || undefined);
  return { text };
}
