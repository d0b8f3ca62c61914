import type { Type } from '@tapweave/core';
import type { Context, JsonType } from './context.js';

/** Follows references to aliases. A long or circular chain ends at a reference. */
export function resolve(type: Type, context: Context): Type {
  let current = type;
  for (let step = 0; step < 50 && current.kind === 'reference'; step++) {
    const declaration = context.declarations.get(current.id);
    if (declaration?.kind !== 'alias') break;
    current = declaration.type;
  }
  return current;
}

/** The JSON type to which the keywords of a type belong. */
export function keywordType({ kind }: Type): JsonType | undefined {
  if (kind === 'string' || kind === 'number' || kind === 'array' || kind === 'object') return kind;
  return kind === 'tuple' ? 'array' : kind === 'map' ? 'object' : undefined;
}

/** The one JSON type that all values of a type have, where that is plain to see. */
export function jsonTypeOf(type: Type, context: Context): string | undefined {
  const resolved = resolve(type, context);
  if (resolved.kind === 'literal') return resolved.value === null ? 'null' : typeof resolved.value;
  if (resolved.kind === 'boolean' || resolved.kind === 'binary') return resolved.kind;
  return resolved.implied ? undefined : keywordType(resolved);
}
