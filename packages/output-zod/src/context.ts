import type { Declaration, Property, Report, Type } from '@tapweave/core';
import type { Tags } from './tags.js';

/** The JSON types that have keywords of their own. */
export type JsonType = 'string' | 'number' | 'array' | 'object';

/** The JSON type that a value is already sure to have. With `any`, none may be assumed for it either. */
export type Known = JsonType | 'any' | undefined;

/** A zod expression, and what other expressions can do with it. */
export interface Schema {
  text: string;
  /** It is a `ZodObject` that allows other keys and has no checks, so it can be extended. */
  open?: true;
  /** It is a `ZodObject` with these properties, and perhaps with checks. */
  shape?: Map<string, { property: Property; schema: Schema }>;
  /** zod can list the values that it accepts, so it can be a discriminator. */
  enumerable?: true;
  /** It is a `ZodEnum`. */
  enum?: true;
}

/** What printing the schemas of one model works with. */
export interface Context {
  declarations: Map<string, Declaration>;
  /** The name of each declaration's schema. */
  names: Map<string, string>;
  /** The declarations whose constants stand above the current statement. */
  defined: Map<string, Schema>;
  /** How many types have been printed for the current statement. */
  size: number;
  tags: Tags;
  hasDates: boolean;
  formats: boolean;
  exclusiveUnions: boolean;
  report: Report;
  /** Calls a helper, which is then added to the file. */
  call(helper: keyof typeof import('./helpers.js'), ...values: string[]): string;
  print(type: Type, known?: Known): Schema;
}
