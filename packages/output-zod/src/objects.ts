import type { KeyConstraints, MapType, ObjectType, Property } from '@tapweave/core';
import { stringLiteral, valueKey } from '@tapweave/typescript';
import { printBounds, withChecks } from './checks.js';
import type { Context, Schema } from './context.js';
import { blockText, listText, objectText } from './layout.js';
import { printPattern } from './scalars.js';

type Shape = NonNullable<Schema['shape']>;

export function printShape(shape: Shape): string {
  const entries = [...shape.values()].map(
    ({ property, schema }) => `${valueKey(property.name)}: ${schema.text}${property.required ? '' : '.optional()'}`,
  );
  return blockText(entries);
}

function keyChecks({ keys, minProperties, maxProperties }: KeyConstraints, context: Context): string[] {
  const checks = keys ? [context.call('propertyNames', context.print(keys, 'string').text)] : [];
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
  return context.call('patternProperties', ...values);
}

const isInherited = ({ name }: Property): boolean => name in Object.prototype;

export function printObject(type: ObjectType, context: Context): Schema {
  const { properties, patterns, additional } = type;
  const shape: Shape = new Map(
    properties.map((property) => [property.name, { property, schema: context.print(property.type) }]),
  );
  const checks = keyChecks(type, context);
  let schema: Schema = { text: `z.looseObject(${printShape(shape)})`, shape, open: true };
  if (patterns?.length) {
    checks.push(patternCheck(type, context));
    schema = { text: schema.text, shape };
  } else if (additional?.kind === 'never') {
    schema = { text: `z.strictObject(${printShape(shape)})`, shape };
  } else if (additional && (additional.kind !== 'unknown' || additional.checks)) {
    schema = { text: `z.object(${printShape(shape)}).catchall(${context.print(additional).text})`, shape };
  }
  if (properties.some(isInherited)) schema = { text: context.call('ownKeys', schema.text) };
  return withChecks(schema, checks);
}

export function printMap(type: MapType, context: Context): Schema {
  return withChecks({ text: `z.record(z.string(), ${context.print(type.values).text})` }, keyChecks(type, context));
}
