import type { Docs, ModelNode } from '@tapweave/core';
import { printDocs, propertyKey } from '@tapweave/typescript';
import type { Scope } from './scope.js';

/** A place in the file. */
export interface Spot {
  /** The keys that lead to it, with slashes between them. Enums are named after it. */
  trail: string;
  /** That of the line on which its type starts. */
  indent: string;
}

/** The place of a member, whose key adds `step` to the trail. */
export function inside({ trail, indent }: Spot, step?: string): Spot {
  return { trail: step === undefined ? trail : `${trail}/${step}`, indent: `${indent}  ` };
}

/** A status must be a number among the keys of its type, or no client finds it. */
export function keyOf(name: string): string {
  return /^\d/.test(name) && String(Number(name)) === name ? name : propertyKey(name);
}

/** One line of an object type, with its docs. `head` is the key, with its `?`. */
export function printMember(head: string, type: string, indent: string, scope: Scope, docs?: Docs): string {
  return `${docs ? printDocs(docs, indent) : ''}${indent}${scope.options.immutable ? 'readonly ' : ''}${head}: ${type};\n`;
}

/** An object type round its members. `indent` is that of the line on which it starts. */
export function printBlock(members: string, indent: string): string {
  return `{\n${members}${indent}}`;
}

/** `Record<string, values>`. */
export function printRecord(values: string, scope: Pick<Scope, 'hidesRecord'>): string {
  return scope.hidesRecord ? `{ [key: string]: ${values} }` : `Record<string, ${values}>`;
}

/** The items in the order that the options ask for. */
export function ordered<Item>(items: Item[], nameOf: (item: Item) => string, { collator }: Scope): Item[] {
  return collator ? items.toSorted((a, b) => collator.compare(nameOf(a), nameOf(b))) : items;
}

export function isLeftOut(node: ModelNode, { options }: Scope): boolean {
  return options.excludeDeprecated === true && node.docs?.deprecated !== undefined;
}

/** The name of a property or parameter on the wire. */
export function wireNameOf({ name, wireName }: { name: string; wireName?: string }, scope: Scope): string {
  if (wireName !== undefined) scope.sawConversion = true;
  return wireName ?? name;
}
