import type { Report, SourcePointer } from '@tapweave/core';
import { dottedName, libraryOf } from '../names.js';
import { problems } from '../problems.js';

/** Reports one warning for each library that is needed but not loaded, and one for all other unknown names. */
export function reportMissingTypes(missing: Map<string, SourcePointer>, loaded: string[], report: Report): void {
  const reported = new Set<string>();
  const names: string[] = [];
  for (const [name, at] of missing) {
    const library = libraryOf(name);
    if (library === undefined || loaded.some((each) => each === library || dottedName(name).startsWith(`${each}.`))) {
      names.push(name);
    } else if (!reported.has(library)) {
      reported.add(library);
      report(problems['missing-library']({ library, example: name }, at));
    }
  }
  if (names[0] !== undefined) report(problems['unknown-types']({ names }, missing.get(names[0])));
}
