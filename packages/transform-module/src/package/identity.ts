import { isBuiltin } from 'node:module';
import type { Json, Model, Report } from '@tapweave/core';
import type { ModuleOptions } from '../options.js';
import { problems } from '../problems.js';

/** The fields of a manifest that say which package it is, and any others that the user gave. */
export interface Identity {
  name: string;
  version: string;
  [field: string]: Json | undefined;
}

const packageName = /^(?:@[a-z\d][a-z\d._-]*\/[a-z\d_-]|[a-z\d])[a-z\d._-]*$/;
const number = '(?:0|[1-9]\\d{0,14})';
const label = `(?:${number}|\\d*[A-Za-z-][\\dA-Za-z-]*)`;
const semver = new RegExp(`^${number}\\.${number}\\.${number}(?:-${label}(?:\\.${label})*)?(?:\\+[\\dA-Za-z.-]+)?$`);

/** Licences as descriptions name them, without `License`, `Version` and signs, and as SPDX does. */
const licences = new Map(
  ['MIT', 'ISC', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'MPL-2.0', 'Unlicense', 'CC0-1.0', 'CC-BY-4.0'].map(
    (id) => [licenceKey(id), id],
  ),
);

function licenceKey(name: string): string {
  return name.toLowerCase().replace(/\b(?:the|licen[sc]e|version)\b|[^a-z\d]/g, '');
}

/** `v2` is `2.0.0`, `2024-01-15` is `2024.1.15`, and `1.0-beta` is `1.0.0-beta`. */
function asSemver(text: string): string | undefined {
  if (semver.test(text)) return text;
  const dotted = text.trim().replace(/^(\d{4})-(\d\d)-(\d\d)/, '$1.$2.$3');
  const [, major, minor = 0, patch = 0, rest = ''] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(.*)$/is.exec(dotted) ?? [];
  const labels = rest.match(/[\dA-Za-z]+/g)?.map((part) => part.replace(/^0+(?=\d+$)/, ''));
  const version = `${[major, minor, patch].map(Number).join('.')}${labels ? `-${labels.join('.')}` : ''}`;
  return semver.test(version) ? version : undefined;
}

/** The name, version and the like of a package, or nothing if the options cannot make one. */
export function readIdentity(options: ModuleOptions, model: Model | undefined, report: Report): Identity | undefined {
  const { package: given = '', format = 'esm' } = options;
  const fields = typeof given === 'string' ? { name: given } : given;
  const { name, version: stated } = fields;
  const faults = [
    format !== 'esm' && format !== 'commonjs' && problems['package-conflict']({ option: `format ${format}` }),
    options.packageJson === false && problems['package-conflict']({ option: 'packageJson: false' }),
    (!packageName.test(name) || name.length > 214 || isBuiltin(name)) && problems['invalid-package-name']({ name }),
    stated !== undefined && !semver.test(stated) && problems['invalid-package-version']({ version: stated }),
  ].filter((fault) => fault !== false);
  for (const fault of faults) report(fault);
  if (faults.length > 0) return undefined;

  const version = stated ?? asSemver(model?.version ?? '');
  if (version === undefined) {
    const at = model?.version === undefined ? undefined : `${model.source}#/info/version`;
    report(problems['no-package-version']({ version: model?.version }, at));
  }
  const license = licences.get(licenceKey(model?.license?.name ?? ''));
  const title = model?.title?.replace(/\s+/g, ' ').trim();
  const defaults = { description: `A typed client for ${title || 'an API'}`, ...(license && { license }) };
  const known = { name, version: version ?? '0.0.0' };
  return { ...known, ...defaults, ...fields, ...known };
}
