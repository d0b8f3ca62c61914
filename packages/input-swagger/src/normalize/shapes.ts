import type { Property } from '@tapweave/core';

/**
 * The properties of an object, inherited ones included, as the first `size` entries of a log in which later entries
 * override earlier ones. A child goes on writing its parent's log, so a long chain of `allOf` costs only its length.
 */
export interface Shape {
  log: Property[];
  /** Where each name stands in the log. */
  indexes: Map<string, number[]>;
  size: number;
}

export function emptyShape(): Shape {
  return { log: [], indexes: new Map(), size: 0 };
}

export function propertyOf({ log, indexes, size }: Shape, name: string): Property | undefined {
  const index = indexes.get(name)?.findLast((candidate) => candidate < size);
  return index === undefined ? undefined : log[index];
}

export function propertiesOf({ log, size }: Shape): Property[] {
  return [...new Map(log.slice(0, size).map((property) => [property.name, property])).values()];
}

/** A shape with these properties added, or put in the place of those with their names. */
export function extendShape(shape: Shape, properties: Property[]): Shape {
  if (properties.length === 0) return shape;
  const { log, indexes } = shape.log.length === shape.size ? shape : extendShape(emptyShape(), propertiesOf(shape));
  for (const property of properties) {
    const known = indexes.get(property.name);
    if (known) known.push(log.length);
    else indexes.set(property.name, [log.length]);
    log.push(property);
  }
  return { log, indexes, size: log.length };
}
