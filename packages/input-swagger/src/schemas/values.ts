import type { LiteralType, SourcePointer, Type } from '@tapweave/core';
import type { Run } from '../context.js';
import { enumMembers } from '../declarations.js';
import { type Fields, isFields, numberOf } from '../fields.js';
import { problems } from '../problems.js';
import { orNull, unionOf } from './combine.js';
import type { TypeName } from './type-names.js';

const depthLimit = 32;

export function literal(value: LiteralType['value']): LiteralType {
  return { kind: 'literal', value };
}

function constantType(value: unknown, depth = 0): Type {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return literal(value);
  if (typeof value === 'number') return Number.isFinite(value) ? literal(value) : { kind: 'number' };
  if (depth === depthLimit) return { kind: 'unknown' };
  if (Array.isArray(value)) {
    return { kind: 'tuple', items: value.map((item) => constantType(item, depth + 1)), minItems: value.length };
  }
  if (!isFields(value)) return { kind: 'unknown' };
  const properties = Object.keys(value).map((name) => ({
    name,
    type: constantType(value[name], depth + 1),
    required: true,
  }));
  return { kind: 'object', properties, additional: { kind: 'never' } };
}

function fits(value: unknown, names: TypeName[]): boolean {
  if (value === null) return true;
  if (typeof value === 'number') return names.includes('number') || names.includes('integer');
  return names.includes((Array.isArray(value) ? 'array' : typeof value) as TypeName);
}

function converted(value: unknown, names: TypeName[]): unknown {
  if (typeof value === 'object' || fits(value, names)) return value;
  if (names.includes('string')) return String(value);
  if (names.includes('boolean') && (value === 'true' || value === 'false')) return value === 'true';
  return (fits(0, names) ? numberOf(value) : undefined) ?? value;
}

/** The type of a schema's `enum` or `const`, or nothing if it lists no values. */
export function readValues(node: Fields, names: TypeName[], at: SourcePointer, run: Run): Type | undefined {
  let values: unknown[];
  if (node.const !== undefined) values = [node.const];
  else if (Array.isArray(node.enum)) values = node.enum;
  else {
    if (node.enum != null) run.report(problems['wrong-shape']({ what: '"enum"', expected: 'a list' }, `${at}/enum`));
    return undefined;
  }
  // Before 3.1 an empty list is invalid, and exporters write it for "no list".
  if (values.length === 0) return run.version === 3.1 ? { kind: 'never' } : undefined;

  if (names.length > 0 && !values.every((value) => fits(value, names))) {
    const ofItems = names.includes('array') && !values.some(Array.isArray);
    values = values.map((value) => converted(value, names));
    const kept = values.every((value) => fits(value, names)) ? 'they are converted' : 'the values are trusted';
    const reading = ofItems ? 'they are read as the values of its items' : kept;
    run.report(problems['enum-mismatch']({ type: names.join(' or '), reading }, at));
    if (ofItems) return { kind: 'array', items: unionOf([...new Set(values)].map((value) => constantType(value))) };
  }
  return unionOf([...new Set(values)].map((value) => constantType(value)));
}

/** Like `readValues`, with the values as they stand, whatever their type is said to be. */
export function readWrittenValues(node: Fields, at: SourcePointer): Type | undefined {
  if (node.const !== undefined) return constantType(node.const);
  if (!Array.isArray(node.enum) || node.enum.length === 0) return undefined;
  const members = [...new Set(node.enum)].map((value) => constantType(value));
  const isPlain = members.every((member) => member.kind === 'literal');
  const type: Type = isPlain
    ? { kind: 'union', members, enumeration: enumMembers(members, node, node.enum), source: at }
    : unionOf(members);
  if (node.type === 'array' && isPlain) return { kind: 'array', items: type };
  return Array.isArray(node.type) && node.type.some((name) => name === 'null' || name === null) ? orNull(type) : type;
}
