import type { BuiltInName } from './built-ins.js';
import { namesUi5Project } from './detect-format.js';
import type { Job, PresetName } from './job.js';

/** Options for built-in plugins, by plugin. */
export type Settings = Partial<Record<BuiltInName, Record<string, unknown>>>;

export const presets: Record<PresetName, Settings> = {
  fetch: { 'output-fetch': {} },
  axios: { 'output-axios': {} },
  dts: { 'output-dts': {} },
  paths: { 'output-paths': {} },
  docs: { 'output-template': { reference: true } },
  ui5: { 'output-dts': {} },
  'ui5-strict': { 'input-ui5': { strict: true }, 'output-dts': {} },
  none: {},
};

export const addOns = ['zod', 'query', 'msw', 'fake', 'sdk'] as const;

/** The keys of a job that go to each built-in input and output that has an option of that name. */
export const sharedKeys = ['importExtension', 'split', 'enums', 'clientParameters', 'lang'] as const;

function pick(job: Job, keys: (keyof Job)[]): Record<string, unknown> | undefined {
  const given = keys.filter((key) => job[key] !== undefined && (job[key] !== false || key === 'pagination'));
  return given.length > 0 ? Object.fromEntries(given.map((key) => [key, job[key]])) : undefined;
}

function namesOptions({ names, enums }: Job): Record<string, unknown> | undefined {
  if (enums === 'all') return { names: names ?? 'source', inlineEnums: true };
  return names === 'tidy' ? { names } : undefined;
}

/** Spells out `template`, whose short forms name only the files. */
export function templateOptions(template: Job['template']): Record<string, unknown> | undefined {
  if (typeof template === 'string' || Array.isArray(template)) return { templates: [template].flat() };
  return template && { ...template };
}

/** The built-in plugins that a job asks for through its preset and its other keys, with their options. */
export function impliedPlugins(job: Job, preset: PresetName): Map<BuiltInName, Record<string, unknown>> {
  const sources: Settings[] = [
    presets[preset],
    ...(job.with ?? []).map((name) => ({ [`output-${name}`]: {} })),
    {
      'input-ui5': job.ui5 || namesUi5Project(job.input) ? { ...job.ui5 } : undefined,
      'transform-patch': job.overlay === undefined ? undefined : { overlays: [job.overlay].flat() },
      'transform-model': pick(job, ['dates', 'int64', 'case', 'policy', 'pagination']),
      'transform-names': namesOptions(job),
      'output-zod': pick(job, ['validate']),
      'output-template': templateOptions(job.template),
      'transform-module': pick(job, ['format', 'globalName', 'target', 'package']),
      'transform-formatter': pick(job, ['formatter']),
    },
  ];
  const implied = new Map<BuiltInName, Record<string, unknown>>();
  for (const settings of sources) {
    for (const name of Object.keys(settings) as BuiltInName[]) {
      if (settings[name]) implied.set(name, { ...implied.get(name), ...settings[name] });
    }
  }
  return implied;
}
