import type { Report, SourcePointer } from '@tapweave/core';
import type { Catalog } from '../catalog/catalog.js';
import { problems } from '../problems.js';

/**
 * Nobody edits the file of one of SAP's libraries, and finding a line in it means reading its megabytes again.
 * So a use there is given as the file alone, and the message names the symbol.
 */
function placeOf(at: SourcePointer, catalog: Catalog): { user: string | undefined; at: SourcePointer } {
  const symbol = [...catalog.symbols].find(({ source }) => at.startsWith(source) && (at[source.length] ?? '/') === '/');
  if (!symbol?.library.startsWith('sap.')) return { user: undefined, at };
  return { user: symbol.name, at: at.slice(0, at.lastIndexOf('#/symbols/')) };
}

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
      const place = placeOf(at, catalog);
      report(problems['missing-library']({ library, example: name, user: place.user }, place.at));
    }
  }
  const first = missing.get(names[0] ?? '');
  if (first !== undefined) report(problems['unknown-types']({ names }, placeOf(first, catalog).at));
}
