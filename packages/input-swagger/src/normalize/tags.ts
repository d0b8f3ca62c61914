import type { Type } from '@tapweave/core';
import type { DiscriminatorSite, NamedSchema, Run } from '../context.js';
import { isFields, numberOf, textsOf } from '../fields.js';
import { unionOf } from '../schemas/combine.js';
import { literal } from '../schemas/values.js';
import { resolved, type Value, valuesOf } from './lookup.js';

/** A value of a discriminator's property. */
export type Tag = Exclude<Value, null>;

/** The keys that lead to each schema in any of the description's mappings, by property and then by id. */
export type Mappings = Map<string, Map<string, Set<string>>>;

export function collectMappings(sites: DiscriminatorSite[]): Mappings {
  const mappings: Mappings = new Map();
  for (const { property, mapping } of sites) {
    const byId = mappings.get(property) ?? new Map<string, Set<string>>();
    mappings.set(property, byId);
    for (const [id, keys] of mapping) byId.set(id, new Set([...(byId.get(id) ?? []), ...keys]));
  }
  return mappings;
}

/** The keys that the description gives a schema, in a mapping or in the extensions of Swagger 2.0 tools. */
export function statedKeys({ id, node }: NamedSchema, property: string, mappings: Mappings): string[] {
  const mapped = mappings.get(property)?.get(id);
  if (mapped) return [...mapped];
  return isFields(node) ? textsOf(node['x-ms-discriminator-value'] ?? node['x-discriminator-value']) : [];
}

/** The key that a schema has when none is stated: its name, unless that was made up. */
export function implicitKeys({ name, derived, at }: NamedSchema): string[] {
  return !derived || /#(?:.*\/(?:schemas|definitions))?(?:\/[^/]*)?$/.test(at) ? [name] : [];
}

/** Keys are always text. These are the ones that a property of this type can hold, as its values. */
export function admittedTags(keys: string[], type: Type | undefined, run: Run): Tag[] {
  const values = type && valuesOf(type, run);
  if (values) return values.filter((value): value is Tag => value !== null && keys.includes(String(value)));
  const kind = type && resolved(type, run).kind;
  if (kind === 'number') return keys.flatMap((key) => numberOf(key) ?? []);
  if (kind === 'boolean') return keys.flatMap((key) => (/^(?:true|false)$/.test(key) ? key === 'true' : []));
  return kind === 'object' || kind === 'array' || kind === 'map' ? [] : keys;
}

/** An object whose one property holds one of the tags. */
export function taggedObject(name: string, tags: Tag[], required: boolean): Type {
  return { kind: 'object', properties: [{ name, type: unionOf(tags.map(literal)), required }] };
}
