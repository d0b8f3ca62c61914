import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { itFormats } from './formatters.js';

const config = (formatter) => ({
  'biome.json': JSON.stringify({ files: { includes: ['**', '!api/kept'] }, formatter }),
});

itFormats('biome', {
  scratch,
  configs: {
    tabs: config({ indentStyle: 'tab' }),
    spaces: config({ indentStyle: 'space' }),
    broken: config({ tabs: 1 }),
  },
  check: [join(root, 'node_modules/@biomejs/biome/bin/biome'), 'format', 'api'],
});

it('says how to install a formatter that the project lacks', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'tapweave-formatter-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const env = { NODE_PATH: join(root, 'node_modules') };
  const { code, stderr } = await tapweave(cwd, 'generate openapi.yaml -o api --formatter biome', { env });
  expect([code, stderr]).toEqual([1, expect.stringContaining('npm install --save-dev @biomejs/biome')]);
});
