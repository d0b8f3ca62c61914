import type { Result } from '@tapweave/core';
import { listJobs } from './config/job-list.js';
import { locateProblems } from './config/locate.js';
import type { Job, JobList } from './job/job.js';
import { failedResult, runJob } from './job/run-job.js';

/** Runs several jobs, one after another, and gives a result for each. */
export function generate(jobs: JobList | Job[]): Promise<Result[]>;
/** Runs a job as the command would. Without `output` nothing is written. Bad input shows in the result. */
export function generate(job: Job): Promise<Result>;
export async function generate(config: Job | JobList | Job[]): Promise<Result | Result[]> {
  const { jobs, problems } = listJobs(config);
  const results = problems.length > 0 ? [failedResult(locateProblems(problems, undefined))] : [];
  for (const job of jobs) results.push(await runJob(job));
  const isList = Array.isArray(config) || Object.hasOwn(Object(config), 'jobs');
  return isList ? results : (results[0] ?? results);
}
