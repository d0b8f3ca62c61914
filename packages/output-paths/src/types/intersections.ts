import type { IntersectionType, Property, Type } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { useHelper } from '../helpers.js';
import type { Spot } from '../members.js';
import type { Scope } from '../scope.js';
import { isBare } from './objects.js';
import { intersectionOf, type Printed, tight, unionOf, unknown } from './printed.js';
import { printed, printUnion } from './types.js';

const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;

/** The model holds a type that has checks as its intersection with `unknown`, which is no part of what was written. */
function writtenMembers({ members, checks }: IntersectionType): Type[] {
  if (!checks) return members;
  const written = members.filter(({ kind }) => kind !== 'unknown');
  const [only] = written;
  const values = checks.find((check) => check.kind === 'unevaluatedProperties');
  const isBareObject = written.length === 1 && only?.kind === 'object' && isBare(only) && !only.additional;
  // That is how TypeSpec writes a map.
  const isMap = isBareObject && values && 'type' in values && !/^(?:unknown|never)$/.test(values.type.kind);
  return isMap ? [{ kind: 'map', values: values.type }] : written;
}

const partsOf = (type: Type): Type[] => (type.kind === 'intersection' ? writtenMembers(type).flatMap(partsOf) : [type]);

/** The properties that a type has or inherits, and those of its alternatives. */
function propertiesOf(type: Type, scope: Scope): Property[] {
  const properties: Property[] = [];
  const parts = new Set([scope.resolve(type)]);
  for (const part of parts) {
    if (part.kind === 'object') for (const property of part.properties) properties.push(property);
    else if (part.kind === 'intersection' || part.kind === 'union') {
      for (const member of part.members) parts.add(scope.resolve(member));
    }
  }
  return properties;
}

/** Whether a type says only that its values are objects. Printed as `Record<string, never>`, it would refuse every key. */
function isAnyObject(written: Type, scope: Scope): boolean {
  const type = scope.resolve(written);
  if (type.kind === 'union')
    return type.members.every((member) => isNull(member) || isAnyObject(member, scope)) && !type.members.every(isNull);
  return type.kind === 'object' && isBare(type);
}

/** Keywords for objects that stand beside an `anyOf`, with no `type`, say nothing against its `null`. */
function keepsNull(parts: Type[]): boolean {
  const [stated, ...others] = parts.filter(({ implied }) => !implied);
  const offersNull = stated?.kind === 'union' && stated.inclusive === true && stated.members.some(isNull);
  return offersNull && others.length === 0 && parts.length > 1;
}

function applied(helper: 'WithRequired' | 'Without', type: Printed, keys: Set<string>, scope: Scope): Printed {
  if (keys.size === 0) return type;
  return tight(`${useHelper(helper, scope)}<${type.text}, ${Array.from(keys, stringLiteral).join(' | ')}>`);
}

/** A parent, without the tags that its child replaces and with the properties that its child requires. */
function printParent(type: Type, tags: string[], requires: string[], spot: Spot, scope: Scope): Printed {
  const parent = printed(type, spot, scope);
  if (tags.length + requires.length === 0) return parent;
  const properties = propertiesOf(type, scope);
  const among = (names: string[], candidates: Property[]): Set<string> =>
    new Set(candidates.filter(({ name }) => names.includes(name)).map(({ name, wireName }) => wireName ?? name));
  const optional = properties.filter(({ name, required }) => !required && !tags.includes(name));
  return applied(
    'WithRequired',
    applied('Without', parent, among(tags, properties), scope),
    among(requires, optional),
    scope,
  );
}

export function printIntersection(type: IntersectionType, spot: Spot, scope: Scope): Printed {
  const parts = partsOf(type);
  // `type: null` beside something else is a clumsy way to say nullable.
  const present = parts.filter((part) => !isNull(part));
  if (present.length < parts.length) {
    const rest = printIntersection({ kind: 'intersection', members: present }, spot, scope);
    return rest === unknown ? tight('null') : unionOf([rest, tight('null')]);
  }
  const objects = parts.filter((part) => part.kind === 'object');
  const requires = objects.flatMap((object) => object.requires ?? []);
  const tags = objects.flatMap(({ properties }) => properties.filter(({ isTag }) => isTag).map(({ name }) => name));
  const telling = parts.filter((part) => !isAnyObject(part, scope));
  const hasProperties = objects.some(({ properties }) => properties.length > 0);

  const printAlternative = (type: Type, place: Spot): Printed =>
    hasProperties && isAnyObject(type, scope) ? unknown : printed(type, place, scope);
  const printPart = (part: Type): Printed => {
    if (part.kind === 'reference') return printParent(part, tags, requires, spot, scope);
    if (part.kind === 'union') return printUnion(part, spot, scope, printAlternative);
    return printed(part.kind === 'object' && requires.length > 0 ? { ...part, requires } : part, spot, scope);
  };
  const whole = intersectionOf(telling.map(printPart));
  if (whole !== unknown) return keepsNull(parts) ? unionOf([whole, tight('null')]) : whole;
  // An object type that only stands beside its composition does not close what that leaves open.
  const isComposed = telling.length > 0 || parts.some(({ kind }) => kind === 'union');
  const bare = parts.filter((part) => !telling.includes(part) && !(isComposed && part.kind === 'object'));
  return intersectionOf(bare.map((part) => printed(part, spot, scope)));
}
