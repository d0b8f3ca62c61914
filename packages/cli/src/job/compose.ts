import type { Generator, Plugin, Report } from '@tapweave/core';
import type { Findings } from '../config/findings.js';
import type { PlacedJob } from '../config/job-list.js';
import { isRecord } from '../config/record.js';
import { problems } from '../problems.js';
import { type BuiltInName, loadBuiltIn } from './built-ins.js';
import { detectFormat, type InputName, inputNames } from './detect-format.js';
import type { Job, PresetName } from './job.js';
import { type Choice, loadListedPlugins, passes } from './listed-plugins.js';
import { addOns, impliedPlugins, presets, sharedKeys } from './presets.js';

/** Makes a built-in plugin from its own options and the job's shared ones. */
type Make = (name: BuiltInName, options?: Record<string, unknown>) => Promise<Plugin>;

/** Later than any tap that does not ask for a stage. */
const lateStage = 1000;

/** The preset, if it is known before the input is seen. */
function statedPreset(job: Job, listed: Choice[]): PresetName | undefined {
  if (job.preset) return job.preset;
  const has = (output: string): boolean => listed.some(({ name }) => name === `output-${output}`);
  const needsClient = (job.with ?? []).length > 0 || job.validate !== undefined || addOns.some(has);
  return needsClient && !['fetch', 'axios', 'dts'].some(has) ? 'fetch' : undefined;
}

/** Checks the keys of a job that hold a plugin's options, so that their problems point into the config. */
async function checkNestedOptions({ job, pointerTo }: PlacedJob, { report }: Findings): Promise<void> {
  const owners = {
    ui5: 'input-ui5',
    template: 'output-template',
    policy: 'transform-model',
    pagination: 'transform-model',
  } as const;
  for (const key of ['ui5', 'template', 'policy', 'pagination'] as const) {
    if (!isRecord(job[key]) && !(key === 'pagination' && Array.isArray(job[key]))) continue;
    const { optionsSchema } = await loadBuiltIn(owners[key]);
    const schema = owners[key] === 'transform-model' ? optionsSchema.properties?.[key] : optionsSchema;
    passes(job[key], schema ?? {}, `"${key}"`, pointerTo(key), report);
  }
}

/** Warns of options that only some module formats heed. */
function checkFormat(job: Job, report: Report): void {
  const { format = job.package === undefined ? 'typescript' : 'esm', globalName, target } = job;
  if (globalName && format !== 'browser') report(problems['needs-format']({ key: 'globalName', formats: 'browser' }));
  if (target && format === 'typescript')
    report(problems['needs-format']({ key: 'target', formats: 'esm, commonjs or browser' }));
}

/** Puts the plugins that the job implies around those that it lists. */
function arrange(placed: PlacedJob, listed: Choice[], preset: PresetName, { report }: Findings): Choice[] {
  const choices = [...listed];
  for (const [name, options] of impliedPlugins(placed.job, preset)) {
    if (
      placed.isModelOnly &&
      (name.startsWith('output-') || name === 'transform-module' || name === 'transform-formatter')
    )
      continue;
    // These only ever add to what another instance does, so each instance keeps its own options.
    const isAdditive = name === 'transform-patch' || name === 'transform-model' || name === 'output-template';
    const index = isAdditive ? -1 : choices.findIndex((choice) => choice.name === name);
    const existing = choices[index];
    if (!existing) {
      // The client comes first, because other outputs build on the names that it declares.
      if (name in presets[preset]) choices.unshift({ name, options });
      else choices.push({ name, options });
    } else if (!('apply' in existing)) {
      choices[index] = { name, options: { ...existing.options, ...options } };
    } else {
      for (const key of Object.keys(options)) report(problems['instance-option']({ key, plugin: name }));
    }
  }
  return choices;
}

/** Loads the inputs that the documents call for and, if no preset is stated, the output that suits them. */
function tapDetection(generator: Generator, present: Set<string>, make: Make, preset: PresetName | undefined): void {
  const formats = new Set<InputName | undefined>();
  const use = async (name: BuiltInName): Promise<void> => {
    if (present.has(name)) return;
    present.add(name);
    generator.use(await make(name));
  };
  generator.hooks.patch.tapPromise({ name: 'preset', stage: lateStage }, async ({ role, data }) => {
    if (role !== 'input') return undefined;
    const format = detectFormat(data);
    formats.add(format);
    // Every input gets to see an unclear document, since it may know a sloppy form or why it cannot be read.
    for (const name of format ? [format] : inputNames) await use(name);
    return undefined;
  });
  generator.hooks.transform.tapPromise({ name: 'preset', stage: lateStage }, async () => {
    const isUi5 = formats.size === 1 && formats.has('input-ui5');
    if (preset === undefined && !generator.hooks.emit.isUsed()) await use(isUi5 ? 'output-dts' : 'output-fetch');
    if (isUi5 && preset && ['fetch', 'axios', 'paths', 'docs'].includes(preset))
      generator.report(problems['http-preset']({ preset }));
    return undefined;
  });
}

/** The plugins of a job: those that it lists, those that its keys imply, and one that adds more as the input is read. */
export async function composePlugins(placed: PlacedJob, findings: Findings): Promise<Plugin[]> {
  const { job, isModelOnly } = placed;
  const unusedKeys = new Set(sharedKeys.filter((key) => job[key] !== undefined && key !== 'importExtension'));
  const make: Make = async (name, options = {}) => {
    const factory = await loadBuiltIn(name);
    const keys = sharedKeys.filter((key) => job[key] !== undefined && factory.optionsSchema.properties?.[key]);
    for (const key of keys) unusedKeys.delete(key);
    // Once inline enums have names, an output sees no difference between `all` and `const`.
    const shared = job.enums === 'all' ? { ...job, enums: 'const' } : job;
    return factory({ ...options, ...Object.fromEntries(keys.map((key) => [key, shared[key]])) });
  };

  await checkNestedOptions(placed, findings);
  const listed = await loadListedPlugins(placed, findings);
  const preset = statedPreset(job, listed);
  const choices = arrange(placed, listed, preset ?? 'none', findings);
  const plugins = await Promise.all(
    choices.map((choice) => ('apply' in choice ? choice : make(choice.name, choice.options))),
  );
  const apply = (generator: Generator): void => {
    tapDetection(generator, new Set(plugins.map(({ name }) => name)), make, isModelOnly ? 'none' : preset);
    generator.hooks.declare.tap('preset', () => {
      if (isModelOnly) return;
      if (!listed.some(({ name }) => name === 'transform-module')) checkFormat(job, generator.report);
      for (const key of unusedKeys) generator.report(problems['unused-option']({ key }));
    });
  };
  return [...plugins, { name: 'preset', apply }];
}
