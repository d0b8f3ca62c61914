import type { Declaration, Property, Report, Type } from '@tapweave/core';
import type { ConversionKind } from '@tapweave/typescript';
import type { ZodOptions } from './options.js';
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
  shape?: Map<string, Field>;
  /** For a part that was left open, the expression that strips or refuses unknown keys. */
  closed?: string;
  /** It is a `ZodObject` that `.loose()` makes `open`, and only the option `unknownKeys` has closed it. */
  opened?: true;
  /** zod can list the values that it accepts, so it can be a discriminator. */
  enumerable?: true;
  /** It is a `ZodEnum`. */
  enum?: true;
}

/** A property of an object's schema. */
export interface Field {
  property: Property;
  schema: Schema;
  /** The whole expression, with what makes it optional and describes it. */
  text: string;
  isFilled: boolean;
}

/** The types whose parts describe one object together. Their parts are written out in place, also declared ones. */
export interface Wholes {
  /** Those that are being printed, each within the one before. */
  open: Set<Type>;
  /** Those that get a constant of their own at the end of the file. */
  named: Map<Type, { name: string; print(): Schema }>;
  claimName(): string;
}

type Helper =
  | keyof typeof import('./runtime/helpers.js')
  | keyof typeof import('./runtime/object-rules.js')
  | keyof typeof import('./runtime/times.js')
  | keyof typeof import('./runtime/url-text.js');

/** What printing the schemas of one model works with. */
export interface Context extends Required<Omit<ZodOptions, 'validate' | 'assumeTypes'>> {
  declarations: Map<string, Declaration>;
  /** The name of each declaration's schema. */
  names: Map<string, string>;
  /** The declarations whose constants stand above the current statement. */
  defined: Map<string, Schema>;
  /** How many types have been printed for the current statement. */
  statement: { size: number };
  tags: Tags;
  conversions: ReadonlySet<ConversionKind>;
  /** What the schemas of these properties are wrapped in. */
  wrappers: Map<Property, (schema: string) => string>;
  /** The type is one of several that describe an object, so it leaves unknown keys to the whole. */
  part?: { shared: ReadonlySet<string>; depth: number };
  /** Given where unknown keys are kept at any depth, against the option. It names such a schema of a declaration. */
  nameLoose?(id: string): string;
  wholes: Wholes;
  report: Report;
  /** Calls a helper, which is then added to the file. */
  call(helper: Helper, ...values: string[]): string;
  /** Names a helper, which is then added to the file. */
  use(helper: Helper): string;
  /** The context for the parts of an object. Those of their properties that are `shared` keep unknown keys. */
  asPart(shared: ReadonlySet<string>): Context;
  /** The context for what a value holds. */
  inner(): Context;
  /** The context for a rule, which says nothing about the keys that it does not name. */
  loose(): Context;
  print(type: Type, known?: Known): Schema;
}
