import type { Reporter } from './reporter.js';

/** Reports what a config or plugin throws where no hook can catch it, which would otherwise end the process. */
export function reportUncaught(reporter: Reporter): void {
  const report = (failure: unknown): void => {
    process.exitCode = reporter.uncaught(failure);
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
    // Node tells of unhandled rejections between two turns of its loop, and those of this work belong in its report.
    await new Promise((resolve) => setImmediate(resolve));
  }
}
