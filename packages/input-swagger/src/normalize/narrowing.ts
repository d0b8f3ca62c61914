import type { Type } from '@tapweave/core';
import { kindOfValue, kindsOf } from './kinds.js';
import { ancestry, resolved, valuesOf } from './lookup.js';
import type { Simplifier } from './simplifier.js';

const depthLimit = 4;
const ancestorLimit = 64;

/** Whether the static type `inner` surely fits `outer`. Where that is hard to tell, the answer is no. */
export function narrows(inner: Type, outer: Type, simplifier: Simplifier, depth = 0): boolean {
  const { run, kinds } = simplifier;
  const [narrow, wide] = [resolved(inner, run), resolved(outer, run)];
  if (narrow === wide || wide.kind === 'unknown' || narrow.kind === 'never') return true;
  if (depth === depthLimit) return false;
  const fits = (part: Type, whole: Type): boolean => narrows(part, whole, simplifier, depth + 1);

  const values = valuesOf(narrow, run);
  const allowed = values && valuesOf(wide, run);
  if (allowed) {
    const known = new Set(allowed);
    return values.every((value) => known.has(value));
  }
  if (narrow.kind === 'union') return narrow.members.every((member) => fits(member, outer));
  if (wide.kind === 'union') return wide.members.some((member) => fits(inner, member));
  switch (wide.kind) {
    case 'string':
      return narrow.kind === 'string'
        ? narrow.format === wide.format
        : narrow.kind === 'literal' && wide.format === undefined && typeof narrow.value === 'string';
    case 'number':
    case 'boolean':
      return narrow.kind === 'literal'
        ? kindOfValue(narrow.value) === kindsOf(wide, kinds).shown
        : narrow.kind === wide.kind;
    case 'array':
      return narrow.kind === 'array' && fits(narrow.items, wide.items);
    case 'map':
      return narrow.kind === 'map' && fits(narrow.values, wide.values);
    default:
      for (const ancestor of ancestry(narrow, run, ancestorLimit)) if (ancestor === wide) return true;
      return false;
  }
}
