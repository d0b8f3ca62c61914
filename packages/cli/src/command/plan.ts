import { resolve } from 'node:path';
import type { Diagnostic, Problem, SourceText } from '@tapweave/core';
import { findConfigs, readConfigFile } from '../config/config-file.js';
import type { Findings } from '../config/findings.js';
import { listJobs, type PlacedJob } from '../config/job-list.js';
import { locateProblems } from '../config/locate.js';
import { isRecord } from '../config/record.js';
import { problems } from '../problems.js';
import { applyFlags, checkHeaderOrigin } from './apply-flags.js';
import { type Invocation, usage } from './arguments.js';
import { unlessStalled } from './runaway-code.js';

/** The jobs that a command line asks for. If a diagnostic is an error, there are none. */
export interface Plan {
  jobs: PlacedJob[];
  diagnostics: Diagnostic[];
  /** The config file and the files that it imports. */
  dependencies: string[];
}

/** Takes the lines that the old UI5 parser's config asks to have printed. */
type Log = (line: string) => void;

const isError = ({ severity }: Problem): boolean => severity === 'error';

/** The config to read: the one named, or the folder's own when the command line names no input. */
function chooseConfig({ command, flags, operands }: Invocation, { report }: Findings): string | undefined {
  if (flags.has('config')) return String(flags.get('config'));
  if (operands.length > 0 || flags.has('ui5')) return undefined;
  const names = findConfigs('.');
  if (names.length > 1) report(problems['several-configs']({ names }));
  if (names.length === 0) {
    const example = `tapweave ${command} openapi.yaml${command === 'generate' ? ' -o src/api' : ''}`;
    const fix = `Run \`${example}\`, or \`tapweave init\` to write a config.`;
    report(usage('No input is named, and this folder has no tapweave.config.{ts,js,mjs,json,yaml}.', fix));
  }
  return names.length === 1 ? names[0] : undefined;
}

/** Makes a job of the old UI5 parser's `config.json`, whose paths start from the working folder. */
async function parserJob(
  data: Record<string, unknown>,
  name: string,
  { flags }: Invocation,
  log: Log,
): Promise<PlacedJob> {
  const { parserConfig } = await import('@tapweave/compat/ui5-parser');
  const level = String(data.logLevel).toLowerCase();
  if (!flags.has('verbose') && ['none', 'error', 'fatal'].includes(level)) flags.set('quiet', true);
  if (['debug', 'trace'].includes(level)) flags.set('verbose', true);
  const cwd = process.cwd();
  const config = parserConfig(data, { name, cwd, log, outdir: flags.get('output') as string | undefined });
  return { job: { ...config, cwd, preset: 'none' }, pointerTo: (key) => `${name}#/${key}`, isForeign: true };
}

async function configuredJobs(
  invocation: Invocation,
  findings: Findings,
  log: Log,
): Promise<{ jobs: PlacedJob[]; source?: SourceText }> {
  const path = chooseConfig(invocation, findings);
  if (path === undefined) return listJobs({});
  const encoding = invocation.flags.get('encoding') as string | undefined;
  const file = await unlessStalled(readConfigFile(path, encoding, findings));
  if (!file) findings.report(problems.stalled({ subject: `The config ${path}` }));
  const { source, data } = file ?? {};
  if (!file || !source || !('data' in file)) return { jobs: [], source };
  if (isRecord(data) && 'connection' in data)
    return { jobs: [await parserJob(data, source.name, invocation, log)], source };
  const listed = listJobs(data, source);
  for (const problem of listed.problems) findings.report(problem);
  return { jobs: listed.jobs, source };
}

function checkJobs(jobs: PlacedJob[], { command, flags, operands }: Invocation, { report }: Findings): void {
  if (jobs.length > 1 && (flags.has('output') || operands.length > 0)) {
    report(usage('The config has several jobs, so one input or output cannot stand for all.', 'Edit the config.'));
  }
  if (flags.has('header'))
    checkHeaderOrigin(
      jobs.map(({ job }) => job),
      report,
    );
  if (flags.has('watch') && jobs.some(({ job }) => [job.input].flat().includes('-'))) {
    report(usage('Standard input cannot be watched.', 'Name a file.'));
  }
  for (const { job, source, pointerTo, isForeign } of jobs) {
    if (command !== 'generate' || job.output !== undefined || isForeign) continue;
    if (source) report(problems['no-output']({}, pointerTo('output').replace(/\/output$/, '')));
    else report(usage('No output folder is named.', 'Add -o <dir>.'));
  }
}

/** Reads the config, if there is one, and lays the command line over each of its jobs. */
export async function planJobs(invocation: Invocation, log: Log): Promise<Plan> {
  const found: Problem[] = [];
  const findings: Findings = { report: (problem) => found.push(problem), dependencies: new Set() };
  const { jobs: configured, source } = await configuredJobs(invocation, findings, log);
  const jobs = configured.map((placed): PlacedJob => {
    const cwd = resolve(placed.job.cwd);
    return { ...placed, job: { ...applyFlags(placed.job, cwd, invocation, findings.report), cwd } };
  });
  if (!found.some(isError)) checkJobs(jobs, invocation, findings);
  const isStrict = jobs.some(({ job }) => job.strict);
  const judged = found.map((problem): Problem => (isStrict ? { ...problem, severity: 'error' } : problem));
  return {
    jobs: judged.some(isError) ? [] : jobs,
    diagnostics: locateProblems(judged, source),
    dependencies: [...findings.dependencies],
  };
}
