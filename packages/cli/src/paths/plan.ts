import { basename, dirname, resolve } from 'node:path';
import type { Diagnostic, Plugin, Problem, Report } from '@tapweave/core';
import { applyFlags, checkHeaderOrigin } from '../command/apply-flags.js';
import { usage } from '../command/arguments.js';
import type { PlacedJob } from '../config/job-list.js';
import { locateProblems } from '../config/locate.js';
import { shownPath } from '../config/shown-path.js';
import { loadBuiltIn } from '../job/built-ins.js';
import type { PathsInvocation } from './arguments.js';
import { flagName } from './flags.js';
import { problems } from './problems.js';
import { type Redocly, readRedocly, type Target, withHeaders } from './redocly.js';

/** A job that writes nothing itself, and the file that is to get its text. */
export interface PathsJob extends PlacedJob {
  output: string | undefined;
}

/** The options that only refine another. */
const refinements = {
  conditionalEnums: 'enum',
  dedupeEnums: 'enum',
  rootTypesNoSchemaPrefix: 'rootTypes',
  rootTypesKeepCasing: 'rootTypes',
};

function chooseTargets({ operands, output }: PathsInvocation, { source, targets }: Redocly, report: Report): Target[] {
  if (targets.length === 0) return [{ inputs: operands.length > 0 ? operands : ['-'], output, options: {} }];
  if (operands.length > 0 || output !== undefined) {
    const reason = `${source?.name} lists the APIs and their files`;
    const subject = operands.length > 0 ? 'The input on the command line' : '--output';
    report(problems.ignored({ subject, reason, fix: 'Leave it out, or add it under "apis".' }));
  }
  return targets;
}

function checkTargets(targets: Target[], { flags }: PathsInvocation, report: Report): void {
  const readsInput = targets.some(({ inputs }) => inputs.includes('-'));
  if (readsInput && process.stdin.isTTY) {
    report(usage('No description is named.', 'Run `tapweave paths openapi.yaml -o src/schema.d.ts`.'));
  }
  if (readsInput && flags.has('watch')) report(usage('Standard input cannot be watched.', 'Name a file.'));
  const outputs = targets.flatMap(({ output }) => (output === undefined ? [] : resolve(output)));
  for (const name of ['check', 'watch']) {
    if (flags.has(name) && outputs.length === 0) report(usage(`--${name} needs a file to work on.`, 'Add -o <file>.'));
  }
  if (new Set(outputs).size < outputs.length) {
    report(
      problems['invalid-redocly']({ message: 'Two APIs have the same output.', fix: 'Give each a file of its own.' }),
    );
  }
}

/** The formatter, at work for a folder that the job itself does not write to. */
function formatterIn(output: string, formatter: string): Plugin {
  const name = 'transform-formatter';
  return { name, apply: async (generator) => (await loadBuiltIn(name))({ formatter }).apply({ ...generator, output }) };
}

function jobFor(target: Target, invocation: PathsInvocation, redocly: Redocly, report: Report): PathsJob {
  const { inputs, output } = target;
  const options = { ...invocation.options, ...target.options };
  for (const [key, needed] of Object.entries(refinements)) {
    if (!options[key] || options[needed]) continue;
    const details = { subject: `--${flagName(key)}`, reason: `--${flagName(needed)} is not given` };
    report(problems.ignored({ ...details, fix: 'Give both, or neither.' }));
  }
  const cwd = process.cwd();
  const input = inputs.map((one) => withHeaders(one, redocly));
  const { formatter, ...job } = applyFlags({ input }, cwd, { ...invocation, operands: [] }, report);
  // A formatter's config may depend on the file's name. The types only depend on whether it is a declaration file.
  const kind = /\.d\.[cm]?ts$/.test(output ?? '') ? 'schema.d.ts' : 'schema.ts';
  const file = formatter && output !== undefined ? basename(output) : kind;
  const plugins = [
    { name: '@tapweave/output-paths', options: { ...options, file } },
    ...(formatter ? [formatterIn(shownPath(dirname(output ?? file)), formatter)] : []),
  ];
  return { job: { ...job, preset: 'paths', plugins, cwd }, output, pointerTo: (key) => `#/${key}` };
}

/** The jobs that a command line and the Redocly config ask for. If a diagnostic is an error, there are none. */
export async function planPaths(
  invocation: PathsInvocation,
): Promise<{ jobs: PathsJob[]; diagnostics: Diagnostic[]; dependencies: string[] }> {
  const found: Problem[] = [];
  const report: Report = (problem) => found.push(problem);
  const isRefused = (): boolean => found.some(({ severity }) => severity === 'error');
  const dependencies = new Set<string>();
  const redocly = await readRedocly(invocation.redocly, { report, dependencies });
  const targets = isRefused() ? [] : chooseTargets(invocation, redocly, report);
  const jobs = targets.map((target) => jobFor(target, invocation, redocly, report));
  if (!isRefused()) checkTargets(targets, invocation, report);
  if (!isRefused() && invocation.flags.has('header'))
    checkHeaderOrigin(
      jobs.map(({ job }) => job),
      report,
    );
  if (invocation.flags.has('strict')) for (const problem of found) problem.severity = 'error';
  return {
    jobs: isRefused() ? [] : jobs,
    diagnostics: locateProblems(found, redocly.source),
    dependencies: [...dependencies],
  };
}
