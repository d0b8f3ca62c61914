import type { Json } from '@tapweave/core';
import { isUrl } from '../command/url.js';
import { addFilters, addQuery, createDraft, type Draft, formatters, type OldTool, setOption } from './draft.js';
import {
  type Advice,
  done,
  find,
  isCode,
  itemsOf,
  type Setting,
  takeFlag,
  takeOneOf,
  takeRecord,
  takeText,
  takeTexts,
} from './setting.js';

const defaultPlugins = ['@hey-api/typescript', '@hey-api/sdk'];
const addOns = new Map([
  ['zod', 'zod'],
  ['msw', 'msw'],
  ['@faker-js/faker', 'fake'],
]);

const advice: Advice = [
  [/watch$/, 'Run `tapweave generate --watch`.'],
  [/^(?:\[\d+\]\.)?input/, 'Check `input` in the new config: it takes files, and URLs with their `headers`.'],
  [/baseUrl$|runtimeConfigPath$/, 'Call defaultClient.configure({ baseUrl, auth }) when the app starts.'],
  [/throwOnError$/, 'A call always throws on a failure. Call operation.result() to get { ok, status, data }.'],
  [
    /methodName|containerName|NameBuilder|[nN]esting/,
    'createSdk() groups by tag. For other names, use `rename` of transform-model.',
  ],
  [/paramsStructure$/, 'Arguments are always { path, query, headers, body }.'],
  [
    /[cC]ase$|[nN]ame$/,
    'Types are in PascalCase, and functions in camelCase. For other names, use `rename` of transform-model.',
  ],
  [/patch/, 'Write the change as an overlay, or as a rule of transform-patch.'],
  [/filters/, 'Use `include` and `exclude` of transform-model, which also take regular expressions.'],
  [/pagination/, 'Paging is found from the description. The key `pagination` states it where that fails.'],
  [
    /client-[a-z]+\]$|^client$/,
    'The new config uses the fetch client, whose `fetch` option takes any function like fetch.',
  ],
  [/valibot|arktype|validator/, 'Tapweave writes schemas for zod alone: with: ["zod"], and `validate` to check calls.'],
  [/lint|postProcess/, 'Run it after `tapweave generate`, or have it ignore the output folder.'],
];

/** The file or URL of an input. `acme/shop` is a project in hey-api's registry, and other registries are left out. */
function readPlace(setting: Setting): string | undefined {
  const [organization, project] = ['organization', 'project'].map((key) => takeText(find(setting, key)));
  const place = find(setting, 'path') ?? setting;
  if (typeof place.value === 'string' && /^(?:readme|scalar):/.test(place.value)) return undefined;
  const text = organization && project ? `${organization}/${project}` : takeText(place);
  return text !== undefined && /^[\w-]+\/[\w-]+(?:\?.*)?$/.test(text) ? `https://get.heyapi.dev/${text}` : text;
}

function readInput(setting: Setting): NonNullable<Draft['input']> {
  const text = readPlace(setting);
  if (text === undefined) return [];
  const headers = isUrl(text) ? takeRecord(find(setting, 'fetch.headers')) : undefined;
  return [headers ? { url: text, headers } : text];
}

function readOutput(output: Setting | undefined, draft: Draft): void {
  draft.output = takeText(find(output, 'path') ?? output);
  const steps = [find(output, 'format'), ...itemsOf(find(output, 'postProcess'))];
  const formatter = steps.map((step) => takeOneOf(step, [...formatters, 'biome:format'])).find(Boolean);
  draft.keys.formatter = formatter?.replace(':format', '');
  const extension = find(output, 'module.extension') ?? find(output, 'importFileExtension');
  const chosen = takeOneOf(extension, ['.js', '.ts', null]);
  draft.keys.importExtension = chosen === null ? '' : chosen;
  for (const key of ['format', 'lint']) takeOneOf(find(output, key), [false, null]);
  for (const key of ['indexFile', 'entryFile']) takeOneOf(find(output, key), [true]);
  done(find(output, 'clean'), find(output, 'tsConfigPath'));
}

/** An option that is a switch, a mode, or an object with `enabled`. Nothing if it is absent or code. */
function isOn(setting: Setting | undefined): boolean | undefined {
  if (!setting || isCode(setting.value)) return undefined;
  if (setting.value instanceof Map) return takeFlag(find(setting, 'enabled')) ?? true;
  done(setting);
  return Boolean(setting.value);
}

function readSdk(plugin: Setting, draft: Draft): void {
  const operations = find(plugin, 'operations');
  const strategy = takeOneOf(find(operations, 'strategy') ?? operations, ['flat', 'byTags', 'single']);
  const classes = [isOn(find(plugin, 'asClass')), isOn(find(plugin, 'instance'))];
  if (classes.includes(true) || (strategy && strategy !== 'flat')) draft.with.add('sdk');
  done(find(operations, 'methods'), find(operations, 'container'), find(plugin, 'client'), find(plugin, 'transformer'));
  takeOneOf(find(plugin, 'responseStyle'), ['data']);
  takeOneOf(find(plugin, 'paramsStructure'), ['grouped']);
  for (const key of ['auth', 'operationId']) takeOneOf(find(plugin, key), [true]);

  const validator = find(plugin, 'validator');
  const [requests, replies] = ['request', 'response'].map((key) =>
    takeOneOf(validator?.value instanceof Map ? find(validator, key) : validator, [true, false, 'zod']),
  );
  if (requests || replies) draft.keys.validate = requests && replies ? 'both' : requests ? 'requests' : 'replies';
}

/** Carries one plugin over, and tells whether it has a counterpart. */
function readPlugin(name: string, plugin: Setting, draft: Draft): boolean {
  const addOn = addOns.get(name);
  if (/^(?:@hey-api\/client-|legacy\/)?(?:fetch|axios|next)$/.test(name)) {
    draft.preset = name.endsWith('axios') ? 'axios' : 'fetch';
    takeOneOf(find(plugin, 'throwOnError'), [true]);
    done(find(plugin, 'bundle'));
  } else if (name === '@hey-api/sdk' || name === '@hey-api/services') readSdk(plugin, draft);
  else if (name === '@hey-api/typescript' || name === '@hey-api/types') {
    const enums = find(plugin, 'enums');
    if (isOn(enums)) draft.keys.enums = takeFlag(find(plugin, 'exportInlineEnums')) ? 'all' : 'const';
    done(find(enums, 'mode'));
  } else if (name === '@hey-api/transformers') {
    if (isOn(find(plugin, 'dates')) ?? true) draft.keys.dates = true;
    if (isOn(find(plugin, 'bigInt')) ?? true) draft.keys.int64 = 'bigint';
  } else if (/^@tanstack\/\w+-query/.test(name)) {
    addQuery(draft, name);
    for (const key of ['queryOptions', 'infiniteQueryOptions', 'mutationOptions', 'queryKeys', 'infiniteQueryKeys']) {
      takeFlag(find(plugin, key));
    }
  } else if (addOn) {
    draft.with.add(addOn);
    for (const key of ['requests', 'responses', 'definitions']) takeFlag(find(plugin, key));
  } else return false;
  return true;
}

function readPlugins(config: Setting, draft: Draft): void {
  const listed = [...itemsOf(find(config, 'client')), ...itemsOf(find(config, 'plugins'))];
  const names = listed.map((plugin) => {
    const name = plugin.value instanceof Map ? plugin.value.get('name')?.value : plugin.value;
    if (typeof name !== 'string') return '';
    if (readPlugin(name, plugin, draft)) done(find(plugin, 'name') ?? plugin);
    return name;
  });
  const hasCalls =
    names.length === 0 || names.some((name) => name === '' || /sdk|services|client|query|swr|colada/.test(name));
  draft.preset ??= hasCalls ? 'fetch' : 'dts';
}

/** hey-api keeps what passes both the list of tags and that of routes. */
function readFilters(filters: Setting | undefined, draft: Draft): void {
  const isPlain = (text: string): boolean => !/^\/.*\/$/.test(text);
  for (const key of ['include', 'exclude'] as const) {
    const tags = takeTexts(find(filters, `tags.${key}`), isPlain);
    const routes = takeTexts(find(filters, `operations.${key}`), (text) => /^[A-Z]+ \//.test(text)).map((route) => {
      const [methods = '', paths = ''] = route.split(/ (.*)/);
      return { methods, paths };
    });
    const calls: Record<string, Json>[] =
      key === 'include' && routes.length > 0 ? routes.map((route) => ({ ...route, tags })) : [{ tags }, ...routes];
    const types = takeTexts(find(filters, `schemas.${key}`), isPlain);
    // A list of schemas alone takes no operation away.
    const everyCall =
      key === 'include' && types.length > 0 && tags.length + routes.length === 0 ? [{ paths: '/**' }] : [];
    addFilters(draft, key, [...calls, ...everyCall, { types }]);
  }
  if (takeFlag(find(filters, 'deprecated')) === false) addFilters(draft, 'exclude', [{ deprecated: true }]);
  const orphans = takeFlag(find(filters, 'orphans'));
  if (orphans !== undefined) setOption(draft, 'transform-model', 'prune', !orphans);
  done(find(filters, 'preserveOrder'));
}

function readJob(config: Setting, inputs: Setting[], output: Setting | undefined): Draft {
  const draft = createDraft();
  draft.input = inputs.flatMap(readInput);
  readOutput(output, draft);
  readPlugins(config, draft);
  readFilters(find(config, 'parser.filters') ?? find(inputs[0], 'filters'), draft);
  const enums = find(config, 'parser.transforms.enums');
  if (takeOneOf(find(enums, 'mode') ?? enums, ['root', true]) && draft.keys.enums) draft.keys.enums = 'all';
  if (isOn(find(config, 'parser.transforms.readWrite')) === false)
    setOption(draft, 'input-swagger', 'requestShapes', false);
  done(...['logs', 'interactive', 'experimentalParser', '$schema'].map((key) => find(config, key)));
  return draft;
}

/** As many inputs as outputs are pairs. Otherwise each output gets all inputs. */
function readJobs(config: Setting): Draft[] {
  if (!(config.value instanceof Map)) return [];
  const [inputs, outputs] = [itemsOf(find(config, 'input')), itemsOf(find(config, 'output'))];
  if (outputs.length <= 1) return [readJob(config, inputs, outputs[0])];
  return outputs.map((output, index) =>
    readJob(config, inputs.length === outputs.length ? inputs.slice(index, index + 1) : inputs, output),
  );
}

export const heyApi: OldTool = {
  known: { defaultPlugins },
  advice,
  convert: (config) => itemsOf(config).flatMap(readJobs),
};
