import type { SignatureParameter } from '@tapweave/core';
import * as t from '../model-types.js';

/** Beyond this many, only the last ones may be left out, since all combinations would be too many to read. */
const maxFreeParameters = 3;

function isOptionalBeforeRequired({ optional }: SignatureParameter, index: number, all: SignatureParameter[]): boolean {
  return optional === true && index + 1 < all.length && !all[index + 1]?.optional;
}

/**
 * The parameter lists for the ways to call a function, the fullest first. UI5 moves arguments up when an optional
 * one before a required one is left out, and likewise for those whose index is in `omissible`.
 */
export function expandOverloads(parameters: SignatureParameter[], omissible: number[]): SignatureParameter[][] {
  if (omissible.length === 0 && !parameters.some(isOptionalBeforeRequired)) return [parameters];
  const lastRequired = parameters.findLastIndex(({ optional, rest }) => !optional && !rest);
  const free: number[] = [];
  parameters.forEach(({ optional }, index) => {
    if ((optional && index < lastRequired) || (omissible.includes(index) && index < parameters.length - 1)) {
      free.push(index);
    }
  });
  if (free.length === 0) return [parameters];

  const full = parameters.map((parameter, index): SignatureParameter => {
    if (!parameter.optional || index > lastRequired) return parameter;
    const { optional: _, ...required } = parameter;
    return { ...required, type: t.union([parameter.type, t.undefinedType]) };
  });
  let lists = [full];
  for (const index of free.slice(-maxFreeParameters).reverse()) {
    lists = [...lists, ...lists.map((list) => list.filter((parameter) => parameter !== full[index]))];
  }
  if (free.length > maxFreeParameters) lists.push(full.filter((_, index) => !free.includes(index)));
  return lists;
}
