import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { commandPath, run } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { sharedPath } from '../support/shared.js';
import { declarationBreaks } from './declarations.js';
import { unexcused } from './exceptions.js';
import { releases } from './releases.js';
import { flagsOf, keysOf, missing, namesIn } from './surfaces.js';

const github = join(root, 'bench/node_modules/@octokit/openapi/generated/api.github.com.json');
const swagger2 = join(root, 'test/node_modules/@readme/oas-examples/2.0/json/petstore.json');
const ui5 = ['sap.ui.core', 'sap.m'].map((name) => sharedPath(`ui5/1.136.1/${name}.api.json`));
const jobs = {
  GitHub: [github, '--with', 'zod,query,msw'],
  'Swagger 2': [swagger2, ...'--preset axios --split tag --enums const --dates --with zod,query,msw'.split(' ')],
  'Swagger 2 as declarations': [swagger2, '--preset', 'dts'],
  'an endpoint list': [join(root, 'test/list/fixtures/shop.yml'), '--with', 'zod,query,msw'],
  UI5: ui5,
  'UI5 as globals': [ui5[0], '--ui5-globals'],
};

async function output(command, words) {
  const { code, stdout, stderr } = await run(process.execPath, [command, ...words], { cwd: scratch() });
  expect(code, stderr).toBe(0);
  return stdout;
}

describe.each(releases)('$commit', async ({ commit, folder, command }) => {
  const { listPackages } = await import(pathToFileURL(join(folder, 'scripts/workspace.js')).href);
  const entries = listPackages().flatMap(({ name, entries }) => entries.map((entry) => ({ ...entry, name })));
  const expectKept = (before, after) => {
    expect(before.length).toBeGreaterThan(0);
    expect(unexcused(commit, missing(before, after))).toEqual([]);
  };

  test('its declarations accept what they accepted', () => {
    const files = entries.map(({ specifier, name, stem }) => {
      const [before, after] = [folder, root].map((checkout) => join(checkout, 'dist/types', name, `${stem}.d.ts`));
      return { specifier, before, after };
    });
    expect(unexcused(commit, declarationBreaks(files, scratch()))).toEqual([]);
  });

  test('its exports and their options are there at run time', async () => {
    const list = async (checkout) => {
      const found = [];
      for (const { specifier, name, stem } of entries) {
        const file = join(checkout, 'packages', name, 'dist', `${stem}.js`);
        const module = existsSync(file) ? await import(pathToFileURL(file).href) : {};
        found.push(
          ...Object.keys(module).map((key) => `${specifier} ${key}`),
          ...keysOf(module.default?.optionsSchema, specifier),
        );
      }
      return found;
    };
    expectKept(await list(folder), await list(root));
  });

  test.each(['generate', 'init', 'inspect'])('the flags of %s are there', async (name) => {
    expectKept(flagsOf(await output(command, [name, '--help'])), flagsOf(await output(commandPath, [name, '--help'])));
  });

  test('its config keys are there', () => {
    const keys = (checkout) =>
      keysOf(JSON.parse(readFileSync(join(checkout, 'packages/cli/config.schema.json'), 'utf8')));
    expectKept(keys(folder), keys(root));
  });

  test.each(Object.keys(jobs))('its names for %s are generated', async (job) => {
    const names = async (program) => {
      const out = scratch();
      await output(program, ['generate', ...jobs[job], '-o', out]);
      return namesIn(out);
    };
    expectKept(await names(command), await names(commandPath));
  });
});
