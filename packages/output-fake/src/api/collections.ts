import type { Model, Property, Type } from '@tapweave/core';
import { camelCase, createNamer, kebabCase, type Resolve } from '@tapweave/typescript';
import { type Endpoint, toEndpoint } from './endpoints.js';
import type { Action } from './runtime/actions.js';
import { fieldsOf, findObject, identityOf, isScalar, itemsOf, loose, shapesOf } from './structure.js';

/** Things of one kind that an API keeps. */
export interface FoundCollection {
  name: string;
  /** The path of its list, as `Endpoint` has it. */
  segments: string[];
  topic: string;
  /** The type of an item when it is read, and then the other type that its list has, if any. */
  types: [Type, ...Type[]];
  fields: Property[];
  key: Property | undefined;
  hasItemPath: boolean;
  uses: Use[];
}

/** What an operation does to a collection. */
export interface Use {
  does: Action['does'];
  endpoint: Endpoint;
}

const itemActions: Partial<Record<string, Use['does']>> = {
  GET: 'read',
  PUT: 'replace',
  PATCH: 'change',
  POST: 'change',
  DELETE: 'delete',
};

export const countParameters = (segments: string[]): number => segments.join().split('{}').length - 1;

/** The field that the parameter of an item's path names. */
function keyAmong(all: Property[], topic: string, item: Endpoint | undefined, resolve: Resolve): Property | undefined {
  const fields = all.filter(({ type }) => isScalar(type, resolve));
  const parameter = item?.parameters.at(-1) ?? 'id';
  const words = kebabCase(parameter).split('-');
  const declared = item?.operation.parameters.find(({ name }) => name === parameter);
  const isText = (type: Type): boolean => shapesOf(type, resolve).every(({ kind }) => kind === 'string');
  const named = (names: string[]): Property[] =>
    names.flatMap((wanted) => fields.filter(({ name }) => loose(name) === wanted));
  // `{customer}` names the id, and `{pet_id}` the field `pet_id` or else `id`.
  const [exact] = named([...words.map((_, index) => words.slice(index).join('')), topic + loose(parameter)]);
  const usual = named(['id', `${topic}id`, 'uuid', 'uid', 'sid', 'pk', 'login', 'slug', 'name', 'key', 'code']);
  const alike = usual.find(({ type }) => !declared || /id$/i.test(parameter) || isText(type) === isText(declared.type));
  return exact ?? alike ?? usual[0];
}

/** The item in a reply: the object with a key, or else the innermost of its wrappers. */
function itemIn({ reply, topic }: Endpoint, item: Endpoint | undefined, resolve: Resolve): Type | undefined {
  const score = (fields: Property[], { at }: { at: string[] }): number =>
    keyAmong(fields, topic, item, resolve) && !(at.length === 0 && fields.some(({ name }) => name === 'data'))
      ? 10 - at.length
      : 1 + at.length;
  return reply && findObject(reply.type, topic, resolve, score)?.type;
}

function useOf(endpoint: Endpoint, resolve: Resolve): { does: Use['does']; segments: string[] } | undefined {
  const { operation, segments, given, list } = endpoint;
  const isItemPath = segments.at(-1) === '{}';
  // Below an item's path, an object with a list in it is the item, unless it is paged.
  if (list && (!isItemPath || list.at.length === 0 || operation.paging)) return { does: 'list', segments };
  const takesData = given !== undefined && shapesOf(given, resolve).some(({ kind }) => /^(?:object|map)$/.test(kind));
  if (!isItemPath) {
    const does = operation.method === 'POST' ? 'create' : itemActions[operation.method];
    return does && takesData && does !== 'read' && does !== 'delete' ? { does, segments } : undefined;
  }
  const does = itemActions[operation.method];
  const steps = operation.method === 'PATCH' && given && itemsOf(given, resolve);
  const isUnderstood = does === 'read' || does === 'delete' || takesData || steps;
  return does && isUnderstood ? { does, segments: segments.slice(0, -1) } : undefined;
}

function toCollection(segments: string[], all: Use[], resolve: Resolve): FoundCollection | undefined {
  const isOnItem = ({ endpoint }: Use): boolean => endpoint.segments.length > segments.length;
  const item = all.find(isOnItem)?.endpoint;
  const typeFor = (does: Use['does']): Type | undefined => {
    const endpoint = all.find((use) => use.does === does)?.endpoint;
    return endpoint && (does === 'list' ? endpoint.list?.items : itemIn(endpoint, item, resolve));
  };
  const listed = typeFor('list');
  const main = typeFor('read') ?? listed ?? typeFor('create') ?? (item && (typeFor('replace') ?? typeFor('change')));
  const [first] = all;
  if (!main || !first) return undefined;
  const types: FoundCollection['types'] = [main];
  if (listed && listed !== main && (identityOf(listed) ?? listed) !== identityOf(main)) types.push(listed);
  const fields = fieldsOf({ kind: 'union', members: types }, resolve);
  const { noun, topic } = first.endpoint;
  const key = keyAmong(fields, topic, item, resolve);
  const sendsKey = ({ endpoint: { given } }: Use): boolean =>
    given !== undefined && fieldsOf(given, resolve).some(({ name }) => name === key?.name);
  // `PUT /pets` changes the pet that its body names. A read whose reply is no item, such as a file, is left alone.
  const uses = all.filter(
    (use) => isOnItem(use) || use.does === 'list' || use.does === 'create' || (item && sendsKey(use)),
  );
  return { name: noun, segments, topic, types, fields, key, hasItemPath: item !== undefined, uses };
}

/** The collection with an item path that holds the same things, as `/posts/{id}` does for `/users/{id}/posts`. */
function homeOf(stray: FoundCollection, candidates: FoundCollection[]): FoundCollection | undefined {
  const fitting = candidates.filter(({ segments }) => {
    const scope = segments.slice(0, segments.findLastIndex((segment) => segment.includes('{}')) + 1);
    return scope.every((segment, index) => stray.segments[index] === segment);
  });
  const closeness = ({ segments, topic }: FoundCollection): number =>
    2 * countParameters(segments) + Number(topic === stray.topic);
  return fitting.sort((a, b) => closeness(b) - closeness(a))[0];
}

/** Finds the collections of a model from its paths and types. Those with shorter paths come first. */
export function findCollections({ operations }: Model, resolve: Resolve): FoundCollection[] {
  const groups = new Map<string, Use[]>();
  for (const operation of operations) {
    const endpoint = toEndpoint(operation, resolve);
    const use = endpoint && useOf(endpoint, resolve);
    if (!use) continue;
    // Lists that are asked for with a `POST` often share one path.
    const isCall = use.does === 'list' && (operation.method !== 'GET' || /[?#]/.test(operation.path));
    const path = use.segments.join('/') + (isCall ? `\n${operation.id}` : '');
    groups.set(path, [...(groups.get(path) ?? []), { does: use.does, endpoint }]);
  }
  const found = [...groups].flatMap(
    ([path, uses]) => toCollection(path.replace(/\n.*/s, '').split('/'), uses, resolve) ?? [],
  );
  found.sort((a, b) => a.segments.length - b.segments.length);
  const homes = new Map<string | undefined, FoundCollection[]>();
  for (const collection of found.filter(({ hasItemPath }) => hasItemPath)) {
    for (const id of collection.types.flatMap((type) => identityOf(type) ?? [])) {
      const alike = homes.get(id) ?? [];
      homes.set(id, alike);
      if (alike.length < 50) alike.push(collection);
    }
  }
  // An empty seed would not pass for one with a key such as `constructor`.
  const namer = createNamer(Object.getOwnPropertyNames(Object.prototype));
  return found.flatMap((collection) => {
    const { hasItemPath, types, uses, segments, topic } = collection;
    if (!hasItemPath) {
      const home = homeOf(collection, homes.get(identityOf(types[0])) ?? []);
      const isListed = uses.some(({ does }) => does === 'list');
      // A `POST` that only gives such a thing back, as one that closes an issue does, creates nothing.
      home?.uses.push(...uses.filter(({ does }) => does === 'list' || isListed || home.topic === topic));
      if (home || !isListed) return [];
    }
    const words = segments.filter((segment) => !segment.includes('{}'));
    const names = words.map((_, index) => camelCase(words.slice(-index - 1).join(' '))).filter(Boolean);
    return { ...collection, name: namer.claim(names.find((name) => !namer.has(name)) ?? names[0] ?? 'items') };
  });
}
