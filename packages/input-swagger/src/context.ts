import type {
  IntersectionType,
  Listing,
  Problem,
  ReferenceType,
  Report,
  SourceDocument,
  SourcePointer,
  Type,
  UnionType,
} from '@tapweave/core';
import { type Fields, isFields } from './fields.js';
import { problems } from './problems.js';

/** Finds the document that `reference` names, seen from the document called `from`. */
export type ResolveDocument = (
  reference: string,
  from: string,
) => { document: SourceDocument } | { problem: Problem } | undefined;

/** What all the reading of one description shares. */
export interface Run {
  /** Where the versions differ, 3.2 is read like 3.1. */
  version: 2 | 3 | 3.1;
  report: Report;
  lenient: boolean;
  /** Nothing is merged, split, corrected or left out, for an output that mirrors the description. */
  asWritten: boolean;
  /** If the layout is wanted: the parts of other files that references have led to, by where they stand. */
  borrowed: Map<SourcePointer, { section: Section; place: Place<Fields> }> | undefined;
  resolve: ResolveDocument;
  scopes: Map<string, Scope>;
  /** By id, which is also the order in which they are read. */
  schemas: Map<string, NamedSchema>;
  /** The named schemas that are also known by their object, as YAML aliases and cyclic data need. */
  schemasByNode: Map<Fields, NamedSchema>;
  /** The schemas that are being read, outermost first. */
  nesting: Fields[];
  /** The intersections still to simplify. `depth` counts how many others led to each. */
  intersections: Map<IntersectionType, { at: SourcePointer; depth: number }>;
  /** The types that were read without a `type`, have checks, or are merged. No other holds a type that is only implied. */
  doubtful: Type[];
  discriminators: DiscriminatorSite[];
  /** How many dangling references have been given a likely target. */
  suggestions: number;
  /** What has been met so far. Passes that have nothing to do are skipped. */
  seen: { readOnly: boolean; writeOnly: boolean; binary: boolean; untyped: boolean };
}

/** The kinds of part, besides schemas, that are shared by name. */
export type Section = 'parameters' | 'requestBodies' | 'responses' | 'headers';

/** One document of a run. */
export interface Scope {
  run: Run;
  name: string;
  data: unknown;
  /** The references of this document that have been resolved. */
  targets: Map<string, Target>;
  /** The schemas with an `$id` or anchor by URI, once a reference has needed them. */
  identified?: Map<string, Place>;
}

/** A value and where it stands. */
export interface Place<Node = unknown> {
  node: Node;
  at: SourcePointer;
  scope: Scope;
}

/** Where a reference leads, with what later uses of it need not look up again. */
export interface Target extends Place {
  schema?: NamedSchema | undefined;
}

/** A schema that becomes a declaration. */
export interface NamedSchema extends Place {
  id: string;
  name: string;
  derived: boolean;
  /** `unknown` until it has been read. */
  type: Type;
  /** How many references to it have been read. */
  uses: number;
  requestShapeOf?: string;
  listings?: Listing[] | undefined;
}

/** A schema with a discriminator. Without `union`, its variants are the schemas that inherit from it. */
export interface DiscriminatorSite {
  property: string;
  at: SourcePointer;
  /** The values that select each schema, by its id. */
  mapping: Map<string, string[]>;
  /** The id of the schema for all other values. */
  fallback?: string | undefined;
  union?: UnionType | undefined;
  /** What the schema says besides its union. */
  beside: Type[];
}

export function scopeOf({ name, data }: Pick<SourceDocument, 'name' | 'data'>, run: Run): Scope {
  let scope = run.scopes.get(name);
  if (!scope) {
    scope = { run, name, data, targets: new Map() };
    run.scopes.set(name, scope);
  }
  return scope;
}

/** Notes where the reference at `start` has led, if that is another file than the description's. */
export function noteBorrowed(section: Section, start: Place, place: Place<Fields>): void {
  const { borrowed, scopes } = place.scope.run;
  if (!borrowed || place.at === start.at || place.scope === scopes.values().next().value) return;
  borrowed.set(place.at, { section, place });
}

export function referenceTo({ id }: NamedSchema): ReferenceType {
  return { kind: 'reference', id };
}

/** The object under `key`. Anything else there is reported, and read as an empty one. */
export function fieldsAt(node: Fields, key: string, at: SourcePointer, { run }: Scope): Fields {
  const value = node[key];
  if (isFields(value)) return value;
  // PHP writes an empty object as an empty list.
  if (value != null && !(Array.isArray(value) && value.length === 0)) {
    run.report(problems['wrong-shape']({ what: `"${key}"`, expected: 'an object' }, `${at}/${key}`));
  }
  return {};
}

/** The list under `key`. Anything else there is reported, and read as an empty one. */
export function listAt(node: Fields, key: string, at: SourcePointer, { run }: Scope): unknown[] {
  const value = node[key];
  if (Array.isArray(value)) return value;
  if (value != null) run.report(problems['wrong-shape']({ what: `"${key}"`, expected: 'a list' }, `${at}/${key}`));
  return [];
}
