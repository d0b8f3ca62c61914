import { type Check, type Model, mapModelTypes, type Type } from '@tapweave/core';

const containers = new Set<Type['kind']>(['object', 'map', 'array', 'tuple']);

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

  return mapModelTypes(model, (mapped) => {
    const type = mapped.checks ? { ...mapped, checks: mapped.checks.map(asWritten) } : mapped;
    if (!type.implied || !containers.has(type.kind)) return type;
    const { implied, ...container } = type;
    stated.add(container);
    return container;
  });
}
