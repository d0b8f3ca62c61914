import { resolve } from 'node:path';
import { type Diagnostic, diagnose, type Progress, type Result } from '@tapweave/core';
import type { PlacedJob } from '../config/job-list.js';
import { shownPath } from '../config/shown-path.js';
import type { Job } from '../job/job.js';
import { failedResult, runJob } from '../job/run-job.js';
import { problems } from '../problems.js';
import type { Invocation } from './arguments.js';
import { type Plan, planJobs } from './plan.js';
import type { ExitCode, Reporter } from './reporter.js';
import { explainUncaught, unlessStalled } from './runaway-code.js';
import type { Outcome } from './summary.js';
import { print } from './terminal.js';

/** Runs a job with its progress shown. A plugin that never ends, or an `onProgress` that throws, fails just this job. */
async function runGuarded(placed: PlacedJob, reporter: Reporter): Promise<Result> {
  const scripts = new Set<string>();
  let thrown: Diagnostic[] | undefined;
  const onProgress = (progress: Progress): void => {
    reporter.progress(progress);
    try {
      placed.job.onProgress?.(progress);
    } catch (failure) {
      thrown = explainUncaught(failure);
      throw failure;
    }
  };
  try {
    const result = await unlessStalled(runJob({ ...placed, job: { ...placed.job, onProgress } }, scripts));
    return result ?? failedResult(diagnose([problems.stalled({ subject: 'A plugin' })]), [...scripts]);
  } catch (failure) {
    if (!thrown) throw failure;
    return failedResult(thrown, [...scripts]);
  }
}

async function runReported(placed: PlacedJob, reporter: Reporter, overrides: Job = {}): Promise<Outcome> {
  const start = process.uptime();
  const job = { ...placed.job, ...overrides };
  const result = await runGuarded({ ...placed, job }, reporter);
  const output = job.output === undefined ? undefined : shownPath(resolve(job.cwd, job.output));
  const outcome = { output, isCheck: job.check === true, result, milliseconds: (process.uptime() - start) * 1000 };
  reporter.jobEnded(outcome);
  return outcome;
}

/** Runs every job, also after one has failed. The plan comes back with all the files that the run read. */
export async function runGenerate(
  invocation: Invocation,
  reporter: Reporter,
): Promise<Plan & Pick<Result, 'globs'> & { exitCode: ExitCode }> {
  const plan = await planJobs(invocation, reporter.note);
  if (plan.jobs.length === 0) return { ...plan, exitCode: reporter.refuse(plan.diagnostics) };
  const outcomes: Outcome[] = [];
  for (const placed of plan.jobs) outcomes.push(await runReported(placed, reporter));
  const dependencies = [...plan.dependencies, ...outcomes.flatMap(({ result }) => result.dependencies)];
  const globs = outcomes.flatMap(({ result }) => result.globs ?? []);
  return { ...plan, dependencies, globs, exitCode: reporter.finish(outcomes, plan.diagnostics) };
}

/** Prints the model of each job, after its patches and transforms. Nothing is written. */
export async function runInspect(invocation: Invocation, reporter: Reporter): Promise<ExitCode> {
  const { jobs, diagnostics } = await planJobs(invocation, reporter.note);
  if (jobs.length === 0) return reporter.refuse(diagnostics);
  const outcomes: Outcome[] = [];
  for (const placed of jobs)
    outcomes.push(await runReported({ ...placed, isModelOnly: true }, reporter, { output: undefined, check: false }));
  const exitCode = reporter.finish(outcomes, diagnostics);
  const models = outcomes.map(({ result }) => result.model);
  if (exitCode === 0) print('stdout', `${JSON.stringify(models.length === 1 ? models[0] : models, null, 2)}\n`);
  return exitCode;
}
