import { compilePattern, type LiteralType, type NumberType, type SourcePointer, type StringType } from '@tapweave/core';
import { regexLiteral, valueLiteral } from '@tapweave/typescript';
import type { Context, Schema } from './context.js';
import { listText } from './layout.js';
import { problems } from './problems.js';

const stringFormats = new Map([
  ['date-time', 'z.iso.datetime({ offset: true })'],
  ['date', 'z.iso.date()'],
  // `z.iso.time()` refuses the offset that RFC 3339 asks for.
  ['time', String.raw`z.stringFormat('time', /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/i)`],
  ['duration', 'z.iso.duration()'],
  // zod's own pattern refuses valid addresses such as `a#b@localhost`.
  ['email', 'z.email({ pattern: z.regexes.html5Email })'],
  ['idn-email', 'z.email({ pattern: z.regexes.unicodeEmail })'],
  ['hostname', 'z.hostname()'],
  ['ipv4', 'z.ipv4()'],
  ['ipv6', 'z.ipv6()'],
  ['uri', 'z.url()'],
  ['url', 'z.url()'],
  ['iri', 'z.url()'],
  ['uri-reference', String.raw`z.stringFormat('uri-reference', /^[^\s<>"\\]*$/)`],
  ['iri-reference', String.raw`z.stringFormat('iri-reference', /^[^\s<>"\\]*$/)`],
  ['uri-template', "z.stringFormat('uri-template', /^([^{}]|\\{[^{}]+\\})*$/)"],
  ['json-pointer', String.raw`z.stringFormat('json-pointer', /^(\/([^~/]|~[01])*)*$/)`],
  ['relative-json-pointer', String.raw`z.stringFormat('relative-json-pointer', /^\d+(#|(\/([^~/]|~[01])*)*)$/)`],
  // `z.uuid()` also checks the version bits, which JSON Schema leaves free.
  ['uuid', 'z.guid()'],
  ['byte', 'z.base64()'],
]);

/** The formats that JSON Schema defines and that have no check here. Any other name is the author's own label. */
const uncheckedFormats = new Set(['regex', 'idn-hostname']);

/** A method call for a bound, if there is one. */
export function bound(method: string, value: number | undefined): string {
  return value === undefined ? '' : `.${method}(${value})`;
}

/** The regular expression for a pattern, or nothing, with a warning, if there is none. */
export function printPattern(pattern: string, at: SourcePointer | undefined, context: Context): string | undefined {
  const regex = compilePattern(pattern);
  if (!regex) context.report(problems['bad-pattern']({ pattern }, at));
  return regex && regexLiteral(regex);
}

function printFormat({ format, implied, source }: StringType, context: Context): string | undefined {
  if (format === undefined || !context.formats) return undefined;
  if (uncheckedFormats.has(format)) context.report(problems['not-enforced']({ keyword: `format: ${format}` }, source));
  if (!implied) return stringFormats.get(format);
  if (stringFormats.has(format)) context.report(problems['format-without-type']({ format }, source));
  return undefined;
}

export function printString(type: StringType, context: Context): Schema {
  const base = printFormat(type, context) ?? 'z.string()';
  const pattern = type.pattern === undefined ? undefined : printPattern(type.pattern, type.source, context);
  const lengths = bound('min', type.minLength || undefined) + bound('max', type.maxLength);
  return { text: base + lengths + (pattern ? `.regex(${pattern})` : '') };
}

function printInteger(type: NumberType, context: Context): string {
  const bounds = [type.minimum, type.maximum, type.exclusiveMinimum, type.exclusiveMaximum];
  const isWide = bounds.some((value) => Math.abs(value ?? 0) > Number.MAX_SAFE_INTEGER);
  if (isWide || type.format?.endsWith('int64')) return context.call('wideInt');
  return type.format === 'int32' && context.formats ? 'z.int32()' : 'z.int()';
}

export function printNumber(type: NumberType, context: Context): Schema {
  const text =
    (type.integer ? printInteger(type, context) : 'z.number()') +
    bound('min', type.minimum) +
    bound('gt', type.exclusiveMinimum) +
    bound('max', type.maximum) +
    bound('lt', type.exclusiveMaximum) +
    bound('multipleOf', type.multipleOf || undefined);
  return { text };
}

/** The schema for exactly these values. */
export function printLiterals(all: LiteralType['value'][]): Schema {
  const values = [...new Set(all)].filter((value) => value !== null);
  const texts = values.map((value) => valueLiteral(value));
  if (values.length === 0) return all.length === 0 ? { text: 'z.never()' } : { text: 'z.null()', enumerable: true };
  const isEnum = values.every((value) => typeof value === 'string');
  const text = values.length === 1 ? `z.literal(${texts[0]})` : `z.${isEnum ? 'enum' : 'literal'}(${listText(texts)})`;
  if (all.includes(null)) return { text: `${text}.nullable()`, enumerable: true };
  return isEnum && values.length > 1 ? { text, enumerable: true, enum: true } : { text, enumerable: true };
}
