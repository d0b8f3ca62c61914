import type { Model, OutputFile, PluginFactory } from '@tapweave/core';
import { type ClientOptions, defineClientOutput, printClient } from '@tapweave/typescript';

export type { ClientOptions };

/** The files of an axios client for the model. */
export function printAxiosClient(model: Model, options?: ClientOptions): OutputFile[] {
  return printClient(model, 'axios', options);
}

/** Writes a typed client that sends its requests with axios. */
const outputAxios: PluginFactory<ClientOptions> = defineClientOutput('output-axios', 'axios');

export default outputAxios;
