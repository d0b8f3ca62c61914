import type { Config, Result } from './config.js';
import { formatDiagnostic } from './diagnostics/format.js';
import { generate } from './generate.js';
import type { Plugin } from './hooks.js';
import { createModel, type Model } from './model/model.js';

/** What a test gives its plugins. Nothing is written. */
export interface TestSetup extends Omit<Config, 'plugins' | 'output' | 'name' | 'check' | 'force'> {
  /** Stands in for an input plugin, to test a transform or an output alone. */
  model?: Partial<Model>;
}

/** A result, in the forms that assertions want. */
export interface TestResult extends Result {
  /** Empty if the run failed before it had one. */
  model: Model;
  /** The code of each diagnostic. */
  codes: string[];
  /** The text of an output file. If there is none, it throws with the run's paths and diagnostics. */
  text(path: string): string;
}

/** Runs plugins in memory. Problems are not folded unless the setup asks for it. */
export async function runPlugins(plugins: Plugin | Plugin[], setup: TestSetup = {}): Promise<TestResult> {
  const { model, ...config } = setup;
  const input: Plugin = {
    name: 'test-model',
    apply: ({ hooks }) => hooks.parse.tap('test-model', ({ add }) => add(createModel(model))),
  };
  const needsModel = model !== undefined || (config.input === undefined && config.files === undefined);
  const result = await generate({ fold: false, ...config, plugins: [needsModel ? input : [], plugins].flat() });
  return {
    ...result,
    model: result.model ?? createModel(),
    codes: result.diagnostics.map(({ code }) => code),
    text(path) {
      const file = result.files.find((candidate) => candidate.path === path);
      if (file) return file.text;
      const paths = result.files.map((other) => other.path).join(', ') || 'none';
      const reasons = result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic));
      throw new Error([`There is no file ${path}. Files: ${paths}.`, ...reasons].join('\n\n'));
    },
  };
}
