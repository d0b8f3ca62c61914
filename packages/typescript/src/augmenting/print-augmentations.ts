import { posix } from 'node:path';
import type { Declaration, Model, OutputFile } from '@tapweave/core';
import { printAmbientDeclaration } from '../ambient/declarations.js';
import { stringLiteral } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import { printFile } from '../printing/layout.js';
import { Imports } from './imports.js';

/** Tells whether a declaration belongs to a module that has a source or typings of its own. */
export function isOfExistingModule({ scope }: Declaration): boolean {
  return scope?.file !== undefined || scope?.provided === true;
}

/** Every module resolution finds a TypeScript source by the name of the JavaScript that it becomes. */
function specifierOf(file: string, folder: string): string {
  const path = posix.relative(folder, file).replace(/\.([cm]?)tsx?$/, '.$1js');
  return path.startsWith('../') ? path : `./${path}`;
}

function printAugmentation(own: Declaration[], file: string, imports: Imports): string {
  const indent = '  ';
  const body = own
    .filter(({ scope }) => !scope?.provided)
    .map((declaration) => {
      const lead = declaration.scope?.export === 'default' ? 'export default ' : 'export ';
      const name = identifier(declaration.name);
      return printAmbientDeclaration(declaration, { name, lead, helperLead: '', indent, context: imports.context });
    });
  // Only in a module does `declare module` add to another.
  const head = imports.print() || 'export {};\n';
  return printFile([head, `declare module ${stringLiteral(file)} {\n${body.join('\n')}}\n`]);
}

/** A file for each of the user's sources to which the model adds. `output` is their folder, as seen from the working one. */
export function printAugmentations({ declarations }: Model, output = '.'): OutputFile[] {
  const byFile = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const file = declaration.scope?.file;
    if (file !== undefined) byFile.set(file, [...(byFile.get(file) ?? []), declaration]);
  }
  if (byFile.size === 0) return [];
  const byId = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  return [...byFile].flatMap(([file, own]) => {
    const first = own.find(({ scope }) => !scope?.provided);
    if (first === undefined) return [];
    const path = `project/${first.scope?.module ?? posix.basename(file)}.d.ts`;
    const locate = (source: string): string => specifierOf(source, posix.join(output, posix.dirname(path)));
    return [{ path, text: printAugmentation(own, locate(file), new Imports(byId, own, locate)) }];
  });
}
