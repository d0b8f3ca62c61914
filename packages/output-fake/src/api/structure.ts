import type { Property, Type } from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';

const mostParts = 200;
const wrapperNames = /^(?:data|items?|results?|values?|content|records?|list|rows|entries|elements|embedded|payload)$/;

/** A name without its letter case and separators, so that `petId` and `pet_id` are the same. */
export const loose = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export const singular = (name: string): string => name.replace(/ies$/, 'y').replace(/(?<=ss|x|ch)es$|(?<!s)s$/, '');

const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;

function leavesOf(type: Type, resolve: Resolve): Type[] {
  const all = new Set([resolve(type)]);
  for (const part of all) {
    if (all.size > mostParts) break;
    if ('members' in part) for (const member of part.members) all.add(resolve(member));
    else if (part.kind === 'raw' && part.replaces) all.add(resolve(part.replaces));
  }
  return [...all].filter((part) => !('members' in part));
}

/** The types without references and members that a value may have, apart from `null`. */
export const shapesOf = (type: Type, resolve: Resolve): Type[] =>
  leavesOf(type, resolve).filter((part) => !isNull(part));

/** Whether a field may be missing, `null`, an empty list or `false`. */
export const mayBeEmpty = ({ type, required }: Property, resolve: Resolve): boolean =>
  !required || leavesOf(type, resolve).some((part) => isNull(part) || /^(?:array|boolean|unknown)$/.test(part.kind));

/** What a generic wrapper says of the field that each of its uses describes again. */
const isVague = (type: Type): boolean =>
  type.kind === 'array'
    ? isVague(type.items)
    : type.kind === 'unknown' || (type.kind === 'object' && type.properties.length === 0);

/** The properties that a value may have. */
export function fieldsOf(type: Type, resolve: Resolve): Property[] {
  const byName = new Map<string, Property>();
  for (const shape of shapesOf(type, resolve)) {
    for (const property of shape.kind === 'object' ? shape.properties : []) {
      const known = byName.get(property.name);
      const best = !known || isVague(known.type) ? property : known;
      byName.set(property.name, known ? { ...best, required: known.required || property.required } : best);
    }
  }
  return [...byName.values()];
}

/** Whether every value of a type is a text or a number. */
export function isScalar(type: Type, resolve: Resolve): boolean {
  return shapesOf(type, resolve).every(({ kind }) => /^(?:string|number|literal|unknown)$/.test(kind));
}

/** The id of the declaration that a type names, with or without `null`. */
export function identityOf(type: Type): string | undefined {
  if (type.kind !== 'union') return type.kind === 'reference' ? type.id : undefined;
  return type.members.find((member) => member.kind === 'reference')?.id;
}

/** A type within a body, with the program's keys that lead to it. */
export interface Place {
  at: string[];
  type: Type;
}

/** The body itself, and then the fields that may wrap what it is about, the nearest first. */
function placesIn(type: Type, topic: string, resolve: Resolve): Place[] {
  const places: Place[] = [{ at: [], type }];
  for (const { at, type: outer } of places) {
    const fields = at.length < 2 ? fieldsOf(outer, resolve) : [];
    if (fields.some(({ name }) => loose(name) === 'id')) continue;
    const inner = fields.filter((field) =>
      shapesOf(field.type, resolve).some(({ kind }) => /^(?:array|object)$/.test(kind)),
    );
    const named = inner.filter(({ name }) => wrapperNames.test(loose(name)) || singular(loose(name)).endsWith(topic));
    const isAlone = inner.length === 1 && fields.length <= 6;
    for (const field of isAlone ? inner : named) places.push({ at: [...at, field.name], type: field.type });
  }
  return places;
}

/** The type of the items, if every value of a type is a list. */
export function itemsOf(type: Type, resolve: Resolve): Type | undefined {
  const [only, ...others] = shapesOf(type, resolve);
  return only?.kind === 'array' && others.length === 0 ? only.items : undefined;
}

/** Where a body has its list of objects. */
export function findList(type: Type, topic: string, resolve: Resolve): Place | undefined {
  return placesIn(type, topic, resolve).find((place) => {
    const items = itemsOf(place.type, resolve);
    return items && fieldsOf(items, resolve).length > 0;
  });
}

/** Where a body has the object that scores highest, if any scores at all. */
export function findObject(
  type: Type,
  topic: string,
  resolve: Resolve,
  score: (fields: Property[], place: Place) => number,
): Place | undefined {
  const scored = placesIn(type, topic, resolve).map((place) => {
    const fields = fieldsOf(place.type, resolve);
    return { place, points: fields.length > 0 ? score(fields, place) : 0 };
  });
  return scored.filter(({ points }) => points > 0).sort((a, b) => b.points - a.points)[0]?.place;
}

/** Whether what wraps a place has rules across its fields, which a change within it could break. */
export function isFragile(type: Type, [key, ...rest]: string[], resolve: Resolve): boolean {
  if (key === undefined) return false;
  const found = resolve(type);
  const isChoice =
    found.kind === 'union' && found.exclusive && found.members.filter(({ kind }) => kind !== 'literal').length > 1;
  const inner = fieldsOf(found, resolve).find(({ name }) => name === key);
  return (
    isChoice === true || found.checks !== undefined || (inner !== undefined && isFragile(inner.type, rest, resolve))
  );
}

/** Follows the wire's keys into a type. */
export function follow(type: Type, path: string[], resolve: Resolve): (Place & { field?: Property }) | undefined {
  let place: Place & { field?: Property } = { at: [], type };
  for (const key of path) {
    const field = fieldsOf(place.type, resolve).find(({ name, wireName = name }) => wireName === key);
    if (!field) return undefined;
    place = { at: [...place.at, field.name], type: field.type, field };
  }
  return place;
}
