import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { childPointer, type Input, nearestName, type Report, type SourceText } from '@tapweave/core';
import { isUrl } from '../command/url.js';
import { isScript, readConfigFile } from '../config/config-file.js';
import type { Findings } from '../config/findings.js';
import { isRecord } from '../config/record.js';
import { shownPath } from '../config/shown-path.js';
import { flagName, typeFlags } from './flags.js';
import { problems } from './problems.js';

const configNames = ['redocly.yaml', 'redocly.yml', '.redocly.yaml', '.redocly.yml'];
const settingsKey = 'x-openapi-ts';

/** One file to write. Paths start from the process's folder. */
export interface Target {
  inputs: string[];
  /** Without one, it is printed. */
  output: string | undefined;
  options: Record<string, boolean>;
}

/** What a Redocly config says to this command. */
export interface Redocly {
  source?: SourceText | undefined;
  targets: Target[];
  /** The rules of `resolve.http.headers`. */
  headers: Record<string, unknown>[];
}

function findConfig(given: string | undefined, report: Report): string | undefined {
  if (given !== undefined && !statSync(given, { throwIfNoEntry: false })?.isDirectory()) return given;
  const found = configNames.map((name) => join(given ?? '', name)).filter((path) => existsSync(path));
  if (found.length > 1) {
    const message = `There is more than one Redocly config: ${found.join(', ')}.`;
    report(problems['invalid-redocly']({ message, fix: 'Keep one, or choose with --redocly.' }));
  } else if (found.length === 0 && given !== undefined) return join(given, 'redocly.yaml');
  return found[0];
}

function readOptions(settings: Record<string, unknown>, at: string, report: Report): Target['options'] {
  const options: Target['options'] = {};
  for (const [name, value] of Object.entries(settings)) {
    if (name === 'output') continue;
    const key = typeFlags.find((flag) => flag.name === flagName(name))?.key;
    const place = childPointer(at, name);
    if (key === undefined) {
      const meant = nearestName(
        flagName(name),
        typeFlags.map((flag) => flag.name),
      );
      const fix = meant ? `Did you mean "${meant}"?` : 'Remove it.';
      report(problems.ignored({ subject: `"${name}"`, reason: 'it is no flag for the types', fix }, place));
    } else if (typeof value === 'boolean') options[key] = value;
    else report(problems['invalid-redocly']({ message: `"${name}" is a switch.`, fix: 'Write true or false.' }, place));
  }
  return options;
}

/** These change the description before openapi-typescript sees it. Lint rules do not, and pass in silence. */
function checkRewrites(owner: Record<string, unknown>, at: string, report: Report): void {
  for (const key of ['decorators', 'preprocessors']) {
    if (!isRecord(owner[key]) || Object.values(owner[key]).every((value) => value === 'off')) continue;
    const fix = 'Make the same changes with --overlay, or give this command the result of `redocly bundle`.';
    report(problems.ignored({ subject: `"${key}"`, reason: 'Redocly is not run', fix }, childPointer(at, key)));
  }
}

function readApi(name: string, api: unknown, folder: string, at: string, report: Report): Target[] {
  const { root, [settingsKey]: settings } = isRecord(api) ? api : {};
  const output = isRecord(settings) ? settings.output : undefined;
  if (typeof root !== 'string' || typeof output !== 'string' || !isRecord(api) || !isRecord(settings)) {
    const [key, meaning] =
      typeof root === 'string' ? [`${settingsKey}.output`, 'the file to write'] : ['root', 'its description'];
    const details = { message: `The API "${name}" has no "${key}".`, fix: `Add it, with the path of ${meaning}.` };
    report(problems['invalid-redocly'](details, at));
    return [];
  }
  checkRewrites(api, at, report);
  const fromHere = (path: string): string => (isUrl(path) ? path : shownPath(resolve(folder, path)));
  const options = readOptions(settings, childPointer(at, settingsKey), report);
  return [{ inputs: [fromHere(root)], output: fromHere(output), options }];
}

/** Reads the config that `--redocly` names, or else the one in the process's folder, if there is one. */
export async function readRedocly(given: string | undefined, findings: Findings): Promise<Redocly> {
  const { report } = findings;
  const path = findConfig(given, report);
  if (path !== undefined && isScript(path)) {
    report(problems['invalid-redocly']({ message: `${path} is a script.`, fix: 'Give --redocly a YAML file.' }));
    return { targets: [], headers: [] };
  }
  const { source, data } = path === undefined ? {} : await readConfigFile(path, undefined, findings);
  if (!source || !isRecord(data)) return { source, targets: [], headers: [] };
  const at = `${source.name}#`;
  checkRewrites(data, at, report);
  const targets = Object.entries(isRecord(data.apis) ? data.apis : {}).flatMap(([name, api]) =>
    readApi(name, api, dirname(source.name), childPointer(`${at}/apis`, name), report),
  );
  const rules = isRecord(data.resolve) && isRecord(data.resolve.http) ? data.resolve.http.headers : undefined;
  return { source, targets, headers: Array.isArray(rules) ? rules.filter(isRecord) : [] };
}

/** Redocly's patterns are globs, in which only `**` crosses a slash. One without a scheme matches under any. */
function matches(pattern: string, url: string): boolean {
  const source = pattern.replace(/\*\*|\W/g, (sign) => (sign === '**' ? '.*' : sign === '*' ? '[^/]*' : `\\${sign}`));
  return new RegExp(`^${source}$`).test(/^https?:\/\//.test(pattern) ? url : url.replace(/^https?:\/\//, ''));
}

/** An input with the headers that the config has for it, if it is a URL. */
export function withHeaders(input: string, { headers: rules }: Redocly): Input {
  const headers = rules.flatMap(({ matches: pattern, name, value, envVariable }) => {
    if (!isUrl(input) || typeof pattern !== 'string' || typeof name !== 'string' || !matches(pattern, input)) return [];
    const text = typeof envVariable === 'string' ? process.env[envVariable] : value;
    return text === undefined ? [] : [[name, String(text)]];
  });
  return headers.length > 0 ? { url: input, headers: Object.fromEntries(headers) } : input;
}
