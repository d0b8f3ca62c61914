import { afterAll, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { scratch } from '../support/scratch.js';
import { pagesWithSamples, runPage, sampleTypeErrors } from './pages.js';

// One compiler run for all pages, since most of its work is the packages.
const samples = [];
afterAll(async () => {
  if (samples.length > 0) expect(await sampleTypeErrors(scratch(), samples)).toBe('');
});

test.each(pagesWithSamples(root))('the samples of $page run', async (page) => {
  samples.push(...(await runPage(page)));
});
