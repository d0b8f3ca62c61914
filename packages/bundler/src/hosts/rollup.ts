import { formatDiagnostic } from '@tapweave/core';
import { type Log, logOf } from '../messages.js';
import type { Outcome, Runner } from '../runner.js';
import { stat } from '../sources.js';

/** What is used of the context that Rollup and Vite give a hook. */
export interface Context {
  meta: { watchMode: boolean };
  addWatchFile(path: string): void;
  warn(log: Log): void;
  error(log: Log): never;
}

/** The hooks of a build. */
export interface BuildHooks {
  buildStart: { order: 'pre'; sequential: true; handler(this: Context): Promise<void> };
  closeWatcher(): void;
}

/** A build ends at its first error, so that one carries the others. */
export function firstErrorOf({ errors: [first, ...others] }: Outcome): Log | undefined {
  const log = first && logOf(first);
  return log && { ...log, message: [log.message, ...others.map((other) => formatDiagnostic(other))].join('\n\n') };
}

/** `runnerOf` gives nothing where there is no build to serve. */
export function rollupHooks(runnerOf: () => Runner | undefined): BuildHooks {
  let stop: (() => void) | undefined;
  return {
    buildStart: {
      order: 'pre',
      sequential: true,
      async handler() {
        const runner = runnerOf();
        if (runner === undefined) return;
        const outcome = await runner.update();
        const error = firstErrorOf(outcome);
        if (this.meta.watchMode) {
          stop ??= runner.watch();
          // A failed build watches no generated file, so it has to see a missing source appear.
          for (const path of outcome.sources.paths) if (stat(path)?.isFile() ?? error) this.addWatchFile(path);
        }
        for (const warning of outcome.warnings) this.warn(logOf(warning));
        if (error) this.error(error);
      },
    },
    closeWatcher() {
      stop?.();
      stop = undefined;
    },
  };
}
