import { mediaKind, type Parameter, type Property, type Type } from '@tapweave/core';
import { declaredType, stringLiteral } from '@tapweave/typescript';
import type { Context } from './context.js';
import { resolve } from './json-types.js';
import { listText } from './layout.js';

/** A URL holds nothing deeper, and the limit ends cycles. */
const deepest = 6;

const delimiters = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
]);

function propertiesOf(type: Type, context: Context, depth: number): Property[] {
  const found = resolve(type, context);
  if (found.kind === 'object') return found.properties;
  if (found.kind !== 'intersection' || depth > deepest) return [];
  return found.members.flatMap((member) => propertiesOf(member, context, depth + 1));
}

function entriesReader(type: Type, context: Context, depth: number): string[] {
  const fields = propertiesOf(type, context, depth).flatMap(({ name, wireName, type: inner }) => {
    const read = printReader(inner, undefined, context, depth + 1);
    if (wireName !== undefined) return listText([stringLiteral(name), read ?? 'undefined', stringLiteral(wireName)]);
    return listText(read ? [stringLiteral(name), read] : [stringLiteral(name)]);
  });
  const others = type.kind === 'map' ? type.values : type.kind === 'object' ? type.additional : undefined;
  const rest = others && printReader(others, undefined, context, depth + 1);
  return [context.call('readEntries', listText(fields), ...(rest ? [rest] : []))];
}

function readersOf(type: Type, delimiter: string | undefined, context: Context, depth: number): string[] {
  if (depth > deepest) return [];
  const inner = (member: Type): string[] => readersOf(member, delimiter, context, depth + 1);
  switch (type.kind) {
    case 'reference': {
      const declaration = context.declarations.get(type.id);
      return declaration ? inner(declaredType(declaration)) : [];
    }
    case 'raw':
      return type.replaces ? inner(type.replaces) : [];
    case 'literal':
      return typeof type.value === 'number' || typeof type.value === 'boolean'
        ? [context.use(typeof type.value === 'number' ? 'readNumber' : 'readBoolean')]
        : [];
    case 'boolean':
      return [context.use('readBoolean')];
    case 'number':
      return type.exact === 'string' ? [] : [context.use(type.exact ? 'readBigInt' : 'readNumber')];
    case 'array':
    case 'tuple': {
      const items: Type = type.kind === 'array' ? type.items : { kind: 'union', members: type.items };
      const read = printReader(items, ',', context, depth + 1);
      return [context.call('readList', delimiter ? stringLiteral(delimiter) : 'undefined', ...(read ? [read] : []))];
    }
    case 'object':
    case 'map':
      return entriesReader(type, context, depth);
    case 'union':
      return type.members.flatMap(inner);
    case 'intersection':
      return propertiesOf(type, context, depth).length > 0
        ? entriesReader(type, context, depth)
        : type.members.flatMap(inner);
    default:
      return [];
  }
}

function printReader(type: Type, delimiter: string | undefined, context: Context, depth = 0): string | undefined {
  const readers = [...new Set(readersOf(type, delimiter, context, depth))];
  return readers.length > 1 ? context.call('readAny', ...readers) : readers[0];
}

/** The schema of a parameter, made to read the text that a URL or a header has for it. */
export function withCoercion(schema: string, parameter: Parameter, context: Context): string {
  const { style, explode, mediaType, type } = parameter;
  const isRepeated = explode && (parameter.in === 'query' || parameter.in === 'cookie');
  const read =
    mediaType && mediaKind(mediaType) === 'json'
      ? context.use('readJson')
      : printReader(type, isRepeated ? undefined : (delimiters.get(style) ?? ','), context);
  return read ? context.call('fromText', schema, read) : schema;
}

/** The schema of a place's parameters, made to take them under their names on the wire too. */
export function withWireNames(schema: string, parameters: Parameter[], context: Context): string {
  const names = parameters.flatMap(({ name, wireName, in: place }) => {
    // Servers hand over the names of headers in lower case.
    const given = place === 'header' ? name.toLowerCase() : (wireName ?? name);
    return given === name ? [] : `[${stringLiteral(given)}, ${stringLiteral(name)}]`;
  });
  if (names.length > 0) return context.call('fromParameters', schema, listText(names));
  return parameters[0]?.in === 'query' ? context.call('fromParameters', schema) : schema;
}
