import type { DeclarationNode } from '@tapweave/core';
import type { Catalog, Entity } from '../catalog/catalog.js';
import { besides } from '../catalog/placement.js';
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
  const owner = /(?<![\w$])[\w$]*$/.exec(entity.id)?.[0] || entity.name;
  const wanted = { name: name(/^\d/.test(owner) ? entity.name : owner), scope: besides(entity.scope) };
  const { name: given, scope } = catalog.placer.claim(wanted);
  const { library } = entity.symbol;
  return { id: `${entity.id}#${role}`, name: given, scope, derived: true, library, partOf: entity.id };
}
