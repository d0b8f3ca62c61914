import type { ArrayType, SourcePointer, TupleType, Type } from '@tapweave/core';
import type { Scope } from '../context.js';
import { type Fields, isTrue, numberOf } from '../fields.js';
import { Group } from './keywords.js';
import { copyNumbers } from './scalars.js';
import { readDescribedSchema, readSchema } from './schema.js';

function readTuple(node: Fields, items: unknown[], at: SourcePointer, scope: Scope): ArrayType | TupleType {
  const [itemsKey, restKey] = items === node.items ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
  const maxItems = Math.max(0, numberOf(node.maxItems) ?? Infinity);
  const type: TupleType = {
    kind: 'tuple',
    items: items
      .slice(0, maxItems)
      .map((item, index) => readDescribedSchema(item, `${at}/${itemsKey}/${index}`, scope)),
  };
  const rest: Type = readDescribedSchema(node[restKey], `${at}/${restKey}`, scope);
  if (rest.kind === 'never' || maxItems <= items.length) return type;
  return items.length > 0 ? { ...type, rest } : { kind: 'array', items: rest };
}

export function readArray(node: Fields, groups: number, at: SourcePointer, scope: Scope): ArrayType | TupleType {
  const positions = groups & Group.bounds && Array.isArray(node.prefixItems) ? node.prefixItems : node.items;
  const type: ArrayType | TupleType = Array.isArray(positions)
    ? readTuple(node, positions, at, scope)
    : { kind: 'array', items: readDescribedSchema(node.items, `${at}/items`, scope) };
  if (!(groups & Group.bounds)) return type;
  copyNumbers(type, node, ['minItems', 'maxItems']);
  if (isTrue(node.uniqueItems)) type.uniqueItems = true;
  if (node.contains !== undefined) {
    const min = numberOf(node.minContains);
    const max = numberOf(node.maxContains);
    type.contains = {
      type: readSchema(node.contains, `${at}/contains`, scope),
      ...(min !== undefined && { min }),
      ...(max !== undefined && { max }),
    };
  }
  return type;
}
