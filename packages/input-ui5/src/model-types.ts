import type { ModelNode, SignatureParameter, Type, UnionType } from '@tapweave/core';
import type { ApiNode } from './reading/api.js';

export const any: Type = { kind: 'any' };
export const unknown: Type = { kind: 'unknown' };
export const string: Type = { kind: 'string' };
export const number: Type = { kind: 'number' };
export const boolean: Type = { kind: 'boolean' };
export const object: Type = { kind: 'nonPrimitive' };
export const nothing: Type = { kind: 'void' };
export const undefinedType: Type = { kind: 'undefined' };
export const thisType: Type = { kind: 'this' };

export const literal = (value: string | number | boolean | null): Type => ({ kind: 'literal', value });
export const arrayOf = (items: Type): Type => ({ kind: 'array', items });
export const variable = (name: string): Type => ({ kind: 'variable', name });
export const keyOf = (operand: Type): Type => ({ kind: 'operator', operator: 'keyof', operand });
export const typeOf = (id: string): Type => ({ kind: 'operator', operator: 'typeof', operand: reference(id) });
export const indexed = (object: Type, index: Type): Type => ({ kind: 'indexed', object, index });
export const intersection = (...members: Type[]): Type => ({ kind: 'intersection', members });

export function reference(id: string, ...typeArguments: Type[]): Type {
  return typeArguments.length > 0 ? { kind: 'reference', id, arguments: typeArguments } : { kind: 'reference', id };
}

export function external(name: string, ...typeArguments: Type[]): Type {
  return typeArguments.length > 0 ? { kind: 'external', name, arguments: typeArguments } : { kind: 'external', name };
}

export function constructs(returns: Type, ...parameters: SignatureParameter[]): Type {
  return { kind: 'function', construct: true, signature: { parameters, returns } };
}

/** An object type with one required property. */
export function having(name: string, type: Type): Type & { kind: 'object' } {
  return { kind: 'object', properties: [{ name, type, required: true }] };
}

export function conditional(subject: Type, bound: Type, whenTrue: Type, whenFalse: Type): Type {
  return { kind: 'conditional', subject, extends: bound, whenTrue, whenFalse };
}

const isUnion = (type: Type): type is UnionType => type.kind === 'union';
const isRepeat = (type: Type, index: number, all: Type[]): boolean => all.indexOf(type) < index;

/** A flat union. `any` and `unknown` take in all other members. */
export function union(types: Type[]): Type {
  let members = types.some(isUnion) ? types.flatMap((type) => (isUnion(type) ? type.members : type)) : types;
  if (members.includes(any)) return any;
  if (members.includes(unknown)) return unknown;
  // Nearly all have two or three members, for which a set costs more than a search.
  if (members.length > 8 || members.some(isRepeat)) members = [...new Set(members)];
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? { kind: 'never' });
}

/** Gives a node that was just made the docs and the source of what it was made from. */
export function documented<Node extends object>(node: Node, from: Pick<ApiNode, 'docs' | 'source'>): Node {
  const target: ModelNode = node;
  if (from.docs !== undefined) target.docs = from.docs;
  target.source = from.source;
  return node;
}

/** Keeps the first of each name. */
export function uniqueByName<Item extends { name: string }>(items: Item[]): Item[] {
  if (items.length < 2) return items;
  const seen = new Set<string>();
  return items.filter(({ name }) => !seen.has(name) && seen.add(name));
}
