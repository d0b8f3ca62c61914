import type { Property } from '@tapweave/core';

/**
 * The properties of an object, inherited ones included. A shape that only adds to another shares its storage and
 * sees the first `size` entries, so that a long chain of `allOf` costs no more than its length.
 */
export interface Shape {
  list: Property[];
  indexes: Map<string, number>;
  size: number;
}

export function emptyShape(): Shape {
  return { list: [], indexes: new Map(), size: 0 };
}

export function propertyOf({ list, indexes, size }: Shape, name: string): Property | undefined {
  const index = indexes.get(name);
  return index !== undefined && index < size ? list[index] : undefined;
}

export function propertiesOf({ list, size }: Shape): Property[] {
  return list.slice(0, size);
}

/** A shape with these properties added, or put in the place of those with their names. */
export function extendShape(shape: Shape, properties: Property[]): Shape {
  if (properties.length === 0) return shape;
  let { list, indexes } = shape;
  if (list.length !== shape.size || properties.some(({ name }) => indexes.has(name))) {
    list = propertiesOf(shape);
    indexes = new Map(list.map(({ name }, index) => [name, index]));
  }
  for (const property of properties) {
    const index = indexes.get(property.name) ?? list.length;
    indexes.set(property.name, index);
    list[index] = property;
  }
  return { list, indexes, size: list.length };
}
