import { type Diagnostic, diagnose } from '@tapweave/core';
import { withoutBundles } from '../config/script.js';
import { problems } from '../problems.js';
import type { Reporter } from './reporter.js';
import { flush } from './terminal.js';

/** Explains what a config or plugin threw outside a hook. */
export function explainUncaught(failure: unknown): Diagnostic[] {
  const stack = failure instanceof Error ? failure.stack : undefined;
  return diagnose([problems.uncaught({ failure })]).map((diagnostic) => withoutBundles({ ...diagnostic, stack }));
}

/** Reports what nothing else catches. Only a watcher goes on, since the run may be waiting for the code that threw. */
export function reportUncaught(reporter: Reporter, isWatching: boolean): void {
  let isEnding = false;
  const report = (failure: unknown): void => {
    if (isEnding) return;
    isEnding = !isWatching;
    const exitCode = reporter.refuse(explainUncaught(failure));
    if (isEnding) flush().then(() => process.exit(exitCode));
  };
  process.on('uncaughtException', report).on('unhandledRejection', report);
}

/** Gives the result of the work, or nothing once it waits for something that can no longer happen. */
export async function unlessStalled<Value>(work: Promise<Value>): Promise<Value | undefined> {
  let onIdle = (): void => {};
  const idle = new Promise<undefined>((resolve) => {
    onIdle = () => resolve(undefined);
  });
  process.once('beforeExit', onIdle);
  try {
    return await Promise.race([work, idle]);
  } finally {
    process.off('beforeExit', onIdle);
    // Node tells of unhandled rejections between two turns of its loop, which must come before a report of success.
    await new Promise((resolve) => setImmediate(resolve));
  }
}
