import type { Report } from '@tapweave/core';
import type { Catalog } from '../catalog/catalog.js';
import { problems } from '../problems.js';

/** Reports one warning for each library that is needed but not loaded, and one for all other unknown names. */
export function reportMissingTypes(catalog: Catalog, report: Report): void {
  const { missing } = catalog;
  const reported = new Set<string>();
  const names: string[] = [];
  for (const [name, at] of missing) {
    const library = catalog.absentLibraryOf(name);
    if (library === undefined) {
      names.push(name);
    } else if (!reported.has(library)) {
      reported.add(library);
      report(problems['missing-library']({ library, example: name }, at));
    }
  }
  if (names[0] !== undefined) report(problems['unknown-types']({ names }, missing.get(names[0])));
}
