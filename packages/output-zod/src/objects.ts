import type { KeyConstraints, MapType, ObjectType, Property } from '@tapweave/core';
import { stringLiteral, valueKey } from '@tapweave/typescript';
import { printBounds, withChecks } from './checks.js';
import type { Context, Field, Schema } from './context.js';
import { printDefault } from './defaults.js';
import { indented, listText, objectText } from './layout.js';
import { printDescription, printPattern } from './scalars.js';

type Shape = NonNullable<Schema['shape']>;

export function printShape(shape: Shape): string {
  let lines = '';
  for (const { property, text } of shape.values()) lines += `  ${valueKey(property.name)}: ${indented(text)},\n`;
  return lines ? `{\n${lines}}` : '{}';
}

/** The argument that tells a rule for keys how the wire spells them, or no argument. */
function printWireNames(properties: Property[]): string[] {
  const pairs = properties.flatMap(({ name, wireName }) =>
    wireName === undefined ? [] : `[${stringLiteral(name)}, ${stringLiteral(wireName)}]`,
  );
  return pairs.length > 0 ? [listText(pairs)] : [];
}

function keyChecks(type: KeyConstraints, properties: Property[], context: Context): string[] {
  const { keys, minProperties, maxProperties } = type;
  if (!keys && !minProperties && maxProperties === undefined) return [];
  const checks = keys
    ? [context.call('propertyNames', context.print(keys, 'string').text, ...printWireNames(properties))]
    : [];
  const bounds = printBounds(minProperties || undefined, maxProperties);
  return bounds.length > 0 ? [...checks, context.call('propertyCount', ...bounds)] : checks;
}

function patternCheck({ patterns = [], additional, properties, source }: ObjectType, context: Context): string {
  const pairs = patterns.flatMap(({ pattern, type }) => {
    const regex = printPattern(pattern, type.source ?? source, context);
    return regex ? [listText([regex, context.print(type).text])] : [];
  });
  const values = [listText(pairs)];
  // Without all of the patterns, nothing tells which keys are the other ones.
  if (additional && pairs.length === patterns.length) {
    const named = properties.map(({ name }) => stringLiteral(name));
    values.push(objectText([`named: ${listText(named)}`, `rest: ${context.print(additional).text}`]));
  }
  const names = printWireNames(properties);
  if (names.length > 0 && values.length === 1) values.push('undefined');
  return context.call('patternProperties', ...values, ...names);
}

const isInherited = ({ name }: Property): boolean => name in Object.prototype;

function printField(property: Property, context: Context): Field {
  const schema = (context.part?.shared.has(property.name) ? context.loose() : context.inner()).print(property.type);
  const wrap = context.coerce && context.wrappers.get(property);
  const filling = context.defaults ? printDefault(property, context) : undefined;
  const presence = filling ?? (property.required ? '' : '.optional()');
  const text = (wrap ? wrap(schema.text) : schema.text) + presence + printDescription(property.docs, context);
  return { property, schema, text, isFilled: filling !== undefined };
}

/** An object that says nothing of other keys. One without properties is free-form, so none of its keys is unknown. */
function printPlain(shape: Shape, context: Context): Schema {
  const fields = printShape(shape);
  const open: Schema = { text: `z.looseObject(${fields})`, shape, open: true };
  if (context.unknownKeys === 'keep' || shape.size === 0) return open;
  const closed = `z.${context.unknownKeys === 'strip' ? 'object' : 'strictObject'}(${fields})`;
  return context.part ? { ...open, closed } : { text: closed, shape, opened: true };
}

export function printObject(type: ObjectType, context: Context): Schema {
  const { properties, patterns, additional } = type;
  const shape: Shape = new Map();
  for (const property of properties) shape.set(property.name, printField(property, context));
  const checks = keyChecks(type, properties, context);
  let schema: Schema;
  if (patterns?.length) {
    checks.push(patternCheck(type, context.inner()));
    schema = { text: `z.looseObject(${printShape(shape)})`, shape };
  } else if (additional?.kind === 'never') {
    schema = { text: `z.strictObject(${printShape(shape)})`, shape };
  } else if (additional && (additional.kind !== 'unknown' || additional.checks)) {
    schema = { text: `z.object(${printShape(shape)}).catchall(${context.inner().print(additional).text})`, shape };
  } else if (additional || type.checks?.some(({ kind }) => kind === 'unevaluatedProperties')) {
    schema = { text: `z.looseObject(${printShape(shape)})`, shape, open: true };
  } else schema = printPlain(shape, context);
  if (properties.some(isInherited)) schema = { text: context.call('ownKeys', schema.text) };
  return withChecks(schema, checks, context);
}

export function printMap(type: MapType, context: Context): Schema {
  const text = `z.record(z.string(), ${context.inner().print(type.values).text})`;
  return withChecks({ text }, keyChecks(type, [], context), context);
}
