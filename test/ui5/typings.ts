import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseUi5 } from '@tapweave/input-ui5';
import { printDeclarations } from '@tapweave/output-dts';
import { expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';

/** The api.json files of a folder, as documents. */
export const readLibraries = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.api.json'))
    .map((name) => ({ name, data: JSON.parse(readFileSync(join(folder, name), 'utf8')) }));

/** A small core and `sap.m`, which the docs' samples use too. */
export const sampleFolder = fileURLToPath(new URL('../docs/fixtures/ui5/api', import.meta.url));

export const application = (name) => readFileSync(new URL(`fixtures/${name}.ts`, import.meta.url), 'utf8');

export function typings(documents, { layout, ...options } = {}) {
  const problems = [];
  const model = parseUi5(documents, { ...options, report: (problem) => problems.push(problem) });
  return { problems, files: printDeclarations(model, { layout }) };
}

/** The compiler's errors in the typings, and in any application files beside them. */
export const errorsIn = (documents, options = {}, files = {}, typescript = 7) =>
  typeErrors(scratch(typings(documents, options).files, files), { typescript, resolution: 'bundler' });

/** The tests of application code, which hold for the sample libraries as for real ones. */
export function itServesApplications(read) {
  it('accepts and refuses application code', async () => {
    const lenient = application('app-strict').replaceAll('// @ts-expect-error', '');
    expect(await errorsIn(read(), {}, { 'app.ts': application('app'), 'lenient.ts': lenient })).toEqual([]);
  });

  it('refuses more under `strict`', async () => {
    const files = Object.fromEntries(
      ['app', 'app-strict', 'app-required'].map((name) => [`${name}.ts`, application(name)]),
    );
    expect(await errorsIn(read(), { strict: true }, files)).toEqual([]);
  });

  it('declares globals', async () => {
    expect(await errorsIn(read(), { globals: true }, { 'app.ts': application('app-globals') })).toEqual([]);
  });
}
