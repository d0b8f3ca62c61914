import type { Declaration, Model, Type } from '@tapweave/core';
import { kebabCase } from '@tapweave/typescript';
import { examplesIn } from '../containers.js';
import { createHolder } from '../held.js';
import { createOrder } from '../order.js';
import { familyOf, isNull, leadOf, partsOf } from '../parts.js';
import { hash } from '../random.js';
import { createSampler } from '../sampler.js';
import { satisfies } from '../satisfies.js';
import { createScope, fingerprint, type Sample, targetOf } from '../scope.js';
import { planList, planObject } from './containers.js';
import type { Planner, Wish } from './plan.js';
import { follow, ofValues, partsOfRecipe, type Recipe, type Spare, shifted } from './recipe.js';
import { planBinary, planDate, planNumber, planString } from './scalars.js';
import { planUnion } from './unions.js';

/** Finds out how to make many believable values for the types of one model. */
export interface Recipes {
  /** For the values of a type. Where `isValid` is false, none were found, and the value only has the right shape. */
  of(type: Type, name: string): { recipe: Recipe; isValid: boolean };
}

const limits = { steps: 300_000, depth: 120, parts: 400, size: 200_000, spareSize: 5000, probes: 12, variants: 8 };

/** Whether a type has rules that its recipe does not meet by its making alone. */
function needsTest(type: Type): boolean {
  if (type.kind === 'array' || type.kind === 'tuple') return Boolean(type.uniqueItems || type.contains);
  if (type.kind !== 'object' && type.kind !== 'map') return false;
  return Boolean(type.keys || type.minProperties || type.maxProperties !== undefined);
}

/** Starts the recipes of a model. */
export function createRecipes(model: Model): Recipes {
  const scope = createScope(model);
  // The sampler has its own budget, and is asked only for what no recipe can do.
  const samplerScope = { ...scope, budget: { steps: 0 } };
  const sampler = createSampler(samplerScope, { seed: 0, quick: true, exact: true });
  const lax = createSampler(samplerScope, { seed: 0, quick: true, exact: false });
  const held = createHolder(samplerScope, new Map());
  const neededBy = createOrder(scope);
  const known = new Map<string, { recipe: Recipe; height: number }>();
  const pending = new Set<string>();
  const failed = new Set<string>();
  const impossible = new Set<string>();
  const waiting: [Spare, Wish][] = [];
  const planner: Planner = { ...scope, plan, spare, holds, variant: sampler.variant, hopeless: new Map() };
  let depth = 0;

  function spare(wish: Wish, otherwise: Spare['otherwise']): Recipe {
    const recipe: Recipe = { kind: 'spare', otherwise, size: 1 };
    waiting.push([recipe, wish]);
    return recipe;
  }

  function holds(recipe: Recipe, types: Type[], count: number): boolean {
    return Array.from({ length: count }).every((_, index) => {
      samplerScope.budget.steps = limits.steps;
      scope.budget.steps -= recipe.size / 10;
      const value = follow(recipe, index) ?? null;
      return types.every((type) => satisfies(value, type, samplerScope));
    });
  }

  function ofSamples(samples: (Sample | undefined)[], types: Type[]): Recipe | undefined {
    const found = samples.filter((sample) => sample !== undefined);
    const values = [...new Map(found.map((value) => [fingerprint(value), value])).values()];
    const type: Type = { kind: 'intersection', members: types };
    const size = Math.max(...values.map((value) => JSON.stringify(value).split(',').length));
    if (values.length === 0) return undefined;
    return {
      ...ofValues(
        values,
        values.map((value) => held(value, type)),
      ),
      size,
    };
  }

  function fromSampler({ types, name }: Wish): Recipe | undefined {
    const first = sampler.variant(types, name, 0);
    scope.budget.steps -= (limits.steps - samplerScope.budget.steps) / 10;
    if (first === undefined) return undefined;
    const count = JSON.stringify(first).length < 2000 ? limits.variants - 1 : 1;
    const others = Array.from({ length: count }, (_, index) => sampler.variant(types, name, index + 1));
    return ofSamples([first, ...others], types);
  }

  function ofShapes(shapes: Type[], wish: Wish): Recipe | undefined {
    const literal = shapes.find((type) => type.kind === 'literal');
    if (literal) {
      const fits = shapes.every((type) => satisfies(literal.value, type, scope));
      return fits ? ofSamples([literal.value], shapes) : undefined;
    }
    const lead = leadOf(shapes) ?? { kind: 'string' };
    if (shapes.some((type) => !type.implied && familyOf(type) !== familyOf(lead))) return undefined;
    const all = <Kind extends Type['kind']>(...kinds: Kind[]): (Type & { kind: Kind })[] =>
      shapes.filter((type): type is Type & { kind: Kind } => kinds.includes(type.kind as Kind));
    switch (lead.kind) {
      case 'never':
      case 'undefined':
        return undefined;
      case 'boolean':
        return shifted(ofValues([true, false]), hash(wish.name) >>> 31);
      case 'date':
        return planDate(wish);
      case 'binary':
        return planBinary(wish);
      case 'number':
        return planNumber(all('number'), wish) ?? fromSampler(wish);
      case 'array':
      case 'tuple':
        return planList(all('array', 'tuple'), wish, planner);
      case 'object':
      case 'map':
        return planObject(all('object', 'map'), wish, planner);
      default:
        return planString(all('string'), wish, planner) ?? fromSampler(wish);
    }
  }

  function ofParts(given: Wish): Recipe | undefined {
    const { shapes, unions, examples, hasChecks, isNested, isCutShort } = partsOf(given.types, scope, limits.parts);
    if (isCutShort) return undefined;
    const nesting = given.nesting + (isNested ? 1 : 0);
    const wish = { ...given, examples: [...given.examples, ...examples], nesting };
    const [union, ...otherUnions] = unions;
    const bare = [...shapes, ...otherUnions].map((type) => (type.checks ? { ...type, checks: undefined } : type));
    const attempt = (one: Wish): Recipe | undefined =>
      union ? planUnion(union, bare, one, planner) : ofShapes(shapes, one);
    if (!hasChecks && !shapes.some(needsTest)) return attempt(wish) ?? (union?.exclusive && lastResort(given));
    for (const isLean of [false, true]) {
      const recipe = attempt({ ...wish, isFinal: true, mustVary: true, isLean: isLean || wish.isLean });
      if (!recipe) break;
      if (holds(recipe, given.types, limits.probes)) return recipe;
    }
    return lastResort(given);
  }

  /** What can be left out is not worth the sampler, which would write out a cycle in full. */
  const lastResort = (wish: Wish): Recipe | undefined =>
    wish.hasFallback || wish.isSpare ? undefined : fromSampler(wish);

  /** A name for a text or a number says less than the field that uses it, such as `createdAt` for a `Timestamp`. */
  function isScalar(type: Type): boolean {
    if (type.kind === 'union')
      return type.members.filter((member) => !isNull(member) && !isScalar(member)).length === 0;
    return type.kind === 'string' || type.kind === 'number' || type.kind === 'date';
  }

  /** How many declarations deep a value goes. */
  function heightOf(recipe: Recipe): number {
    if (recipe.kind === 'named') return known.get(recipe.declaration.id)?.height ?? 0;
    return partsOfRecipe(recipe).reduce((most, part) => Math.max(most, heightOf(part)), 0);
  }

  function ofDeclaration(declaration: Declaration): Recipe | undefined {
    const { id } = declaration;
    if (known.has(id) || pending.has(id) || failed.has(id) || impossible.has(id)) return known.get(id)?.recipe;
    const name = kebabCase(declaration.name);
    const examples = examplesIn(declaration.docs);
    const wish: Wish = { types: [targetOf(id, scope)], name, owner: name, examples, nesting: 0 };
    pending.add(id);
    const recipe = varying(wish);
    pending.delete(id);
    const height = recipe ? heightOf(recipe) + 1 : Infinity;
    if (recipe && height <= limits.depth) known.set(id, { recipe, height });
    else (pending.size === 0 ? impossible : failed).add(id);
    return known.get(id)?.recipe;
  }

  /** Examples are believable, but where they are all that a type has, its values would all be the same. */
  function varying(wish: Wish): Recipe | undefined {
    const recipe = plan(wish);
    if (!recipe || recipe.size > 12) return recipe;
    const texts = Array.from({ length: 30 }, (_, index) => JSON.stringify(follow(recipe, index)));
    return new Set(texts).size === texts.length ? recipe : (plan({ ...wish, mustVary: true }) ?? recipe);
  }

  function ofReference(declaration: Declaration, wish: Wish): Recipe | undefined {
    const recipe = wish.hasFallback ? known.get(declaration.id)?.recipe : ofDeclaration(declaration);
    if (wish.hasFallback && (known.get(declaration.id)?.height ?? 0) > limits.depth / 3) return undefined;
    return recipe && { kind: 'named', declaration, recipe, size: recipe.size };
  }

  function plan(wish: Wish): Recipe | undefined {
    if (--scope.budget.steps < 0 || depth > limits.depth) return undefined;
    const [only] = wish.types;
    const isReference = wish.types.length === 1 && only?.kind === 'reference' && !only.checks && !wish.isLean;
    const declaration = isReference && !isScalar(targetOf(only.id, scope)) && scope.declarations.get(only.id);
    depth++;
    const recipe = declaration ? ofReference(declaration, wish) : ofParts(wish);
    depth--;
    return recipe && recipe.size <= limits.size ? recipe : undefined;
  }

  function afresh(work: () => Recipe | undefined): Recipe | undefined {
    scope.budget.steps = limits.steps;
    failed.clear();
    return work();
  }

  function rough(type: Type, name: string): Recipe {
    const { isCutShort } = partsOf([type], scope, limits.parts);
    return ofSamples([isCutShort ? {} : lax.sample(type, [], name)], isCutShort ? [] : [type]) ?? ofValues([null]);
  }

  return {
    of(type, given) {
      for (const declaration of neededBy(type)) afresh(() => ofDeclaration(declaration));
      const name = kebabCase(given);
      const declaration = type.kind === 'reference' && !type.checks && scope.declarations.get(type.id);
      const wish: Wish = { types: [type], name, owner: name, examples: [], nesting: 0 };
      const recipe = afresh(() => (declaration ? ofReference(declaration, wish) : varying(wish)));
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        const [open, later] = next;
        const found = afresh(() => plan({ ...later, isFinal: true, isSpare: true, hasFallback: false }));
        if (found && found.size <= limits.spareSize) open.recipe = found;
      }
      return { recipe: recipe ?? rough(type, given), isValid: recipe !== undefined };
    },
  };
}
