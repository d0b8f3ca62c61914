import type { ObjectType, Property, Type } from '@tapweave/core';
import { printDocs } from './docs.js';
import { propertyKey, stringLiteral } from './escape.js';
import { isScalar } from './type-tests.js';
import { printAnnotation, printGlobal, printType, spansLines, type TypeContext } from './types.js';
import { spelledOut } from './wide-types.js';

interface IndexSignature {
  key: string;
  type: Type;
}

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
function widened(given: Type): Type[] {
  const type = spelledOut(given);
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
  if (members.some((member) => member.kind === 'any')) return { kind: 'any' };
  if (members.some((member) => member.kind === 'unknown')) return { kind: 'unknown' };
  if (properties.some((property) => !property.required)) members.push({ kind: 'undefined' });
  return { kind: 'union', members: members.filter((member) => member.kind !== 'never') };
}

/** The text with which keys must start, if that is all that a pattern asks. */
const prefixOf = (pattern: string): string | undefined => /^\^([\w/:@-]+)(?:\.\*\$?)?$/.exec(pattern)?.[1];

function isFlat(type: Type): boolean {
  if (type.kind === 'union') return type.members.every(isFlat);
  return type.kind === 'array' ? isFlat(type.items) : isScalar(type) || type.kind === 'reference';
}

/**
 * Exact signatures for patterns such as `^x-`, where `others` says less. The compiler refuses those that overlap with
 * a different type, and a nested type is not printed twice.
 */
function prefixedKeys({ properties, patterns, additional }: ObjectType, others: Type): IndexSignature[] {
  if (!patterns || (patterns.length + properties.length === 1 && additional?.kind === 'never')) return [];
  const starts = [...properties.map(({ name }) => name), ...patterns.map(({ pattern }) => prefixOf(pattern) ?? '')];
  return patterns.flatMap(({ pattern, type }): IndexSignature[] => {
    const prefix = prefixOf(pattern);
    if (!prefix || starts.filter((start) => start.startsWith(prefix)).length > 1) return [];
    const tellsMore = type.kind !== 'unknown' && (others.kind === 'unknown' || isFlat(type));
    return tellsMore ? [{ key: `[key: \`${prefix}\${string}\`]:`, type }] : [];
  });
}

function indexSignatures(type: ObjectType, context: TypeContext): IndexSignature[] {
  const others = otherKeys(type, context);
  return others ? [...prefixedKeys(type, others), { key: '[key: string]:', type: others }] : [];
}

/** An object type with its braces. */
export function printObject(type: ObjectType, context: TypeContext, indent: string): string {
  const signatures = indexSignatures(type, context);
  if (context.compact || type.properties.length === 0) {
    const members = type.properties.map((property) => printProperty(property, context, indent));
    for (const { key, type: value } of signatures) members.push(`${key} ${printType(value, context, indent)}`);
    return `{ ${members.join('; ')} }`;
  }
  const inner = `${indent}  `;
  let text = '{\n';
  const { properties } = type;
  for (let index = 0; index < properties.length; index++) {
    const property = properties[index] as Property;
    if (property.docs) text += printDocs(property.docs, inner);
    text += `${inner}${printProperty(property, context, inner)};\n`;
  }
  for (const { key, type: value } of signatures) text += `${inner}${key}${printAnnotation(value, context, inner)};\n`;
  return `${text}${indent}}`;
}
