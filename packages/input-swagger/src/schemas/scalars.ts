import { mediaKind, type NumberType, type SourcePointer, type StringType } from '@tapweave/core';
import type { Run } from '../context.js';
import { type Fields, numberOf } from '../fields.js';
import { Group } from './keywords.js';

/** Copies the numeric keywords that the model spells as JSON Schema does. */
export function copyNumbers<Key extends string>(target: { [Name in Key]?: number }, node: Fields, keys: Key[]): void {
  for (const key of keys) {
    const value = numberOf(node[key]);
    if (value !== undefined) target[key] = value;
  }
}

/** Raw bytes are the format `binary` here. They become bytes only in the bodies that can carry them. */
export function readString(node: Fields, groups: number, at: SourcePointer, run: Run): StringType {
  if (!(groups & (Group.format | Group.string))) return { kind: 'string' };
  const { format } = node;
  const type: StringType = typeof format === 'string' ? { kind: 'string', format, source: at } : { kind: 'string' };
  if (groups & Group.string) {
    copyNumbers(type, node, ['minLength', 'maxLength']);
    if (typeof node.pattern === 'string') Object.assign(type, { pattern: node.pattern, source: at });
    const { contentMediaType, contentEncoding = 'binary' } = node;
    if (typeof contentMediaType === 'string' && contentEncoding === 'binary') {
      const kind = mediaKind(contentMediaType);
      if (kind === 'binary' || kind === 'any' || (kind === 'text' && node.type === undefined)) type.format ??= 'binary';
    }
  }
  if (type.format === 'binary') run.seen.binary = true;
  return type;
}

export function readNumber(node: Fields, groups: number, integer: boolean): NumberType {
  const type: NumberType = integer ? { kind: 'number', integer } : { kind: 'number' };
  if (groups & Group.format && typeof node.format === 'string') type.format = node.format;
  if (!(groups & Group.number)) return type;
  copyNumbers(type, node, ['exclusiveMinimum', 'exclusiveMaximum']);
  const minimum = numberOf(node.minimum);
  const maximum = numberOf(node.maximum);
  const multipleOf = numberOf(node.multipleOf);
  if (minimum !== undefined) type[node.exclusiveMinimum === true ? 'exclusiveMinimum' : 'minimum'] = minimum;
  if (maximum !== undefined) type[node.exclusiveMaximum === true ? 'exclusiveMaximum' : 'maximum'] = maximum;
  if (multipleOf !== undefined && multipleOf > 0) type.multipleOf = multipleOf;
  return type;
}
