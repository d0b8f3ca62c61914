import type { ArrayType, Docs, Json, MapType, ObjectType, Property, TupleType, Type } from '@tapweave/core';
import { createRandom } from './random.js';
import { deepestOptional, type Maker, type Request } from './request.js';
import { satisfies } from './satisfies.js';
import { highest, lowest } from './scalars.js';
import { fingerprint, type Sample, typeOfItem, typesOfKey, wireNameOf } from './scope.js';

const mostEntries = 2000;
const mostExamples = 50;

/** The values that a node's docs suggest. */
export function examplesIn(docs: Docs | undefined): Json[] {
  if (docs?.examples === undefined && docs?.default === undefined) return [];
  return [...(docs?.examples?.slice(0, mostExamples) ?? []), ...(docs?.default === undefined ? [] : [docs.default])];
}

export function sampleList(lists: (ArrayType | TupleType)[], request: Request, maker: Maker): Sample | undefined {
  const contained = lists.flatMap(({ contains }) =>
    contains ? Array.from({ length: Math.min(contains.min ?? 1, mostEntries) }, () => contains.type) : [],
  );
  const min = highest(
    lists.map((list) => list.minItems),
    contained.length,
  );
  if (min > mostEntries) return undefined;
  const positions = highest(
    lists.map((list) => (list.kind === 'tuple' ? list.items.length : 0)),
    1,
  );
  const wanted = lowest(
    lists.map((list) => list.maxItems),
    request.nesting > deepestOptional ? 0 : positions,
  );
  const isUnique = lists.some((list) => list.uniqueItems);
  const items: Sample[] = [];
  const seen = new Set<string>();
  let variant = request.variant;
  for (let repeats = 0; items.length < Math.max(min, wanted) && repeats < 30; ) {
    const index = items.length;
    const types = [...lists.map((list) => typeOfItem(list, index)), ...contained.slice(index, index + 1)];
    const item = maker.make({ ...request, types, seed: `${request.seed}/${index}`, examples: [], variant });
    if (item === undefined || (index >= min && !maker.isSmall(item))) break;
    if (isUnique) variant++;
    if (isUnique && seen.size === seen.add(fingerprint(item)).size) repeats++;
    else items.push(item);
  }
  return items.length >= min || !maker.exact ? items : undefined;
}

/** The types of which a made-up key can be a sample, where the objects describe further keys. */
export function extraKeyTypes(objects: (ObjectType | MapType)[]): Type[] {
  const pattern = objects.flatMap((object) => (object.kind === 'object' && object.patterns) || [])[0]?.pattern;
  const own: Type = pattern === undefined ? { kind: 'string' } : { kind: 'string', pattern };
  return [own, ...objects.flatMap((object) => object.keys ?? [])];
}

/** The properties of objects that apply at once, by their names on the wire. */
export function propertiesByKey(objects: (ObjectType | MapType)[]): Map<string, Property[]> {
  const named = new Map<string, Property[]>();
  for (const object of objects) {
    for (const property of object.kind === 'object' ? object.properties : []) {
      const key = wireNameOf(property);
      named.set(key, named.get(key)?.concat(property) ?? [property]);
    }
  }
  return named;
}

/** Whether an object says something about keys that it does not list. */
export const hasKeyRules = (type: ObjectType | MapType): boolean =>
  type.kind === 'map' || Boolean(type.patterns || type.additional || type.keys);

export function sampleObject(objects: (ObjectType | MapType)[], request: Request, maker: Maker): Sample | undefined {
  const { variant, nesting } = request;
  const named = propertiesByKey(objects);
  const min = highest(
    objects.map((object) => object.minProperties),
    0,
  );
  const max = lowest(
    objects.map((object) => object.maxProperties),
    Infinity,
  );
  const random = createRandom(`${request.seed} ${variant}`);
  const withKeyRules = objects.filter(hasKeyRules);
  const entries = new Map<string, Sample>();

  function add(name: string, isNeeded: boolean): boolean {
    const own = named.get(name) ?? [];
    const only = own.length === 1 && withKeyRules.length === 0 ? own[0] : undefined;
    const types = only
      ? [only.type]
      : [...new Set([...own.map(({ type }) => type), ...withKeyRules.flatMap((one) => typesOfKey(one, name, maker))])];
    const examples = only ? examplesIn(only.docs) : own.flatMap(({ docs }) => examplesIn(docs));
    const value = maker.make({ types, name, seed: `${request.seed}/${name}`, examples, variant, nesting });
    const isAllowed = withKeyRules.every(({ keys }) => !keys || satisfies(name, keys, maker));
    if (value === undefined || !isAllowed || !(isNeeded || maker.isSmall(value))) return false;
    entries.set(name, value);
    return true;
  }

  for (const [name, properties] of named) {
    if (properties.some(({ required }) => required) && !add(name, true) && maker.exact) return undefined;
  }
  // A brief body that requires nothing still shows what it may hold.
  const shown = entries.size === 0 && !request.seed.includes('/') ? 2 : 0;
  for (const [name, properties] of named) {
    if (
      entries.has(name) ||
      entries.size >= max ||
      properties.some((one) => (maker.brief ? one.readOnly : one.writeOnly))
    )
      continue;
    // Variant 1 has no optional properties and later ones have some, which gets around most `oneOf` and `not` rules.
    const isWanted = nesting <= deepestOptional && (variant === 0 || (variant > 1 && random(2) === 0));
    if ((isWanted && (!maker.brief || entries.size < shown)) || entries.size < min) add(name, entries.size < min);
  }
  const isDictionary = named.size === 0 && withKeyRules.length > 0;
  const count = Math.min(max, mostEntries, Math.max(min, isDictionary && nesting <= deepestOptional ? 1 : 0));
  for (let index = 0; entries.size < count && index < count + (min > 0 ? 20 : 0); index++) {
    const types = extraKeyTypes(objects);
    const key = maker.make({ ...request, types, name: 'key', examples: [`key${index + 1}`], variant: index });
    if (typeof key === 'string') add(key, min > 0);
  }
  if (entries.size < min && maker.exact) return undefined;
  // The described keys come first, in their order.
  const ordered: [string, Sample][] = [];
  for (const key of named.keys()) if (entries.has(key)) ordered.push([key, entries.get(key) ?? null]);
  if (ordered.length < entries.size) ordered.push(...[...entries].filter(([key]) => !named.has(key)));
  return Object.fromEntries(ordered);
}
