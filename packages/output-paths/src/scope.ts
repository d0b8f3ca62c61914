import type { Declaration, FileBuilder, Listing, Model, Report } from '@tapweave/core';
import { createResolver, identifier, type Resolve } from '@tapweave/typescript';
import type { PathsOptions } from './options.js';
import { type Stream, streamRoot } from './streams.js';

/** What all the printing of one file shares. */
export interface Scope {
  options: PathsOptions;
  report: Report;
  resolve: Resolve;
  /** Orders keys, if they are to be sorted. */
  collator: Intl.Collator | undefined;
  declarations: Map<string, Declaration>;
  /** The text that names each declaration, by id. */
  references: Map<string, string>;
  /** The declarations that have been given an alias in the file, and are still to be printed. */
  unprinted: { name: string; declaration: Declaration }[];
  /** The names in use at the top of the file. */
  names: Set<string>;
  /** The name of each enum or list of values, by what makes two of them the same. */
  enums: Map<string, string>;
  /** The enums, lists of values, aliases and helper types that follow the components. */
  footer: string[];
  /** The members of `operations`, and their keys. */
  operations: Stream;
  operationKeys: Set<string>;
  /** The text that names each shared part, by the `source` of its uses. */
  shared: Map<string, string>;
  /** The name that each helper type has, once it is used. */
  helpers: Map<string, string>;
  /** Whether a declaration of the file may hide the global `Record`. */
  hidesRecord: boolean;
  /** The model had a value that only a client converts. */
  sawConversion: boolean;
  /** How many references have led to a declaration that a filter removed. */
  dangling: number;
}

export function createScope(model: Model, options: PathsOptions, report: Report, file: FileBuilder): Scope {
  const mayHide = options.enum || options.rootTypesNoSchemaPrefix;
  const hidesRecord = mayHide === true && model.declarations.some(({ name }) => /^[\W_]*record[\W_]*$/i.test(name));
  return {
    options,
    report,
    resolve: createResolver(model),
    collator: options.alphabetize ? new Intl.Collator('en-US', { numeric: true }) : undefined,
    declarations: new Map(model.declarations.map((declaration) => [declaration.id, declaration])),
    references: new Map(),
    unprinted: [],
    names: new Set(['paths', 'webhooks', 'components', '$defs', 'operations']),
    enums: new Map(),
    footer: [],
    operations: streamRoot(file, 'operations', { options, hidesRecord }),
    operationKeys: new Set(),
    shared: new Map(),
    helpers: new Map(),
    hidesRecord,
    sawConversion: false,
    dangling: 0,
  };
}

/** Takes a name that is not yet in `taken`: the wanted one, or that with `_2` and so on. */
export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}

/** Takes an identifier for the top of the file. */
export function claim(wanted: string, scope: Scope): string {
  return freeName(identifier(wanted), scope.names);
}

/** Where a declaration is listed. Without a layout, each that its source names is among the schemas. */
export function listingsOf({ listings, derived, name, originalName }: Declaration): Listing[] {
  return listings ?? (derived ? [] : [{ list: 'schemas', name: originalName ?? name }]);
}
