import { resolve } from 'node:path';
import { type Config, type Diagnostic, generate, type Problem, type Result } from '@tapweave/core';
import type { PlacedJob } from '../config/job-list.js';
import { locateProblems } from '../config/locate.js';
import { withoutBundles } from '../config/script.js';
import { shownPath } from '../config/shown-path.js';
import { composePlugins } from './compose.js';
import { kernelKeys } from './job-schema.js';

/** The result of a run that could not start. */
export function failedResult(diagnostics: Diagnostic[], dependencies: string[] = []): Result {
  const changes = { written: [], unchanged: [], removed: [] };
  return { ok: false, files: [], diagnostics, changes, dependencies, timings: [] };
}

/** The kernel names files from the job's folder, but a terminal or editor opens them from the process's. */
export function seenFromHere({ diagnostics, dependencies }: Result, cwd: string): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const { location } = diagnostic;
    const path = location && resolve(cwd, location.file);
    if (!path || !dependencies.includes(path)) return diagnostic;
    return { ...diagnostic, location: { ...location, file: shownPath(path) } };
  });
}

/** Loads a job's plugins and hands it to the kernel. The files of those plugins are added to `dependencies`. */
export async function runJob(placed: PlacedJob, dependencies = new Set<string>()): Promise<Result> {
  const { job, source } = placed;
  const found: Problem[] = [];
  const plugins = await composePlugins(placed, { report: (problem) => found.push(problem), dependencies });
  const early = found.length > 0 ? locateProblems(found, source) : [];
  if (early.some(({ severity }) => severity === 'error')) return failedResult(early, [...dependencies]);

  const settings: Omit<Config, 'plugins'> = Object.fromEntries(
    Object.entries(job).filter(([key]) => key in kernelKeys),
  );
  // JavaScript runs as it is written, whatever the project's compiler takes.
  if (plugins.some(({ name }) => name === 'transform-module') && job.format !== 'typescript')
    settings.importExtension ??= '.js';
  const result = await generate({ ...settings, plugins });
  return {
    ...result,
    diagnostics: [...early, ...(source ? seenFromHere(result, job.cwd) : result.diagnostics).map(withoutBundles)],
    dependencies: [...dependencies, ...result.dependencies],
  };
}
