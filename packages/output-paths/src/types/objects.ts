import type { MapType, ObjectType, Property, Type } from '@tapweave/core';
import {
  inside,
  isLeftOut,
  keyOf,
  ordered,
  printBlock,
  printMember,
  printRecord,
  type Spot,
  wireNameOf,
} from '../members.js';
import type { Scope } from '../scope.js';
import { intersectionOf, type Printed, tight, unionOf, unknown } from './printed.js';
import { printed } from './types.js';

/** Where the client sends a value, a default means that it may be left out. */
const sentTrail = /parameters|requestBod(?:y|ies)/;

/** Whether an object says nothing of its keys but, at the most, which are required or that there are no others. */
export function isBare({ properties, patterns, additional }: ObjectType): boolean {
  return properties.length === 0 && !patterns && (!additional || additional.kind === 'never');
}

function isDeprecated(property: Property, scope: Scope): boolean {
  const target = property.type.kind === 'reference' && scope.declarations.get(property.type.id);
  return isLeftOut(property, scope) || (target ? isLeftOut(target, scope) : false);
}

function isRequired(property: Property, type: ObjectType, spot: Spot, { options }: Scope): boolean {
  if (property.required || type.requires?.includes(property.name)) return true;
  if (property.docs?.default !== undefined && options.defaultNonNullable !== false && !sentTrail.test(spot.trail)) {
    return true;
  }
  return (
    options.propertiesRequiredByDefault === true &&
    !type.requires &&
    !type.properties.some((one) => one.required && !one.isTag)
  );
}

function marked({ readOnly, writeOnly }: Property, type: Printed, { options }: Scope): Printed {
  if (!options.readWriteMarkers || !(readOnly || writeOnly)) return type;
  return tight(`${readOnly ? '$Read' : '$Write'}<${type.text}>`);
}

function printIndex(values: Printed, indent: string, scope: Scope): string {
  return printMember('[key: string]', values.text, indent, scope);
}

export function printMap({ values }: MapType, spot: Spot, scope: Scope): Printed {
  const inner = inside(spot);
  return tight(printBlock(printIndex(printed(values, inner, scope), inner.indent, scope), spot.indent));
}

/** The types of the keys that are not named. */
function otherTypes({ patterns = [], additional }: ObjectType, { options }: Scope): Type[] {
  const others = additional ?? (options.additionalProperties ? { kind: 'unknown' } : undefined);
  return [...(others && others.kind !== 'never' ? [others] : []), ...patterns.map(({ type }) => type)];
}

/** Whether each value of `written` surely is one of `other`. */
function fits(written: Type, other: Type, scope: Scope, depth = 0): boolean {
  const [type, bound] = [scope.resolve(written), scope.resolve(other)];
  if (type === bound || bound.kind === 'unknown') return true;
  if (depth > 4) return false;
  const within = (part: Type, whole: Type): boolean => fits(part, whole, scope, depth + 1);
  if (type.kind === 'union') return type.members.every((member) => within(member, bound));
  if (bound.kind === 'union') return bound.members.some((member) => within(type, member));
  if (type.kind === 'literal')
    return bound.kind === 'literal' ? bound.value === type.value : bound.kind === typeof type.value;
  if (type.kind === 'array') return bound.kind === 'array' && within(type.items, bound.items);
  if (type.kind === 'map') return bound.kind === 'map' && within(type.values, bound.values);
  return type.kind === bound.kind && /^(?:string|number|boolean)$/.test(type.kind);
}

/** Repeating inline objects in an index signature would double the text at each level of nesting. */
function widened(type: Type, text: Printed): Printed {
  if (!text.text.includes('\n')) return text;
  return /^(?:object|map|array|tuple)$/.test(type.kind) ? tight('object') : unknown;
}

export function printObject(type: ObjectType, spot: Spot, scope: Scope): Printed {
  const { options } = scope;
  const nothing = (): Printed =>
    type.implied ? unknown : tight(printRecord(options.emptyObjectsUnknown ? 'unknown' : 'never', scope));
  if (isBare(type)) return nothing();

  const others = otherTypes(type, scope);
  const misfits: Printed[] = [];
  const { indent } = inside(spot);
  let members = '';
  for (const property of ordered(type.properties, ({ name }) => name, scope)) {
    if (options.excludeDeprecated && isDeprecated(property, scope)) continue;
    const name = wireNameOf(property, scope);
    const value = marked(property, printed(property.type, { trail: `${spot.trail}/${name}`, indent }, scope), scope);
    const required = isRequired(property, type, spot, scope);
    const readonly = property.readOnly && !options.immutable && !options.readWriteMarkers ? 'readonly ' : '';
    members += printMember(readonly + keyOf(name) + (required ? '' : '?'), value.text, indent, scope, property.docs);
    if (others.length === 0) continue;
    if (!fits(property.type, { kind: 'union', members: others }, scope)) misfits.push(widened(property.type, value));
  }
  if (others.length === 0) return members ? tight(printBlock(members, spot.indent)) : nothing();

  const values = unionOf(others.map((other) => printed(other, inside(spot), scope)));
  const index = (all: Printed): Printed => tight(printBlock(printIndex(all, indent, scope), spot.indent));
  const named = members ? [tight(printBlock(members, spot.indent))] : [];
  // No value could be written that has both a named key and an index signature that refuses its type.
  return intersectionOf([...named, index(unionOf([values, ...misfits]))]);
}
