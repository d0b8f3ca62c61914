import type { Json, NumberType, Property, Type } from '@tapweave/core';
import { declaredType, stringLiteral, valueKey, valueLiteral } from '@tapweave/typescript';
import type { Context } from './context.js';
import { listText, objectText } from './layout.js';
import { printBigInt } from './numbers.js';
import { problems } from './problems.js';

/** Deeper types are not looked into, which also ends cycles. */
const deepest = 24;

type Code = string | undefined;
type Entries = { [key: string]: Json };

const isEntries = (value: Json): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isComplete = (codes: Code[]): codes is string[] => !codes.includes(undefined);

function follow(type: Type, context: Context): Type {
  if (type.kind === 'raw') return type.replaces ?? { kind: 'unknown' };
  if (type.kind !== 'reference') return type;
  const declaration = context.declarations.get(type.id);
  return declaration ? declaredType(declaration) : { kind: 'unknown' };
}

function printNumber(value: Json, { integer, exact }: NumberType): Code {
  if (typeof value !== 'number' || (integer && !Number.isInteger(value))) return undefined;
  if (!exact) return valueLiteral(value);
  // Reading the description has rounded a larger one.
  if (!Number.isSafeInteger(value)) return undefined;
  return exact === 'bigint' ? printBigInt(value) : `'${value}'`;
}

function printDate(value: Json): Code {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value)) return undefined;
  const time = Date.parse(/[T ][\d:.]+$/i.test(value) ? `${value}Z` : value);
  return Number.isNaN(time) ? undefined : `new Date(${stringLiteral(new Date(time).toISOString())})`;
}

function partsOf(type: Type, context: Context, depth: number): Type[] {
  const found = follow(type, context);
  if (depth > deepest) return [];
  if (found !== type) return partsOf(found, context, depth + 1);
  return type.kind === 'intersection' ? type.members.flatMap((member) => partsOf(member, context, depth + 1)) : [type];
}

function printEntries(value: Entries, parts: Type[], context: Context, depth: number): Code {
  const properties = parts.flatMap((part) => (part.kind === 'object' ? part.properties : []));
  const byWireName = new Map(properties.map((property) => [property.wireName ?? property.name, property]));
  if (properties.some(({ name, wireName = name, required }) => required && !Object.hasOwn(value, wireName))) {
    return undefined;
  }
  const [rest] = parts.flatMap(
    (part) => (part.kind === 'map' ? part.values : part.kind === 'object' && part.additional) || [],
  );
  const entries = Object.entries(value).map(([key, inner]) => {
    const property = byWireName.get(key);
    const code = printValue(inner, property?.type ?? rest ?? { kind: 'unknown' }, context, depth + 1);
    return code && `${valueKey(property?.name ?? key)}: ${code}`;
  });
  return isComplete(entries) ? objectText(entries) : undefined;
}

/** The code of a value of the description as programs hold it, or nothing if it is not of the type. */
function printValue(value: Json, given: Type, context: Context, depth = 0): Code {
  const parts = partsOf(given, context, depth);
  if (isEntries(value) && parts.some(({ kind }) => kind === 'object' || kind === 'map')) {
    return printEntries(value, parts, context, depth);
  }
  const codes = parts.map((type): Code => {
    switch (type.kind) {
      case 'unknown':
        return valueLiteral(value);
      case 'string':
      case 'boolean':
        return typeof value === type.kind || type.implied ? valueLiteral(value) : undefined;
      case 'literal':
        return value === type.value ? valueLiteral(value) : undefined;
      case 'number':
        return printNumber(value, type);
      case 'date':
        return printDate(value);
      case 'union':
        return type.members.map((member) => printValue(value, member, context, depth + 1)).find(Boolean);
      case 'array':
      case 'tuple': {
        if (!Array.isArray(value)) return undefined;
        const items = value.map((item, index) => {
          const itemType = type.kind === 'array' ? type.items : (type.items[index] ?? type.rest);
          return itemType && printValue(item, itemType, context, depth + 1);
        });
        return isComplete(items) ? listText(items) : undefined;
      }
      default:
        return undefined;
    }
  });
  return isComplete(codes) ? (codes.find((code) => code !== valueLiteral(value)) ?? codes[0]) : undefined;
}

/** The default of an optional property: its own, or else that of the type that it names. */
export function defaultOf({ docs, type, required }: Property, context: Context): Json | undefined {
  if (required) return undefined;
  if (docs?.default !== undefined) return docs.default;
  for (let found = type, step = 0; step < deepest; step++) {
    if (found.docs?.default !== undefined || found.kind !== 'reference') return found.docs?.default;
    const own = context.declarations.get(found.id)?.docs?.default;
    if (own !== undefined) return own;
    found = follow(found, context);
  }
  return undefined;
}

/** The call that fills in a property's default, if it has one that is of its type. */
export function printDefault(property: Property, context: Context): string | undefined {
  const value = defaultOf(property, context);
  if (value === undefined) return undefined;
  const code = printValue(value, property.type, context);
  // Many descriptions say `default: null` for "none".
  if (code === undefined && value !== null) {
    context.report(problems['bad-default']({ name: property.wireName ?? property.name }, property.source));
  }
  if (code === undefined) return undefined;
  // An object is parsed, so that it gets the defaults of its own properties. Each result has its own copy.
  if (code.startsWith('{')) return `.prefault(${context.call('anew', `() => (${code})`)})`;
  return `.default(${/^(?:\[|new )/.test(code) ? context.call('anew', `() => ${code}`) : code})`;
}
