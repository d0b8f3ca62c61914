import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { decodeData, decodeText, type SourceText } from '@tapweave/core';
import { problems } from '../problems.js';
import type { Findings } from './findings.js';
import { importScript, withoutBundles } from './script.js';
import { shownPath } from './shown-path.js';

const configNames = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json', 'jsonc', 'yaml', 'yml'].map(
  (extension) => `tapweave.config.${extension}`,
);

/** A config file as it was read. `data` is unchecked. */
export interface ConfigFile {
  source: SourceText;
  data: unknown;
}

export function isScript(name: string): boolean {
  return /\.[cm]?[jt]s$/i.test(name);
}

/** The config files of a folder, in any letter case. */
export function findConfigs(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => configNames.includes(name.toLowerCase()))
    .sort();
}

/** Reads a config file, and runs it if it is a script. `data` is missing if that failed. */
export async function readConfigFile(
  path: string,
  encoding: string | undefined,
  findings: Findings,
): Promise<Partial<ConfigFile>> {
  const { report, dependencies } = findings;
  const absolute = resolve(path.replaceAll('\\', '/'));
  const name = shownPath(absolute);
  dependencies.add(absolute);
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(absolute);
  } catch (failure) {
    report(problems['unreadable-config']({ name, code: (failure as NodeJS.ErrnoException).code }, { file: name }));
    return {};
  }
  // `--encoding` may be meant for the description alone. A script is decoded again as it is bundled, and reports then.
  const text = decodeText(bytes, {
    name,
    encoding: isUtf8(bytes) ? undefined : encoding,
    report: isScript(name) ? () => {} : report,
  });
  if (text === undefined) return {};
  const source = { name, text };
  // The kernel knows best how to explain a file that is empty or is a saved web page.
  if (!isScript(name) || /^\s*(?:<|$)/.test(text)) return { source, ...decodeData(source, report) };

  const loaded = await importScript(`./${basename(absolute)}`, dirname(absolute), findings);
  if (typeof loaded !== 'object') return { source };
  if (loaded.exported === undefined) {
    report(problems['no-default-export']({ name }, { file: name }));
    return { source };
  }
  try {
    return { source, data: await loaded.exported };
  } catch (failure) {
    report(withoutBundles(problems['script-failed']({ name, failure }, { file: name })));
    return { source };
  }
}
