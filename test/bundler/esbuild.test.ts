import { join } from 'node:path';
import { generateProject } from '@tapweave/cli';
import { build, context, formatMessages } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import tapweave from '../../packages/bundler/src/esbuild.js';
import { scratch } from '../support/scratch.js';
import { itBundles, project } from './bundlers.js';

const optionsFor = (cwd, ...plugins) => ({
  absWorkingDir: cwd,
  entryPoints: ['main.js'],
  bundle: true,
  write: false,
  logLevel: 'silent',
  plugins,
});
const resultOf = async ({ outputFiles, errors }) => ({
  code: outputFiles?.[0]?.text,
  errors: (await formatMessages(errors, { kind: 'error' })).join(''),
});

itBundles('esbuild', {
  scratch,
  build: (cwd, config) => build(optionsFor(cwd, tapweave(config))).then(resultOf, resultOf),
  async watch(cwd, onBuild) {
    const listener = {
      name: 'listener',
      setup: ({ onEnd }) =>
        onEnd((result) =>
          resultOf(result)
            .then(onBuild)
            .then(() => null),
        ),
    };
    const watching = await context(optionsFor(cwd, tapweave(), listener));
    await watching.watch();
    return () => watching.dispose();
  },
});

it('does not generate for a rebuild in which no source has changed', async () => {
  let runs = 0;
  const counter = { name: 'counter', apply: () => void runs++ };
  const config = { input: 'specs/pets.yaml', output: 'api', plugins: [counter] };
  const building = await context(optionsFor(scratch(project), tapweave(config)));
  onTestFinished(() => building.dispose());
  await building.rebuild();
  await building.rebuild();
  expect(runs).toBe(1);
});

it('finds the config above the root, but not outside the package', async () => {
  const cwd = scratch(project, { 'web/index.html': '', 'inner/package.json': '{}' });
  const codesOf = async (...args) => (await generateProject(...args))[0].diagnostics.map(({ code }) => code);
  expect(await codesOf(join(cwd, 'web'))).toEqual([]);
  expect(await codesOf(join(cwd, 'inner'))).toEqual(['cli/no-config']);
  expect(await codesOf(join(cwd, 'inner'), '../tapweave.config.json')).toEqual([]);
  expect(await codesOf(cwd, { input: 'specs/pets.yaml' })).toEqual(['cli/no-output']);
});
