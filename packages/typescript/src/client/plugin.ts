import type { Transport } from '@tapweave/client-runtime';
import { createSymbols, definePlugin, type Model, type OutputFile, type PluginFactory } from '@tapweave/core';
import { markClientParameters } from './client-parameters.js';
import { type ClientOptions, clientOptions } from './options.js';
import { prepareClient } from './prepare.js';

/** The files of a client for the model. */
export function printClient(model: Model, transport: Transport, options: ClientOptions = {}): OutputFile[] {
  return prepareClient(markClientParameters(model, options.clientParameters), transport, options, createSymbols())();
}

/** Makes the output plugin for a transport. It publishes the client's names for other outputs. */
export function defineClientOutput(name: string, transport: Transport): PluginFactory<ClientOptions> {
  return definePlugin<ClientOptions>({
    name,
    options: clientOptions,
    apply({ hooks, importExtension, report }, options) {
      // In the model, so that validators and the other outputs know of it too.
      hooks.transform.tap(name, (model) => markClientParameters(model, options.clientParameters, report));
      let print: (() => OutputFile[]) | undefined;
      hooks.declare.tap(name, ({ model, symbols }) => {
        const settings = { ...options, importExtension: options.importExtension ?? importExtension?.() };
        print = prepareClient(model, transport, settings, symbols);
      });
      hooks.emit.tap(name, ({ addFile }) => {
        for (const file of print?.() ?? []) addFile(file);
      });
    },
  });
}
