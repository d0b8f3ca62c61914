import { type Stats, statSync } from 'node:fs';
import type { Result } from '@tapweave/core';
import type { Plan } from './plan.js';
import type { ExitCode, Reporter } from './reporter.js';

/** Milliseconds between two looks at the files. */
const shortestPause = 100;
/** Looking may take this share of the time at the most. */
const busyShare = 0.02;
/** Milliseconds by which the kernel may date a change too early. */
const clockLag = 10;

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A run that has ended. */
type Run = Pick<Plan, 'jobs' | 'dependencies'> & Pick<Result, 'globs'> & { exitCode: ExitCode };

/** What a run depends on. */
interface Watched {
  dependencies: string[];
  globs: NonNullable<Result['globs']>;
}

/** The files that the run's globs match now. */
async function globMatches({ globs }: Watched): Promise<string[]> {
  if (globs.length === 0) return [];
  const { default: fastGlob } = await import('fast-glob');
  return globs.flatMap(({ cwd, pattern }) =>
    fastGlob.sync(pattern, { cwd, absolute: true, suppressErrors: true }).sort(),
  );
}

async function snapshot(plan: Watched): Promise<string> {
  const states = plan.dependencies.map(stat).map((state) => [state?.ino, state?.size, state?.ctimeMs]);
  return JSON.stringify([states, await globMatches(plan)]);
}

/**
 * Waits until a file has changed and come to rest. It polls, because change events are lost on network and container
 * mounts, for files that do not exist yet, and when an editor saves by renaming.
 */
async function waitForChange(plan: Watched, atEnd: string, hasChanged: boolean): Promise<void> {
  let pause = shortestPause;
  for (let previous = atEnd; ; ) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    const start = Date.now();
    const current = await snapshot(plan);
    pause = Math.max(shortestPause, (Date.now() - start) / busyShare);
    if (current === previous && (hasChanged || current !== atEnd)) return;
    previous = current;
  }
}

/** Runs the jobs, and again after each change. It ends only if the first run shows bad usage or leaves nothing to watch. */
export async function watchRuns(runOnce: () => Promise<Run>, reporter: Reporter): Promise<ExitCode> {
  let known: string[] = [];
  for (let isFirst = true; ; isFirst = false) {
    const start = Date.now() - clockLag;
    const run = await runOnce();
    if (isFirst && (run.exitCode === 2 || run.dependencies.length + run.jobs.length === 0)) return run.exitCode;
    // A failed run may have stopped before it came to some files.
    known = [...new Set([...run.dependencies, ...(run.exitCode === 0 ? [] : known)])];
    const plan = { globs: run.globs ?? [], dependencies: known };
    const atEnd = await snapshot(plan);
    // A file's time has fractions of a millisecond, and the clock's has none.
    const end = Date.now() + 1;
    const changedMeanwhile = [...known, ...(await globMatches(plan))]
      .map(stat)
      .some((state) => state?.isFile() && state.ctimeMs > start && state.ctimeMs <= end);
    reporter.note('Watching for changes. Press Ctrl+C to stop.');
    await waitForChange(plan, atEnd, changedMeanwhile);
  }
}
