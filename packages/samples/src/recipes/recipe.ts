import type { Declaration } from '@tapweave/core';
import type { Sample } from '../scope.js';
import * as makers from './makers.js';

/** A function of `makers.ts` that takes an index and then these arguments. */
export type Call = [maker: Exclude<keyof typeof makers, 'pick' | 'sized'>, ...rest: (string | number | string[])[]];

/** How to make a value from an index. `size` is the most values that it has in all. */
export type Recipe = { size: number } & (
  | /** Each in turn. `held` has them as a program does. */ { kind: 'values'; values: Sample[]; held: Sample[] }
  | { kind: 'call'; call: Call; lengths?: [min: number, max: number]; as?: 'date' | 'bigint' | 'string' | 'binary' }
  | { kind: 'named'; declaration: Declaration; recipe: Recipe }
  | { kind: 'shifted'; by: number; recipe: Recipe }
  | { kind: 'object'; fields: Field[] }
  | { kind: 'list'; item: Recipe; min: number; max: number }
  | { kind: 'tuple'; items: Recipe[] }
  | { kind: 'choice'; members: Recipe[] }
  | Spare
);

/** A property. `key` is its name on the wire. */
export interface Field {
  name: string;
  key: string;
  recipe: Recipe;
}

/** A value that would close a cycle or is large. It is made only at the top of a value, or where an override asks. */
export interface Spare {
  kind: 'spare';
  recipe?: Recipe | undefined;
  /** What stands in its place elsewhere. */
  otherwise: undefined | null | [];
}

export const ofValues = (values: Sample[], held = values): Recipe => ({ kind: 'values', values, held, size: 1 });

export function shifted(recipe: Recipe, by: number): Recipe {
  if (by === 0) return recipe;
  if (recipe.kind !== 'values') return { kind: 'shifted', by, recipe, size: recipe.size };
  const turned = (list: Sample[]): Sample[] => [...list.slice(by % list.length), ...list.slice(0, by % list.length)];
  return { ...recipe, values: turned(recipe.values), held: turned(recipe.held) };
}

/** The recipes that a recipe always follows, short of those of declarations. */
export function partsOfRecipe(recipe: Recipe): Recipe[] {
  if (recipe.kind === 'object') return recipe.fields.map((field) => field.recipe);
  if (recipe.kind === 'shifted') return [recipe.recipe];
  if (recipe.kind === 'list') return [recipe.item];
  return recipe.kind === 'tuple' ? recipe.items : recipe.kind === 'choice' ? recipe.members : [];
}

/** The value on the wire, as the generated code makes it below the top. */
export function follow(recipe: Recipe, index: number): Sample | undefined {
  switch (recipe.kind) {
    case 'values':
      return makers.pick(index, recipe.values);
    case 'call': {
      const [name, ...rest] = recipe.call;
      // biome-ignore lint/performance/noDynamicNamespaceImportAccess: any of them may be called
      const value = (makers[name] as (index: number, ...rest: unknown[]) => string | number)(index, ...rest);
      return recipe.lengths ? makers.sized(String(value), ...recipe.lengths) : value;
    }
    case 'named':
      return follow(recipe.recipe, index);
    case 'shifted':
      return follow(recipe.recipe, index + recipe.by);
    case 'object': {
      const entries = recipe.fields.map((field) => [field.key, follow(field.recipe, index)]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    case 'list': {
      const { item, min, max } = recipe;
      const length = min + (index % (max - min + 1));
      return Array.from({ length }, (_, position) => follow(item, index * max + position) ?? null);
    }
    case 'tuple':
      return recipe.items.map((item) => follow(item, index) ?? null);
    case 'choice':
      return follow(makers.pick(index, recipe.members), index);
    case 'spare':
      return recipe.otherwise;
  }
}
