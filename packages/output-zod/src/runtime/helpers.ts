// The declarations below are copied into `zod.ts` as text, each only where it is used.
import * as z from 'zod';

export type SchemaOf<Value> = z.ZodType<Value, Value>;

/** The compiler compares a schema with this much faster than with `z.ZodType`. */
export type AnySchema = z.core.$ZodType;

export type EnumSchemaOf<Value extends string> = z.ZodEnum<{ [Member in Value]: Member }>;

/** The index signature of a type, if it has one. */
export type OtherKeysOf<Value> = { [Key in keyof Value as string extends Key ? Key : never]: Value[Key] };

export type ObjectSchemaOf<Value> = z.ZodObject<
  {
    [Key in keyof Value as string extends Key ? never : Key]-?: Pick<Value, Key> extends Required<Pick<Value, Key>>
      ? SchemaOf<Value[Key]>
      : z.ZodExactOptional<SchemaOf<Required<Value>[Key]>>;
  },
  string extends keyof Value ? { in: OtherKeysOf<Value>; out: OtherKeysOf<Value> } : z.core.$strip
>;

/** Gives a schema the generated type, so that the compiler need infer none, and lets a bundler drop it if unused. */
export function define<Schema>(make: () => unknown): Schema {
  return make() as Schema;
}

/** An integer that may lie beyond 2^53, which `z.int()` refuses. */
export function wideInt(): z.ZodNumber {
  return z.number().refine(Number.isInteger, 'Invalid input: expected int, received number');
}

/** An integer that is held as a string of digits. */
export function digitsOf(range: AnySchema): z.ZodString {
  return z
    .string()
    .regex(/^-?\d+$/, { error: 'Invalid input: expected the digits of an integer', abort: true })
    .superRefine((digits, context) => void parseWithin(context, range, BigInt(digits)));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function accepts(schema: AnySchema, value: unknown): boolean {
  return z.safeParse(schema, value).success;
}

/** Parses a value from inside another schema, whose issues it adds to. */
export function parseWithin(context: z.RefinementCtx, schema: AnySchema, value: unknown, key?: PropertyKey): unknown {
  const result = z.safeParse(schema, value);
  for (const issue of result.error?.issues ?? []) {
    context.addIssue({ ...issue, path: key === undefined ? issue.path : [key, ...issue.path] });
  }
  return result.success ? result.data : value;
}

/** The description states no type here, so values of other types pass unchecked. */
export function ifType(type: 'string' | 'number' | 'bigint' | 'array' | 'object', schema: AnySchema): z.ZodType {
  return z.unknown().transform((value, context) => {
    const actual = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
    return actual === type || value === undefined ? parseWithin(context, schema, value) : value;
  });
}

/** Like `z.discriminatedUnion`, for members that are not plain object schemas. */
export function taggedUnion(property: string, members: [tags: unknown[], member: AnySchema][]): z.ZodType {
  const byTag = new Map(members.flatMap(([tags, member]) => tags.map((tag) => [tag, member])));
  const message = `Invalid option: expected one of ${[...byTag.keys()].map((tag) => JSON.stringify(tag)).join('|')}`;
  return z.unknown().transform((value, context) => {
    if (!isObject(value)) return parseWithin(context, z.object({}), value);
    const member = byTag.get(value[property]);
    if (member) return parseWithin(context, member, value);
    context.addIssue({ code: 'custom', path: [property], message });
    return value;
  });
}

/** Like `z.intersection`, which overlooks the unknown keys of a strict object and cannot merge a date with its text. */
export function both(left: AnySchema, right: AnySchema): z.ZodType {
  return z.unknown().transform((value, context) => {
    return parseWithin(context, right, parseWithin(context, left, value));
  });
}

/** For properties such as `constructor`, which zod would find on every object, and `__proto__`, which it skips. */
export function ownKeys(schema: AnySchema & { shape: z.core.$ZodShape }): z.ZodType {
  const proto = Object.entries(schema.shape).find(([key]) => key === '__proto__')?.[1];
  return z.unknown().transform((value, context) => {
    if (!isObject(value)) return parseWithin(context, schema, value);
    const parsed = parseWithin(context, schema, Object.assign(Object.create(null), value));
    const own = Object.getOwnPropertyDescriptor(value, '__proto__');
    if (!proto || (!own && proto instanceof z.ZodOptional)) return parsed;
    if (own) return { ...(parsed as object), ['__proto__']: parseWithin(context, proto, own.value, '__proto__') };
    context.addIssue({ code: 'custom', path: ['__proto__'], message: 'Required' });
    return parsed;
  });
}

export function matches(schema: AnySchema): z.core.$ZodCheck<unknown> {
  return z.superRefine((value, context) => void parseWithin(context, schema, value));
}

export function not(schema: AnySchema): z.core.$ZodCheck<unknown> {
  return z.refine((value) => !accepts(schema, value), 'Invalid input: matches a schema that it must not');
}

export function when(condition: AnySchema, whenTrue?: AnySchema, whenFalse?: AnySchema): z.core.$ZodCheck<unknown> {
  return z.superRefine((value, context) => {
    const schema = accepts(condition, value) ? whenTrue : whenFalse;
    if (schema) parseWithin(context, schema, value);
  });
}

/** Items are equal if their JSON is, whatever the order of their keys. */
export function uniqueItems(): z.core.$ZodCheck<unknown[]> {
  const sortKeys = (_key: string, value: unknown): unknown => {
    if (typeof value === 'bigint') return { bigint: value.toString() };
    return isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  };
  return z.superRefine((items: unknown[], context) => {
    const seen = new Set<unknown>();
    items.forEach((item, index) => {
      const identity = item instanceof Blob ? item : JSON.stringify(item, sortKeys);
      if (seen.has(identity)) context.addIssue({ code: 'custom', path: [index], message: 'Duplicate item' });
      seen.add(identity);
    });
  });
}

/** Adds an issue if a count is out of its bounds. */
export function checkCount(context: z.RefinementCtx, count: number, what: string, min: number, max: number): void {
  if (count < min) context.addIssue(`Too small: expected at least ${min} ${what}`);
  if (count > max) context.addIssue(`Too big: expected at most ${max} ${what}`);
}

export function contains(schema: AnySchema, { min = 1, max = Infinity } = {}): z.core.$ZodCheck<unknown[]> {
  return z.superRefine((items: unknown[], context) => {
    checkCount(context, items.filter((item) => accepts(schema, item)).length, 'matching items', min, max);
  });
}

export function propertyCount({ min = 0, max = Infinity }): z.core.$ZodCheck<unknown> {
  return z.superRefine((value, context) => {
    checkCount(context, Object.keys(value as object).length, 'properties', min, max);
  });
}

/** The rules for keys are about their spelling on the wire. */
type WireNames = [key: string, wire: string][];

export function propertyNames(schema: AnySchema, names: WireNames = []): z.core.$ZodCheck<unknown> {
  const spellings = new Map(names);
  return z.superRefine((value, context) => {
    for (const key of Object.keys(value as object)) parseWithin(context, schema, spellings.get(key) ?? key, key);
  });
}

/** A rule for the keys that an object does not name. `naming` makes it anew for one that names more. */
export type KeyRule = z.core.$ZodCheck<unknown> & { naming?: (keys: string[]) => KeyRule };

/** Checks each key that matches a pattern. Keys that match none and are not `named` must meet `rest`. */
export function patternProperties(
  patterns: [RegExp, AnySchema][],
  others?: { named: string[]; rest: AnySchema },
  names: WireNames = [],
): KeyRule {
  const spellings = new Map(names);
  const rule = z.superRefine((value, context) => {
    const parsed = value as Record<string, unknown>;
    for (const key of Object.keys(parsed)) {
      const schemas = patterns
        .filter(([pattern]) => pattern.test(spellings.get(key) ?? key))
        .map(([, schema]) => schema);
      if (others && schemas.length === 0 && !others.named.includes(key)) schemas.push(others.rest);
      for (const schema of schemas) parsed[key] = parseWithin(context, schema, parsed[key], key);
    }
  });
  const naming = (named: string[]): KeyRule => patternProperties(patterns, others && { ...others, named }, names);
  return Object.assign(rule, { naming });
}

/** The keys or positions that a part of a schema accounts for, if the value matches `when` and not `unless`. */
interface Evaluated {
  when?: AnySchema;
  unless?: AnySchema;
  keys?: 'all' | (string | number | RegExp)[];
  matching?: AnySchema;
  parts?: Evaluated[];
}

/** Checks the properties or items that no other part of the schema accounts for. */
export function unevaluated(what: 'properties' | 'items', schema: AnySchema, evaluated: Evaluated[]): KeyRule {
  const rule = z.superRefine((value, context) => {
    const applying = (part: Evaluated): Evaluated[] =>
      (part.when && !accepts(part.when, value)) || (part.unless && accepts(part.unless, value))
        ? []
        : [part, ...(part.parts ?? []).flatMap(applying)];
    const parts = evaluated.flatMap(applying);
    const properties = what === 'properties' && isObject(value) ? Object.entries(value) : [];
    for (const [key, item] of what === 'items' && Array.isArray(value) ? value.entries() : properties) {
      const isAccountedFor = parts.some(
        ({ keys = [], matching }) =>
          keys === 'all' ||
          keys.some((known) => (known instanceof RegExp ? known.test(String(key)) : known === key)) ||
          (matching && accepts(matching, item)),
      );
      if (!isAccountedFor) parseWithin(context, schema, item, key);
    }
  });
  return Object.assign(rule, { naming: (keys: string[]) => unevaluated(what, schema, [...evaluated, { keys }]) });
}

/** The schema of each reply's data, by status. */
export type ReplySchemasOf<Responses> = {
  [StatusKey in keyof Responses]: SchemaOf<Responses[StatusKey]>;
};

export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value) && !(value instanceof Blob);
}

/** Each item is parsed when it arrives, so a wrong one fails the loop that reads the stream. */
export function streamOf(item: AnySchema): z.ZodType {
  return z.custom<AsyncIterable<unknown>>(isStream, 'Invalid input: expected a stream').transform((items) => ({
    async *[Symbol.asyncIterator]() {
      for await (const value of items) yield z.parse(item, value);
    },
  }));
}

/** Makes a default for each result. The compiler would widen its literals, and then refuse it. */
export function anew(make: () => unknown): () => never {
  return make as () => never;
}
