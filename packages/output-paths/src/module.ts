import { createFileBuilder, type FileBuilder, type Model, type OutputFile, type Report } from '@tapweave/core';
import { printFile } from '@tapweave/typescript';
import { type Entry, planComponents, type SectionName } from './components.js';
import { markerNames, markerTypes } from './helpers.js';
import { pathMembers, routesOf, writeRoutes } from './http/routes.js';
import { inside, keyOf, printMember, type Spot } from './members.js';
import { fileName, type PathsOptions } from './options.js';
import { problems } from './problems.js';
import { nameComponents } from './root-types.js';
import { createScope, type Scope } from './scope.js';
import { type Stream, streamBlock, streamRoot } from './streams.js';
import { printEnum } from './types/enums.js';
import { printed, typeOf } from './types/types.js';

/** Writes the members for some entries. A part that only filtered-out operations used goes with its types. */
function writeEntries(stream: Stream, entries: Entry[], spot: Spot, rootTypes: Map<Entry, string>, scope: Scope): void {
  for (const entry of entries) {
    const { dangling } = scope;
    const place = inside(spot, entry.name);
    const type = entry.print(place);
    if (scope.dangling > dangling) rootTypes.delete(entry);
    else stream.append(printMember(keyOf(entry.name), type, place.indent, scope, entry.docs));
  }
  stream.end();
}

/** Ends `operations`, to which shared path items still add, and writes `components`. */
function writeComponents(
  file: FileBuilder,
  sections: Record<SectionName, Entry[]>,
  rootTypes: Map<Entry, string>,
  scope: Scope,
): void {
  const write = (target: Pick<Stream, 'append'>, section: SectionName): void => {
    const stream = streamBlock(target, `  ${section}: {\n`, '  };\n', `  ${section}: never;\n`);
    writeEntries(stream, sections[section], { trail: `components/${section}`, indent: '  ' }, rootTypes, scope);
  };
  const pathItems: string[] = [];
  write({ append: (piece) => pathItems.push(piece) }, 'pathItems');
  scope.operations.end();
  const components = streamRoot(file, 'components', scope);
  for (const section of Object.keys(sections) as SectionName[]) if (section !== 'pathItems') write(components, section);
  components.append(pathItems.join(''));
  components.end();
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
  const file = createFileBuilder();
  const scope = createScope(model, options, options.report ?? (() => {}), file);
  if (options.readWriteMarkers) for (const name of markerNames) scope.names.add(name);
  if (options.makePathsEnum) scope.names.add('ApiPaths');
  const { sections, definitions } = planComponents(model, scope);
  const rootTypes = nameComponents(sections, scope);
  const routes = routesOf(model.layout?.paths ?? [], model.operations, scope);
  const webhooks = routesOf(model.layout?.webhooks ?? [], model.webhooks, scope);

  // The operations go into the file while the paths that refer to them are still being written.
  const head = createFileBuilder();
  writeRoutes(head, 'paths', routes, scope);
  writeRoutes(head, 'webhooks', webhooks, scope);
  writeComponents(file, sections, rootTypes, scope);
  writeEntries(streamRoot(file, '$defs', scope), definitions, { trail: '$defs', indent: '' }, rootTypes, scope);
  printAliases(scope);
  const rest = [
    Array.from(rootTypes, ([{ reference }, name]) => `export type ${name} = ${reference};\n`).join(''),
    ...scope.footer,
    options.makePathsEnum ? printEnum('ApiPaths', pathMembers(routes)) : '',
    options.readWriteMarkers ? markerTypes : '',
  ];
  for (const text of rest) if (text) file.append(`\n${text}`);
  if (scope.sawConversion) scope.report(problems['no-conversion']({}));
  return file.finish(fileName(options), head.finish('', printFile([])).text);
}
