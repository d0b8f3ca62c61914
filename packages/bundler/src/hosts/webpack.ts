import { type Diagnostic, formatDiagnostic } from '@tapweave/core';
import type { Outcome, Runner } from '../runner.js';
import { stat } from '../sources.js';

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void;
}

interface AsyncHook {
  tapPromise(name: string, listener: () => Promise<void>): void;
}

type Adding<Item> = { add(item: Item): unknown };
type Pushing<Item> = { push(item: Item): unknown };

/** What is used of the compiler of webpack and of Rspack. */
interface Compiler {
  webpack: { WebpackError: new (message: string) => Error };
  inputFileSystem: { purge?: (() => void) | undefined } | null;
  hooks: {
    beforeRun: AsyncHook;
    watchRun: AsyncHook;
    watchClose: Hook<void>;
    thisCompilation: Hook<{
      errors: Pushing<Error>;
      warnings: Pushing<Error>;
      fileDependencies: Adding<string>;
      missingDependencies: Adding<string>;
    }>;
  };
}

const name = 'tapweave';

export function applyToCompiler(compiler: Compiler, runner: Runner): void {
  const { hooks } = compiler;
  let outcome: Outcome | undefined;
  let stop: (() => void) | undefined;
  const update = async (): Promise<void> => {
    const earlier = outcome;
    outcome = await runner.update();
    // The compiler remembers for a while what it has read, and what it did not find.
    if (outcome !== earlier && outcome.changes > 0) compiler.inputFileSystem?.purge?.();
  };
  const errorOf = (diagnostic: Diagnostic): Error =>
    Object.assign(new compiler.webpack.WebpackError(`[${name}] ${formatDiagnostic(diagnostic)}`), { stack: '' });

  hooks.beforeRun.tapPromise(name, update);
  hooks.watchRun.tapPromise(name, () => {
    stop ??= runner.watch();
    return update();
  });
  hooks.watchClose.tap(name, () => {
    stop?.();
    stop = undefined;
  });
  hooks.thisCompilation.tap(name, (compilation) => {
    for (const error of outcome?.errors ?? []) compilation.errors.push(errorOf(error));
    for (const warning of outcome?.warnings ?? []) compilation.warnings.push(errorOf(warning));
    for (const path of outcome?.sources.paths ?? []) {
      const state = stat(path);
      if (state?.isFile()) compilation.fileDependencies.add(path);
      else if (state === undefined) compilation.missingDependencies.add(path);
    }
  });
}
