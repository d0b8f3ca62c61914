import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const versionOf = (name) => JSON.parse(readFileSync(here(`node_modules/${name}/package.json`), 'utf8')).version;

/** The binary on which everything runs. */
export const node = here('node_modules/node/bin/node');

/** For each tool, the arguments to Node that generate from `inputs` into the folder `out`, with its defaults. */
export const tools = {
  floor: (inputs) => [here('floor.cjs'), ...inputs],
  tapweave: (inputs, out) => [here('../../packages/cli/bin/tapweave.js'), 'generate', ...inputs, '-o', out],
  'openapi-typescript': ([input], out) => [
    here('node_modules/openapi-typescript/bin/cli.js'),
    input,
    '-o',
    join(out, 'index.ts'),
  ],
  // Its bin only starts this in a second process, whose memory would go unseen.
  '@hey-api/openapi-ts': ([input], out) => [
    here('node_modules/@hey-api/openapi-ts/dist/run.mjs'),
    '-i',
    input,
    '-o',
    out,
  ],
  orval: ([input], out) => [
    here('node_modules/orval/dist/bin/orval.mjs'),
    '-i',
    input,
    '-o',
    join(out, 'index.ts'),
    '--client',
    'fetch',
  ],
  oazapfts: ([input], out) => [here('node_modules/oazapfts/dist/cli.js'), input, join(out, 'index.ts')],
};

export const rivals = Object.keys(tools).slice(2);
