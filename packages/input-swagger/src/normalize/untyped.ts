import { type Model, mapModelTypes, mapType, type Type } from '@tapweave/core';

const containers = new Set<Type['kind']>(['object', 'map', 'array', 'tuple']);

/**
 * Takes `properties` or `items` without a `type` to mean an object or a list, as authors before 3.1 do.
 * Inside a check they stay what JSON Schema makes them: a rule for values that happen to be of that type.
 */
export function stateContainerTypes(model: Model): Model {
  const inChecks = new Set<Type>();
  const remember = (type: Type): Type => {
    inChecks.add(type);
    return type;
  };
  mapModelTypes(model, (type) => {
    if (type.checks) mapType({ kind: 'unknown', checks: type.checks }, remember);
    return type;
  });
  return mapModelTypes(model, (type) => {
    if (!type.implied || !containers.has(type.kind) || inChecks.has(type)) return type;
    const { implied, ...stated } = type;
    return stated;
  });
}
