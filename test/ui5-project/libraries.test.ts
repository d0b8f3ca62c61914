import { generate } from '@tapweave/core';
import inputUi5 from '@tapweave/input-ui5';
import outputDts from '@tapweave/output-dts';
import { expect, it } from 'vitest';
import { scratch } from '../support/scratch.js';
import { samples, sdk, typeProject, ui5Yaml } from './project.js';

const library = (name, parts = {}) => ({
  library: name,
  symbols: [{ kind: 'class', name: `${name}.Thing`, module: `${name.replaceAll('.', '/')}/Thing`, ...parts }],
});
const returning = (type, visibility = 'public') => ({ methods: [{ name: 'get', visibility, returnValue: { type } }] });
const run = (cwd, options, config = {}) =>
  generate({ cwd, network: { retries: 0 }, ...config, plugins: [inputUi5(options), outputDts()] });
const pathsOf = ({ files }) => files.map(({ path }) => path.replace('.d.ts', '')).sort();
const project = (text) => ({ files: { 'ui5.yaml': text } });

it.each([
  ['OpenUI5', 'https://sdk.openui5.org'],
  ['SAPUI5', 'https://ui5.sap.com'],
])('asks the SDK of %s, and not for a theme library', async (framework, root) => {
  const text = ui5Yaml({ framework, libraries: ['sap.m', 'themelib_sap_horizon'] });
  const { urls, places } = await typeProject(scratch(), project(text));
  expect(places).toEqual([]);
  expect(urls).toEqual(
    ['sap/ui/core', 'sap/m'].map((path) => `${root}/1.136.1/test-resources/${path}/designtime/api.json`),
  );
});

it('lets the options and the inputs stand in for what the file names', async () => {
  const input = ['ui5.yaml', { data: samples['sap.m'] }];
  const { urls } = await typeProject(scratch(), { ...project(ui5Yaml()), input, version: '1.120.0' });
  expect(urls).toEqual(['https://sdk.openui5.org/1.120.0/test-resources/sap/ui/core/designtime/api.json']);
});

it('follows dependencies, and asks for nothing twice', async () => {
  const { root, asked } = await sdk({
    ...samples,
    'sap.a': library('sap.a', { extends: 'sap.b.Thing', ...returning('sap.hidden.Thing', 'restricted') }),
    'sap.b': library('sap.b', returning('Promise<sap.c.Thing[]>|sap.absent.Thing')),
    'sap.c': library('sap.c', returning('sap.a.Thing|sap.c.Private')),
  });
  const cwd = scratch();
  const options = { version: '1.2.3', libraries: ['sap.a', 'themelib_sap_horizon'], root };
  const first = await run(cwd, options);
  expect(first.diagnostics).toEqual([]);
  expect(pathsOf(first)).toEqual(['index', 'sap.a', 'sap.b', 'sap.c', 'sap.ui.core']);
  for (const network of [{}, { offline: true }]) {
    expect(await run(cwd, options, { network })).toMatchObject({ files: first.files, diagnostics: [] });
  }
  expect(asked()).toEqual(['sap.a', 'sap.absent', 'sap.b', 'sap.c', 'sap.ui.core']);
});

it('adds the libraries that the sources use', async () => {
  const { root } = await sdk({ ...samples, 'sap.a': library('sap.a'), 'sap.b': library('sap.b') });
  const files = {
    'ui5.yaml': ui5Yaml({ libraries: [] }),
    'webapp/A.fragment.xml': '<Thing xmlns="sap.a" />',
    'webapp/b.ts': "import Thing from 'sap/b/Thing';",
  };
  const result = await run(scratch(), { root }, { input: 'ui5.yaml', files });
  expect(result.diagnostics).toEqual([]);
  expect(pathsOf(result)).toEqual(['index', 'sap.a', 'sap.b', 'sap.ui.core']);
});

it('warns if a base class is absent, or a download fails', async () => {
  const uses = { extends: 'sap.b.Thing', ...returning('sap.c.Thing') };
  const { root } = await sdk({ ...samples, 'sap.a': library('sap.a', uses), 'sap.c': 503 });
  const { ok, diagnostics } = await run(scratch(), { version: '1.2.3', libraries: ['sap.a'], root });
  expect(ok).toBe(true);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^sap\.a needs the library sap\.b.*does not have it in version 1\.2\.3/),
    expect.stringMatching(/^sap\.a needs the library sap\.c.*503/),
  ]);
});

it('says which library the SDK lacks, where it is named, and what to do', async () => {
  const { root } = await sdk();
  const text = `kind: extension\n---\n${ui5Yaml({ libraries: ['sap.m', 'sap.ui.comp'] })}`;
  const { diagnostics } = await run(scratch(), { root }, { input: 'ui5.yaml', ...project(text) });
  expect(diagnostics).toMatchObject([
    {
      code: 'ui5/not-in-sdk',
      message: expect.stringContaining('no library sap.ui.comp in version 1.136.1'),
      fix: expect.stringMatching(/SAPUI5.*--ui5-root.*themelib_/),
      location: { file: 'ui5.yaml', line: 12 },
    },
  ]);
});

it('blames the version if the SDK has no core', async () => {
  const { root } = await sdk({});
  const { diagnostics } = await run(scratch(), { root }, { input: 'ui5.yaml', ...project(ui5Yaml()) });
  expect(diagnostics).toMatchObject([{ fix: expect.stringContaining('old versions'), location: { line: 7 } }]);
});

it.each([
  ['"1.136.1"', '1.120', 'ui5/bad-project ui5.yaml:7:'],
  ['"1.136.1"', 'latest', 'ui5/bad-download-option ui5.yaml:7:'],
  ['OpenUI5', 'UI5', 'ui5/bad-project ui5.yaml:6:'],
  ['- name: sap.m', '- sap.m', 'ui5/bad-project ui5.yaml:9:'],
  ['application', 'app', 'ui5/bad-project ui5.yaml:4:'],
  ['type: application', '', 'ui5/bad-project ui5.yaml'],
  [/framework.*/s, '', 'ui5/no-framework ui5.yaml'],
])('refuses a ui5.yaml in which %s is "%s"', async (good, bad, place) => {
  const { ok, places } = await typeProject(scratch(), project(ui5Yaml().replace(good, bad)));
  expect([ok, places]).toEqual([false, [expect.stringContaining(place)]]);
});
