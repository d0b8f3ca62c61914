// Like `helpers.ts`, for objects.
import * as z from 'zod';
import { isObject, type KeyRule, type ObjectSchemaOf, type SchemaOf } from './helpers.js';

/** An object whose `Filled` keys have defaults, so that they are always there once it is parsed. */
export type FilledSchemaOf<Value, Filled extends keyof Value> = z.ZodObject<
  Omit<ObjectSchemaOf<Value>['shape'], Filled> & { [Key in Filled]-?: z.ZodDefault<SchemaOf<Value[Key]>> },
  ObjectSchemaOf<Value> extends z.ZodObject<z.core.$ZodShape, infer Config> ? Config : never
>;

/**
 * An object with rules for the whole of it, from which zod alone would refuse to derive another.
 * A schema that lacks some of its keys is free of the rules, and any other keeps them.
 */
export function withRules(plain: unknown, ...rules: z.core.$ZodCheck<never>[]): z.ZodObject {
  const checked = (plain as z.ZodObject).check(...(rules as z.core.$ZodCheck<unknown>[]));
  const freeing = ['pick', 'omit', 'partial', 'exactPartial'];
  const keeping = 'extend safeExtend merge required catchall loose passthrough strict strip describe meta clone'.split(
    ' ',
  );
  for (const name of [...freeing, ...keeping]) {
    const value = (...values: unknown[]): unknown => {
      const derived = (plain as Record<string, (...given: unknown[]) => unknown>)[name]?.(...values);
      if (!keeping.includes(name) || !(derived instanceof z.ZodObject)) return derived;
      const keys = Object.keys(derived.shape);
      const hasGrown = keys.length > Object.keys(checked.shape).length;
      return withRules(derived, ...rules.map((rule) => (hasGrown && (rule as KeyRule).naming?.(keys)) || rule));
    };
    Object.defineProperty(checked, name, { value, configurable: true, writable: true });
  }
  return checked;
}

/** For an object of several parts, none of which knows all of its keys. */
export function knownKeys(others: 'strip' | 'refuse', known: string[]): KeyRule {
  const rule = z.superRefine((value, context) => {
    if (!isObject(value)) return;
    const keys = Object.keys(value).filter((key) => !known.includes(key));
    if (others === 'strip') for (const key of keys) delete value[key];
    else if (keys.length > 0) context.addIssue({ code: 'unrecognized_keys', keys, input: value });
  });
  return Object.assign(rule, { naming: (more: string[]) => knownKeys(others, [...known, ...more]) });
}
