import type { Type, UnionType } from '@tapweave/core';
import { examplesIn } from './containers.js';
import { type Sample, type Scope, targetOf } from './scope.js';

/** What some types come to, once references and intersections are written out. */
export interface Parts {
  shapes: Type[];
  unions: UnionType[];
  examples: Sample[];
  hasChecks: boolean;
  isNested: boolean;
  /** There were more than `most` types, and the rest are missing. */
  isCutShort?: true;
}

const scalarKinds: ReadonlySet<string> = new Set(['string', 'number', 'boolean', 'literal']);

/** Whether a type is text, a number or the like, with no rules that involve other types. */
export const isPlainScalar = (type: Type): boolean => scalarKinds.has(type.kind) && !type.checks && !type.implied;

export function partsOf(types: Type[], scope: Scope, most = Infinity): Parts {
  const parts: Parts = { shapes: [], unions: [], examples: [], hasChecks: false, isNested: false };
  const all = new Set(types);
  let visited: Set<string> | undefined;
  for (const type of all) {
    if (all.size > most) return { ...parts, isCutShort: true };
    scope.budget.steps--;
    if (type.docs) parts.examples.push(...examplesIn(type.docs));
    parts.hasChecks ||= type.checks !== undefined;
    if (type.checks) for (const check of type.checks) if (check.kind === 'matches') all.add(check.type);
    if (type.kind === 'intersection') for (const member of type.members) all.add(member);
    else if (type.kind === 'union') parts.unions.push(type);
    else if (type.kind === 'raw') all.add(type.replaces ?? type);
    else if (type.kind === 'reference' && !visited?.has(type.id)) {
      visited = (visited ?? new Set()).add(type.id);
      all.add(targetOf(type.id, scope));
      parts.examples.push(...examplesIn(scope.declarations.get(type.id)?.docs));
      parts.isNested = true;
    } else if (type.kind !== 'unknown' && type.kind !== 'reference') parts.shapes.push(type);
  }
  return parts;
}

export const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;

/** The kind of JSON value that a type has. */
export const familyOf = ({ kind }: Type): string => (kind === 'tuple' ? 'array' : kind === 'map' ? 'object' : kind);

/** The type that decides the kind of a value that meets all of these. */
export const leadOf = (shapes: Type[]): Type | undefined =>
  shapes.find((type) => type.kind === 'date') ?? shapes.find((type) => !type.implied) ?? shapes[0];
