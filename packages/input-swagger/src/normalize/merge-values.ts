import type { ArrayType, NumberType, StringType, Type } from '@tapweave/core';
import { problems } from '../problems.js';
import { both, unionOf, withChecks } from '../schemas/combine.js';
import { literal } from '../schemas/values.js';
import { kindOfValue } from './kinds.js';
import { resolved, type Value, valuesOf } from './lookup.js';
import { hasScopedCheck, isBare, type Simplifier, tighten } from './simplifier.js';

export function matching(type: Type, others: Type[]): Type {
  return withChecks(
    type,
    others.map((other) => ({ kind: 'matches', type: other })),
  );
}

/** Simplifies types of which at least one lists its values. `kinds` are the JSON types that all of them allow. */
export function mergeLiterals(parts: Type[], kinds: number, { run, at }: Simplifier): Type | undefined {
  const lists = parts.map((part) => valuesOf(part, run));
  let common: Value[] | undefined;
  for (const list of lists) {
    if (!list) continue;
    const earlier = new Set(common ?? list);
    const allowed = list.filter((value) => kindOfValue(value) & kinds);
    common = allowed.filter((value) => earlier.has(value));
    if (common.length > 0) continue;
    run.report(problems['conflicting-schemas']({}, at));
    common = allowed;
  }
  if (!common) return undefined;
  const size = common.length;
  const values = new Set(common);
  const same = parts.filter(
    (_, index) => lists[index]?.length === size && lists[index].every((value) => values.has(value)),
  );
  const constraints = parts.filter((part, index) => {
    const target = resolved(part, run);
    return !lists[index] && !isBare(target) && !isBare({ ...target, format: undefined, integer: undefined } as Type);
  });
  return matching(
    same.find(({ kind }) => kind === 'reference') ?? same.at(-1) ?? unionOf(common.map(literal)),
    constraints,
  );
}

function mergeInto(merged: StringType | NumberType | ArrayType, next: Type, { at, run, depth }: Simplifier): boolean {
  if (merged.kind === 'string' && next.kind === 'string') {
    return tighten(merged, next, ['format', 'minLength', 'maxLength', 'pattern']);
  }
  if (merged.kind === 'number' && next.kind === 'number') {
    return tighten(merged, next, [
      'integer',
      'format',
      'minimum',
      'maximum',
      'exclusiveMinimum',
      'exclusiveMaximum',
      'multipleOf',
    ]);
  }
  if (merged.kind !== 'array' || next.kind !== 'array') return false;
  merged.items = both(merged.items, next.items, at, run, depth + 1);
  return tighten(merged, next, ['minItems', 'maxItems', 'uniqueItems', 'contains']);
}

/** Simplifies types that are all strings, all numbers or all lists. What cannot be merged stays as a check. */
export function mergeConstraints(parts: Type[], simplifier: Simplifier): Type | undefined {
  const { run, depth } = simplifier;
  // Lists can hold themselves, so merging what their references stand for might never end.
  const targets = parts.map((part) => (depth < 2 ? resolved(part, run) : part));
  const tuple = targets.findIndex(({ kind }) => kind === 'tuple');
  const index =
    tuple < 0
      ? targets.findIndex((target) => !hasScopedCheck(target) && /^(?:string|number|array)$/.test(target.kind))
      : tuple;
  const first = targets[index];
  if (!first || targets.some(({ kind }) => kind === 'union' || kind === 'intersection' || kind === 'reference'))
    return undefined;
  simplifier.hasCopied = true;
  const others = targets.toSpliced(index, 1);
  let merged = { ...first };
  if (others.some(({ implied }) => !implied)) delete merged.implied;
  if (merged.kind !== 'string' && merged.kind !== 'number' && merged.kind !== 'array') return matching(merged, others);
  for (const next of others) {
    const isMerged: boolean = !hasScopedCheck(next) && mergeInto(merged, next, simplifier);
    merged = (isMerged ? withChecks(merged, next.checks) : matching(merged, [next])) as typeof merged;
  }
  return merged;
}
