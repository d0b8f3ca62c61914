import type { Model, OutputFile, Symbols } from '@tapweave/core';
import { type AmbientLayout, locateAmbientDeclarations, prepareTypings, printAmbientFiles } from '@tapweave/typescript';

/** The options of the plugin. */
export interface DtsOptions {
  /** How the declarations of a library of code are spread over files. */
  layout?: AmbientLayout;
}

const entry = 'index.d.ts';

/** Publishes the model's names, and gives the function that prints its files. */
export function prepareDeclarations(
  model: Model,
  { layout, output }: DtsOptions & { output?: string | undefined },
  symbols: Symbols,
): () => OutputFile[] {
  const printExports = prepareTypings(model, entry, symbols);
  const paths = locateAmbientDeclarations(model, layout);
  if (!model.declarations.some(({ scope }) => scope)) return () => [printExports()];
  for (const { id, name } of model.declarations) {
    const file = paths.get(id);
    if (file !== undefined) symbols.set({ of: 'declaration', id, role: 'type' }, { name, file });
  }

  return () => {
    const files = printAmbientFiles(model, { layout, output });
    const hasExports =
      model.declarations.some(({ scope }) => !scope) || model.operations.length + model.webhooks.length > 0;
    if (!hasExports) return files;
    // Both entries start with the same line, and references must come before any statement.
    const exports = printExports().text.replace(/^.*\n/, '');
    return files.map(({ path, text }) => ({ path, text: path === entry ? text + exports : text }));
  };
}
