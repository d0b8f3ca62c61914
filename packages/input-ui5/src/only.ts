import type { Declaration, Report } from '@tapweave/core';
import type { ReadingOptions } from './options.js';
import { problems } from './problems.js';

/** Reports what keeps the libraries of `only` from being written in a form that fits SAP's typings. */
export function checkOnly(
  { only, strict, globals, conventions }: ReadingOptions,
  loaded: string[],
  report: Report,
): void {
  if (only === undefined) return;
  const conflicts = { strict, globals, conventions: conventions === 'named' };
  for (const [option, isSet] of Object.entries(conflicts)) if (isSet) report(problems['only-conflict']({ option }));
  for (const library of only) if (!loaded.includes(library)) report(problems['only-not-loaded']({ library, loaded }));
}

/** Leaves the declarations of all other libraries to the typings that the user of these has. */
export function markForeign(declarations: Iterable<Declaration>, { only }: ReadingOptions): void {
  if (only === undefined) return;
  for (const declaration of declarations) {
    const isSubstitute = declaration.kind === 'namespace' && declaration.text !== undefined;
    if (!isSubstitute && !only.includes(declaration.library ?? '')) declaration.foreign = true;
  }
}
