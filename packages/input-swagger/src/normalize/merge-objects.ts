import type { Check, MapType, ObjectType, Property, Type } from '@tapweave/core';
import { both, intersectionOf, isNull, withChecks } from '../schemas/combine.js';
import { Kind, kindsOf } from './kinds.js';
import { ancestry, resolved } from './lookup.js';
import { narrows } from './narrowing.js';
import { emptyShape, extendShape, propertiesOf, propertyOf, type Shape } from './shapes.js';
import { hasScopedCheck, isBare, type Simplifier, tighten } from './simplifier.js';

/** How deep in recursive schemas the targets of references are still merged. */
const depthLimit = 2;
/** How far back a base is searched for the other bases, which it makes redundant. */
const ancestorLimit = 32;

type FindProperty = (name: string) => Property | undefined;

function isObject(type: Type): type is ObjectType | MapType {
  return (type.kind === 'object' || type.kind === 'map') && !hasScopedCheck(type);
}

function asObject(type: ObjectType | MapType): ObjectType {
  if (type.kind === 'object') return type;
  const { values, ...rest } = type;
  return { ...rest, kind: 'object', properties: [], additional: values };
}

/** The parts of a simplified type, if they are all objects or references. */
function partsOf(type: Type): Type[] | undefined {
  if (hasScopedCheck(type)) return undefined;
  if (type.kind === 'intersection') return type.members;
  if (type.kind !== 'union') return type.kind === 'reference' || isObject(type) ? [type] : undefined;
  const [only, ...others] = type.members.filter((member) => !isNull(member));
  return only && others.length === 0 ? partsOf(only) : undefined;
}

/** The properties of a type that is an object and no choice of objects. */
export function shapeOf(type: Type, simplifier: Simplifier): Shape | undefined {
  const { shapes } = simplifier;
  if (type.kind === 'reference' && !shapes.has(type.id)) {
    const target = simplifier.run.schemas.get(type.id);
    shapes.set(type.id, undefined);
    shapes.set(type.id, target && shapeOf(target.type, simplifier));
  }
  if (type.kind === 'reference') return shapes.get(type.id);
  if (isObject(type)) return extendShape(emptyShape(), asObject(type).properties);
  const parts = partsOf(type) ?? [];
  const bases = parts.filter((part) => !isObject(part)).map((part) => shapeOf(part, simplifier));
  if (parts.length === 0 || !bases.every((base) => base !== undefined)) return undefined;
  const [largest = emptyShape(), ...others] = largestFirst(bases);
  const own = parts.filter(isObject).flatMap((part) => asObject(part).properties);
  return extendShape(largest, [...others.flatMap(propertiesOf), ...own]);
}

function largestFirst(shapes: Shape[]): Shape[] {
  return shapes.toSorted((a, b) => b.size - a.size);
}

function mergeProperty(earlier: Property, later: Property, { at, run, depth }: Simplifier): Property {
  const type = both(earlier.type, later.type, later.source ?? at, run, depth + 1);
  const docs = earlier.docs && later.docs && { docs: { ...earlier.docs, ...later.docs } };
  return { ...earlier, ...later, ...docs, type, required: earlier.required || later.required };
}

/** A property that narrows an inherited one, or only requires it. The base goes on stating its own constraints. */
function overriding(base: Property, own: Property, simplifier: Simplifier): Property {
  if (own.type.kind === 'unknown') simplifier.hasCopied = true;
  const type = own.type.kind === 'unknown' ? withChecks(base.type, own.type.checks) : own.type;
  return { ...mergeProperty(base, { ...own, type: base.type }, simplifier), type };
}

/** Merges objects into one. Each one's rule for other keys is taken to speak of the keys that none of them names. */
function mergeAll(objects: ObjectType[], simplifier: Simplifier): ObjectType {
  const properties = new Map<string, Property>();
  const merged: ObjectType = { kind: 'object', properties: [] };
  const checks: Check[] = [];
  const others: Type[] = [];
  const keys: Type[] = [];
  for (const object of objects) {
    for (const property of object.properties) {
      const earlier = properties.get(property.name);
      properties.set(property.name, earlier ? mergeProperty(earlier, property, simplifier) : property);
    }
    tighten(merged, object, ['minProperties', 'maxProperties']);
    if (object.patterns) merged.patterns = [...(merged.patterns ?? []), ...object.patterns];
    if (object.additional) others.push(object.additional);
    if (object.keys) keys.push(object.keys);
    if (object.checks) checks.push(...object.checks);
  }
  const { at, run, depth } = simplifier;
  merged.properties = [...properties.values()];
  const closure = others.find(({ kind }) => kind === 'never');
  if (others.length > 0) merged.additional = closure ?? intersectionOf(others, at, run, depth + 1);
  if (keys.length > 0) merged.keys = intersectionOf(keys, at, run, depth + 1);
  if (objects.every(({ implied }) => implied)) Object.assign(merged, { implied: true, source: at });
  if (checks.length > 0) merged.checks = checks;
  return merged;
}

function isOnlyObjects(type: Type, { kinds }: Simplifier): boolean {
  return kindsOf(type, kinds).shown === Kind.object;
}

function restrictsKeys({ additional, patterns }: ObjectType): boolean {
  return patterns !== undefined || (additional !== undefined && additional.kind !== 'unknown');
}

/** An object that restricts other keys is always flat, so it is found without a walk through its ancestors. */
function isRestricting(type: Type, simplifier: Simplifier): boolean {
  const target = resolved(type, simplifier.run);
  if (isObject(target)) return restrictsKeys(asObject(target));
  return target.kind === 'union' && target.members.some((member) => isRestricting(member, simplifier));
}

/** Looks up the properties of all the bases, unless two of them disagree about one. */
function inheritedFrom(bases: Shape[], simplifier: Simplifier): FindProperty | undefined {
  const [largest = emptyShape(), ...others] = largestFirst(bases);
  const added = new Map<string, Property>();
  const find = (name: string): Property | undefined => propertyOf(largest, name) ?? added.get(name);
  for (const base of others) {
    for (const property of propertiesOf(base)) {
      const known = find(property.name);
      if (!known) added.set(property.name, property);
      else if (
        known !== property &&
        !(
          known.required === property.required &&
          fitsBase(known, property, simplifier) &&
          fitsBase(property, known, simplifier)
        )
      ) {
        return undefined;
      }
    }
  }
  return find;
}

function fitsBase(own: Property, base: Property, simplifier: Simplifier): boolean {
  if ((own.readOnly && !base.readOnly) || (own.writeOnly && !base.writeOnly)) return false;
  return own.type.kind === 'unknown' || narrows(own.type, base.type, simplifier);
}

/** Gives the properties that the inline members of a union only require the types that stand beside the union. */
function completed(type: Type, find: FindProperty, simplifier: Simplifier): Type {
  if (type.kind === 'union' || type.kind === 'intersection') {
    return { ...type, members: type.members.map((member) => completed(member, find, simplifier)) };
  }
  if (type.kind !== 'object') return type;
  const properties = type.properties.map((property) => {
    const known = find(property.name);
    if (!known) return property;
    if (property.type.kind !== 'unknown' || property.type.checks) {
      // To the compiler, a required `unknown` and an optional string together still admit `undefined`.
      return known.required && known.type.kind === 'unknown' ? { ...property, required: true } : property;
    }
    simplifier.hasCopied = true;
    return { ...known, ...property, type: known.type };
  });
  return { ...type, properties };
}

function flatten(parts: Type[], simplifier: Simplifier): Type {
  const objects: ObjectType[] = [];
  const checks: Check[] = [];
  for (const ancestor of ancestry({ kind: 'intersection', members: parts }, simplifier.run)) {
    if (isObject(ancestor)) objects.push(asObject(ancestor));
    else if (ancestor.checks) checks.push(...ancestor.checks);
  }
  simplifier.hasCopied = true;
  return withChecks(mergeAll(objects.reverse(), simplifier), checks);
}

function withoutAncestors(bases: Type[], { run }: Simplifier): Type[] {
  if (bases.length < 2) return bases;
  const inherited = new Set<Type>();
  for (const base of bases) {
    const target = resolved(base, run);
    for (const ancestor of ancestry(target, run, ancestorLimit)) if (ancestor !== target) inherited.add(ancestor);
  }
  return bases.filter((base) => !inherited.has(resolved(base, run)));
}

/**
 * Simplifies types that all describe objects. References stay, followed by one object, where that object can extend
 * them. Otherwise all become one object, since an intersection of disagreeing objects would admit no value.
 */
export function mergeObjects(parts: Type[], simplifier: Simplifier): Type[] {
  const inline: Type[] = [];
  const references: Type[] = [];
  const choices: Type[] = [];
  for (const part of parts) {
    if (isObject(part)) inline.push(part);
    else if (part.kind === 'reference' && simplifier.depth < depthLimit && shapeOf(part, simplifier))
      references.push(part);
    else choices.push(part);
  }
  const bases = withoutAncestors(references, simplifier);
  const own = mergeAll(inline.filter(isObject).map(asObject), simplifier);
  // Closing an object that names no properties itself is meant to close the choices beside it.
  if (choices.length > 0 && own.properties.length === 0 && own.additional?.kind === 'never') delete own.additional;
  const addsNothing =
    isBare(own) && (own.implied || bases.length > 0 || choices.some((choice) => isOnlyObjects(choice, simplifier)));
  const inherited = inheritedFrom(
    bases.flatMap((base) => shapeOf(base, simplifier) ?? []),
    simplifier,
  );

  const restricts = restrictsKeys(own) || bases.some((base) => isRestricting(base, simplifier));
  const addsKeys = bases.length > 1 || own.properties.some(({ name }) => !inherited?.(name));
  const extensible =
    inherited &&
    !(bases.length > 0 && (restrictsKeys(own) || (restricts && addsKeys))) &&
    own.properties.every((property) => {
      const base = inherited(property.name);
      return !base || fitsBase(property, base, simplifier);
    });

  let merged: Type[];
  if (extensible) {
    own.properties = own.properties.map((property) => {
      const base = inherited(property.name);
      return base ? overriding(base, property, simplifier) : property;
    });
    const isMap = own.properties.length === 0 && !own.patterns && own.additional && own.additional.kind !== 'never';
    merged = addsNothing ? bases : [...bases, isMap ? asMap(own) : own];
  } else merged = [flatten(addsNothing ? bases : [...bases, own], simplifier)];
  if (choices.length === 0) return merged.length > 0 ? merged : [own];

  const shapes = merged.flatMap((part) => shapeOf(part, simplifier) ?? []).reverse();
  const find: FindProperty = (name) => shapes.map((shape) => propertyOf(shape, name)).find(Boolean);
  return [...merged, ...choices.map((choice) => completed(choice, find, simplifier))];
}

function asMap({ properties: _, additional = { kind: 'unknown' }, ...rest }: ObjectType): MapType {
  return { ...rest, kind: 'map', values: additional };
}
