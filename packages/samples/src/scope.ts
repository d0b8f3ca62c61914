import type {
  ArrayType,
  Declaration,
  Json,
  MapType,
  Model,
  ObjectType,
  Property,
  TupleType,
  Type,
} from '@tapweave/core';
import { createPatterns, type Patterns } from './patterns.js';

/** A value. Keys are spelt as on the wire and numbers are plain, unless it comes from `held`. */
export type Sample = Json | Date | bigint | Sample[] | { [key: string]: Sample };

/** What the types of one model are read with. */
export interface Scope {
  declarations: Map<string, Declaration>;
  patterns: Patterns;
  /** The properties of the objects that have been looked into, by their names on the wire. */
  properties: Map<ObjectType, Map<string, Type[]>>;
  /** What is left for the current value. Making and testing draw on it alike, so that no schema takes for ever. */
  budget: { steps: number };
}

export function createScope({ declarations }: Model): Scope {
  const byId = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  return { declarations: byId, patterns: createPatterns(), properties: new Map(), budget: { steps: 0 } };
}

/** Whether a value is an object with keys, and so no list or date. */
export function isObject(value: Sample | undefined): value is { [key: string]: Sample } {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** The type that a reference stands for. */
export function targetOf(id: string, { declarations }: Scope): Type {
  const declaration = declarations.get(id);
  if (declaration?.kind === 'alias') return declaration.type;
  if (declaration?.kind !== 'enum') return { kind: 'unknown' };
  return { kind: 'union', members: declaration.members.map(({ value }) => ({ kind: 'literal', value })) };
}

export const wireNameOf = ({ name, wireName }: Pick<Property, 'name' | 'wireName'>): string => wireName ?? name;

function typesByKey(type: ObjectType, { properties }: Scope): Map<string, Type[]> {
  let byKey = properties.get(type);
  if (!byKey) {
    byKey = new Map();
    for (const property of type.properties) byKey.set(wireNameOf(property), [property.type]);
    properties.set(type, byKey);
  }
  return byKey;
}

/** All that the value of a key must meet. */
export function typesOfKey(type: ObjectType | MapType, key: string, scope: Scope): Type[] {
  if (type.kind === 'map') return [type.values];
  const named = typesByKey(type, scope).get(key) ?? [];
  const matched = type.patterns?.filter(({ pattern }) => scope.patterns.test(pattern, key));
  const types = matched ? [...named, ...matched.map((holder) => holder.type)] : named;
  return types.length === 0 && type.additional ? [type.additional] : types;
}

/** What the item at a position must meet. */
export function typeOfItem(type: ArrayType | TupleType, index: number): Type {
  return type.kind === 'array' ? type.items : (type.items[index] ?? type.rest ?? { kind: 'never' });
}

/** Text that is the same for equal values. */
export function fingerprint(value: Sample): string {
  return JSON.stringify(value, (_key, inner: Sample) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );
}
