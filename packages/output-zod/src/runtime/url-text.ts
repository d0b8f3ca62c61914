// Like `helpers.ts`, for the option `coerce`.
import * as z from 'zod';
import { type AnySchema, accepts, isObject } from './helpers.js';

/** Makes a value of its text. Other text stays as it is, for the schema to refuse. */
type TextReader = (value: unknown) => unknown;

export function readNumber(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(value) ? Number(value) : value;
}

export function readBigInt(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+$/.test(value) ? BigInt(value) : value;
}

export function readBoolean(value: unknown): unknown {
  return value === 'true' ? true : value === 'false' ? false : value;
}

export function readJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? (JSON.parse(value) as unknown) : value;
  } catch {
    return value;
  }
}

/** The first reading that changes the value. */
export function readAny(...readers: TextReader[]): TextReader {
  return (value) => readers.map((read) => read(value)).find((result) => result !== value) ?? value;
}

/** A name that stands once in a query is a list of one item, unless a delimiter joins several. */
export function readList(delimiter: string | undefined, read: TextReader = (item) => item): TextReader {
  return (value) => {
    if (typeof value !== 'string') return Array.isArray(value) ? value.map((item) => read(item)) : value;
    return (delimiter ? (value ? value.split(delimiter) : []) : [value]).map((item) => read(item));
  };
}

/** Reads the entries of an object, and gives those that are spelt as on the wire the program's keys. */
export function readEntries(
  fields: [key: string, read?: TextReader | undefined, wire?: string][],
  rest?: TextReader,
): TextReader {
  return (value) => {
    if (!isObject(value)) return value;
    const entries = Object.entries(value).map(([given, inner]): [string, unknown] => {
      const [key, read] = fields.find(([name, , wire]) => given === name || given === wire) ?? [given, rest];
      return [key, read ? read(inner) : inner];
    });
    return Object.fromEntries(entries);
  };
}

/** Takes a value as it is if the schema does, and else reads it from text. */
export function fromText(schema: AnySchema, read: TextReader): z.ZodType {
  return z.preprocess((value) => (isObject(value) || !accepts(schema, value) ? read(value) : value), schema);
}

/** The parameters of one place, given as an object or as `URLSearchParams`, and under either of their names. */
export function fromParameters(schema: AnySchema, names: [wire: string, key: string][] = []): z.ZodType {
  const keys = new Map(names);
  return z.preprocess((value) => {
    if (!isObject(value)) return value;
    const given = new Map<string, unknown>(Object.entries(value));
    if (value instanceof URLSearchParams) {
      given.clear();
      value.forEach((text, name) => void given.set(name, given.has(name) ? value.getAll(name) : text));
    }
    return Object.fromEntries(Array.from(given, ([name, inner]) => [keys.get(name) ?? name, inner]));
  }, schema);
}
