import type { SourcePointer, Type } from '@tapweave/core';
import type { Run } from '../context.js';
import type { Kinds } from './kinds.js';
import type { Shape } from './shapes.js';

/** What is known while one intersection is simplified. */
export interface Simplifier {
  run: Run;
  /** By the id of each named schema that has been simplified. */
  kinds: Map<string, Kinds>;
  /** Filled in as they are needed; `undefined` for a schema that is no plain object. */
  shapes: Map<string, Shape | undefined>;
  at: SourcePointer;
  /** How many other intersections led to this one. */
  depth: number;
  /** Set when the result holds parts of a named schema, and not just a reference to it. */
  hasCopied?: true;
}

const bareKinds = new Set(['string', 'number', 'boolean', 'object', 'array']);
const bareKeys = new Set(['kind', 'implied', 'docs', 'extensions', 'source', 'properties', 'items']);

/** Whether a type says no more than which JSON type its values have. */
export function isBare(type: Type): boolean {
  if (type.kind === 'union')
    return (
      !type.checks &&
      type.members.every((member) => (member.kind === 'literal' ? member.value === null : isBare(member)))
    );
  if (type.kind === 'object' && type.properties.length > 0) return false;
  if (type.kind === 'array' && !(type.items.kind === 'unknown' && type.items.implied)) return false;
  if (!bareKinds.has(type.kind)) return false;
  for (const key in type) if (!bareKeys.has(key) && type[key as keyof Type] !== undefined) return false;
  return true;
}

/** Whether a type has a check whose meaning depends on exactly which keywords stand beside it. */
export function hasScopedCheck({ checks }: Type): boolean {
  return checks?.some(({ kind }) => kind === 'unevaluatedProperties' || kind === 'unevaluatedItems') ?? false;
}

/** Adds the constraints of `source` under `keys` to `target`. False if the two cannot be said as one. */
export function tighten<Target extends object>(
  target: Target,
  source: Target,
  keys: (keyof Target & string)[],
): boolean {
  let complete = true;
  for (const key of keys) {
    const [mine, theirs] = [target[key], source[key]];
    if (theirs === undefined || mine === theirs) continue;
    if (mine === undefined || key === 'format') target[key] = theirs;
    else if (/^(?:exclusiveM|m)in/.test(key)) target[key] = Number(theirs) > Number(mine) ? theirs : mine;
    else if (/^(?:exclusiveM|m)ax/.test(key)) target[key] = Number(theirs) < Number(mine) ? theirs : mine;
    else complete = false;
  }
  return complete;
}
