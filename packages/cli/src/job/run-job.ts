import { type Config, type Diagnostic, generate, type Problem, type Result } from '@tapweave/core';
import { diagnose } from '../config/diagnose.js';
import type { PlacedJob } from '../config/job-list.js';
import { composePlugins } from './compose.js';

/** The result of a run that could not start. */
export function failedResult(diagnostics: Diagnostic[], dependencies: string[] = []): Result {
  const changes = { written: [], unchanged: [], removed: [] };
  return { ok: false, files: [], diagnostics, changes, dependencies, timings: [] };
}

/** Loads a job's plugins and hands it to the kernel. */
export async function runJob(placed: PlacedJob): Promise<Result> {
  const found: Problem[] = [];
  const dependencies = new Set<string>();
  const plugins = await composePlugins(placed, { report: (problem) => found.push(problem), dependencies });
  if (found.length > 0) return failedResult(diagnose(found, placed.source, placed.job.cwd), [...dependencies]);

  const { input, output, cwd, files, encoding, strict, lenient, force, check, network, onProgress } = placed.job;
  const config: Config = {
    input,
    output,
    cwd,
    files,
    encoding,
    strict,
    lenient,
    force,
    check,
    network,
    onProgress,
    plugins,
  };
  const result = await generate(config);
  return { ...result, dependencies: [...dependencies, ...result.dependencies] };
}
