import type { Property, Type } from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';

/** The properties of an object, or of all the objects that an intersection joins. Other types have none. */
export function propertiesOf(type: Type, resolve: Resolve): Property[] | undefined {
  const seen = new Set<Type>();
  const pending = [type];
  let merged: Map<string, Property> | undefined;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = resolve(next);
    if (seen.has(part)) continue;
    seen.add(part);
    if (part.kind === 'intersection') pending.push(...part.members.toReversed());
    if (part.kind !== 'object') continue;
    merged ??= new Map();
    for (const property of part.properties) {
      const known = merged.get(property.name);
      const narrower = known && (property.type.kind === 'unknown' || known.type.kind === 'literal') ? known : property;
      merged.set(property.name, { ...narrower, required: property.required || known?.required === true });
    }
  }
  return merged && [...merged.values()];
}
