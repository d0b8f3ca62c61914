import { mediaKind, type ResponseHeader, type Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { isAll, isText } from './bodies.js';

/** How a client turns the text of a header into a value. A word is the name of the function that does it. */
export type Conversion =
  | 'String'
  | 'Number'
  | 'toBoolean'
  | 'headerDate'
  | 'fromJson'
  | { items: Conversion }
  | { entries: [name: string, conversion: Conversion][] };

/** A conversion, and the type that results from it. */
interface HeaderValue {
  conversion: Conversion;
  type: Type;
}

const asText: HeaderValue = { conversion: 'String', type: { kind: 'string' } };
const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;

function singleValue(type: Type, resolve: Resolve): HeaderValue {
  const is = (kind: Type['kind']): boolean =>
    isAll(type, resolve, (member) => {
      return isNull(member) || (member.kind === 'literal' ? typeof member.value : member.kind) === kind;
    });
  if (isAll(type, resolve, isText)) return { conversion: 'String', type };
  // An exact integer is made from its digits afterwards.
  const isExact = !isAll(type, resolve, (member) => member.kind !== 'number' || !member.exact);
  if (is('number')) return { conversion: isExact ? 'String' : 'Number', type };
  if (is('boolean')) return { conversion: 'toBoolean', type };
  return is('date') ? { conversion: 'headerDate', type } : asText;
}

/** How a client reads a header of a reply. What it cannot convert stays text. */
export function headerValue({ type, mediaType }: ResponseHeader, resolve: Resolve): HeaderValue {
  if (mediaType && mediaKind(mediaType) === 'json') return { conversion: 'fromJson', type };
  const found = resolve(type);
  if (found.kind === 'array') {
    const item = singleValue(found.items, resolve);
    return { conversion: { items: item.conversion }, type: { kind: 'array', items: item.type } };
  }
  if (found.kind !== 'object' || found.properties.length === 0) return singleValue(type, resolve);
  const properties = found.properties.map((property) => ({ ...property, ...singleValue(property.type, resolve) }));
  return {
    conversion: { entries: properties.map(({ name, wireName = name, conversion }) => [wireName, conversion]) },
    type: { kind: 'object', properties },
  };
}
