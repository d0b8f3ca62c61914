import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { diagnose, type Problem, type Report, writeFileAtomically } from '@tapweave/core';
import { findConfigs } from '../config/config-file.js';
import { shownPath } from '../config/shown-path.js';
import { namesUi5Project } from '../job/detect-format.js';
import type { Job } from '../job/job.js';
import { findOldConfigs, type OldConfig } from '../migrate/find-old-config.js';
import { problems } from '../problems.js';
import { applyFlags } from './apply-flags.js';
import { type Invocation, usage } from './arguments.js';
import { configText } from './config-text.js';
import { type Description, findDescriptions, findMissing } from './find-descriptions.js';
import type { ExitCode, Reporter } from './reporter.js';

/** How many of the descriptions that were passed over are named. */
const namedOthers = 5;

const isUi5Asked = ({ flags, operands }: Invocation): boolean =>
  flags.has('ui5') || String(flags.get('preset')).startsWith('ui5') || namesUi5Project(operands);

/** The likeliest description. UI5 libraries refer to each other, so they belong in one job. */
function choose(descriptions: Description[]): Description[] {
  const [best] = descriptions;
  return descriptions.filter((each) => each === best || (best?.format === 'input-ui5' && each.format === best.format));
}

/** Lays the command line over a job, and fills in what it still lacks. */
function complete(base: Job, folder: string, invocation: Invocation, chosen: Description[], report: Report): Job {
  const { flags, operands } = invocation;
  const isUi5 = isUi5Asked(invocation) || chosen[0]?.format === 'input-ui5';
  const defaults = new Map<string, string>();
  if (base.output === undefined) defaults.set('output', isUi5 ? 'types' : existsSync('src') ? 'src/api' : 'api');
  if (!isUi5 && chosen[0]?.format !== 'input-yaml') defaults.set('names', 'tidy');
  const filledIn: Invocation = {
    ...invocation,
    operands: operands.length > 0 || base.input ? operands : chosen.map(({ path }) => path),
    flags: new Map([...defaults, ...[...flags].filter(([flag]) => flag !== 'force')]),
  };
  const { input, output, plugins, ...rest } = applyFlags(base, folder, filledIn, report);
  const inputs = [input ?? []].flat();
  return {
    ...(inputs.length > 0 && { input: inputs.length === 1 ? inputs[0] : inputs }),
    output,
    ...rest,
    ...(plugins && { plugins }),
  };
}

const hasFiles = (folder: string): boolean =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory() === true && readdirSync(folder).length > 0;

/** What is left to do after a move from another tool. */
function movingNotes({ tool }: OldConfig, jobs: Job[], folder: string): string[] {
  const used = jobs.map(({ output = '' }) => resolve(folder, output)).filter(hasFiles);
  return [
    `Calls, results and errors differ from ${tool}'s, also where the compiler cannot tell. Read Tapweave's docs/migrating/${tool}.md.`,
    ...used.map(
      (output) => `Delete the files that ${tool} wrote in ${shownPath(output)}: Tapweave replaces only its own.`,
    ),
  ];
}

/** Writes a config for the named input, from another tool's config, or for the description that the folder holds. */
export async function runInit(invocation: Invocation, reporter: Reporter, packageName: string): Promise<ExitCode> {
  const { flags, operands } = invocation;
  const warnings: Problem[] = [];
  // One at a time, since a list that is folded would leave options out.
  const listed = (): ReturnType<typeof diagnose> => warnings.flatMap((warning) => diagnose([warning]));
  const refuse = (...found: Problem[]): ExitCode => reporter.refuse([...listed(), ...diagnose(found)]);
  const [existing] = flags.has('config') ? [] : findConfigs('.');
  const name = String(flags.get('config') ?? existing ?? 'tapweave.config.ts');
  if (existsSync(name) && !flags.has('force')) return refuse(problems['config-exists']({ name }));
  if (operands.includes('-')) return refuse(usage('A config needs an input that stays.', 'Name a file or URL.'));
  const missing = flags.has('ui5') || flags.has('force') ? [] : await findMissing(operands);
  if (missing.length > 0) return refuse(...missing.map((input) => problems['missing-input']({ name: input })));

  const folder = dirname(resolve(name));
  const [old, ...otherTools] = isUi5Asked(invocation) ? [] : findOldConfigs();
  const moved = old ? (await import('../migrate/migrate.js')).migrate(old, folder, (one) => warnings.push(one)) : [];
  if (moved.length > 1 && (operands.length > 0 || flags.has('output'))) {
    const message = `${old?.path} has ${moved.length} jobs, which cannot share one input or output.`;
    return refuse(usage(message, 'Run `tapweave init` without them, and then edit the config.'));
  }
  const bases = moved.length > 0 ? moved : [{}];
  const isNamed = operands.length > 0 || flags.has('ui5') || bases.every((job) => 'input' in job);
  const descriptions = isNamed ? [] : await findDescriptions();
  if (!isNamed && descriptions.length === 0) return refuse(problems['no-description']({}));
  const chosen = choose(descriptions);

  const found: Problem[] = [];
  const jobs = bases.map((base) => complete(base, folder, invocation, chosen, (problem) => found.push(problem)));
  if (found.length > 0) return refuse(...found);
  try {
    writeFileAtomically(
      resolve(name),
      await configText(name, jobs.length > 1 ? { jobs } : { ...jobs[0] }, packageName),
    );
  } catch (failure) {
    return refuse(problems['unwritable-config']({ name, code: (failure as NodeJS.ErrnoException).code }));
  }

  const code = reporter.finish([], listed());
  const paths = (list: { path: string }[]): string => list.map(({ path }) => path).join(', ');
  const others = [...otherTools, ...descriptions.filter((each) => !chosen.includes(each))];
  const isFoundByItself = folder === process.cwd() && findConfigs('.').join() === basename(name);
  const origin = old && moved.length > 0 ? ` from ${old.path}` : '';
  reporter.note(`Wrote ${shownPath(name)}${origin}${chosen.length > 0 ? ` for ${paths(chosen)}` : ''}.`);
  if (others.length > 0) {
    reporter.note(
      `Also found: ${paths(others.slice(0, namedOthers))}${others.length > namedOthers ? ' and more' : ''}.`,
    );
  }
  for (const line of old ? movingNotes(old, jobs, folder) : []) reporter.note(line);
  reporter.note(`Next, run: npx tapweave generate${isFoundByItself ? '' : ` --config ${name}`}`);
  return code;
}
