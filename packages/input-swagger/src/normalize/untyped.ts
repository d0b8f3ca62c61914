import {
  type Check,
  type Content,
  type Model,
  mapDeclarationTypes,
  mapOperationTypes,
  type Operation,
  type Type,
} from '@tapweave/core';
import { forEachChild } from './lookup.js';

const containers = new Set<Type['kind']>(['object', 'map', 'array', 'tuple']);

const isUnstated = (type: Type): boolean => type.implied === true && containers.has(type.kind);

/** Looking is several times cheaper than mapping, and few schemas hold such a type. */
function holdsUnstated<Root>(root: Root, forEachType: (root: Root, visit: (type: Type) => void) => void): boolean {
  let found = false;
  const visit = (type: Type): void => {
    if (isUnstated(type)) found = true;
    else if (!found) forEachChild(type, visit);
  };
  forEachType(root, visit);
  return found;
}

function forEachOperationType(
  { parameters, body, responses, callbacks }: Operation,
  visit: (type: Type) => void,
): void {
  const visitContent = ({ type, item }: Content): void => {
    visit(type);
    if (item) visit(item);
  };
  for (const { type } of parameters) visit(type);
  body?.contents.forEach(visitContent);
  for (const { contents, headers } of responses) {
    contents.forEach(visitContent);
    for (const { type } of headers) visit(type);
  }
  for (const callback of callbacks ?? []) forEachOperationType(callback, visit);
}

/**
 * Takes `properties` or `items` without a `type` to mean an object or a list, as authors before 3.1 do.
 * As a check on another type they stay what JSON Schema makes them: a rule for values that happen to be of their type.
 */
export function stateContainerTypes(model: Model): Model {
  const stated = new Set<Type>();

  function asImplied(type: Type): Type {
    if (stated.has(type)) return { ...type, implied: true };
    return 'members' in type ? { ...type, members: type.members.map(asImplied) } : type;
  }

  const asWritten = (check: Check): Check =>
    check.kind === 'matches' || check.kind === 'not' ? { ...check, type: asImplied(check.type) } : check;

  function state(mapped: Type): Type {
    const type = mapped.checks ? { ...mapped, checks: mapped.checks.map(asWritten) } : mapped;
    if (!isUnstated(type)) return type;
    const { implied, ...container } = type;
    stated.add(container);
    return container;
  }

  const declarations = model.declarations.map((declaration) =>
    declaration.kind === 'alias' && holdsUnstated(declaration.type, (type, visit) => visit(type))
      ? mapDeclarationTypes(declaration, state)
      : declaration,
  );
  const inOperation = (operation: Operation): Operation =>
    holdsUnstated(operation, forEachOperationType) ? mapOperationTypes(operation, state) : operation;
  return {
    ...model,
    declarations,
    operations: model.operations.map(inOperation),
    webhooks: model.webhooks.map(inOperation),
  };
}
