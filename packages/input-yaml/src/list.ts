import {
  childPointer,
  createModel,
  type Json,
  type Model,
  type Operation,
  type Report,
  type SourceDocument,
} from '@tapweave/core';
import { describeEndpoint, serverOf } from './endpoint.js';
import { checkKeys, describeValue, type Entry, isGiven, isMapping, readItems, readMapping, readText } from './entry.js';
import { problems } from './problems.js';
import { mergeHeaders } from './request.js';
import { defaultSettings, readConfig, readEndpointSettings, type Settings } from './settings.js';

/** The options of the endpoint list. */
export interface EndpointListOptions {
  /** The language of the messages with which calls fail. */
  lang?: 'english' | 'chinese';
  /** Defaults that the list's own `config` overrides key by key. */
  config?: Record<string, unknown>;
  /** The list is the user's own code, so its `promise` may be any expression. */
  trusted?: boolean;
}

const identifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Whether data is meant as an endpoint list, well-formed or not. */
export function isEndpointList(data: unknown): boolean {
  const otherFormats = ['openapi', 'swagger', 'swaggerVersion', 'symbols'];
  if (!isMapping(data) || otherFormats.some((key) => Object.hasOwn(data, key))) return false;
  return Array.isArray(data.api) || (Object.hasOwn(data, 'api') && (data.api === null || isMapping(data.api)));
}

function readRequired(item: Entry, entries: Map<string, Entry>, key: string, endpoint: string): string | undefined {
  const entry = entries.get(key);
  const text = isGiven(entry) ? readText(entry)?.trim() : null;
  // An empty URL calls `rootUrl` itself.
  if (text !== null && (text !== '' || key === 'url')) return text;
  item.report(problems['missing-key']({ key, endpoint }, (entry ?? item).at));
  return undefined;
}

function inherit(config: Settings, own: Partial<Settings>, report: Report): Settings {
  const settings = { ...config, ...own };
  return {
    ...settings,
    headers: mergeHeaders(config.headers, own.headers ?? [], settings, report),
    success: [...new Set([...config.success, ...(own.success ?? [])])],
    fail: [...new Set([...config.fail, ...(own.fail ?? [])])],
  };
}

function extensionsOf(entries: Map<string, Entry>): Pick<Operation, 'extensions'> {
  const own = [...entries].filter(([key]) => key.startsWith('x-'));
  return own.length > 0 ? { extensions: Object.fromEntries(own.map(([key, { value }]) => [key, value as Json])) } : {};
}

function readEndpoints(list: Entry, config: Settings, language: EndpointListOptions['lang']): Operation[] {
  const { report } = list;
  const positions = new Map<string, number>();
  const server = serverOf(config.rootUrl);
  return readItems(list).flatMap((item, index) => {
    const entries = readMapping(item);
    if (entries === undefined) return [];
    const name = readRequired(item, entries, 'name', String(index + 1));
    const url = readRequired(item, entries, 'url', name === undefined ? String(index + 1) : `"${name}"`);
    const settings = inherit(config, readEndpointSettings(entries), report);
    if (name === undefined) return [];
    const nameAt = entries.get('name')?.at;
    const first = positions.get(name);
    if (first !== undefined) {
      report(problems['repeated-name']({ name, first: `endpoint ${first}` }, nameAt));
      return [];
    }
    positions.set(name, index + 1);
    if (!identifier.test(name)) report(problems['name-not-identifier']({ name }, nameAt));
    if (url === undefined) return [];
    const operation = describeEndpoint({ ...settings, name, url, language }, server);
    return [{ ...operation, ...extensionsOf(entries), ...(item.at && { source: item.at }) }];
  });
}

/** Reads an endpoint list into the model. Endpoints that have errors are reported and left out. */
export function parseEndpointList(
  { name, data }: Pick<SourceDocument, 'name' | 'data'>,
  { report, lang, config: defaults, trusted = false }: EndpointListOptions & { report: Report },
): Model {
  const source = `${name}#`;
  const entries = readMapping({ value: data, subject: 'An endpoint list', at: source, report });
  if (entries === undefined) return createModel();
  checkKeys(entries, 'an endpoint list', ['api', 'config']);
  const config: Settings = {
    ...defaultSettings,
    ...readConfig({ value: defaults, subject: 'The option "config"', at: undefined, report }, true),
    ...readConfig(entries.get('config'), trusted),
  };
  const list = entries.get('api');
  if (list === undefined || !Array.isArray(list.value)) {
    report(problems['not-a-list']({ found: list ? describeValue(list.value) : 'missing' }, list?.at ?? source));
    return createModel();
  }
  const servers = config.rootUrl === '' ? [] : [serverOf(config.rootUrl)];
  return createModel({ operations: readEndpoints(list, config, lang), servers, source });
}

/** Reports each name that an earlier list has too, because the lists of a run become one module. */
export function checkSharedNames(models: Map<string, Model>, report: Report): void {
  const files = new Map<string, string>();
  for (const [file, { operations }] of models) {
    for (const { name, source } of operations) {
      const first = files.get(name);
      if (first === undefined) files.set(name, file);
      else
        report(
          problems['repeated-name']({ name, first: `an endpoint in ${first}` }, source && childPointer(source, 'name')),
        );
    }
  }
}
