import type { Type } from '@tapweave/core';

const scalars: Type[] = [{ kind: 'string' }, { kind: 'number' }, { kind: 'boolean' }, { kind: 'literal', value: null }];
const anyList: Type = { kind: 'array', items: { kind: 'unknown' } };
const anyObject: Type = { kind: 'map', values: { kind: 'unknown' } };

const isWide = (type: Type): boolean => type.wide === true;
const isList = ({ kind }: Type): boolean => kind === 'array' || kind === 'tuple';

function withOtherTypes(types: Type[]): Type {
  const wide = types.filter(isWide);
  const members = types.map(({ wide: _, ...type }): Type => type);
  const isNew = (other: Type): boolean =>
    !members.some((member) => member.kind === other.kind && (member.kind !== 'literal' || member.value === null));
  members.push(...scalars.filter(isNew));
  if (!wide.every(isList)) members.push(anyList);
  if (wide.some(isList)) members.push(anyObject);
  return { kind: 'union', members };
}

/** A `wide` type, or a union with wide members, as the union that names each JSON type once. Any other type is returned. */
export function spelledOut(type: Type): Type {
  if (type.kind === 'union') return type.members.some(isWide) ? withOtherTypes(type.members) : type;
  return isWide(type) ? withOtherTypes([type]) : type;
}
