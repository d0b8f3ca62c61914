import type { Content, Operation } from '@tapweave/core';
import type { ValuePrinter } from '@tapweave/samples';
import {
  type Body,
  printBraces,
  printList,
  type Resolve,
  repliesOf,
  stringLiteral,
  valueKey,
} from '@tapweave/typescript';
import { printReading } from './layouts.js';
import type { DefaultReply } from './replies.js';
import type { Route } from './routes.js';

const plainMediaTypes: Partial<Record<Body['form'], string>> = { json: 'application/json', text: 'text/plain' };

/** A media type that a reply can carry: no wildcard, and no charset, as text is always sent in UTF-8. */
function mediaTypeOf({ content, form }: Body): string {
  const [essence] = /^[\w.+-]+\/[\w.+-]+(?=\s*(?:[;,]|$))/.exec(content.mediaType) ?? [];
  return essence ?? plainMediaTypes[form] ?? 'application/octet-stream';
}

/** A status as a key. */
export const printStatus = (status: string): string => (/^\d+$/.test(status) ? status : stringLiteral(status));

function printFormats(operation: Operation, resolve: Resolve): string[] {
  const isJson = ({ mediaType, type }: Content): boolean =>
    mediaType === 'application/json' && resolve(type).kind !== 'binary';
  if (operation.responses.every(({ contents }) => contents.every(isJson))) return [];
  const formats = repliesOf(operation, resolve).flatMap(({ response, usual: [body] }) => {
    return body ? { status: response.status, form: body.form, mediaType: mediaTypeOf(body) } : [];
  });
  if (formats.every(({ form, mediaType }) => form === 'json' && mediaType === 'application/json')) return [];
  const entries = formats.map(
    ({ status, form, mediaType }) => `${printStatus(status)}: ['${form}', ${stringLiteral(mediaType)}]`,
  );
  return [`formats: ${printBraces(entries, '    ')}`];
}

const list = (key: string, items: string[]): string[] =>
  items.length > 0 ? [`${key}: ${printList(items.map(stringLiteral), '    ')}`] : [];

function table(key: string, pairs: [string, string][], indent: string): string[] {
  if (pairs.length === 0) return [];
  const entries = [...new Map(pairs)].map(([name, value]) => `${valueKey(name)}: ${stringLiteral(value)}`);
  return [`${key}: ${printBraces(entries, indent)}`];
}

function printReply({ status, headers, body, form }: DefaultReply, values: ValuePrinter): string {
  const entries = [`status: ${status}`, ...table('headers', headers, '      ')];
  if (body !== undefined) {
    const text = values.print(body, '      ');
    entries.push(`body: ${form === 'binary' ? `new Blob([${text}])` : text}`);
  }
  return `reply: ${printBraces(entries, '    ')}`;
}

const renamedIn = ({ parameters }: Operation): [wire: string, program: string][] =>
  parameters.flatMap(({ name, wireName, in: place }) => (place === 'path' && wireName ? [[wireName, name]] : []));

/** The object that describes a route to the `mock` helper. */
export function printRoute(
  route: Route,
  reply: DefaultReply,
  converting: string[],
  values: ValuePrinter,
  resolve: Resolve,
): string {
  const { operation, bases } = route;
  const spanning = operation.parameters.flatMap(({ name, wireName = name, allowReserved, in: place }) =>
    place === 'path' && allowReserved ? wireName : [],
  );
  const entries = [
    `method: ${stringLiteral(operation.method)}`,
    `path: ${stringLiteral(route.path)}`,
    ...(bases ? [`bases: ${printList(bases.map(stringLiteral), '    ')}`] : []),
    ...list('spanning', spanning),
    ...list('optional', route.optional),
    ...table('names', renamedIn(operation), '    '),
    ...table('query', route.query, '    '),
    ...table('headers', route.headers, '    '),
    ...list('except', route.except),
    ...printReading(operation, resolve, '    '),
    ...converting,
    ...printFormats(operation, resolve),
  ];
  if (reply.envelope) {
    const { fields, field } = reply.envelope;
    const parts = [`fields: ${values.print(fields, '      ')}`];
    if (field !== undefined) parts.push(`field: ${stringLiteral(field)}`);
    entries.push(`envelope: ${printBraces(parts, '    ')}`);
  }
  return `{\n    ${entries.join(',\n    ')},\n    ${printReply(reply, values)},\n  }`;
}

/** The type arguments of a handler: its replies, the key of the default one, its path parameters and its input. */
export function printTypeArguments(
  responses: string,
  input: string | undefined,
  { path, operation }: Route,
  { response }: DefaultReply,
): string {
  const renamed = new Map(renamedIn(operation));
  const names = new Set(path.match(/(?<=\{)[^{}]+(?=\})/g)?.map((name) => stringLiteral(renamed.get(name) ?? name)));
  const values = response ? [responses, printStatus(response.status)] : [`${responses} & { '2XX': unknown }`, "'2XX'"];
  if (names.size > 0 || input) values.push([...names].join(' | ') || 'never');
  return [...values, ...(input ? [input] : [])].join(', ');
}
