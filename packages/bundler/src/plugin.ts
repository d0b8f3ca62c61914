import { createUnplugin, type UnpluginInstance } from 'unplugin';
import type { BundlerConfig } from './config.js';
import { setUpEsbuild } from './hosts/esbuild.js';
import { rollupHooks } from './hosts/rollup.js';
import { viteHooks } from './hosts/vite.js';
import { applyToCompiler } from './hosts/webpack.js';
import { Runner } from './runner.js';

/**
 * The plugin for each bundler. It uses their own hooks, since unplugin's common `buildStart` runs beside webpack's
 * resolving and not before it, and can report nothing to esbuild.
 */
export function pluginFor(config: BundlerConfig | undefined): UnpluginInstance<undefined, false> {
  // The builds for client and server share a plugin, and so a run.
  const runners = new Map<string, Runner>();
  const runnerFor = (root: string): Runner => {
    const runner = runners.get(root) ?? new Runner(config, root);
    runners.set(root, runner);
    return runner;
  };
  return createUnplugin<undefined, false>(() => ({
    name: 'tapweave',
    vite: viteHooks(runnerFor),
    rollup: rollupHooks(() => runnerFor(process.cwd())),
    webpack: (compiler) => applyToCompiler(compiler, runnerFor(compiler.context)),
    rspack: (compiler) => applyToCompiler(compiler, runnerFor(compiler.context)),
    esbuild: { setup: (build) => setUpEsbuild(build, runnerFor(build.initialOptions.absWorkingDir ?? process.cwd())) },
  }));
}
