import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNode22 } from '../../scripts/node22.js';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const versionOf = (name) => JSON.parse(readFileSync(here(`node_modules/${name}/package.json`), 'utf8')).version;

/** The binary on which everything runs. */
export const node = findNode22();

/** orval writes its client and its zod schemas as two projects of one config. */
function orvalWithCompanions([input], out) {
  const config = {
    query: { input, output: { target: join(out, 'query.ts'), client: 'react-query', httpClient: 'fetch', mock: true } },
    zod: { input, output: { target: join(out, 'zod.ts'), client: 'zod' } },
  };
  writeFileSync(join(out, 'orval.config.mjs'), `export default ${JSON.stringify(config)};`);
  return [here('node_modules/orval/dist/bin/orval.mjs'), '--config', join(out, 'orval.config.mjs')];
}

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
  'orval with React Query, mocks and zod': orvalWithCompanions,
};

export const rivals = ['openapi-typescript', '@hey-api/openapi-ts', 'orval', 'oazapfts'];
