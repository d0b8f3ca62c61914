import { nearestName, type Type } from '@tapweave/core';
import { genericPlatformTypes, platformTypes } from '../../catalog/platform-types.js';
import * as t from '../../model-types.js';
import { dottedName } from '../../names.js';
import { noScope } from '../../types/type-resolver.js';
import { problems } from '../problems.js';
import { locate } from '../reading/location.js';
import type { OwnNames, Placed } from './own-names.js';

/** Turns the name of a type, at an offset of the source, into the model's type. */
export type Resolve = (name: string, start: number) => Type;

/** Tells whether a library describes a name, even as restricted. */
export function isDescribed(name: string, { surroundings: { context } }: OwnNames): boolean {
  const dotted = dottedName(name);
  return [...context.catalog.symbols].some((symbol) => dottedName(symbol.name) === dotted);
}

/** The type of the libraries or projects that a wrong name is nearest to. */
export function nearestType(name: string, names: OwnNames): string | undefined {
  const known = [...names.ui5Names, ...names.surroundings.context.catalog.entities.map(({ id }) => dottedName(id))];
  const split = name.lastIndexOf('.') + 1;
  const [namespace, last] = [name.slice(0, split), name.slice(split)];
  const siblings = known.filter((each) => each.startsWith(namespace)).map((each) => each.slice(split));
  const sibling = nearestName(last, siblings);
  return known.find((each) => each.endsWith(`.${last}`)) ?? (sibling && namespace + sibling);
}

/** Resolves the types in the metadata of one class. The project's own names win over the libraries'. */
export function resolverFor(placed: Placed, names: OwnNames): Resolve {
  const { context, report } = names.surroundings;
  const { source } = placed.script;
  const isMapped = (name: string): boolean =>
    [context.options.typeMap, context.options.substitutedTypes].some((map) => map && Object.hasOwn(map, name));
  const resolve: Resolve = (written, start) => {
    const name = written.trim();
    if (name.endsWith('[]') && !isMapped(name)) return t.arrayOf(resolve(name.slice(0, -2), start));
    const own = name === placed.name ? placed : names.find(name);
    if (own && !isMapped(name)) return names.refer(own);
    // `int` and `float` are plain numbers here, and need no global alias.
    if (!isMapped(name) && platformTypes.has(name)) return platformTypes.get(name) ?? t.any;
    const isExpression = /[|<({]/.test(name);
    if (
      isExpression ||
      isMapped(name) ||
      genericPlatformTypes.has(name) ||
      /^[Aa]rray$/.test(name) ||
      context.catalog.find(name)
    ) {
      return context.types.resolve(name, 'out', noScope, source.name);
    }
    if (!isDescribed(name, names)) {
      report(problems['unknown-metadata-type']({ name, nearest: nearestType(name, names) }, locate(source, start)));
    }
    return t.any;
  };
  return resolve;
}
