import type { Property, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { printEntry } from '../printing/entries.js';
import { valueLiteral } from '../printing/escape.js';
import { printBraces } from '../printing/layout.js';

/** Deeper compositions are not looked into, which also ends cycles. */
const deepest = 8;

/** The resolved members of a union, and of the unions in it. Any other type is its own only member. */
export function membersOf(type: Type, resolve: Resolve, seen = new Set<Type>()): Type[] {
  const found = resolve(type);
  if (seen.has(found)) return [];
  seen.add(found);
  return found.kind === 'union' ? found.members.flatMap((member) => membersOf(member, resolve, seen)) : [found];
}

/** The properties that a type declares, itself or in its parts. */
export function propertiesOf(type: Type, resolve: Resolve, depth = 0): Property[] {
  const found = resolve(type);
  if (found.kind === 'object') return found.properties;
  if (found.kind !== 'intersection' || depth > deepest) return [];
  return found.members.flatMap((member) => propertiesOf(member, resolve, depth + 1));
}

/** A key that helps to tell an object from others. */
export interface Mark {
  property: Property;
  /** The values that it may have, as code. Without any, it only has to be there. */
  values: string[];
  /** The tags of the object under it. */
  inner: Mark[];
}

/** The keys with listed values, and those that are required both ways. A later part narrows an earlier one. */
export function marksOf(type: Type, resolve: Resolve, isInner = false): Mark[] {
  const marks = new Map<string, Mark>();
  for (const property of propertiesOf(type, resolve)) {
    const members = membersOf(property.type, resolve);
    const values = members.flatMap((member) => (member.kind === 'literal' ? valueLiteral(member.value) : []));
    const isThere = property.required && !property.readOnly && !property.writeOnly;
    const earlier = marks.get(property.name);
    if (values.length > 0 && values.length === members.length) {
      const shared = earlier?.values.length ? values.filter((value) => earlier.values.includes(value)) : values;
      marks.set(property.name, { property, values: isThere ? shared : [...shared, 'undefined'], inner: [] });
    } else if (isThere && !isInner && !earlier) {
      marks.set(property.name, { property, values: [], inner: marksOf(property.type, resolve, true) });
    }
  }
  return [...marks.values()];
}

const identity = ({ property, values, inner }: Mark): string =>
  JSON.stringify([property.name, values, inner.map(identity)]);

/** The marks of each member, without those that all members share. */
export function tellingMarks(members: Mark[][]): Mark[][] {
  const counts = new Map<string, number>();
  for (const key of members.flat().map(identity)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return members.map((marks) => marks.filter((mark) => counts.get(identity(mark)) !== members.length));
}

/** The marks as the runtime takes them. */
export function printMarks(marks: Mark[], indent: string): string {
  const entries = marks.map(({ property: { name, wireName = name }, values, inner }) =>
    printEntry(wireName, inner.length > 0 ? printMarks(inner, `${indent}  `) : `[${values.join(', ')}]`),
  );
  return printBraces(entries, indent);
}
