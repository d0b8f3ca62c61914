import type { Input, Report } from '@tapweave/core';
import { coreLibrary } from '../names.js';
import { problems } from '../problems.js';

export const defaultRoot = 'https://sdk.openui5.org';

/** Which api.json files to download. */
export interface SdkOptions {
  /** The UI5 version whose files are downloaded, such as `1.136.1`. */
  version?: string;
  /** The libraries to download besides `sap.ui.core`. */
  libraries?: string[];
  /** The address of the SDK. The files are below `<root>/<version>/test-resources/`. */
  root?: string;
}

/** The files that the options ask for. */
export function sdkInputs({ version, libraries = [], root = defaultRoot }: SdkOptions, report: Report): Input[] {
  if (version === undefined) {
    if (libraries.length > 0) report(problems['missing-version'](null));
    return [];
  }
  const names = [...new Set([coreLibrary, ...libraries])];
  const faults = names
    .filter((name) => !/^\w+(?:\.\w+)*$/.test(name))
    .map((value) => ({ option: 'library name', value, example: 'sap.m' }));
  if (!/^\d+\.\d+(?:\.\d+(?:-[\w.-]+)?)?$/.test(version))
    faults.push({ option: 'UI5 version', value: version, example: '1.136.1' });
  if (!/^https?:\/\//i.test(root)) faults.push({ option: 'web address', value: root, example: defaultRoot });
  for (const fault of faults) report(problems['bad-download-option'](fault));
  if (faults.length > 0) return [];
  const folder = `${root.replace(/\/+$/, '')}/${version}/test-resources`;
  // A release never changes, while a version such as 1.136 follows the newest patch.
  const cache = /^\d+\.\d+\.\d+$/.test(version) ? 'prefer' : 'fallback';
  return names.map((name) => ({ url: `${folder}/${name.replaceAll('.', '/')}/designtime/api.json`, cache }));
}
