import { mediaKind } from '@tapweave/core';
import { printEntry } from '../printing/entries.js';
import { stringLiteral } from '../printing/escape.js';
import { printBraces } from '../printing/layout.js';
import { printGlobal } from '../printing/types.js';
import { type Body, isStreamed } from '../typings/bodies.js';
import { wireKinds } from '../typings/kinds.js';
import { alternativesOf, type Reply, statusKey } from '../typings/replies.js';
import { type Conversion, headerValue } from '../typings/reply-headers.js';
import { printHeaderConversion } from './conversions.js';
import { printEventReader } from './event-reader.js';
import { type FileScope, pure } from './scope.js';

const headerName = /^[\w!#$%&'*+.^`|~-]+$/;
/** Servers refuse a whole `Accept` for one entry that they cannot parse. A parameter in quotes is left out. */
const mediaRange = /^[\w.+-]+\/[\w.+*-]+(?: *; *[\w-]+=[\w.+-]+)*(?= *;|$)/;
/** For more than 128 characters with the fallback, or for quotes, a browser first asks another origin for its leave. */
const longestAccept = 117;

/** Under a wildcard, only objects and lists are asked for as JSON: text would be mislabelled. */
function rangeOf(body: Body, scope: FileScope): string | undefined {
  const { mediaType } = body.content;
  const range = mediaKind(mediaType) === 'any' ? undefined : mediaRange.exec(mediaType)?.[0];
  if (range || body.form !== 'json') return range;
  return /^(?:(?:object|array|null) ?)+$/.test(kindsOf(body, scope)) ? 'application/json' : undefined;
}

/** What the successes come as. */
function acceptHeader(replies: Reply[], scope: FileScope): string {
  const listed: string[] = [];
  for (const { isSuccess, usual } of replies) {
    if (!isSuccess) continue;
    for (const body of usual) {
      const range = rangeOf(body, scope);
      if (range && !listed.includes(range)) listed.push(range);
    }
  }
  while (listed.join(', ').length > longestAccept) listed.pop();
  return listed.join(', ');
}

/** The kinds of value that a whole body may have. An envelope is judged before it is opened. */
function kindsOf({ content, type }: Body, { resolve, conversions }: FileScope): string {
  const kinds = wireKinds(content.envelope ?? type, resolve)?.join(' ') ?? '';
  // With `int64`, a long integer is read as a bigint before it is converted.
  return conversions?.kinds.has('int64') ? kinds.replace('number', 'number bigint') : kinds;
}

function printReader(body: Body, scope: FileScope): string {
  if (body.form === 'events') return printEventReader(body.type, scope);
  if (body.form !== 'jsonLines') return `'${kindsOf(body, scope)}'`;
  return scope.runtime('streams', /json-seq/i.test(body.content.mediaType) ? 'jsonSequence' : 'jsonLines');
}

/** How a reply with these bodies is read. Under a label that is not described, a success still has its type. */
function printReading(bodies: [Body, ...Body[]], isSuccess: boolean, scope: FileScope): string {
  const first = bodies[0];
  // A failure in the place of a file or a stream is mostly a gateway's page.
  const isLabelled = !isSuccess && (isStreamed(first) || first.form === 'binary');
  if (bodies.length === 1 && first.form !== 'events' && !isLabelled) return printReader(first, scope);
  const readers = new Map(
    bodies.map((body) => [body.content.mediaType.replace(/\s*;.*/s, '').toLowerCase(), printReader(body, scope)]),
  );
  if (isSuccess) {
    const kinds = new Set(bodies.filter((body) => !isStreamed(body)).map((body) => kindsOf(body, scope)));
    const fallback = kinds.size > 0 ? `'${[...kinds].join(' ')}'` : printReader(first, scope);
    for (const [mediaType, reader] of readers) if (reader === fallback) readers.delete(mediaType);
    // JSON is no event stream. It is read, and then does not fit.
    if (kinds.size === 0 && first.form === 'events') readers.set('application/json', "'stream'");
    if (readers.size === 0) return fallback;
    readers.set('*/*', fallback);
  }
  return printBraces(
    [...readers].map(([mediaType, reader]) => printEntry(mediaType, reader)),
    '    ',
  );
}

function printReply({ usual, isSuccess, type, response }: Reply, scope: FileScope): string | undefined {
  if (usual.length > 0) {
    const reading = printReading(usual as [Body], isSuccess, scope);
    return reading === "''" ? undefined : reading;
  }
  // `default` may stand for the failures too, whose bodies are kept.
  return isSuccess && type.kind === 'undefined' && response.status !== 'default' ? "'undefined'" : undefined;
}

function printReplies(replies: Reply[], scope: FileScope): string | undefined {
  const readings = replies.map((reply) => printReply(reply, scope));
  const standIn = readings[replies.findIndex(({ standsIn }) => standsIn)];
  // Where the call may give nothing, so may a success that is not described.
  const mayBeEmpty = readings.includes("'undefined'") && /^'(?!blob'|undefined')/.test(standIn ?? '');
  return printByStatus(replies, readings, "''", mayBeEmpty ? standIn?.replace(/'$/, " undefined'") : undefined);
}

/** The step for the other media types that a call can ask for, if there are any. */
export function printAlternativesStep(replies: Reply[], scope: FileScope): string | undefined {
  if (replies.every(({ others }) => others.length === 0)) return undefined;
  const entries = [...alternativesOf(replies)].map(([name, bodies]) =>
    printEntry(name, printReading(bodies, true, scope)),
  );
  if (entries.length === 0) return undefined;
  return `${pure}${scope.runtime('alternatives', 'alternatives')}(${printBraces(entries, '    ')})`;
}

function printConversion(conversion: Conversion, scope: FileScope): string {
  const helper = (name: string): string => scope.runtime('header-values', name);
  if (conversion === 'String' || conversion === 'Number') return printGlobal(conversion, scope.types);
  if (conversion === 'headerDate') return scope.runtime('date-conversion', conversion);
  if (typeof conversion === 'string') return helper(conversion);
  if ('items' in conversion) return `${pure}${helper('listOf')}(${printConversion(conversion.items, scope)})`;
  const entries = conversion.entries.map(([name, inner]) => printEntry(name, printConversion(inner, scope)));
  return `${pure}${helper('objectOf')}(${printBraces(entries, '        ')})`;
}

function printHeaders({ response }: Reply, scope: FileScope): string | undefined {
  const headers = response.headers
    .filter(({ name }) => headerName.test(name))
    .map((header) => {
      const { conversion, type } = headerValue(header, scope.resolve);
      return printEntry(header.name, printHeaderConversion(printConversion(conversion, scope), header, type, scope));
    });
  return headers.length > 0 ? printBraces(headers, '    ') : undefined;
}

/**
 * A table by status, or nothing if no reply has a value. The success that stands in for those that are not described
 * is listed as `2XX`, with `undescribed` if that is given. A reply without a value is listed with `none` where it
 * would fall through to another's.
 */
function printByStatus(
  replies: Reply[],
  values: (string | undefined)[],
  none: string,
  undescribed?: string,
): string | undefined {
  if (!values.some(Boolean)) return undefined;
  const hasWide = replies.some(({ response }, index) => values[index] && !/^\d+$/.test(response.status));
  const standIn = replies.findIndex(({ standsIn, response }) => standsIn && response.status !== 'default');
  const usual = standIn < 0 ? undefined : (undescribed ?? values[standIn] ?? (hasWide ? none : undefined));
  const table = new Map<string, string>();
  replies.forEach(({ response, isSuccess }, index) => {
    const isCovered = isSuccess && usual !== undefined;
    const value = values[index] ?? (hasWide || isCovered ? none : undefined);
    if (value && !(isCovered && value === usual)) table.set(response.status, value);
    if (index === standIn && usual) table.set('2XX', usual);
  });
  const entries: string[] = [];
  table.forEach((value, status) => {
    entries.push(`${statusKey(status)}: ${value}`);
  });
  return printBraces(entries, '  ');
}

/** The entries of a route that say what it asks for, and how its replies are read. */
export function replyEntries(replies: Reply[], scope: FileScope): string[] {
  const entries: string[] = [];
  const accept = acceptHeader(replies, scope);
  if (accept) entries.push(`accept: ${stringLiteral(accept)}`);
  const readings = printReplies(replies, scope);
  if (readings) entries.push(`replies: ${readings}`);
  if (replies.every(({ response }) => response.headers.length === 0)) return entries;
  const headers = printByStatus(
    replies,
    replies.map((reply) => printHeaders(reply, scope)),
    '{}',
  );
  if (headers) entries.push(`typedHeaders: ${pure}${scope.runtime('header-values', 'convertHeaders')}(${headers})`);
  return entries;
}
