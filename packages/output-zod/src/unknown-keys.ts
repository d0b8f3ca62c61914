import type { Check, Property, Type } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { withChecks } from './checks.js';
import type { Context, Schema } from './context.js';
import { resolve } from './json-types.js';
import { listText } from './layout.js';

/** What the parts of a type say about the keys of one value. */
interface Keys {
  properties: Property[];
  /** How many parts are objects. */
  objects: number;
  /** A part describes further keys, so none is unknown. */
  isOpen: boolean;
}

function ruleTypes(check: Check): (Type | undefined)[] {
  if (check.kind === 'if') return [check.condition, check.whenTrue, check.whenFalse];
  return check.kind === 'matches' ? [check.type] : [];
}

function keysOf(root: Type, context: Context): Keys {
  const keys: Keys = { properties: [], objects: 0, isOpen: false };
  const parts = new Set([root]);
  for (const type of parts) {
    for (const check of type.checks ?? []) {
      keys.isOpen ||= check.kind === 'unevaluatedProperties';
      for (const rule of ruleTypes(check)) if (rule) parts.add(rule);
    }
    if (type.kind === 'reference') parts.add(resolve(type, context));
    if (type.kind === 'raw' && type.replaces) parts.add(type.replaces);
    if (type.kind === 'union' || type.kind === 'intersection') for (const member of type.members) parts.add(member);
    // A member that is any object, or any value, may be the one that a value was written for.
    if (type.kind === 'union') keys.isOpen ||= type.members.some((member) => isFreeForm(resolve(member, context)));
    if (type.kind === 'map' || type.kind === 'object') keys.objects++;
    if (type.kind === 'map') keys.isOpen = true;
    if (type.kind !== 'object') continue;
    keys.properties.push(...type.properties);
    keys.isOpen ||= Boolean(type.patterns?.length) || (type.additional?.kind ?? 'never') !== 'never';
  }
  return keys;
}

function isFreeForm(type: Type): boolean {
  return type.kind === 'unknown' || (type.kind === 'object' && type.properties.length === 0 && !type.additional);
}

/** Tells whether an object may be among the values of a type. */
export const holdsObjects = (type: Type, context: Context): boolean => keysOf(type, context).objects > 0;

/** The names that several parts describe. Each part may know other keys of the value under such a name. */
function sharedNames(properties: Property[]): Set<string> {
  const seen = new Set<string>();
  const stated = properties.filter(({ type }) => type.kind !== 'unknown' && !isFreeForm(type));
  return new Set(stated.map(({ name }) => name).filter((name) => seen.has(name) || !seen.add(name)));
}

/** One that holds itself, or stands this deep within others, is named. Writing it out might never end. */
const deepestWhole = 2;

function inPlaceOrNamed(type: Type, { wholes }: Context, print: () => Schema): Schema {
  const { open, named } = wholes;
  const inPlace = (): Schema => {
    open.add(type);
    const schema = print();
    open.delete(type);
    return schema;
  };
  if (!open.has(type) && open.size < deepestWhole) return inPlace();
  const constant = named.get(type) ?? { name: wholes.claimName(), print: inPlace };
  named.set(type, constant);
  return { text: `z.lazy(() => ${constant.name})` };
}

/**
 * Prints a type whose parts describe one object together. No part may judge the keys of the others, so the parts are
 * left open, and unknown keys are stripped or refused once, for the whole.
 */
export function printAsWhole(type: Type, context: Context, print: (context: Context) => Schema): Schema {
  if (context.unknownKeys === 'keep' || context.part) return print(context);
  const { properties, objects, isOpen } = keysOf(type, context);
  const isOneOfKinds = type.kind === 'union' && type.members.filter((one) => holdsObjects(one, context)).length < 2;
  const isTagged = type.kind === 'union' && context.tags.find(type) !== undefined;
  if (objects < 2 || ((isOneOfKinds || isTagged) && !type.checks)) return print(context);
  return inPlaceOrNamed(type, context, () => {
    const schema = print(context.asPart(sharedNames(properties)));
    if (isOpen || properties.length === 0) return { ...schema, closed: undefined };
    if (schema.closed) return { ...schema, text: schema.closed, opened: true };
    const names = listText([...new Set(properties.map(({ name }) => stringLiteral(name)))]);
    const rule = context.call('knownKeys', `'${context.unknownKeys}'`, names);
    return withChecks(schema, [rule], context);
  });
}

/** Tells whether a type declares one of these names. */
export const declaresAny = (type: Type, names: ReadonlySet<string>, context: Context): boolean =>
  keysOf(type, context).properties.some(({ name, type: inner }) => names.has(name) && !isScalar(inner, context));

/** Tells whether a type is sure to hold no object at any depth. */
export function isScalar(type: Type, context: Context, depth = 0): boolean {
  const found = resolve(type, context);
  if (found.kind === 'reference') return context.declarations.get(found.id)?.kind === 'enum';
  if (found.kind === 'array') return depth < 4 && isScalar(found.items, context, depth + 1);
  if (found.kind !== 'union') return ['string', 'number', 'boolean', 'literal', 'date', 'unknown'].includes(found.kind);
  return depth < 4 && found.members.every((member) => isScalar(member, context, depth + 1));
}
