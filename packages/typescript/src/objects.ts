import type { ObjectType, Property, Type } from '@tapweave/core';
import { printDocs } from './docs.js';
import { propertyKey, stringLiteral } from './escape.js';
import { printAnnotation, printGlobal, printType, spansLines, type TypeContext } from './types.js';

/** The compiler finds these on every object, so that `{}` would not pass for `{ toString?: string }`. */
export const inherited: ReadonlySet<string> = new Set([
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toLocaleString',
  'toString',
  'valueOf',
]);

function propertyType({ name, type, required }: Property, context: TypeContext): Type {
  if (required || !inherited.has(name)) return type;
  const text = `${printGlobal('Object', context)}[${stringLiteral(name)}]`;
  return { kind: 'union', members: [type, { kind: 'raw', text }] };
}

function printProperty(property: Property, context: TypeContext, indent: string): string {
  const head = (property.readOnly ? 'readonly ' : '') + propertyKey(property.name) + (property.required ? ':' : '?:');
  return head + printAnnotation(propertyType(property, context), context, indent);
}

/** Repeating inline objects in an index signature would double the text at each level of nesting. */
function widened(type: Type): Type[] {
  if (type.kind === 'union') return type.members.flatMap(widened);
  if (!spansLines(type)) return [type];
  return [{ kind: type.kind === 'intersection' ? 'unknown' : 'nonPrimitive' }];
}

/**
 * The type of the index signature, if the object needs one. It must admit the named properties too.
 * An intersection with a map would be exact for reading, but no literal with both kinds of key could be assigned to it.
 */
function otherKeys({ properties, patterns, additional }: ObjectType, context: TypeContext): Type | undefined {
  if (!patterns?.length && (!additional || additional.kind === 'never')) {
    return properties.length === 0 ? (additional ?? { kind: 'unknown' }) : undefined;
  }
  const members = (patterns ?? []).map((pattern) => pattern.type);
  members.push(additional ?? { kind: 'unknown' });
  for (const property of properties) members.push(...widened(propertyType(property, context)));
  if (members.some((member) => member.kind === 'unknown')) return { kind: 'unknown' };
  if (properties.some((property) => !property.required)) members.push({ kind: 'undefined' });
  return { kind: 'union', members: members.filter((member) => member.kind !== 'never') };
}

/** An object type with its braces. */
export function printObject(type: ObjectType, context: TypeContext, indent: string): string {
  const others = otherKeys(type, context);
  if (context.compact || type.properties.length === 0) {
    const members = type.properties.map((property) => printProperty(property, context, indent));
    if (others) members.push(`[key: string]: ${printType(others, context, indent)}`);
    return `{ ${members.join('; ')} }`;
  }
  const inner = `${indent}  `;
  let text = '{\n';
  for (const property of type.properties) {
    text += `${printDocs(property.docs, inner)}${inner}${printProperty(property, context, inner)};\n`;
  }
  if (others) text += `${inner}[key: string]:${printAnnotation(others, context, inner)};\n`;
  return `${text}${indent}}`;
}
