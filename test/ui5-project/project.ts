import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generate } from '@tapweave/core';
import inputUi5 from '@tapweave/input-ui5';
import outputDts from '@tapweave/output-dts';
import { typeErrors } from '../support/compile.js';
import { loopback } from '../support/server.js';
import { readLibraries, sampleFolder } from '../ui5/typings.js';

/** The api.json of a small core and `sap.m`, by library. */
export const samples = Object.fromEntries(readLibraries(sampleFolder).map(({ data }) => [data.library, data]));

export const libraryAt = (url) =>
  /\/test-resources\/(.+)\/designtime\/api\.json$/.exec(url)?.[1].replaceAll('/', '.') ?? url;

/** An SDK on loopback. A number in place of a library is the status that it answers with. */
export async function sdk(libraries = samples) {
  const { url, requests } = await loopback((request) => {
    const json = libraries[libraryAt(request.url)] ?? 404;
    return typeof json === 'number' ? { status: json } : { json };
  });
  return { root: url, asked: () => requests.map((request) => libraryAt(request.url)).sort() };
}

export function ui5Yaml({ type = 'application', name = 'my.app', framework = 'OpenUI5', libraries = ['sap.m'] } = {}) {
  const listed = libraries.map((library) => `    - name: ${library}\n`).join('');
  return `specVersion: "4.0"
metadata:
  name: ${name}
type: ${type}
framework:
  name: ${framework}
  version: "1.136.1"
  libraries:
${listed}`;
}

/** Types the project of a folder. The run is offline, and the `load` hook stands in for the SDK. */
export async function typeProject(cwd, { input = 'ui5.yaml', output = 'types', files, ...options } = {}) {
  const urls = [];
  const load = ({ name }) => {
    if (!/^https?:/.test(name)) return undefined;
    urls.push(name);
    return JSON.stringify(samples[libraryAt(name)] ?? { library: libraryAt(name), symbols: [] });
  };
  const stored = { name: 'stored-sdk', apply: ({ hooks }) => hooks.load.tap('stored-sdk', load) };
  const plugins = [stored, inputUi5(options), outputDts()];
  const result = await generate({ cwd, input, output, files, plugins, fold: false, network: { offline: true } });
  const places = result.diagnostics.map(
    ({ code, location: at }) => `${code} ${[at?.file, at?.line, at?.column].filter(Boolean).join(':')}`,
  );
  return { ...result, urls, places };
}

/** The files of a folder of `fixtures/`, by path. */
export function fixture(name) {
  const folder = fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

export const compile = (folder, typescript = 7, options = {}) =>
  typeErrors(folder, { typescript, resolution: 'bundler', options: { erasableSyntaxOnly: false, ...options } });
