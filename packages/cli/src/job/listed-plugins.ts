import { checkOptions, nearestName, type OptionsSchema, type Plugin, type Report } from '@tapweave/core';
import type { Findings } from '../config/findings.js';
import type { PlacedJob } from '../config/job-list.js';
import { isRecord } from '../config/record.js';
import { importScript, withoutBundles } from '../config/script.js';
import { problems } from '../problems.js';
import { type BuiltInName, builtInNamed, builtInNames, loadBuiltIn } from './built-ins.js';
import { pluginEntrySchema } from './job-schema.js';

/** A plugin that is ready, or a built-in one whose options the job's other keys may still add to. */
export type Choice = Plugin | { name: BuiltInName; options: Record<string, unknown> };

function isPlugin(value: unknown): value is Plugin {
  return isRecord(value) && typeof value.name === 'string' && typeof value.apply === 'function';
}

/** Checks options, and reports what is wrong with them. */
export function passes(value: unknown, schema: OptionsSchema, owner: string, at: string, report: Report): boolean {
  const found = checkOptions(value, schema, { owner, at });
  for (const problem of found) report(problem);
  return found.length === 0;
}

async function loadEntry(entry: unknown, at: string, cwd: string, findings: Findings): Promise<Choice | undefined> {
  const { report } = findings;
  if (isPlugin(entry)) return entry;
  if (typeof entry === 'function') return void report(problems['factory-not-called']({}, at));
  if (typeof entry !== 'string' && !passes(entry, pluginEntrySchema, 'a plugin entry', at, report)) return undefined;
  const { name, options = {} } = (typeof entry === 'string' ? { name: entry } : entry) as {
    name: string;
    options?: Record<string, unknown>;
  };

  const builtIn = builtInNamed(name);
  if (builtIn) {
    const { optionsSchema } = await loadBuiltIn(builtIn);
    return passes(options, optionsSchema, name, `${at}/options`, report) ? { name: builtIn, options } : undefined;
  }

  const loaded = await importScript(name, cwd, findings);
  if (loaded === 'missing') {
    const nearest = nearestName(name.replace(/^@?tapweave\//, ''), builtInNames);
    return void report(problems['missing-plugin']({ name, nearest }, at));
  }
  if (!loaded) return undefined;
  const { exported } = loaded;
  if (typeof exported !== 'function') {
    return isPlugin(exported) ? exported : void report(problems['not-a-plugin']({ name }, at));
  }
  const factory = exported as ((options: object) => unknown) & { optionsSchema?: OptionsSchema };
  if (factory.optionsSchema && !passes(options, factory.optionsSchema, name, `${at}/options`, report)) return undefined;
  try {
    const plugin = await factory(options);
    return isPlugin(plugin) ? plugin : void report(problems['not-a-plugin']({ name }, at));
  } catch (failure) {
    return void report(withoutBundles(problems['script-failed']({ name, failure }, at)));
  }
}

/** Loads the entries of a job's `plugins` and checks their options. Those that fail are reported and left out. */
export async function loadListedPlugins({ job, pointerTo }: PlacedJob, findings: Findings): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const [index, entry] of (job.plugins ?? []).entries()) {
    const choice = await loadEntry(entry, `${pointerTo('plugins')}/${index}`, job.cwd, findings);
    if (choice) choices.push(choice);
  }
  return choices;
}
