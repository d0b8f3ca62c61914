import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@tapweave/core';
import inputUi5 from '@tapweave/input-ui5';
import outputDts from '@tapweave/output-dts';
import { expect, it } from 'vitest';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { sampleFolder } from './typings.js';

const sdk = () =>
  loopback(({ url }) => {
    const library = /^\/sdk\/1\.2\.3\/test-resources\/(sap\/m|sap\/ui\/core)\/designtime\/api\.json$/.exec(url)?.[1];
    if (library === undefined) return { status: 404 };
    return { body: readFileSync(join(sampleFolder, `${library.replaceAll('/', '.')}.api.json`)) };
  });

const download = (cwd, options) => generate({ cwd, plugins: [inputUi5(options), outputDts()] });

it('downloads the core with the named libraries, and then uses the cache', async () => {
  const { url, requests } = await sdk();
  const cwd = scratch();
  const options = { version: '1.2.3', libraries: ['sap.m'], root: `${url}/sdk/` };
  const first = await download(cwd, options);
  expect(first.diagnostics).toEqual([]);
  expect(first.files.map(({ path }) => path).sort()).toEqual(['index.d.ts', 'sap.m.d.ts', 'sap.ui.core.d.ts']);
  expect((await download(cwd, options)).files).toEqual(first.files);
  expect(requests).toHaveLength(2);
});

it('names the library that the SDK does not have', async () => {
  const { url } = await sdk();
  const { diagnostics } = await download(scratch(), { version: '1.2.3', libraries: ['sap.q'], root: `${url}/sdk` });
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('sap/q') }]);
});

it('refuses a version or library that could not be a path of the SDK', async () => {
  const { url, requests } = await sdk();
  const { diagnostics } = await download(scratch(), { version: '../1', libraries: ['../m'], root: url });
  expect(diagnostics.map(({ code }) => code)).toEqual(['ui5/bad-download-option', 'ui5/bad-download-option']);
  expect(requests).toEqual([]);
});
