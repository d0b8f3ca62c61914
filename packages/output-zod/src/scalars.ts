import { compilePattern, type Docs, type LiteralType, type SourcePointer, type StringType } from '@tapweave/core';
import { regexLiteral, stringLiteral, valueLiteral } from '@tapweave/typescript';
import type { Context, Schema } from './context.js';
import { listText } from './layout.js';
import { problems } from './problems.js';

const stringFormats = new Map([
  ['date', 'z.iso.date()'],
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

/** zod's own checks of times refuse some of RFC 3339: lower-case letters, leap seconds, and the zone of a `time`. */
const timeFormats = new Map<string, (context: Context) => string>([
  ['date-time', (context) => context.call('dateTimeText', ...(context.localTimes ? ["'optional'"] : []))],
  ['date-time-local', (context) => context.call('dateTimeText', "'absent'")],
  ['time', (context) => context.call('timeText', "'optional'")],
  ['time-local', (context) => context.call('timeText', "'absent'")],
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
  if (!implied) return timeFormats.get(format)?.(context) ?? stringFormats.get(format);
  if (stringFormats.has(format) || timeFormats.has(format))
    context.report(problems['format-without-type']({ format }, source));
  return undefined;
}

export function printString(type: StringType, context: Context): Schema {
  const base = printFormat(type, context) ?? 'z.string()';
  const pattern = type.pattern === undefined ? undefined : printPattern(type.pattern, type.source, context);
  const lengths = bound('min', type.minLength || undefined) + bound('max', type.maxLength);
  return { text: base + lengths + (pattern ? `.regex(${pattern})` : '') };
}

/** The call that gives a schema its description, if the options ask for that. */
export function printDescription(docs: Docs | undefined, context: Context): string {
  const text = context.descriptions && (docs?.description || docs?.summary);
  return text ? `.describe(${stringLiteral(text)})` : '';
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
