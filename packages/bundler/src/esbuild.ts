import type { BundlerConfig } from './config.js';
import { pluginFor } from './plugin.js';

export type { BundlerConfig };

/** Generates before each build of esbuild, and again when a source changes. Without a config it finds the project's. */
export default function tapweave(config?: BundlerConfig): { name: string; setup(build: object): void | Promise<void> } {
  return pluginFor(config).esbuild();
}
