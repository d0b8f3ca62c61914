import type { LiteralType, Operation, Property, Type } from '@tapweave/core';
import type { NamedSchema, Run } from '../context.js';

export type Value = LiteralType['value'];

/** What a type stands for, through references. Cycles of them are gone once the schemas are ordered. */
export function resolved(type: Type, { schemas }: Run): Type {
  let result = type;
  while (result.kind === 'reference') result = schemas.get(result.id)?.type ?? { kind: 'unknown' };
  return result;
}

/**
 * A type and, nearest first, all that it extends: the members of intersections and the targets of references.
 * It ends early after `limit` named schemas.
 */
export function* ancestry(type: Type, { schemas }: Run, limit = Infinity): Generator<Type> {
  const visited = new Set<string>();
  const stack = [type];
  for (let next = stack.pop(); next && visited.size < limit; next = stack.pop()) {
    if (next.kind === 'reference') {
      if (visited.has(next.id)) continue;
      visited.add(next.id);
      const target = schemas.get(next.id);
      if (target) stack.push(target.type);
    } else if (next.kind === 'intersection') {
      for (const member of next.members) stack.push(member);
    } else if (next.kind === 'union') {
      const present = next.members.filter((member) => member.kind !== 'literal' || member.value !== null);
      if (present.length === 1 && !next.discriminator) stack.push(...present);
    }
    yield next;
  }
}

/** The nearest property of this name that states a type, in a type or in what it extends. */
export function findProperty(type: Type, name: string, run: Run): Property | undefined {
  let untyped: Property | undefined;
  for (const ancestor of ancestry(type, run)) {
    if (ancestor.kind !== 'object') continue;
    const property = ancestor.properties.find((candidate) => candidate.name === name);
    if (property && property.type.kind !== 'unknown') return property;
    untyped ??= property;
  }
  return untyped;
}

/** All the values of a type that has only a fixed few. */
export function valuesOf(type: Type, run: Run, depth = 0): Value[] | undefined {
  const target = resolved(type, run);
  if (target.kind === 'literal') return [target.value];
  if ((target.kind !== 'union' && target.kind !== 'intersection') || depth === 4) return undefined;
  let values: Value[] | undefined;
  for (const member of target.members) {
    const own = valuesOf(member, run, depth + 1);
    if (target.kind === 'intersection')
      values = own && values ? own.filter((value) => values?.includes(value)) : (own ?? values);
    else if (!own) return undefined;
    else if (values) for (const value of own) values.push(value);
    else values = own;
  }
  return values;
}

/** Calls `visit` with the named schemas that a type is made of directly, and not by way of a property or item. */
export function forEachPart(type: Type, run: Run, visit: (schema: NamedSchema) => void): void {
  if (type.kind === 'union' || type.kind === 'intersection') {
    for (const member of type.members) forEachPart(member, run, visit);
  } else if (type.kind === 'reference') {
    const schema = run.schemas.get(type.id);
    if (schema) visit(schema);
  }
}

/** Calls `visit` with each type that stands directly in a type. */
export function forEachChild(type: Type, visit: (child: Type) => void): void {
  switch (type.kind) {
    case 'object':
      for (const property of type.properties) visit(property.type);
      if (type.patterns) for (const pattern of type.patterns) visit(pattern.type);
      if (type.additional) visit(type.additional);
      if (type.keys) visit(type.keys);
      break;
    case 'map':
      visit(type.values);
      if (type.keys) visit(type.keys);
      break;
    case 'array':
      visit(type.items);
      if (type.contains) visit(type.contains.type);
      break;
    case 'tuple':
      for (const item of type.items) visit(item);
      if (type.rest) visit(type.rest);
      if (type.contains) visit(type.contains.type);
      break;
    case 'union':
    case 'intersection':
      for (const member of type.members) visit(member);
      break;
    default:
  }
  if (!type.checks) return;
  for (const check of type.checks) {
    if (check.kind === 'if') {
      for (const part of [check.condition, check.whenTrue, check.whenFalse]) if (part) visit(part);
    } else if (check.kind !== 'unsupported') visit(check.type);
  }
}

/** Calls `visit` with each operation and callback, and whether it is the API that sends its request. */
export function forEachOperation(
  operations: Operation[],
  reversed: boolean,
  visit: (operation: Operation, reversed: boolean) => void,
): void {
  for (const operation of operations) {
    visit(operation, reversed);
    if (operation.callbacks) forEachOperation(operation.callbacks, !reversed, visit);
  }
}

/** Turns a node into another in place, for all that hold it. */
export function become(node: Type, replacement: Type): void {
  const copy = { ...replacement };
  for (const key of Object.keys(node)) if (!(key in copy)) Reflect.deleteProperty(node, key);
  Object.assign(node, copy);
}
