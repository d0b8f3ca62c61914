import type { BundlerConfig } from './config.js';
import { pluginFor } from './plugin.js';

export type { BundlerConfig };

/** Generates before each build of Rspack, and again when a source changes. Without a config it finds the project's. */
export default function tapweave(config?: BundlerConfig): { apply(compiler: object): void } {
  return pluginFor(config).rspack();
}
