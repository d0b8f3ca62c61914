import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jobKeys } from '../job/job-schema.js';
import { allFlags } from './flags.js';

const tableCells = (page) =>
  readFileSync(new URL(`../../../../docs/${page}`, import.meta.url), 'utf8')
    .match(/^\| [^|]+/gm)
    .join('\n');

test('the docs list every flag and every key of a job', () => {
  const flags = tableCells('command.md').match(/(?<=`--)[\w-]+/g);
  expect(new Set(flags)).toEqual(new Set(allFlags.map(({ name }) => name)));
  const keys = tableCells('configuration.md');
  expect(Object.keys(jobKeys).filter((key) => !keys.includes(`\`${key}\``))).toEqual(['$schema']);
});
