import type { Check, IntersectionType, SourcePointer, Type } from '@tapweave/core';
import type { Run } from '../context.js';

export function isNull(type: Type): boolean {
  return type.kind === 'literal' && type.value === null;
}

/** The type of something that the schema does not describe, which unlike `true` does not count as evaluated. */
export function unstated(): Type {
  return { kind: 'unknown', implied: true };
}

export function unionOf(members: Type[]): Type {
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? { kind: 'never' });
}

/** All of the members. It is simplified later, when the targets of references are known. */
export function intersectionOf(members: Type[], at: SourcePointer, run: Run, depth = 0): Type {
  if (members.length < 2) return members[0] ?? { kind: 'unknown' };
  const type: IntersectionType = { kind: 'intersection', members };
  run.intersections.set(type, { at, depth });
  run.doubtful.push(type);
  return type;
}

/** Like `intersectionOf`, and at once the one type where the other adds nothing. */
export function both(earlier: Type, later: Type, at: SourcePointer, run: Run, depth: number): Type {
  if (earlier === later || (later.kind === 'unknown' && later.implied)) return earlier;
  if (earlier.kind === 'unknown' && !earlier.checks) return later;
  return later.kind === 'unknown' && !later.checks ? earlier : intersectionOf([earlier, later], at, run, depth);
}

export function orNull(type: Type): Type {
  if (isNull(type) || (type.kind === 'unknown' && !type.checks)) return type;
  const nothing: Type = { kind: 'literal', value: null };
  if (type.kind === 'never') return nothing;
  if (type.kind !== 'union' || type.checks) return { kind: 'union', members: [type, nothing] };
  if (type.exclusive || type.discriminator) return { kind: 'union', members: [type, nothing] };
  return type.members.some(isNull) ? type : { ...type, members: [...type.members, nothing] };
}

export function withChecks(type: Type, checks: Check[] | undefined): Type {
  return checks?.length ? { ...type, checks: [...(type.checks ?? []), ...checks] } : type;
}
