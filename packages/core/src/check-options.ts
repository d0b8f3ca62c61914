import { problems } from './catalogue.js';
import type { OptionsSchema } from './define-plugin.js';
import type { SourcePointer } from './model/node.js';
import { nearestName } from './nearest-name.js';
import { childPointer } from './pointer.js';
import type { Problem } from './problems.js';

type OptionType = Extract<OptionsSchema['type'], string>;

interface Place {
  owner: string;
  /** As in `rules[0].path`; empty for the options as a whole. */
  option: string;
  at: SourcePointer | undefined;
}

const typeWords: Record<OptionType, string> = {
  string: 'a string',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'null',
  array: 'a list',
  object: 'an object',
  function: 'a function',
  regexp: 'a regular expression',
};

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return value instanceof RegExp ? 'regexp' : typeof value;
}

function hasType(value: unknown, { type, anyOf, enum: values }: OptionsSchema): boolean {
  if (anyOf) return anyOf.some((choice) => hasType(value, choice));
  if (type === undefined) return values?.some((allowed) => typeOf(allowed) === typeOf(value)) ?? true;
  if (Number.isNaN(value)) return false;
  return [type].flat().some((name) => (name === 'integer' ? Number.isInteger(value) : name === typeOf(value)));
}

function expectation(schema: OptionsSchema): string {
  const choices =
    schema.enum?.map((value) => JSON.stringify(value)) ??
    schema.anyOf?.map(expectation) ??
    [schema.type ?? []].flat().map((name) => typeWords[name]);
  const least = schema.minimum === undefined ? '' : ` of at least ${schema.minimum}`;
  return `${[...new Set(choices)].join(' or ') || 'a value'}${least}`;
}

// Free text may be a secret, so a string is quoted only where it should have been one of a few words.
function describe(value: unknown, schema: OptionsSchema): string {
  if (typeof value === 'string' && (schema.enum || schema.anyOf?.some((choice) => choice.enum))) return `"${value}"`;
  if (['number', 'boolean', 'undefined'].includes(typeof value)) return String(value);
  return typeWords[typeOf(value) as OptionType] ?? `a ${typeof value}`;
}

function below({ owner, option, at }: Place, key: string | number): Place {
  const step = typeof key === 'number' ? `[${key}]` : `${option && '.'}${key}`;
  return { owner, option: option + step, at: at && childPointer(at, key) };
}

function checkObject(value: Record<string, unknown>, schema: OptionsSchema, place: Place): Problem[] {
  const { properties = {}, required = [], additionalProperties } = schema;
  const known = Object.keys(properties);
  const found: Problem[] = [];
  const misspelt = new Set<string | undefined>();
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    const inner = below(place, key);
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (itemSchema) found.push(...check(item, itemSchema, inner));
    else if (schema.properties) {
      const nearest = nearestName(key, known);
      misspelt.add(nearest);
      found.push(problems['unknown-option']({ ...inner, nearest, known }, inner.at));
    }
  }
  const missing = required.filter((key) => value[key] === undefined && !misspelt.has(key));
  return [...found, ...missing.map((key) => problems['missing-option'](below(place, key), place.at))];
}

/** Whether a schema lists a key of the value, even one that an unset variable left `undefined`. */
function listsKeyOf(value: unknown, { properties = {} }: OptionsSchema): boolean {
  return typeOf(value) === 'object' && Object.keys(Object(value)).some((key) => Object.hasOwn(properties, key));
}

function check(value: unknown, schema: OptionsSchema, place: Place): Problem[] {
  const tooSmall = typeof value === 'number' && value < (schema.minimum ?? -Infinity);
  if (!hasType(value, schema) || tooSmall || schema.enum?.every((allowed) => allowed !== value)) {
    const words = schema.enum?.filter((allowed) => typeof allowed === 'string') ?? [];
    const nearest = typeof value === 'string' && words.length > 0 ? nearestName(value, words) : undefined;
    const details = { ...place, expected: expectation(schema), actual: describe(value, schema), nearest };
    return [problems['invalid-option'](details, place.at)];
  }
  if (schema.anyOf) {
    const attempts = schema.anyOf
      .filter((choice) => hasType(value, choice))
      .sort((a, b) => Number(listsKeyOf(value, b)) - Number(listsKeyOf(value, a)))
      .map((choice) => check(value, choice, place));
    return attempts.reduce((best, attempt) => (attempt.length < best.length ? attempt : best));
  }
  const { items } = schema;
  if (Array.isArray(value)) return items ? value.flatMap((item, index) => check(item, items, below(place, index))) : [];
  return typeOf(value) === 'object' ? checkObject(value as Record<string, unknown>, schema, place) : [];
}

/**
 * Finds all that is wrong with a value under a schema. `owner` names whose options these are, and `at` is the
 * value's pointer, with its `#`, if it comes from a file.
 */
export function checkOptions(
  value: unknown,
  schema: OptionsSchema,
  { owner, at }: { owner: string; at?: SourcePointer },
): Problem[] {
  return check(value, schema, { owner, option: '', at });
}
