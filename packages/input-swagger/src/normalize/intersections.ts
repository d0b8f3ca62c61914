import type { Check, SourcePointer, Type } from '@tapweave/core';
import { type NamedSchema, type Run, referenceTo } from '../context.js';
import { problems } from '../problems.js';
import { isNull, orNull, unionOf, withChecks } from '../schemas/combine.js';
import { Kind, kindsOf } from './kinds.js';
import { become, forEachPart, resolved } from './lookup.js';
import { mergeObjects, shapeOf } from './merge-objects.js';
import { matching, mergeConstraints, mergeLiterals } from './merge-values.js';
import { hasScopedCheck, isBare, type Simplifier } from './simplifier.js';
import { applyUnevaluated } from './unevaluated.js';

/** Merging properties makes new intersections, without end if they are recursive. Deeper ones stay as they are. */
const depthLimit = 4;

/** Lists the members of nested intersections once each, and sets aside the checks that stood on them. */
function collect(members: Type[], parts: Type[], checks: Check[], run: Run): void {
  for (const written of members) {
    const target = written.checks ? written : resolved(written, run);
    const member = target.kind === 'unknown' && !target.checks ? target : written;
    if (member.kind === 'unknown' && hasScopedCheck(member)) checks.push({ kind: 'matches', type: member });
    else if (member.kind === 'unknown') checks.push(...(member.checks ?? []));
    else if (member.kind === 'intersection' && !hasScopedCheck(member)) {
      checks.push(...(member.checks ?? []));
      collect(member.members, parts, checks, run);
    } else {
      const isSame = (part: Type): boolean =>
        part === member ||
        (part.kind === 'reference' && member.kind === 'reference' && part.id === member.id && !member.checks);
      if (!parts.some(isSame)) parts.push(member);
    }
  }
}

function isAnyObject(type: Type): boolean {
  if (type.kind === 'union') return type.members.every((member) => isNull(member) || isAnyObject(member));
  return type.kind === 'map' ? type.values.kind === 'unknown' : type.kind === 'object' && isBare(type);
}

/** Drops the parts whose JSON types contradict those of a later or more telling one, and finds the common types. */
function reconcile(parts: Type[], simplifier: Simplifier): { agreed: Type[]; kinds: number } {
  let kinds: number = Kind.all;
  const dropped = new Set<Type>();
  for (const part of [...parts.filter(isBare), ...parts.filter((part) => !isBare(part))].reverse()) {
    const { valid } = kindsOf(part, simplifier.kinds);
    const common = kinds & valid;
    if (common > Kind.null || (common === Kind.null && (kinds === Kind.null || valid === Kind.null))) kinds = common;
    else dropped.add(part);
  }
  // Go and Java tools describe a property of any type as a bare object, and override it in each use of its envelope.
  const isPlaceholder = (part: Type): boolean => simplifier.depth > 0 && isAnyObject(resolved(part, simplifier.run));
  if (![...dropped].every(isPlaceholder)) simplifier.run.report(problems['conflicting-schemas']({}, simplifier.at));
  return { agreed: parts.filter((part) => !dropped.has(part)), kinds };
}

/** An inline union without the members that have none of these JSON types. */
function restricted(type: Type, kinds: number, simplifier: Simplifier): Type {
  if (type.kind !== 'union' || type.discriminator || type.checks) return type;
  const members = type.members.filter((member) => kindsOf(member, simplifier.kinds).valid & kinds);
  if (members.length === type.members.length) return type;
  return members.length > 1 ? { ...type, members } : restricted(unionOf(members), kinds, simplifier);
}

/** A type whose JSON type is now known to be the one that it shows. */
function stated(type: Type): Type {
  if (type.kind === 'union') return { ...type, members: type.members.map(stated) };
  const { implied, ...rest } = type;
  return implied ? rest : type;
}

/** The JSON type to show for parts that only hint at theirs: an object if any hints at one, else the first hint. */
function likeliestKind(parts: Type[], shown: (part: Type) => number): number {
  if (parts.some((part) => shown(part) === Kind.object)) return Kind.object;
  const first = parts.find((part) => part.kind !== 'union') ?? parts[0];
  return first ? shown(first) : Kind.all;
}

/** Merges parts whose values all have one of these `kinds`. */
function mergeParts(parts: Type[], kinds: number, simplifier: Simplifier): Type {
  const isStated = kinds !== Kind.all;
  const shown = (part: Type): number => kindsOf(part, simplifier.kinds).shown & ~Kind.null;
  const primary = isStated ? kinds : likeliestKind(parts, shown);

  // A part that only hints at a JSON type would narrow the static type further than it narrows the values.
  // It becomes a check, unless it speaks only of a JSON type that cannot occur.
  const kept: Type[] = [];
  const aside: Type[] = [];
  for (const part of parts) {
    const own = kindsOf(part, simplifier.kinds);
    const onlyHints = own.valid !== own.shown;
    const isChoiceOfConstraints =
      part.kind === 'union' && isStated && primary !== Kind.object && (onlyHints || own.valid === Kind.all);
    if (!isChoiceOfConstraints && !(onlyHints && primary & ~own.shown)) kept.push(part);
    else if (!isStated || part.kind === 'union' || part.checks || primary & own.shown) aside.push(part);
  }

  const telling = kept.filter((part) => !isBare(part));
  const shownByRest = telling.reduce((common, part) => common & shown(part), Kind.all as number);
  const covered = telling.length > 0 && (shownByRest & ~primary) === 0;
  let rest = covered ? telling : kept;
  if (isStated) rest = rest.map((part) => (shown(part) === primary ? stated(part) : part));

  let merged = rest.length === 1 && rest.length === kept.length ? rest[0] : mergeLiterals(rest, kinds, simplifier);
  if (!merged && rest.length > 1 && primary === Kind.object) rest = mergeObjects(rest, simplifier);
  else if (!merged && rest.length > 1) merged = mergeConstraints(rest, simplifier);
  merged ??= rest.length > 1 ? { kind: 'intersection', members: rest } : (rest[0] ?? { kind: 'unknown' });
  return matching(merged, aside);
}

function intersect(members: Type[], simplifier: Simplifier): Type {
  const parts: Type[] = [];
  const checks: Check[] = [];
  collect(members, parts, checks, simplifier.run);
  let result: Type;
  const present = parts.filter((part) => !isNull(part));
  if (present.length < parts.length && present.some((part) => !(kindsOf(part, simplifier.kinds).valid & Kind.null))) {
    // `type: null` beside something that is never null is a clumsy way to say nullable.
    simplifier.run.report(problems['conflicting-schemas']({}, simplifier.at));
    result = orNull(intersect(present, simplifier));
  } else if (parts.length < 2) result = parts[0] ?? { kind: 'unknown' };
  else if (parts.some((part) => kindsOf(part, simplifier.kinds).valid === 0)) return { kind: 'never' };
  else {
    const { agreed, kinds } = reconcile(parts, simplifier);
    if (kinds === Kind.null) return withChecks({ kind: 'literal', value: null }, checks);
    const rest = kinds === Kind.all ? kinds : kinds & ~Kind.null;
    const inner: Type[] = [];
    collect(
      agreed.map((part) => restricted(part, rest, simplifier)),
      inner,
      checks,
      simplifier.run,
    );
    result = mergeParts(inner, rest, simplifier);
    if (rest !== kinds && !(kindsOf(result, simplifier.kinds).shown & Kind.null)) result = orNull(result);
  }
  return scopedChecks(result, checks);
}

/** Adds checks to a type, in a node of their own if they must not be confused with those that it has. */
function scopedChecks(type: Type, checks: Check[] | undefined): Type {
  if (!checks?.length || !hasScopedCheck(type)) return withChecks(type, checks);
  return { kind: 'intersection', members: [type], checks };
}

function simplify(type: Type, shared: Simplifier, merged: Map<Type, SourcePointer>): void {
  if (type.kind !== 'union' && type.kind !== 'intersection') return;
  for (const member of type.members) simplify(member, shared, merged);
  const site = type.kind === 'intersection' && shared.run.intersections.get(type);
  if (!site) return;
  shared.run.intersections.delete(type);
  if (site.depth > depthLimit) {
    merged.set(type, site.at);
    return;
  }
  const { run, kinds, shapes } = shared;
  const { members, checks, docs, extensions, source } = type;
  const simplifier: Simplifier = { run, kinds, shapes, at: site.at, depth: site.depth };
  become(type, scopedChecks(applyUnevaluated(intersect(members, simplifier), checks, simplifier), checks));
  if (simplifier.hasCopied || site.depth > 0) merged.set(type, site.at);
  if (docs) type.docs = docs;
  if (extensions) type.extensions = extensions;
  if (source) type.source = source;
}

/**
 * Simplifies every intersection that was read, and gives those that now hold copies.
 * `order` lists each named schema after those that it is made of.
 */
export function simplifyIntersections(order: NamedSchema[], run: Run): Map<Type, SourcePointer> {
  if (run.intersections.size === 0) return new Map();
  const simplifier: Simplifier = { run, kinds: new Map(), shapes: new Map(), at: '', depth: 0 };
  const merged = new Map<Type, SourcePointer>();
  for (const schema of order) {
    simplify(schema.type, simplifier, merged);
    simplifier.kinds.set(schema.id, kindsOf(schema.type, simplifier.kinds));
    // Taken in this order, the shape of a long chain of parents needs no deep recursion.
    if (schema.type.kind !== 'object') forEachPart(schema.type, run, (part) => shapeOf(referenceTo(part), simplifier));
  }
  for (const type of run.intersections.keys()) simplify(type, simplifier, merged);
  return merged;
}
