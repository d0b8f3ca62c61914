import type { Model, Report } from '@tapweave/core';
import { useCamelCase } from './camel-case.js';
import { useDates } from './dates.js';
import { type FilterOptions, filterModel } from './filter.js';
import { useInt64 } from './int64.js';
import { applyPagination, type Pagination, pageUnwrapped } from './pagination.js';
import { applyPolicy, type PolicyRule } from './policy.js';
import { type RenameOptions, renameInModel } from './rename.js';
import { mapFormats, mapTypes } from './type-map.js';
import { type UnwrapRule, unwrapEnvelope } from './unwrap.js';

/** The options of the plugin. Renaming comes last, so every option uses the names of the description. */
export interface ModelOptions extends FilterOptions {
  /** Makes `date-time` strings `Date` values, which clients convert at run time. */
  dates?: boolean;
  /** The type of `int64` values. With `bigint` and `string`, clients keep every digit. */
  int64?: 'number' | 'bigint' | 'string';
  /** With `camel`, properties and path and query parameters are camelCase in programs, and clients convert them. */
  case?: 'keep' | 'camel';
  /** TypeScript types by format. They change no value at run time. */
  formats?: Record<string, string>;
  /** TypeScript types by the name of a declaration, a global or a primitive. They change no value at run time. */
  typeMap?: Record<string, string>;
  /** Envelopes to take off successful replies. A string is the field that callers get. */
  unwrap?: string | UnwrapRule | UnwrapRule[];
  /** Call policy. Where several rules choose an operation, the later one wins. */
  policy?: PolicyRule | PolicyRule[];
  /** How operations page, where that is not recognised or not wanted. */
  pagination?: Pagination;
  rename?: RenameOptions;
}

/** Applies the options to a model, which stays unchanged. */
export function transformModel(model: Model, options: ModelOptions & { report: Report }): Model {
  const { dates, int64 = 'number', formats, typeMap, unwrap = [], policy = [], rename, report } = options;
  let result = dates ? useDates(model) : model;
  if (int64 !== 'number') result = useInt64(result, int64);
  for (const rule of [unwrap].flat()) {
    result = unwrapEnvelope(result, typeof rule === 'string' ? { field: rule } : rule, report);
  }
  if ([unwrap].flat().length > 0) result = pageUnwrapped(result, model);
  if (options.pagination !== undefined) result = applyPagination(result, options.pagination, report);
  if (formats) result = mapFormats(result, formats, report);
  if (typeMap) result = mapTypes(result, typeMap, report);
  for (const rule of [policy].flat()) result = applyPolicy(result, rule, report);
  result = filterModel(result, options, report);
  if (options.case === 'camel') result = useCamelCase(result, report);
  return rename ? renameInModel(result, rename, report) : result;
}
