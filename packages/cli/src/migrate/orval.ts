import { posix } from 'node:path';
import { isUrl } from '../command/url.js';
import { addFilters, addQuery, createDraft, type Draft, formatters, type OldTool } from './draft.js';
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

const advice: Advice = [
  [
    /\.mutator$/,
    'Move its base URL, credentials and interceptors into defaultClient.configure({ baseUrl, auth, middleware }), or give the axios client your instance.',
  ],
  [/\.baseUrl$/, 'Call defaultClient.configure({ baseUrl }) when the app starts.'],
  [/\.input\.override/, 'Write the change as an overlay, or as a rule of transform-patch.'],
  [/\.filters/, 'Use `include` and `exclude` of transform-model, which also take regular expressions.'],
  [/\.input/, 'Check `input` in the new config: it takes files, and URLs with their `headers`.'],
  [/\.client$/, 'The new config writes plain functions, which any data library can call.'],
  [/\.schemas$/, 'All types are in types.ts, and the index exports them. Import them from the output folder.'],
  [/\.hooks/, 'Run it after `tapweave generate`. The key `formatter` runs Prettier, Biome or oxfmt.'],
  [/useInfiniteQueryParam/, 'Paging is found from the description. The key `pagination` states it where that fails.'],
  [/\.query/, 'Spread the generated options into the hook, or set defaults on the QueryClient.'],
  [/\.mock/, 'Handlers take their data and delay where they are used.'],
  [/operationName|namingConvention|\.components|\.title$/, 'For other names, use `rename` of transform-model.'],
];

function readInput(input: Setting | undefined, draft: Draft): void {
  // A list of targets holds alternatives, of which orval takes the first that it can read.
  const target = takeText(itemsOf(find(input, 'target') ?? input)[0]);
  if (target !== undefined) {
    const rule = itemsOf(find(input, 'parserOptions.headers')).find((one) =>
      itemsOf(find(one, 'domains')).some(({ value }) => isUrl(target) && value === URL.parse(target)?.hostname),
    );
    const headers = takeRecord(find(rule, 'headers'));
    done(find(rule, 'domains'));
    draft.input = [headers ? { url: target, headers } : target];
  }
  const key = takeOneOf(find(input, 'filters.mode'), ['include', 'exclude']) ?? 'include';
  const [tags = [], operations = [], types = []] = ['tags', 'operationIds', 'schemas'].map((name) =>
    takeTexts(find(input, `filters.${name}`)),
  );
  const everyCall =
    key === 'include' && types.length > 0 && tags.length + operations.length === 0 ? [{ paths: '/**' }] : [];
  const calls = key === 'include' ? [{ tags, operations }] : [{ tags }, { operations }];
  addFilters(draft, key, [...calls, ...everyCall, { types }] as Parameters<typeof addFilters>[2]);
  done(find(input, 'validation'), find(input, 'unsafeDisableValidation'));
}

/** orval names a file, and Tapweave a folder of its own. */
function folderOf(target: string, workspace = '.'): string {
  const path = posix.join(workspace, target.replaceAll('\\', '/'));
  if (!/\.[cm]?[jt]sx?$/.test(path)) return path.replace(/\/$/, '');
  const folder = posix.dirname(path);
  return folder === '.' || posix.basename(folder) === 'src' ? path.replace(/(?:\.\w+)+$/, '') : folder;
}

function readClient(output: Setting | undefined, draft: Draft, version: string): void {
  const setting = find(output, 'client');
  const adapters = ['react-query', 'vue-query', 'svelte-query', 'solid-query', 'angular-query'];
  const client = takeOneOf(setting, ['axios', 'axios-functions', 'fetch', 'zod', ...adapters]);
  // Before version 8, the clients of data libraries used axios unless they were told otherwise.
  const usual = /^\D*[1-7]\./.test(version) ? 'axios' : 'fetch';
  const transport = takeOneOf(find(output, 'httpClient'), ['axios', 'fetch']) ?? usual;
  draft.preset = !setting || client?.startsWith('axios') ? 'axios' : client === 'fetch' ? 'fetch' : transport;
  if (client === 'axios') draft.with.add('sdk');
  if (client === 'zod') {
    draft.preset = 'dts';
    draft.with.add('zod');
  }
  if (client && adapters.includes(client)) {
    addQuery(draft, `@tanstack/${client}${client === 'angular-query' ? '-experimental' : ''}`);
  }
}

function readMocks(mock: Setting | undefined, draft: Draft): void {
  if (!mock || isCode(mock.value) || takeFlag(mock) === false) return;
  const generators = find(mock, 'generators');
  const types = (generators ? itemsOf(generators) : [mock]).map((one) =>
    takeOneOf(find(one, 'type'), ['msw', 'faker']),
  );
  if (types.some((type) => type !== 'faker')) draft.with.add('msw');
  if (types.includes('faker')) draft.with.add('fake');
}

function readOverride(override: Setting | undefined, draft: Draft): void {
  const enums = takeOneOf(find(override, 'enumGenerationType'), ['const', 'enum', 'union']);
  if (enums !== 'union' && draft.preset !== 'dts') draft.keys.enums = 'all';
  if ([find(override, 'useDates'), find(override, 'useDatesTransform')].map(takeFlag).includes(true))
    draft.keys.dates = true;
  if (takeFlag(find(override, 'useBigInt'))) draft.keys.int64 = 'bigint';
  if (takeFlag(find(override, 'useDeprecatedOperations')) === false)
    addFilters(draft, 'exclude', [{ deprecated: true }]);
  takeOneOf(find(override, 'fetch.includeHttpResponseReturnType'), [false]);
  takeOneOf(find(override, 'fetch.forceSuccessResponse'), [true]);
  // The options that Tapweave writes serve every hook.
  for (const key of [
    'useQuery',
    'useSuspenseQuery',
    'useMutation',
    'useInfinite',
    'useSuspenseInfiniteQuery',
    'usePrefetch',
    'signal',
    'version',
  ]) {
    done(find(override, `query.${key}`));
  }
  done(find(override, 'useTypeOverInterfaces'), find(override, 'useNamedParameters'));
}

function readProject(project: Setting, version: string): Draft {
  const draft = createDraft();
  const output = find(project, 'output');
  readInput(find(project, 'input'), draft);
  const target = takeText(find(output, 'target') ?? output);
  const workspace = takeText(find(output, 'workspace'));
  if (target !== undefined) draft.output = folderOf(target, workspace);
  readClient(output, draft, version);
  readMocks(find(output, 'mock'), draft);
  readOverride(find(output, 'override'), draft);
  const isByTag = takeText(find(output, 'mode'))?.startsWith('tags');
  if (isByTag && draft.preset !== 'dts') draft.keys.split = 'tag';

  const switched = formatters.filter((name) => takeFlag(find(output, name)));
  const hook = find(project, 'hooks.afterAllFilesWrite');
  const hooked = takeOneOf(hook, ['prettier --write', 'npx prettier --write']) && 'prettier';
  draft.keys.formatter = takeOneOf(find(output, 'formatter'), formatters) ?? switched[0] ?? hooked;
  done(
    ...['clean', 'indexFiles', 'headers', 'urlEncodeParameters', 'tsconfig', 'packageJson'].map((key) =>
      find(output, key),
    ),
  );
  return draft;
}

/** orval needs a second project for zod, where Tapweave adds a file to the client. */
function withZodJoined(drafts: Draft[]): Draft[] {
  const clients = drafts.filter(({ preset }) => preset !== 'dts');
  return drafts.filter(({ preset, input }) => {
    const client =
      preset === 'dts' && input && clients.find((one) => JSON.stringify(one.input) === JSON.stringify(input));
    if (client) client.with.add('zod');
    return !client;
  });
}

export const orval: OldTool = {
  known: {},
  advice,
  convert(config, version) {
    if (!(config.value instanceof Map)) return [];
    config.state = 'entered';
    const projects = [...config.value].filter(([, { value }]) => value instanceof Map);
    const drafts = projects.map(([name, project]) => ({ name, draft: readProject(project, version) }));
    const jobs = withZodJoined(drafts.map(({ draft }) => draft));
    // Files of several projects may stand side by side, but each client has its own index.
    const shared = drafts.filter(
      ({ draft }) =>
        jobs.some((job) => job !== draft && draft.output !== undefined && job.output === draft.output) &&
        jobs.includes(draft),
    );
    for (const { name, draft } of shared)
      draft.output = posix.join(draft.output ?? '', name.replace(/[^\p{L}\p{N}_-]+/gu, '-'));
    return jobs;
  },
};
