import type { MapType, ObjectType, Property, Type } from '@tapweave/core';
import { printType, type TypeContext } from './types.js';

/** Deeper unions count as any key, which also ends cycles. */
const deepest = 4;

/** The values of a type, if it lists them all and each can be a key. */
function keysIn(type: Type, context: TypeContext, depth = 0): (string | number)[] | undefined {
  const found = context.resolve?.(type) ?? type;
  if (found.kind === 'literal') {
    return typeof found.value === 'string' || typeof found.value === 'number' ? [found.value] : undefined;
  }
  if (found.kind !== 'union' || depth === deepest) return undefined;
  const members = found.members.map((member) => keysIn(member, context, depth + 1));
  return members.every((keys) => keys !== undefined) && members.length > 0 ? members.flat() : undefined;
}

/** An object that may have only the keys that `keys` lists, each of them optional. Nothing if it lists none. */
export function printListedKeys(type: MapType | ObjectType, context: TypeContext, indent: string): string | undefined {
  const listed = type.keys && keysIn(type.keys, context);
  if (!type.keys || !listed || (type.kind === 'object' && type.patterns?.length)) return undefined;
  const values: Type = type.kind === 'map' ? type.values : (type.additional ?? { kind: 'unknown' });
  if (type.kind === 'map' || type.properties.length === 0) {
    return `{ [key in ${printType(type.keys, context, indent)}]?: ${printType(values, context, indent)} }`;
  }
  const named = new Set(type.properties.map(({ name, wireName = name }) => wireName));
  const others = [...new Set(listed.map(String))].filter((name) => !named.has(name) && values.kind !== 'never');
  const properties = [...type.properties, ...others.map((name): Property => ({ name, type: values, required: false }))];
  return printType({ kind: 'object', properties }, context, indent);
}
