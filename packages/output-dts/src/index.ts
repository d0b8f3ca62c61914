import { createSymbols, definePlugin, type Model, type OutputFile, type PluginFactory } from '@tapweave/core';
import { type DtsOptions, prepareDeclarations } from './declarations.js';

export type { DtsOptions };

const name = 'output-dts';

/** The declaration files for the model. The last is the entry, `index.d.ts`. */
export function printDeclarations(model: Model, options: DtsOptions = {}): OutputFile[] {
  return prepareDeclarations(model, options, createSymbols())();
}

/** Writes the model's types as declarations, with no code to run. */
const outputDts: PluginFactory<DtsOptions> = definePlugin<DtsOptions>({
  name,
  options: {
    layout: {
      enum: ['library', 'symbol'],
      default: 'library',
      description:
        'For a library of code: one file for each library, or one for each class, enum, interface and namespace.',
    },
  },
  apply({ hooks, output }, options) {
    let print: (() => OutputFile[]) | undefined;
    hooks.declare.tap(name, ({ model, symbols }) => {
      print = prepareDeclarations(model, { ...options, output }, symbols);
    });
    hooks.emit.tap(name, ({ addFile }) => {
      for (const file of print?.() ?? []) addFile(file);
    });
  },
});

export default outputDts;
