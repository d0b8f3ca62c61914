import type { Declaration, Model, OutputFile } from '@tapweave/core';
import { isOfExistingModule, printAugmentations } from '../augmenting/print-augmentations.js';
import { stringLiteral } from '../printing/escape.js';
import { buildFile, printFile } from '../printing/layout.js';
import { printBlock } from './blocks.js';
import { type AmbientLayout, locateAmbientDeclarations } from './paths.js';
import { Scopes } from './scopes.js';

function groupBy<Key>(declarations: Declaration[], keyOf: (declaration: Declaration) => Key): Map<Key, Declaration[]> {
  const groups = new Map<Key, Declaration[]>();
  for (const declaration of declarations) {
    const key = keyOf(declaration);
    const group = groups.get(key);
    if (group) group.push(declaration);
    else groups.set(key, [declaration]);
  }
  return groups;
}

/** A `/// <reference types>` fails where the package is missing, while this import then falls back on the pattern. */
function printOptionalImport(name: string): string {
  const comment = "// Loads this package's typings if they are installed.\n";
  return `${comment}declare module ${stringLiteral(`${name}*`)} {\n  import ${stringLiteral(name)};\n}\n`;
}

function printAmbientFile(path: string, declarations: Declaration[], scopes: Scopes): OutputFile {
  const textOf = (declaration: Declaration): string | undefined =>
    declaration.kind === 'namespace' ? declaration.text : undefined;
  const packages = new Set(declarations.flatMap(({ augmentedBy }) => augmentedBy ?? []));
  const blocks = groupBy(
    declarations.filter((declaration) => textOf(declaration) === undefined),
    ({ scope }) => scope?.module,
  );
  const modules = [...blocks.keys()].sort();
  const head = [
    ...[...packages].map(printOptionalImport),
    ...declarations.flatMap((declaration) => textOf(declaration)?.replace(/\n?$/, '\n') ?? []),
  ];
  const print = (module: string | undefined): string => printBlock(module, blocks.get(module) ?? [], scopes);
  return buildFile(path, modules, print, () => head.join('\n'));
}

/**
 * Prints the declarations that have a scope as ambient modules and globals. The last file is `index.d.ts`, which
 * refers to all others. There are no files if there are no such declarations. `output` is their folder, from which
 * the user's own sources are imported.
 */
export function printAmbientFiles(
  model: Model,
  { layout, output }: { layout?: AmbientLayout | undefined; output?: string | undefined } = {},
): OutputFile[] {
  const paths = locateAmbientDeclarations(model, layout);
  const augmentations = printAugmentations(model, output);
  if (paths.size + augmentations.length === 0) return [];
  const scopes = new Scopes(model.declarations.filter((declaration) => !isOfExistingModule(declaration)));
  const written = [...scopes.declarations.values()].filter(({ id }) => paths.has(id));
  const groups = groupBy(written, ({ id }) => paths.get(id) ?? '');
  const files = [...groups.keys()].sort().map((path) => printAmbientFile(path, groups.get(path) ?? [], scopes));
  files.push(...augmentations);
  const references = files.map(({ path }) => `/// <reference path="./${path}" />\n`);
  return [...files, { path: 'index.d.ts', text: printFile([references.join('')]) }];
}
