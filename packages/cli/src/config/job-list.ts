import { resolve } from 'node:path';
import { checkOptions, type OptionsSchema, type Problem, type SourceText } from '@tapweave/core';
import type { Job } from '../job/job.js';
import { jobKeys } from '../job/job-schema.js';
import { problems } from '../problems.js';
import { isRecord } from './record.js';

/** A checked job, and where its keys were written. */
export interface PlacedJob {
  job: Job & { cwd: string };
  /** The config file, if the job came from one. Its name is relative to the process's folder. */
  source?: SourceText;
  /** The pointer to one of the job's keys. */
  pointerTo(key: keyof Job): string;
  /** The job was made from another tool's config, and reports by itself what that lacks. */
  isForeign?: boolean;
  /** Only the model is wanted, so the outputs that the job implies are left out. */
  isModelOnly?: boolean;
}

const jobSchema: OptionsSchema = { type: 'object', properties: jobKeys };
const jobsSchema: OptionsSchema = { type: 'array', items: jobSchema };

/** Top-level `x-` keys are the user's own, such as a home for YAML anchors. */
function withoutExtensions(config: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(config).filter(([key]) => !key.startsWith('x-')));
}

/** Checks a config and spreads it into jobs. If there are problems, there are no jobs. Without a file, paths start at `root`. */
export function listJobs(
  written: unknown,
  source?: SourceText,
  root = '.',
): { jobs: PlacedJob[]; problems: Problem[] } {
  const config = isRecord(written) ? withoutExtensions(written) : written;
  const top = `${source?.name ?? 'config'}#`;
  if (isRecord(config) && typeof config.version === 'number' && config.version > 1) {
    return { jobs: [], problems: [problems['newer-config']({ version: config.version }, `${top}/version`)] };
  }
  const schema = Array.isArray(config) ? jobsSchema : { ...jobSchema, properties: { ...jobKeys, jobs: jobsSchema } };
  const found = checkOptions(config, schema, { owner: 'the config', at: top });
  if (found.length > 0) return { jobs: [], problems: found };

  const { jobs: listed, ...shared } = (Array.isArray(config) ? { jobs: config } : config) as Job & { jobs?: Job[] };
  const listPointer = Array.isArray(config) ? top : `${top}/jobs`;
  if (listed?.length === 0) return { jobs: [], problems: [problems['no-jobs']({}, listPointer)] };
  const folder = source ? resolve(source.name, '..') : root;
  const jobs = (listed ?? [{}]).map((own: Job, index): PlacedJob => {
    const job = { ...shared, ...own };
    const ownPointer = listed ? `${listPointer}/${index}` : top;
    return {
      job: { ...job, cwd: resolve(folder, job.cwd ?? '.') },
      source,
      pointerTo: (key) => `${key in shared && !(key in own) ? top : ownPointer}/${key}`,
    };
  });
  const clashes = sharedOutputs(jobs);
  return { jobs: clashes.length > 0 ? [] : jobs, problems: clashes };
}

/** Two jobs in one folder would each remove the other's files as stale, unless their names tell them apart. */
function sharedOutputs(jobs: PlacedJob[]): Problem[] {
  const places = jobs.map(({ job }) => JSON.stringify([resolve(job.cwd, job.output ?? ''), job.name]));
  return jobs.flatMap(({ job: { output }, pointerTo }, index) =>
    output !== undefined && places.indexOf(places[index] ?? '') < index
      ? [problems['shared-output']({ output }, pointerTo('output'))]
      : [],
  );
}
