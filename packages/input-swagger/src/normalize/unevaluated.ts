import type { Check, Type } from '@tapweave/core';
import { ancestry } from './lookup.js';
import { mergeObjects, shapeOf } from './merge-objects.js';
import type { Simplifier } from './simplifier.js';

function withOtherItems(type: Type, others: Type): Type {
  if (type.checks || (type.kind !== 'array' && type.kind !== 'tuple') || type.contains) return type;
  if (type.kind === 'array')
    return type.items.kind === 'unknown' && type.items.implied ? { ...type, items: others } : type;
  const { rest, ...closed } = type;
  if (rest?.kind !== 'unknown' || !rest.implied) return type;
  return others.kind === 'never' ? closed : { ...closed, rest: others };
}

function withOtherProperties(type: Type, others: Type, simplifier: Simplifier): Type {
  if (others.kind === 'never' || type.kind === 'union' || !shapeOf(type, simplifier)) return type;
  for (const part of ancestry(type, simplifier.run)) {
    if (part.checks || part.kind === 'map' || (part.kind === 'object' && part.additional)) return type;
  }
  const rule: Type = { kind: 'object', properties: [], additional: others, implied: true };
  const members = mergeObjects([...(type.kind === 'intersection' ? type.members : [type]), rule], simplifier);
  return members.length > 1 ? { kind: 'intersection', members } : (members[0] ?? type);
}

/** Makes `unevaluatedItems` or `unevaluatedProperties` part of the type, where what is evaluated is the same for every value. */
export function applyUnevaluated(type: Type, checks: Check[] | undefined, simplifier: Simplifier): Type {
  const check = checks?.length === 1 ? checks[0] : undefined;
  if (check?.kind === 'unevaluatedItems') return withOtherItems(type, check.type);
  return check?.kind === 'unevaluatedProperties' ? withOtherProperties(type, check.type, simplifier) : type;
}
