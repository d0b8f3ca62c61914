import type { ArrayType, MapType, ObjectType, TupleType, Type } from '@tapweave/core';
import { kebabCase } from '@tapweave/typescript';
import { examplesIn, extraKeyTypes, hasKeyRules, propertiesByKey } from '../containers.js';
import { deepestOptional } from '../request.js';
import { satisfies } from '../satisfies.js';
import { highest, lowest } from '../scalars.js';
import { typeOfItem, typesOfKey } from '../scope.js';
import { type Planner, smallSize, type Wish } from './plan.js';
import { type Field, ofValues, type Recipe, shifted } from './recipe.js';

const mostItems = 2000;

const singular = (name: string): string => name.replace(/ies$/, 'y').replace(/(?<=ss)es$|(?<![su])s$/, '');
const sizeOf = (recipes: Recipe[]): number => recipes.reduce((sum, { size }) => sum + size, 1);

/** Two or three items, or fewer where they are large. */
export function planList(lists: (ArrayType | TupleType)[], wish: Wish, planner: Planner): Recipe | undefined {
  const least = highest(
    lists.map((list) => list.minItems),
    0,
  );
  const most = lowest(
    lists.map((list) => list.maxItems),
    Infinity,
  );
  if (least > Math.min(most, mostItems)) return undefined;
  const examples = wish.examples.flatMap((example) => (Array.isArray(example) ? example : []));
  const itemAt = (index: number): Recipe | undefined =>
    planner.plan({
      ...wish,
      types: lists.map((list) => typeOfItem(list, index)),
      name: singular(wish.name),
      examples,
      hasFallback: wish.hasFallback || index >= least,
      mustVary: wish.mustVary || least > 1 || examples.length < 3,
    });
  const positions = Math.max(...lists.map((list) => (list.kind === 'tuple' ? list.items.length : 0)));
  if (lists.some((list) => list.kind === 'tuple')) {
    const items: Recipe[] = [];
    while (items.length < Math.min(most, Math.max(least, positions))) {
      const item = itemAt(items.length);
      if (!item) break;
      items.push(shifted(item, items.length));
    }
    return items.length < least ? undefined : { kind: 'tuple', items, size: sizeOf(items) };
  }
  if (least === 0 && (most === 0 || wish.isLean || wish.nesting > deepestOptional)) return ofValues([[]]);
  const item = itemAt(0);
  if (least === 0 && !wish.isFinal && (!item || item.size > smallSize)) return planner.spare(wish, []);
  if (!item) return least === 0 ? ofValues([[]]) : undefined;
  const inner = item.kind === 'named' ? item.recipe : item;
  const wanted = inner.kind === 'values' ? inner.values.length - 1 : Math.floor(smallSize / item.size);
  const max = Math.max(least, Math.min(most, 3, wish.isLean ? 1 : Math.max(1, wanted)));
  return { kind: 'list', item, min: Math.max(least, Math.min(max, 2)), max, size: 1 + max * item.size };
}

/** Made-up keys for an object that lists none. */
function extraKeys(objects: (ObjectType | MapType)[], count: number, planner: Planner): string[] {
  const types = extraKeyTypes(objects);
  const keys = Array.from({ length: Math.min(count, mostItems) }, (_, index) => {
    const key = ['primary', 'secondary'][index] ?? `key${index + 1}`;
    return types.every((type) => satisfies(key, type, planner)) ? key : planner.variant(types, 'key', index);
  });
  return [...new Set(keys.filter((key) => typeof key === 'string'))];
}

export function planObject(objects: (ObjectType | MapType)[], wish: Wish, planner: Planner): Recipe | undefined {
  const named = propertiesByKey(objects);
  const withKeyRules = objects.filter(hasKeyRules);
  const isLean = wish.isLean || wish.nesting > deepestOptional;
  const least = highest(
    objects.map((object) => object.minProperties),
    0,
  );
  const extra = Math.max(least - named.size, named.size === 0 && !isLean ? 1 + withKeyRules.length : 0);
  for (const key of extra > 0 ? extraKeys(objects, extra, planner) : []) if (!named.has(key)) named.set(key, []);
  const owner = /^(?:data|attributes|item|result|value)$/.test(wish.name) ? wish.owner : wish.name;
  const uses = new Map<unknown, number>();
  const fields: Field[] = [];

  for (const [key, properties] of named) {
    const isRequired = properties.some(({ required }) => required);
    if (!isRequired && isLean && fields.length >= least) continue;
    const ruled = withKeyRules.flatMap((object) => typesOfKey(object, key, planner));
    const types: Type[] = [...new Set([...properties.map(({ type }) => type), ...ruled])];
    const inner: Wish = {
      ...wish,
      types,
      name: properties.length > 0 ? kebabCase(key) : singular(wish.name),
      owner,
      examples: properties.flatMap(({ docs }) => examplesIn(docs)),
      hasFallback: wish.hasFallback || !isRequired,
    };
    let recipe = planner.plan(inner);
    if (!recipe && isRequired) return undefined;
    if (!isRequired && (!recipe || recipe.size > smallSize)) {
      if (wish.isFinal) continue;
      recipe = planner.spare(inner, undefined);
    }
    if (!recipe) continue;
    // An issue's author and its assignee are two people.
    const kind = recipe.kind === 'named' ? recipe.declaration : properties.length === 0 ? 'extra' : recipe;
    const earlier = uses.get(kind) ?? 0;
    uses.set(kind, earlier + 1);
    fields.push({ name: properties[0]?.name ?? key, key, recipe: shifted(recipe, earlier) });
  }
  return { kind: 'object', fields, size: sizeOf(fields.map(({ recipe }) => recipe)) };
}
