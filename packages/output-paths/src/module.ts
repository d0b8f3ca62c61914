import type { Model, OutputFile, Report } from '@tapweave/core';
import { printFile } from '@tapweave/typescript';
import { type Entry, planComponents, type SectionName } from './components.js';
import { markerNames, markerTypes } from './helpers.js';
import { pathMembers, printRoutes, routesOf } from './http/routes.js';
import { inside, keyOf, printBlock, printMember, printRecord, type Spot } from './members.js';
import { fileName, type PathsOptions } from './options.js';
import { problems } from './problems.js';
import { nameComponents } from './root-types.js';
import { createScope, type Scope } from './scope.js';
import { printEnum } from './types/enums.js';
import { printed, typeOf } from './types/types.js';

/** Exports the intersection of one object type for each group of members. */
function printRoot(name: string, groups: string[], scope: Scope): string {
  const blocks = groups.filter(Boolean).map((members) => printBlock(members, ''));
  if (blocks.length === 1 && !scope.options.exportType) return `export interface ${name} ${blocks[0]}\n`;
  return `export type ${name} = ${blocks.join(' & ') || printRecord('never', scope)};\n`;
}

/** The members for some entries. A part that only filtered-out operations used goes with its types. */
function printEntries(entries: Entry[], spot: Spot, rootTypes: Map<Entry, string>, scope: Scope): string {
  let members = '';
  for (const entry of entries) {
    const { dangling } = scope;
    const place = inside(spot, entry.name);
    const type = entry.print(place);
    if (scope.dangling > dangling) rootTypes.delete(entry);
    else members += printMember(keyOf(entry.name), type, place.indent, scope, entry.docs);
  }
  return members;
}

function printSections(sections: Record<SectionName, Entry[]>, rootTypes: Map<Entry, string>, scope: Scope): string {
  let text = '';
  for (const [section, entries] of Object.entries(sections)) {
    const spot = { trail: `components/${section}`, indent: '  ' };
    const members = printEntries(entries, spot, rootTypes, scope);
    text += `  ${section}: ${members ? printBlock(members, spot.indent) : 'never'};\n`;
  }
  return text;
}

/** The declarations that references lead to and that have no place among the components. */
function printAliases(scope: Scope): void {
  for (const { name, declaration } of scope.unprinted) {
    const { text } = printed(typeOf(declaration), { trail: `/${declaration.name}`, indent: '' }, scope);
    scope.footer.push(`type ${name} = ${text};\n`);
  }
}

/** The file with the `paths`, `webhooks`, `components`, `$defs` and `operations` of a model. */
export function printPaths(model: Model, options: PathsOptions & { report?: Report } = {}): OutputFile {
  const scope = createScope(model, options, options.report ?? (() => {}));
  if (options.readWriteMarkers) for (const name of markerNames) scope.names.add(name);
  if (options.makePathsEnum) scope.names.add('ApiPaths');
  const { sections, definitions } = planComponents(model, scope);
  const rootTypes = nameComponents(sections, scope);
  const routes = routesOf(model.layout?.paths ?? [], model.operations, scope);
  const webhooks = routesOf(model.layout?.webhooks ?? [], model.webhooks, scope);

  const roots = [
    printRoot('paths', printRoutes('paths', routes, scope), scope),
    printRoot('webhooks', printRoutes('webhooks', webhooks, scope), scope),
    printRoot('components', [printSections(sections, rootTypes, scope)], scope),
    Array.from(rootTypes, ([{ reference }, name]) => `export type ${name} = ${reference};\n`).join(''),
    printRoot('$defs', [printEntries(definitions, { trail: '$defs', indent: '' }, rootTypes, scope)], scope),
    printRoot('operations', [[...scope.operations.values()].join('')], scope),
  ];
  printAliases(scope);
  if (scope.sawConversion) scope.report(problems['no-conversion']({}));
  const text = printFile([
    options.readWriteMarkers ? markerTypes : '',
    ...roots,
    ...scope.footer,
    options.makePathsEnum ? printEnum('ApiPaths', pathMembers(routes)) : '',
  ]);
  return { path: fileName(options), text };
}
