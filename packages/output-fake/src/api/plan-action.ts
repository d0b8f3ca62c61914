import type { Property, Type } from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';
import { countParameters, type FoundCollection, type Use } from './collections.js';
import type { Endpoint } from './endpoints.js';
import type { Action } from './runtime/actions.js';
import type { Paging } from './runtime/lists.js';
import { fieldsOf, findObject, isScalar, loose, type Place, shapesOf, singular } from './structure.js';

/** A new item has not come to its end yet. */
const endings = /^(?:closed|deleted|completed|archived|cancell?ed|finished|resolved|merged)(?:at|on|by|date|time)$/;

const countShared = (fields: Property[], { fields: own }: { fields: Property[] }): number => {
  const names = new Set(own.map(({ name }) => name));
  return fields.filter(({ name }) => names.has(name)).length;
};

/** Where the reply shows the item, if it does. */
export function findView(
  { does, endpoint }: Use,
  collection: FoundCollection,
  resolve: Resolve,
): (Place & { isKey?: true }) | undefined {
  const { reply, list, topic } = endpoint;
  if (does === 'list') return list && { at: list.at, type: list.items };
  if (!reply) return undefined;
  const kinds = shapesOf(reply.type, resolve).map(({ kind }) => kind);
  if (does === 'create' && collection.key && kinds.length === 1 && /^(?:string|number)$/.test(kinds[0] ?? '')) {
    return { at: [], type: reply.type, isKey: true };
  }
  return findObject(reply.type, topic, resolve, (fields, { type }) => {
    if (collection.types.includes(type)) return Infinity;
    const shared = countShared(fields, collection);
    return shared * 2 > fields.length || fields.some(({ name }) => name === collection.key?.name) ? shared : 0;
  });
}

/** A field that a body may set, and the item's field of that name. */
export interface TakenField {
  given: Property;
  kept: Property;
}

/** Where the body has the item, where the item keeps what it sets, and the fields that it may set. */
export function findTaken(
  { given, topic }: Endpoint,
  collection: FoundCollection,
  resolve: Resolve,
): { at: string[]; into: string[]; fields: TakenField[] } {
  // Strapi takes flat fields, and shows them as `attributes`.
  const attributes = collection.fields.find(({ name }) => name === 'attributes');
  const homes = [
    { into: [], fields: collection.fields },
    { into: ['attributes'], fields: attributes ? fieldsOf(attributes.type, resolve) : [] },
  ];
  for (const home of homes) {
    const place = given && findObject(given, topic, resolve, (fields) => countShared(fields, home));
    if (!place) continue;
    const own = new Map(home.fields.map((field) => [field.name, field]));
    const fields = fieldsOf(place.type, resolve).flatMap((field) => {
      const kept = own.get(field.name);
      return kept ? { given: field, kept } : [];
    });
    return { at: place.at, into: home.into, fields };
  }
  return { at: [], into: [], fields: [] };
}

export const endingFields = ({ fields }: FoundCollection): string[] =>
  fields.flatMap(({ name }) => (endings.test(loose(name)) ? name : []));

/** The field that repeats each path parameter, as `userId` does in `/users/{id}/posts`. */
export function findLinks(
  { segments, parameters }: Endpoint,
  count: number,
  { fields, key }: FoundCollection,
  resolve: Resolve,
): Record<string, string> {
  const nouns = segments.flatMap((segment, index) =>
    Array.from({ length: countParameters([segment]) }, () => singular(loose(segments[index - 1] ?? ''))),
  );
  const links = parameters.slice(0, count).flatMap((parameter, index): [string, string][] => {
    const own = loose(parameter);
    const names = [
      `${nouns[index]}${own}`,
      ...(/^(?:id|name|slug|key|pk|uuid|number)$/.test(own) ? [] : [own]),
      `${own}id`,
    ];
    const found = fields.find(
      (field) => field !== key && names.includes(loose(field.name)) && isScalar(field.type, resolve),
    );
    return found ? [[parameter, found.name]] : [];
  });
  return Object.fromEntries(links);
}

const literalsOf = (type: Type, resolve: Resolve): unknown[] =>
  shapesOf(type, resolve).flatMap((shape) => (shape.kind === 'literal' ? shape.value : []));

/** The query parameters that name a field, also as `filter[status]`, and do not choose the page or its order. */
export function findFilters(
  { operation }: Endpoint,
  { fields }: FoundCollection,
  { parameter, size }: Paging,
  resolve: Resolve,
): NonNullable<Action['filters']> {
  const byName = new Map(fields.map(({ name }) => [loose(name), name]));
  const paging = [parameter, size].map((input) => input?.join());
  const inputs = operation.parameters.flatMap(({ name, in: place, type, style }) => {
    if (place !== 'query') return [];
    const isGroup = !byName.has(loose(name)) && (style === 'form' || /^(?:filters?|where)$/i.test(name));
    const inner = isGroup ? fieldsOf(type, resolve) : [];
    return inner.length > 0
      ? inner.map((field) => ({ path: [name, field.name], type: field.type }))
      : { path: [name], type };
  });
  return inputs.flatMap(({ path, type }): NonNullable<Action['filters']> => {
    const name = loose((path.at(-1) ?? '').replace(/^filters?[[.]/i, ''));
    const isList = shapesOf(type, resolve).some(({ kind }) => kind === 'array');
    const field = byName.get(name) ?? (isList ? byName.get(singular(name)) : undefined);
    const values = literalsOf(type, resolve);
    const orders =
      /^(?:sort|orderby|fields|expand|include)$/.test(name) || values.some((one) => /^desc$/i.test(String(one)));
    if (field === undefined || orders || paging.includes(['query', ...path].join())) return [];
    const all = values.find((value) => /^(?:all|any|\*)$/i.test(String(value)));
    return [typeof all === 'string' ? [field, path, all] : [field, path]];
  });
}
