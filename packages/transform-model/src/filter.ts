import type { Declaration, Model, Operation, Report } from '@tapweave/core';
import { problems } from './problems.js';
import { isSupport, keepUsed, usedDeclarations } from './prune.js';
import { type Selector, select } from './selector.js';

/** Which parts of the model stay. */
export interface FilterOptions {
  /** Keeps only what any of these selectors chooses, and the types that it uses. */
  include?: Selector | Selector[];
  /** Drops what any of these selectors chooses, also if it is included. A type that is still used stays. */
  exclude?: Selector | Selector[];
  /** Drops the types that nothing uses. It is on by default where `include` or `exclude` is given. */
  prune?: boolean;
}

const tagsOf = (model: Model): Set<string> => new Set([...model.operations, ...model.webhooks].flatMap((o) => o.tags));

/** A selector without conditions, as a computed config may hold, is no filter. */
function stated(selectors: Selector | Selector[] = []): Selector[] | undefined {
  const list = [selectors].flat().filter((selector) => Object.values(selector).some((value) => value !== undefined));
  return list.length > 0 ? list : undefined;
}

/** Drops operations and declarations. No reference is left dangling. */
export function filterModel(model: Model, { include, exclude, prune }: FilterOptions, report: Report): Model {
  if (!include && !exclude && !prune) return model;
  const [wanted, unwanted] = [stated(include), stated(exclude)];
  const included = wanted && select(model, wanted, 'include', report);
  const excluded = unwanted && select(model, unwanted, 'exclude', report);

  const stays = (operation: Operation): boolean =>
    (!included || included.operations.has(operation)) && !excluded?.operations.has(operation);
  const result = { ...model, operations: model.operations.filter(stays), webhooks: model.webhooks.filter(stays) };

  const hasOperations = model.operations.length + model.webhooks.length > 0;
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const isRoot = (declaration: Declaration): boolean => {
    const owner = declaration.partOf === undefined ? undefined : byId.get(declaration.partOf);
    if (excluded?.declarations.has(declaration) || (owner && excluded?.declarations.has(owner))) return false;
    if (included?.named.has(declaration) || isSupport(declaration)) return true;
    if (owner) return false;
    // The types of an HTTP API are there for its operations. Any other declaration is wanted for its own sake.
    if (!declaration.scope && hasOperations) return prune === false;
    return !included || included.declarations.has(declaration);
  };
  const used = usedDeclarations(result, model.declarations.filter(isRoot), excluded?.declarations);
  for (const { id, name, scope, source } of excluded?.named ?? []) {
    const user = used.get(id);
    if (user !== undefined && !scope) report(problems['still-used']({ name, user }, source));
  }

  if (used.size + result.operations.length + result.webhooks.length === 0 && (included || excluded)) {
    report(problems['nothing-left']({}));
  }

  const [before, after] = [tagsOf(model), tagsOf(result)];
  return {
    ...result,
    declarations: keepUsed(model.declarations, used),
    tags: model.tags.filter(({ name }) => after.has(name) || (!included && !before.has(name))),
  };
}
