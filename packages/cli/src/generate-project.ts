import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Problem, Result, SourceText } from '@tapweave/core';
import { findConfigs, readConfigFile } from './config/config-file.js';
import type { Findings } from './config/findings.js';
import { listJobs, type PlacedJob } from './config/job-list.js';
import { locateProblems } from './config/locate.js';
import { shownPath } from './config/shown-path.js';
import type { Job, JobList } from './job/job.js';
import { failedResult, runJob, seenFromHere } from './job/run-job.js';
import { problems } from './problems.js';

/** The config of the folder, or of the nearest above it within the same package. */
function findConfig(root: string, { report, dependencies }: Findings): string | undefined {
  const searched: string[] = [];
  for (let folder = root; existsSync(folder) && !searched.includes(folder); folder = dirname(folder)) {
    const [name, ...others] = findConfigs(folder);
    if (name !== undefined && others.length === 0) return join(folder, name);
    searched.push(folder);
    dependencies.add(folder);
    if (name !== undefined) return void report(problems['several-configs']({ names: [name, ...others] }));
    if (existsSync(join(folder, 'package.json'))) break;
  }
  return void report(problems['no-config']({ folder: shownPath(root) }));
}

async function findJobs(
  root: string,
  config: unknown,
  findings: Findings,
): Promise<{ jobs: PlacedJob[]; source?: SourceText | undefined }> {
  let file: { data?: unknown; source?: SourceText } = { data: config };
  if (config === undefined || typeof config === 'string') {
    const path = config === undefined ? findConfig(root, findings) : resolve(root, config);
    file = path === undefined ? {} : await readConfigFile(path, undefined, findings);
  }
  const { source } = file;
  const listed = 'data' in file ? listJobs(file.data, source, root) : { jobs: [], problems: [] };
  for (const problem of listed.problems) findings.report(problem);
  for (const { job, pointerTo } of listed.jobs) {
    if (job.output === undefined)
      findings.report(problems['no-output']({}, pointerTo('output').replace(/\/output$/, '')));
  }
  return { jobs: listed.jobs, source };
}

/**
 * Runs the jobs of a project, for a tool that builds it. `config` is a config or the path of one, and by default the
 * project's own. Relative paths start from `root`, but diagnostics name files from the process's folder.
 */
export async function generateProject(root: string, config?: string | Job | JobList | Job[]): Promise<Result[]> {
  const found: Problem[] = [];
  const findings: Findings = { report: (problem) => found.push(problem), dependencies: new Set() };
  const { jobs, source } = await findJobs(resolve(root), config, findings);
  const diagnostics = locateProblems(found, source);
  if (found.some(({ severity }) => severity === 'error'))
    return [failedResult(diagnostics, [...findings.dependencies])];
  const results: Result[] = [];
  for (const placed of jobs) {
    const result = await runJob(placed, new Set(findings.dependencies));
    const own = source ? result.diagnostics : seenFromHere(result, placed.job.cwd);
    results.push({ ...result, diagnostics: [...diagnostics.splice(0), ...own] });
  }
  return results;
}
