import type { BundlerConfig } from './config.js';
import { pluginFor } from './plugin.js';

export type { BundlerConfig };

/** Generates before each build of Vite, and again when a source changes. Without a config it finds the project's. */
export default function tapweave(config?: BundlerConfig): { name: string } {
  return pluginFor(config).vite();
}
