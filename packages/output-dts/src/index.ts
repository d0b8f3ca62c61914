import { createSymbols, definePlugin, type Model, type OutputFile, type PluginFactory } from '@tapweave/core';
import { prepareTypings } from '@tapweave/typescript';

const name = 'output-dts';
const entry = 'index.d.ts';

/** The declaration files for the model. */
export function printDeclarations(model: Model): OutputFile[] {
  return [prepareTypings(model, entry, createSymbols())()];
}

/** Writes the model's types as declarations, with no code to run. */
const outputDts: PluginFactory<Record<never, never>> = definePlugin({
  name,
  apply({ hooks }) {
    let print: (() => OutputFile) | undefined;
    hooks.declare.tap(name, ({ model, symbols }) => {
      print = prepareTypings(model, entry, symbols);
    });
    hooks.emit.tap(name, ({ addFile }) => {
      if (print) addFile(print());
    });
  },
});

export default outputDts;
