import { type Model, mapModelTypes, type NumberType, type Type } from '@tapweave/core';
import { createResolver, type Resolve } from '@tapweave/typescript';

/** `uint64` loses its digits in the same way. */
export const isInt64 = (format: string | undefined): boolean => format === 'int64' || format === 'uint64';

/** Deeper compositions are not looked into, which also ends cycles. */
const deepest = 6;

const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;

function isNumberList(type: Type): boolean {
  if (type.kind === 'literal') return typeof type.value === 'number';
  return type.kind === 'union' && type.members.every((member) => isNull(member) || isNumberList(member));
}

function alignNumber(type: NumberType, other: Type): Type {
  if (other.kind === 'number' && other.exact && !type.exact) return { ...type, integer: true, exact: other.exact };
  if (!type.exact || !isNumberList(other)) return type;
  const { exact: _, ...plain } = type;
  return plain;
}

/**
 * No value is both a `bigint` and a `number`, so two types that describe one value have to agree: a plain integer
 * follows an exact one, and an exact one follows an enum. Gives `type` itself if it agrees with `other` already.
 */
function align(type: Type, other: Type, resolve: Resolve, depth = 0): Type {
  const [own, lead] = [resolve(type), resolve(other)];
  if (own === lead || depth > deepest) return type;
  const inner = (part: Type, guide: Type): Type => align(part, guide, resolve, depth + 1);
  if (lead.kind === 'intersection') return lead.members.reduce(inner, type);
  if (lead.kind === 'union' && !isNumberList(lead)) {
    const [only, ...more] = lead.members.filter((member) => !isNull(member));
    return only && more.length === 0 ? inner(type, only) : type;
  }
  if (own.kind === 'number') {
    const aligned = alignNumber(own, lead);
    return aligned === own ? type : aligned;
  }
  if (own.kind === 'union' || own.kind === 'intersection') {
    const members = own.members.map((member) => inner(member, lead));
    return members.every((member, index) => member === own.members[index]) ? type : { ...own, members };
  }
  if (own.kind === 'array' && lead.kind === 'array') {
    const items = inner(own.items, lead.items);
    return items === own.items ? type : { ...own, items };
  }
  if (own.kind !== 'object' || lead.kind !== 'object') return type;
  const guides = new Map(lead.properties.map((property) => [property.name, property.type]));
  const properties = own.properties.map((property) => {
    const guide = guides.get(property.name);
    const aligned = guide ? inner(property.type, guide) : property.type;
    return aligned === property.type ? property : { ...property, type: aligned };
  });
  return properties.every((property, index) => property === own.properties[index]) ? type : { ...own, properties };
}

function alignParts(given: Type, resolve: Resolve): Type {
  let type = given;
  if (given.kind === 'intersection') {
    const follow = (member: Type): Type => given.members.reduce((own, other) => align(own, other, resolve), member);
    type = { ...given, members: given.members.map(follow) };
  }
  if (!type.checks) return type;
  const follow = (rule: Type): Type => align(rule, type, resolve);
  const checks = type.checks.map((check) => {
    if (check.kind === 'matches' || check.kind === 'not') return { ...check, type: follow(check.type) };
    if (check.kind !== 'if') return check;
    const { condition, whenTrue, whenFalse } = check;
    return {
      ...check,
      condition: follow(condition),
      ...(whenTrue && { whenTrue: follow(whenTrue) }),
      ...(whenFalse && { whenFalse: follow(whenFalse) }),
    };
  });
  return { ...type, checks };
}

/** Has programs hold each `int64` with all its digits. One that is described as a string has them already. */
export function useInt64(model: Model, exact: 'bigint' | 'string'): Model {
  const marked = mapModelTypes(model, (type) => {
    if (type.kind !== 'number' || !isInt64(type.format)) return type;
    // A format without a type says clearly enough what is meant.
    const { implied: _, ...stated } = type;
    return { ...stated, integer: true, exact };
  });
  const resolve = createResolver(marked);
  return mapModelTypes(marked, (type) => alignParts(type, resolve));
}
