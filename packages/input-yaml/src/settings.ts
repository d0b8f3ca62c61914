import {
  type CallPolicy,
  type Envelope,
  nearestName,
  type PolicyFailure,
  type Property,
  type SourcePointer,
} from '@tapweave/core';
import {
  checkKeys,
  type Entry,
  isGiven,
  isMapping,
  readChoice,
  readItems,
  readMapping,
  readText,
  refuse,
} from './entry.js';
import { readNeeds } from './needs.js';
import { problems } from './problems.js';

const methods = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'];
const dataTypes = ['JSON', 'URLSearchParams', 'FormData', 'Origin'] as const;
const modes = ['cors', 'no-cors', 'same-origin'] as const;
const credentials = ['omit', 'same-origin', 'include'] as const;
const caches = ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'] as const;

const failures = new Map<string, PolicyFailure>([
  ['errorMissParam', 'missingArgument'],
  ['errorTypeCheck', 'wrongType'],
  ['errorInconsistentParam', 'missingField'],
  ['errorTimeout', 'timeout'],
  ['errorBadNetwork', 'network'],
]);

const httpToken = /^[\w!#$%&'*+.^`|~-]+$/;
const dottedName = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;

export interface Header {
  name: string;
  value: string;
  at?: SourcePointer | undefined;
}

/** The keys that an endpoint or `config` can set, once checked. */
export interface Settings {
  method: string;
  rootUrl: string;
  dataType: (typeof dataTypes)[number];
  timeout: number;
  mode: (typeof modes)[number];
  credentials: (typeof credentials)[number];
  cache: (typeof caches)[number];
  headers: Header[];
  needs: Property[];
  isSuccess: NonNullable<Envelope['success']>;
  success: string[];
  fail: string[];
  ignoreResponse: boolean;
  errorMessage: NonNullable<CallPolicy['messages']>;
  promise: string;
}

export const defaultSettings: Settings = {
  method: 'GET',
  rootUrl: '',
  dataType: 'Origin',
  timeout: 5000,
  mode: 'same-origin',
  credentials: 'same-origin',
  cache: 'default',
  headers: [
    { name: 'Accept', value: 'application/json, */*; q=0.01' },
    { name: 'Accept-Charset', value: 'utf-8' },
  ],
  needs: [],
  isSuccess: {},
  success: [],
  fail: [],
  ignoreResponse: false,
  errorMessage: {},
  promise: 'Promise',
};

function readMethod(entry: Entry): string | undefined {
  const word = typeof entry.value === 'string' ? entry.value.trim() : '';
  if (!/^[a-z][a-z-]*$/i.test(word)) return refuse(entry, 'an HTTP method such as get or post');
  // Any other word may be a method of an extension, such as WebDAV's.
  const isMisspelt = !methods.includes(word.toLowerCase()) && nearestName(word, methods) !== undefined;
  if (isMisspelt) readChoice(entry, methods, { subject: 'a usual method', reading: 'sent as it is written' });
  return word.toUpperCase();
}

function readTimeout(entry: Entry): number | undefined {
  const { value } = entry;
  // YAML 1.1, in which many lists are written, groups digits as in `10_000`.
  const timeout = typeof value === 'string' && /\d/.test(value) ? Number(value.replaceAll('_', '')) : value;
  return typeof timeout === 'number' && timeout >= 0 ? timeout : refuse(entry, 'a number of milliseconds');
}

function readFlag(entry: Entry): boolean | undefined {
  const word = typeof entry.value === 'object' ? '' : String(entry.value);
  if (/^(?:true|yes|on|1)$/i.test(word)) return true;
  return /^(?:false|no|off|0)$/i.test(word) ? false : refuse(entry, 'true or false');
}

function readHeaders(entry: Entry): Header[] {
  return [...(readMapping(entry) ?? [])].flatMap(([name, header]) => {
    const value = header.value === null ? '' : readText(header)?.trim();
    if (value === undefined) return [];
    if (!httpToken.test(name) || /[\0\r\n\u0100-\uffff]/.test(value)) {
      entry.report(problems['invalid-header']({ name }, header.at));
    }
    return [{ name, value, at: header.at }];
  });
}

function readConditions(entry: Entry): Settings['isSuccess'] {
  const conditions: [string, Settings['isSuccess'][string]][] = [];
  for (const [field, condition] of readMapping(entry) ?? []) {
    const { value } = condition;
    const isPlain = value === null || typeof value === 'string' || typeof value === 'boolean';
    if (isPlain || (typeof value === 'number' && Number.isFinite(value))) conditions.push([field, value]);
    else refuse(condition, 'text, a number, true, false or null');
  }
  return Object.fromEntries(conditions);
}

function readFields(entry: Entry): string[] {
  if (isMapping(entry.value)) return refuse(entry, 'a list of names') ?? [];
  return readItems(entry).flatMap((item) => (isMapping(item.value) ? refuse(item, 'a name') : readText(item)) ?? []);
}

function readMessages(entry: Entry): Settings['errorMessage'] {
  const entries = readMapping(entry) ?? new Map<string, Entry>();
  checkKeys(entries, '"errorMessage"', [...failures.keys()]);
  const messages: Settings['errorMessage'] = {};
  for (const [key, failure] of failures) {
    const message = entries.get(key);
    const text = isGiven(message) ? readText(message) : undefined;
    if (text !== undefined) messages[failure] = text;
  }
  return messages;
}

const ignored = (subject: string): { subject: string; reading: string } => ({ subject, reading: 'ignored' });

const readers: { [Key in keyof Settings]: (entry: Entry) => Settings[Key] | undefined } = {
  method: readMethod,
  rootUrl: (entry) => readText(entry)?.trim(),
  dataType: (entry) => readChoice(entry, dataTypes, { subject: 'a dataType', reading: 'read as Origin' }) ?? 'Origin',
  timeout: readTimeout,
  mode: (entry) => readChoice(entry, modes, ignored('a mode that fetch accepts')),
  credentials: (entry) => readChoice(entry, credentials, ignored('a credentials mode')),
  cache: (entry) => readChoice(entry, caches, ignored('a cache mode')),
  headers: readHeaders,
  needs: readNeeds,
  isSuccess: readConditions,
  success: readFields,
  fail: readFields,
  ignoreResponse: readFlag,
  errorMessage: readMessages,
  promise: (entry) => readText(entry)?.trim() || undefined,
};

const settingKeys = Object.keys(readers) as (keyof Settings)[];
const configOnly: (keyof Settings)[] = ['ignoreResponse', 'errorMessage', 'promise'];

function readSettings(entries: Map<string, Entry>, keys: (keyof Settings)[]): Partial<Settings> {
  const settings: Partial<Settings> = {};
  const read = <Key extends keyof Settings>(key: Key, entry: Entry | undefined): void => {
    const value = isGiven(entry) ? readers[key](entry) : undefined;
    if (value !== undefined) settings[key] = value;
  };
  read('method', entries.get('type'));
  for (const key of keys) read(key, entries.get(key));
  return settings;
}

/** Reads a `config` mapping. Only a `trusted` one may hold code. */
export function readConfig(entry: Entry | undefined, trusted: boolean): Partial<Settings> {
  const entries = isGiven(entry) ? readMapping(entry) : undefined;
  if (entries === undefined) return {};
  checkKeys(entries, '"config"', [...settingKeys, 'type']);
  const settings = readSettings(entries, settingKeys);
  if (!trusted && settings.promise !== undefined && !dottedName.test(settings.promise)) {
    entry?.report(problems['promise-script']({}, entries.get('promise')?.at));
    delete settings.promise;
  }
  return settings;
}

/** Reads the keys of an endpoint other than its name and URL. */
export function readEndpointSettings(entries: Map<string, Entry>): Partial<Settings> {
  checkKeys(entries, 'an endpoint', ['name', 'url', ...settingKeys, 'type']);
  for (const key of configOnly) {
    const misplaced = entries.get(key);
    misplaced?.report(problems['config-only']({ key }, misplaced.at));
  }
  return readSettings(
    entries,
    settingKeys.filter((key) => !configOnly.includes(key)),
  );
}
