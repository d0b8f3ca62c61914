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
      let isMarked = false;
      const mark = (model: Model): Model => {
        isMarked = true;
        return markClientParameters(model, options.clientParameters, report);
      };
      // In the model, so that validators and the other outputs know of it too.
      hooks.transform.tap(name, mark);
      let print: (() => OutputFile[]) | undefined;
      hooks.declare.tap(name, ({ model, symbols }) => {
        const settings = { ...options, importExtension: options.importExtension ?? importExtension?.() };
        // As the default output, this plugin is applied only when the transforms are under way.
        print = prepareClient(isMarked ? model : mark(model), transport, settings, symbols);
      });
      hooks.emit.tap(name, ({ addFile }) => {
        for (const file of print?.() ?? []) addFile(file);
      });
    },
  });
}
