import type { Model } from '@tapweave/core';
import { identifier } from '../printing/identifiers.js';
import type { ModelNames } from '../printing/model-names.js';
import { namesOf } from './operation-types.js';

/** Words that an export list may hold, but that would change how the module is imported. */
const unfit: ReadonlySet<string> = new Set(['default', 'then', '__proto__']);

/** An export may have the name of a keyword, such as `delete`. */
function isExportName(name: string): boolean {
  return !unfit.has(name) && (identifier(name) === name || /^[a-z]+$/.test(name));
}

/**
 * By operation id, the name under which each flat call is exported. That is the operation's own spelling wherever
 * it can be, because callers already use it. Call this once for a set of `names`.
 */
export function nameFlatCalls({ operations }: Model, names: ModelNames): Map<string, string> {
  const flat = operations.filter((operation) => operation.flat);
  // The ordinary functions beneath flat calls are not exported, so their names are free.
  const free = new Set(flat.map((operation) => namesOf(operation, names).function));
  const exported = new Map<string, string>();
  for (const { id, name } of flat) {
    if (!isExportName(name) || !(free.delete(name) || !names.namer.has(name))) continue;
    if (!names.namer.has(name) && identifier(name) === name) names.namer.claim(name);
    exported.set(id, name);
  }
  for (const operation of flat.filter(({ id }) => !exported.has(id))) {
    const usual = namesOf(operation, names).function;
    exported.set(operation.id, free.delete(usual) ? usual : names.namer.claim(usual));
  }
  return exported;
}
