import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { pagesWithSamples, runPage, sampleTypeErrors } from '../docs/pages.js';
import { run } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { unexcused } from './exceptions.js';
import { releases } from './releases.js';

describe.each(releases)('$commit', ({ commit, folder }) => {
  const samples = [];

  test.each(pagesWithSamples(folder))('the samples of $page run', async (page) => {
    const fences = page.fences.filter(({ line }) => unexcused(commit, [`${page.page}:${line}`]).length > 0);
    samples.push(...(await runPage({ ...page, fences })));
  });

  test('the samples compile', async () => {
    expect(samples.length).toBeGreaterThan(0);
    expect(await sampleTypeErrors(scratch(), samples)).toBe('');
  });

  test('the examples compile, and pass their own tests', async () => {
    const copy = scratch({
      'package.json': '{ "type": "module" }',
      'vitest.config.js': 'export default { test: { include: ["examples/**/*.test.ts"], testTimeout: 120_000 } };',
    });
    const filter = (path) => !path.endsWith('node_modules');
    for (const part of ['examples', 'test/support'])
      cpSync(join(folder, part), join(copy, part), { recursive: true, filter });
    symlinkSync(join(root, 'packages'), join(copy, 'packages'), 'junction');

    const plugins = readdirSync(join(copy, 'examples/plugins')).filter((name) => /(?<!\.test)\.ts$/.test(name));
    expect(
      await sampleTypeErrors(
        scratch(),
        plugins.map((name) => join(copy, 'examples/plugins', name)),
      ),
    ).toBe('');
    const { code, stdout, stderr } = await run(
      process.execPath,
      [join(root, 'node_modules/vitest/vitest.mjs'), 'run'],
      { cwd: copy },
    );
    expect(code, stdout + stderr).toBe(0);
  });
});
