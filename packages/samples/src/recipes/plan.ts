import type { Type } from '@tapweave/core';
import type { Sample, Scope } from '../scope.js';
import type { Recipe, Spare } from './recipe.js';

/** What a recipe is wanted for. */
export interface Wish {
  /** Every value must meet all of these. */
  types: Type[];
  /** The name of the field and of what has it, in kebab case. */
  name: string;
  owner: string;
  examples: Sample[];
  /** How many declarations are being written out around it. */
  nesting: number;
  /** Something else can stand here, so a declaration that has no recipe yet is not gone into. */
  hasFallback?: boolean;
  /** The values will be tested as they are, so nothing may be added to them later. */
  isFinal?: boolean;
  /** It is for a spare value, which can be done without. */
  isSpare?: boolean;
  /** Leaves out all that is optional. */
  isLean?: boolean;
  /** Uses no examples, which would be the same for every index. */
  mustVary?: boolean;
}

/** What the planners of scalars, lists and objects call back into. */
export interface Planner extends Scope {
  plan(wish: Wish): Recipe | undefined;
  /** A value that is planned once all declarations are, with what stands for it below the top. */
  spare(wish: Wish, otherwise: Spare['otherwise']): Recipe;
  /** Whether the values of the first `count` indexes meet the types. */
  holds(recipe: Recipe, types: Type[], count: number): boolean;
  /** The members of exclusive unions whose values have proved to match another member too. */
  hopeless: Map<Type, Set<Type>>;
  /** One of many values that the sampler finds. */
  variant(types: Type[], name: string, variant: number): Sample | undefined;
}

/** The most values that something optional may add. */
export const smallSize = 250;
