import { mediaKind } from '@tapweave/core';
import { stringLiteral } from '../printing/escape.js';
import { printBraces } from '../printing/layout.js';
import { printGlobal } from '../printing/types.js';
import type { Body } from '../typings/bodies.js';
import { type Reply, statusKey } from '../typings/replies.js';
import { type Conversion, headerValue } from '../typings/reply-headers.js';
import { printHeaderConversion } from './conversions.js';
import { printEntry } from './entries.js';
import { printEventReader } from './event-reader.js';
import { type FileScope, pure } from './scope.js';

const headerValueText = /^[ -~]+$/;
const headerName = /^[\w!#$%&'*+.^`|~-]+$/;

/** What the successes come as, then the JSON in which failures come. */
function acceptHeader(replies: Reply[]): string {
  const mediaTypes = new Set<string>();
  for (const wanted of [true, false]) {
    for (const { isSuccess, usual } of replies) {
      for (const { content, form } of isSuccess === wanted ? usual : []) {
        if ((isSuccess || form === 'json') && headerValueText.test(content.mediaType))
          mediaTypes.add(content.mediaType);
      }
    }
  }
  return [...mediaTypes].join(', ');
}

/** The reader of a body, unless its media type alone leads to it. */
function specialReader({ content, form, type }: Body, scope: FileScope): string | undefined {
  switch (form) {
    case 'events':
      return printEventReader(type, scope);
    case 'jsonLines':
      return scope.runtime('streams', /json-seq/i.test(content.mediaType) ? 'jsonSequence' : 'jsonLines');
    case 'binary':
      return mediaKind(content.mediaType) === 'binary' ? undefined : "'binary'";
    case 'text':
      return mediaKind(content.mediaType) === 'binary' ? "'text'" : undefined;
    default:
      return undefined;
  }
}

function readEntries({ response, isSuccess, usual, others }: Reply, scope: FileScope): string[] {
  // A download stays bytes, whichever media type the stored file has.
  if (isSuccess && usual.length > 0 && usual.every(({ form }) => form === 'binary')) return ["'*/*': 'binary'"];
  if (others.length === 0 && usual.every(({ form }) => form === 'json')) return [];
  const readers = new Map<string, string>();
  for (const body of [...usual, ...others]) {
    const reader = specialReader(body, scope);
    if (reader) readers.set(body.content.mediaType.replace(/\s*;.*/s, '').toLowerCase(), reader);
  }
  // JSON Lines has no registered media type, so servers seldom keep to the one that is described.
  const [first] = readers.values();
  const onlyLines = response.status.startsWith('2') && usual.every(({ form }) => form === 'jsonLines');
  if (first && onlyLines && new Set(readers.values()).size === 1) return [printEntry('*/*', first)];
  return [...readers].map(([mediaType, reader]) => printEntry(mediaType, reader));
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

function formatEntries(reply: Reply, scope: FileScope): string[] {
  const read = readEntries(reply, scope);
  const entries = read.length > 0 ? [`read: ${printBraces(read, '      ')}`] : [];
  const headers = reply.response.headers
    .filter(({ name }) => headerName.test(name))
    .map((header) => {
      const { conversion, type } = headerValue(header, scope.resolve);
      return printEntry(header.name, printHeaderConversion(printConversion(conversion, scope), header, type, scope));
    });
  if (headers.length > 0) entries.push(`headers: ${printBraces(headers, '      ')}`);
  return entries;
}

/**
 * A table by status, or nothing if no reply has a value. Once a range or the default has one, the other replies are
 * listed with `none`, so that they do not fall through to it.
 */
export function printByStatus(
  replies: Reply[],
  values: (string | undefined)[],
  none: string,
  indent: string,
): string | undefined {
  if (!values.some(Boolean)) return undefined;
  const hasWide = replies.some(({ response }, index) => values[index] && !/^\d+$/.test(response.status));
  const entries = replies.flatMap(({ response }, index) => {
    const value = values[index] ?? (hasWide ? none : undefined);
    return value ? `${statusKey(response.status)}: ${value}` : [];
  });
  return printBraces(entries, indent);
}

/** The entries of a route that say what it asks for, and how its replies are read. */
export function replyEntries(replies: Reply[], scope: FileScope): string[] {
  const accept = acceptHeader(replies);
  const entries = accept && accept !== '*/*' ? [`accept: ${stringLiteral(accept)}`] : [];
  const formats = replies.map((reply) => {
    const format = formatEntries(reply, scope);
    return format.length > 0 ? printBraces(format, '    ') : undefined;
  });
  const table = printByStatus(replies, formats, '{}', '  ');
  if (table) entries.push(`replies: ${table}`);
  return entries;
}
