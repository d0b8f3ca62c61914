import type { Docs, Property, Type } from '@tapweave/core';
import { commentText, printType, propertyKey, type Resolve, type TypeContext } from '@tapweave/typescript';
import type { Field } from './options.js';

/** What fields are made with. */
export interface FieldContext {
  types: TypeContext;
  resolve: Resolve;
  /** A property's name as the template can print it. */
  spell(name: string): string;
}

const deepestComposition = 32;

/** Users' templates print descriptions in block comments, some directly after an asterisk. */
export function forComment(text: string): string;
export function forComment(text: string | undefined): string | undefined;
export function forComment(text: string | undefined): string | undefined {
  return text && commentText(text).replace(/^\//, ' /');
}

/** Whether a list of properties says all that is known of an object. */
function hasOnlyNamedKeys(type: Type): type is Extract<Type, { kind: 'object' }> {
  if (type.kind !== 'object' || type.patterns?.length) return false;
  const others = type.additional?.kind ?? 'never';
  return others === 'never' || (others === 'unknown' && type.properties.length > 0);
}

/** The properties of an intersection, if all its members are plain objects. */
function mergedProperties(type: Type, resolve: Resolve): Property[] | undefined {
  const merged = new Map<string, Property>();
  const seen = new Set<Type>();
  const add = (member: Type, depth: number): boolean => {
    const found = resolve(member);
    if (seen.has(found)) return true;
    seen.add(found);
    if (found.kind === 'intersection')
      return depth < deepestComposition && found.members.every((one) => add(one, depth + 1));
    if (!hasOnlyNamedKeys(found)) return false;
    for (const property of found.properties) {
      const known = merged.get(property.name);
      const narrower = known && property.type.kind === 'unknown' ? known : property;
      merged.set(property.name, { ...narrower, required: property.required || known?.required === true });
    }
    return true;
  };
  return add(type, 0) ? [...merged.values()] : undefined;
}

function typeText(type: Type, { types }: FieldContext, isItem: boolean): string {
  const members = type.kind === 'union' ? type.members : [type];
  if (members.length > 0 && members.every((member) => member.kind === 'literal')) {
    return [...new Set(members.map(({ value }) => JSON.stringify(value)))].join('|');
  }
  const text = printType(type, { ...types, compact: true });
  // Templates put `[]` after the text of an item.
  return isItem && (type.kind === 'union' || type.kind === 'intersection') ? `(${text})` : text;
}

function toField(name: string, type: Type, docs: Docs | undefined, context: FieldContext, isItem = false): Field {
  const head = { name, description: forComment(docs?.description) };
  if (type.kind === 'array')
    return { ...head, type: 'array', items: toField('root', type.items, type.items.docs, context, true) };
  if (!hasOnlyNamedKeys(type)) return { ...head, type: typeText(type, context, isItem) };
  const properties = type.properties.map((property) => ({
    ...toField(context.spell(property.name), property.type, property.docs, context),
    required: property.required,
  }));
  return { ...head, type: 'object', properties };
}

/** A type as a field. Named schemas inside it appear by their names, which ends cycles. */
export function declaredField(type: Type, context: FieldContext): Field {
  return toField('root', type, type.docs, context);
}

/** Like `declaredField`, with a named schema or an `allOf` at the top spelt out, so that templates see its properties. */
export function rootField(type: Type, context: FieldContext): Field {
  const found = context.resolve(type);
  const properties = found.kind === 'intersection' ? mergedProperties(found, context.resolve) : undefined;
  return toField('root', properties ? { kind: 'object', properties } : found, type.docs, context);
}

/** The text of a field that is simple enough for the namespaced dialect to write in place. */
export function inlineText(field: Field, isProperty = false): string | undefined {
  if (field.items) {
    const item = inlineText(field.items);
    return item && `Array<${item}>`;
  }
  if (!field.properties) return /^[^"']*\{/.test(field.type) ? undefined : field.type;
  const [only, ...others] = field.properties;
  if (isProperty || others.length > 0) return undefined;
  if (!only) return '{}';
  const text = inlineText(only, true);
  return text && `{${propertyKey(only.name)}${only.required ? '' : '?'}: ${text}}`;
}
