import type { Type, UnionType } from '@tapweave/core';
import { isNull } from '../parts.js';
import { satisfies } from '../satisfies.js';
import { type Planner, smallSize, type Wish } from './plan.js';
import { ofValues, type Recipe } from './recipe.js';

/** Beside a number, .NET and Pydantic allow the same in quotes, which their servers take and do not send. */
function isQuotedNumber(member: Type, { members }: UnionType, planner: Planner): boolean {
  if (member.kind !== 'string' || member.pattern === undefined) return false;
  const takes = (text: string): boolean => satisfies(text, member, planner);
  return members.some(({ kind }) => kind === 'number') && takes('1') && !takes('a');
}

/** Each member in turn, as far as they are small. `null` stands only where nothing else can. */
export function planUnion(union: UnionType, others: Type[], wish: Wish, planner: Planner): Recipe | undefined {
  const members = union.members.filter((member) => !isNull(member) && !isQuotedNumber(member, union, planner));
  const meets = (value: string | number | boolean | null, types: Type[]): boolean =>
    types.every((type) => satisfies(value, type, planner));
  const isNullable = union.members.some(isNull) && meets(null, [union, ...others]);
  const literals = members.flatMap((member) => (member.kind === 'literal' ? [member.value] : []));
  const isEnum = literals.length === members.length;
  const mayOverlap = union.exclusive === true && members.length > 1 && !isEnum;
  const values = literals.filter((value) => meets(value, mayOverlap ? [union, ...others] : others));

  const hopeless = (others.length === 0 && planner.hopeless.get(union)) || new Set<Type>();
  if (mayOverlap && others.length === 0) planner.hopeless.set(union, hopeless);

  function ofMember(member: Type, hasFallback: boolean): Recipe | undefined {
    const inner = { ...wish, types: [...others, member], hasFallback };
    if (!mayOverlap) return planner.plan(inner);
    if (hopeless.has(member)) return undefined;
    const count = union.discriminator ? 1 : 12;
    for (const isLean of [false, true]) {
      const recipe = planner.plan({ ...inner, isFinal: true, isLean: isLean || wish.isLean });
      if (!recipe || planner.holds(recipe, [union], count)) return recipe;
    }
    if (member.kind === 'reference') hopeless.add(member);
    return undefined;
  }

  const planAll = (hasFallback: boolean): Recipe[] =>
    members.flatMap((member) => (member.kind === 'literal' ? [] : (ofMember(member, hasFallback) ?? [])));
  let recipes = planAll(members.length > 1 || isNullable || wish.hasFallback === true);
  // An empty text beside other members means "unset".
  const shown = recipes.length > 0 || values.length > 1 ? values.filter((value) => value !== '') : values;
  if (shown.length > 0) recipes.push(ofValues(shown));
  if (recipes.length === 0 && members.length > 1 && !isNullable && !wish.hasFallback) recipes = planAll(false);
  const small = recipes.filter(({ size }) => size <= smallSize);
  if (small.length === 0 && isNullable && !wish.isFinal) return planner.spare(wish, null);
  const chosen = small.length > 0 ? small : recipes.toSorted((a, b) => a.size - b.size).slice(0, 1);
  if (chosen.length === 0) return isNullable ? ofValues([null]) : undefined;
  if (chosen.length === 1 && !mayOverlap) return chosen[0];
  return { kind: 'choice', members: chosen, size: chosen.reduce((most, { size }) => Math.max(most, size), 1) };
}
