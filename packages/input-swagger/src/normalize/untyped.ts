import type { Type } from '@tapweave/core';
import type { Run } from '../context.js';
import { forEachChild } from './lookup.js';

const containers = new Set<Type['kind']>(['object', 'map', 'array', 'tuple']);

const isUnstated = (type: Type): boolean => type.implied === true && containers.has(type.kind);

function copied(type: Type): Type {
  if ('members' in type) return { ...type, members: type.members.map(copied) };
  return isUnstated(type) ? { ...type } : type;
}

/**
 * Takes `properties` or `items` without a `type` to mean an object or a list, as authors before 3.1 do.
 * As a check on another type they stay what JSON Schema makes them: a rule for values that happen to be of their type.
 */
export function stateContainerTypes({ version, seen, doubtful }: Run): void {
  if (version === 3.1 || !seen.untyped) return;
  const types = new Set(doubtful);
  const add = (type: Type): void => void types.add(type);
  for (const type of types) forEachChild(type, add);
  for (const check of new Set([...types].flatMap(({ checks }) => checks ?? []))) {
    if (check.kind === 'matches' || check.kind === 'not') check.type = copied(check.type);
  }
  for (const type of types) if (isUnstated(type)) delete type.implied;
}
