import type { Type } from '@tapweave/core';

/** The JSON types, as bits. */
export const Kind = { null: 1, boolean: 2, number: 4, string: 8, array: 16, object: 32, all: 63 } as const;

/** The JSON types of a type's values. They differ where a schema has the keywords of a type and does not name it. */
export interface Kinds {
  /** Those that are valid. */
  valid: number;
  /** Those that the static type shows. */
  shown: number;
}

const anything: Kinds = { valid: Kind.all, shown: Kind.all };

export function kindOfValue(value: string | number | boolean | null): number {
  return value === null ? Kind.null : Kind[typeof value as 'string' | 'number' | 'boolean'];
}

function only({ implied }: Type, kind: number): Kinds {
  return { valid: implied ? Kind.all : kind, shown: kind };
}

/** `named` has the kinds of the named schemas that have been simplified. */
export function kindsOf(type: Type, named: Map<string, Kinds>): Kinds {
  switch (type.kind) {
    case 'reference':
      return named.get(type.id) ?? anything;
    case 'literal':
      return only(type, kindOfValue(type.value));
    case 'never':
      return only(type, 0);
    case 'boolean':
    case 'number':
    case 'string':
    case 'array':
    case 'object':
      return only(type, Kind[type.kind]);
    case 'tuple':
      return only(type, Kind.array);
    case 'map':
      return only(type, Kind.object);
    case 'union':
    case 'intersection': {
      const isUnion = type.kind === 'union';
      let valid: number = isUnion ? 0 : Kind.all;
      let shown = valid;
      for (const member of type.members) {
        const kinds = kindsOf(member, named);
        valid = isUnion ? valid | kinds.valid : valid & kinds.valid;
        shown = isUnion ? shown | kinds.shown : shown & kinds.shown;
      }
      return { valid, shown };
    }
    default:
      return anything;
  }
}
