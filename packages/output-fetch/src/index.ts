import type { Model, OutputFile, PluginFactory } from '@tapweave/core';
import { type ClientOptions, defineClientOutput, printClient } from '@tapweave/typescript';

export type { ClientOptions };

/** The files of a fetch client for the model. */
export function printFetchClient(model: Model, options?: ClientOptions): OutputFile[] {
  return printClient(model, 'fetch', options);
}

/** Writes a typed client that sends its requests with fetch. */
const outputFetch: PluginFactory<ClientOptions> = defineClientOutput('output-fetch', 'fetch');

export default outputFetch;
