import type { Docs, NumberType, StringType, Type } from '@tapweave/core';
import { printList, type Resolve, stringLiteral, valueKey, valueLiteral } from '@tapweave/typescript';
import { isNull } from '../nullability.js';
import { propertiesOf } from '../properties.js';

/** What the samples of one call share. */
export interface Sampler {
  resolve: Resolve;
  /** How many more values may be written, which ends cycles and keeps a call short. */
  budget: number;
}

/** A value to write: a property, a parameter or a body. */
export interface Slot {
  name: string;
  type: Type;
  docs?: Docs | undefined;
}

const longestExample = 40;
const optionalShown = 2;
const deepestIndent = 6;
const formatSamples: ReadonlyMap<string | undefined, string> = new Map([
  ['date', '2024-01-31'],
  ['date-time', '2024-01-31T12:00:00Z'],
  ['email', 'name@example.com'],
  ['uri', 'https://example.com'],
  ['uuid', '00000000-0000-0000-0000-000000000000'],
]);

function scalarSample(type: StringType | NumberType | { kind: 'boolean' }, { name, docs }: Slot): string {
  const own = [docs?.examples?.[0], docs?.default].find((value) => typeof value === type.kind);
  if (own !== undefined && String(own).length <= longestExample) return valueLiteral(own);
  if (type.kind === 'string') return stringLiteral(formatSamples.get(type.format) ?? name);
  return type.kind === 'number' ? String(type.minimum ?? Math.min(1, type.maximum ?? 1)) : 'true';
}

/** Resolves a type, and takes the first member of a union. */
function firstChoice(type: Type, sampler: Sampler): Type {
  const found = sampler.resolve(type);
  const first = found.kind === 'union' && sampler.budget-- > 0 && found.members[0];
  return first ? firstChoice(first, sampler) : found;
}

/** Entries between braces, broken early enough for the narrow column in which calls stand. */
export function narrowBraces(entries: string[], indent: string, width = 40): string {
  const line = entries.join(', ');
  if (entries.length === 0) return '{}';
  if (indent.length + line.length <= width && !line.includes('\n')) return `{ ${line} }`;
  return `{\n${entries.map((entry) => `${indent}  ${entry},\n`).join('')}${indent}}`;
}

/** An object literal with a sample for each slot. */
export function objectSample(slots: Slot[], sampler: Sampler, indent: string): string {
  const entries = slots.map((slot) => `${valueKey(slot.name)}: ${sample(slot, sampler, `${indent}  `)}`);
  return narrowBraces(entries, indent);
}

/** An expression of the slot's type: its example if it has one, and of an object what is required. */
export function sample(slot: Slot, sampler: Sampler, indent: string): string {
  const type = sampler.resolve(slot.type);
  const inner = (item: Type, deeper = indent): string => sample({ ...slot, type: item }, sampler, deeper);
  // Deep inside a call, a value is as short as its type allows.
  const isDeep = indent.length > deepestIndent;
  if (sampler.budget-- <= 0) return type.kind === 'array' ? '[]' : '{ /* … */ }';
  switch (type.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return scalarSample(type as StringType | NumberType, slot);
    case 'literal':
      return valueLiteral(type.value);
    case 'binary':
      return 'new Blob()';
    case 'date':
      return 'new Date()';
    case 'array':
      return isDeep ? '[]' : printList([inner(type.items, `${indent}  `)], indent);
    case 'tuple':
      return printList(
        type.items.map((item) => inner(item, `${indent}  `)),
        indent,
      );
    case 'union': {
      const member = type.members.find((one) => isNull(one) === isDeep) ?? type.members[0];
      return member ? inner(member) : 'null';
    }
    case 'object':
    case 'intersection': {
      const properties = propertiesOf(type, (part) => firstChoice(part, sampler));
      if (!properties) return type.kind === 'intersection' && type.members[0] ? inner(type.members[0]) : '{}';
      const required = properties.filter((property) => property.required);
      const optional = properties.filter(({ readOnly, type }) => !readOnly && type.kind !== 'never');
      const shown = required.length > 0 || indent.length > 2 ? required : optional.slice(0, optionalShown);
      return objectSample(shown, sampler, indent);
    }
    case 'unknown':
      return stringLiteral(slot.name);
    default:
      return '{}';
  }
}
