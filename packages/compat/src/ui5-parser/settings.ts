import { childPointer, nearestName, type Report, type SourcePointer } from '@tapweave/core';
import type { PatchRule } from '@tapweave/transform-patch';
import type { ReplaceRule } from '@tapweave/transform-replace';
import { isObject, type JsonObject } from '../json-objects.js';
import { type LogLevel, logLevelOf } from './log.js';
import { problems } from './problems.js';

/** The kinds of symbol that have a template each. */
export const templateKinds = ['ambientClass', 'modularClass', 'interface', 'enum', 'namespace'] as const;
export type TemplateKind = (typeof templateKinds)[number];

/** A rule of `preProcessing`. */
export interface PreProcessing extends PatchRule {
  name: string;
  script: string;
  comment?: string | undefined;
}

/** The old parser's config, checked, with its rules in the form that the transforms take. */
export interface Settings {
  root: string;
  endpoints: string[];
  outdir: string | undefined;
  cacheApis: boolean;
  logLevel: LogLevel;
  typeMap: Record<string, string>;
  substitutedTypes: Record<string, string>;
  cleanParamNames: Record<string, string>;
  preProcessing: PreProcessing[];
  postProcessing: ReplaceRule[];
  templates: Partial<Record<TemplateKind, string>>;
  helpers: string | undefined;
}

const knownKeys = [
  ...['connection', 'outdir', 'cacheApis', 'logLevel', 'typeMap', 'substitutedTypes', 'cleanParamNames'],
  ...['preProcessing', 'postProcessing', 'templates', 'helpers', '$schema', 'ambientTypes', 'modularTypes'],
];

const isText = (value: unknown): value is string => typeof value === 'string';
const isPath = (value: unknown): value is string => isText(value) && value !== '';
const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
const isPaths = (value: unknown): value is string[] => Array.isArray(value) && value.length > 0 && value.every(isPath);

function readPreProcessing(entries: JsonObject, at: SourcePointer, report: Report): PreProcessing[] {
  return Object.entries(entries).flatMap(([name, entry]) => {
    const source = childPointer(at, name);
    const { jsonpath, script, comment } = isObject(entry) ? entry : ({} as JsonObject);
    if (isText(jsonpath) && isText(script)) {
      // The old parser's library let a path start with a name.
      const path = jsonpath.trim().replace(/^(?=[\w*])/, '$$.');
      return [{ name, path, script, source, comment: isText(comment) ? comment : undefined }];
    }
    report(problems['bad-rule']({ name, expected: '{ "jsonpath": "…", "script": "…" }' }, source));
    return [];
  });
}

function readPostProcessing(entries: JsonObject, at: SourcePointer, report: Report): ReplaceRule[] {
  return Object.entries(entries).flatMap(([glob, list]) =>
    [list].flat().flatMap((entry, index, all): ReplaceRule[] => {
      const name = all.length === 1 ? glob : `${glob} #${index + 1}`;
      const source = childPointer(childPointer(at, glob), index);
      const { searchString, replacement, isRegex, regexFlags } = isObject(entry) ? entry : ({} as JsonObject);
      if (!isText(searchString) || !isText(replacement)) {
        report(problems['bad-rule']({ name, expected: '[{ "searchString": "…", "replacement": "…" }]' }, source));
        return [];
      }
      const search = isRegex
        ? { pattern: searchString, flags: isText(regexFlags) ? regexFlags : '' }
        : { search: searchString };
      const files = `${glob.replaceAll('\\', '/').replace(/^\.?\//, '')}.d.ts`;
      return [{ name, files, ...search, replace: replacement, source }];
    }),
  );
}

/** Checks the config called `name`. What is wrong is reported, and left out of the result. */
export function readSettings(data: unknown, name: string, outdir: string | undefined, report: Report): Settings {
  const config = isObject(data) ? data : {};
  const pointerTo = (path: string[]): SourcePointer => path.reduce(childPointer, `${name}#`);
  const refuse = (path: string[], expected: string): undefined =>
    void report(problems['bad-setting']({ key: path.join('.'), expected }, pointerTo(path)));
  const valueAt = (path: string[]): unknown =>
    path.reduce<unknown>((parent, key) => (isObject(parent) ? parent[key] : undefined), config) ?? undefined;

  type Read = <Value>(path: string[], test: (value: unknown) => value is Value, expected: string) => Value | undefined;
  const required: Read = (path, test, expected) => {
    const value = valueAt(path);
    return test(value) ? value : refuse(path, expected);
  };
  const optional: Read = (path, test, expected) =>
    valueAt(path) === undefined ? undefined : required(path, test, expected);
  const section = (key: string): JsonObject => optional([key], isObject, 'an object') ?? {};
  const texts = (key: string): Record<string, string> =>
    Object.fromEntries(
      Object.keys(section(key)).flatMap((entry) => {
        const text = required([key, entry], isText, 'a string');
        return text === undefined ? [] : [[entry, text]];
      }),
    );
  const warnOfOthers = (keys: string[], known: readonly string[], parent: string[]): void => {
    for (const key of keys.filter((key) => !known.includes(key))) {
      report(problems['unknown-setting']({ key, nearest: nearestName(key, [...known]) }, pointerTo([...parent, key])));
    }
  };

  const mappings = valueAt(['typeMap']);
  const developed = Object.entries(isObject(mappings) ? mappings : {}).find(([, value]) => isObject(value))?.[0];
  if (developed !== undefined)
    report(problems['develop-branch']({ key: `typeMap.${developed}` }, pointerTo(['typeMap', developed])));

  const templates = texts('templates');
  warnOfOthers(Object.keys(config), knownKeys, []);
  warnOfOthers(Object.keys(templates), templateKinds, ['templates']);
  const level = valueAt(['logLevel']) ?? 'info';
  return {
    root: required(['connection', 'root'], isPath, 'the URL that the endpoints start from') ?? '',
    endpoints: required(['connection', 'endpoints'], isPaths, 'a list of paths to api.json files') ?? [],
    outdir: outdir || required(['outdir'], isPath, 'the output folder, unless the caller gives one'),
    cacheApis: optional(['cacheApis'], isFlag, 'true or false') ?? false,
    logLevel: logLevelOf(level) ?? refuse(['logLevel'], 'Trace, Debug, Info, Warning, Error, Fatal or None') ?? 'info',
    typeMap: developed === undefined ? texts('typeMap') : {},
    substitutedTypes: texts('substitutedTypes'),
    cleanParamNames: texts('cleanParamNames'),
    preProcessing: readPreProcessing(section('preProcessing'), pointerTo(['preProcessing']), report),
    postProcessing: readPostProcessing(section('postProcessing'), pointerTo(['postProcessing']), report),
    templates,
    helpers: optional(['helpers'], isPath, 'the path of a JavaScript module'),
  };
}
