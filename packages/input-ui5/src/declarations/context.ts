import type { DeclarationNode } from '@tapweave/core';
import type { Catalog, Entity } from '../catalog/catalog.js';
import type { Place } from '../catalog/placement.js';
import type { ReadingOptions } from '../options.js';
import type { TypeResolver } from '../types/type-resolver.js';

/** What the parts of one conversion share. */
export interface Context {
  options: ReadingOptions;
  catalog: Catalog;
  types: TypeResolver;
  /** The core library is among the inputs, and so the framework's helper types are declared. */
  hasCore: boolean;
}

/** What every declaration of an entity starts with. */
export function headOf({ id, name, scope, symbol }: Entity): DeclarationNode {
  const head: DeclarationNode = { id, name, scope, library: symbol.library, source: symbol.source };
  if (symbol.docs !== undefined) head.docs = symbol.docs;
  if (scope.module === undefined && symbol.module) head.definedIn = symbol.module;
  return head;
}

/** The start of a declaration that serves an entity and stands beside it. `name` makes its name from the entity's. */
export function companionOf(
  entity: Entity,
  role: string,
  name: (owner: string) => string,
  { catalog }: Context,
): DeclarationNode {
  const { export: _, ...scope } = entity.scope;
  const owner = /[\w$]*$/.exec(entity.id)?.[0] || entity.name;
  const place: Place = catalog.placer.claim({ name: name(/^\d/.test(owner) ? entity.name : owner), scope });
  return { id: `${entity.id}#${role}`, ...place, derived: true, library: entity.symbol.library, partOf: entity.id };
}
