import type { Property, Type } from '@tapweave/core';
import { type Entry, isMapping, readChoice, readItems, readMapping, readText } from './entry.js';

const typeNames = ['String', 'Number', 'Boolean', 'Array', 'Blob', 'Object', 'Null', 'Any'] as const;

const types: Record<(typeof typeNames)[number], Type> = {
  String: { kind: 'string' },
  Number: { kind: 'number' },
  Boolean: { kind: 'boolean' },
  Array: { kind: 'array', items: { kind: 'unknown' } },
  Blob: { kind: 'binary' },
  Object: { kind: 'nonPrimitive' },
  Null: { kind: 'literal', value: null },
  Any: { kind: 'unknown' },
};

function readTypeName(entry: Entry): Type {
  // YAML reads an unquoted `Null` as its own null.
  if (entry.value === null) return types.Null;
  return types[readChoice(entry, typeNames, { subject: 'a type', reading: 'read as Any' }) ?? 'Any'];
}

function readType(entry: Entry): Type {
  const members = [...new Set(readItems(entry).map(readTypeName))];
  if (members.includes(types.Any)) return types.Any;
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? types.Any);
}

/** Reads `needs`, as a mapping from names to types or as a list of names. */
export function readNeeds(entry: Entry): Property[] {
  const needs = new Map<string, Property>();
  const add = (key: string | undefined, type: Type, { at }: Entry): void => {
    if (key === undefined) return;
    const required = !key.endsWith('?');
    const name = required ? key : key.slice(0, -1);
    needs.set(name, { name, type, required, ...(at && { source: at }) });
  };
  for (const item of readItems(entry)) {
    if (!isMapping(item.value)) add(readText(item), types.Any, item);
    else for (const [key, value] of readMapping(item) ?? []) add(key, readType(value), value);
  }
  return [...needs.values()];
}
