import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { github } from './inputs.js';
import { generateInto, interleave, runProcess, workFolder } from './measure.js';
import { printTable, printVerdict, seconds, succeeded } from './report.js';
import { here } from './tools.js';

const clients = ['tapweave', '@hey-api/openapi-ts'];
const compilers = { 5.9: here('node_modules/typescript/bin/tsc'), 7: here('../../node_modules/typescript/bin/tsc') };
const compilerOptions = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

// Both clients are called in the same way.
const application = `import { reposGet } from './index.js';
console.log(await reposGet({ path: { owner: 'owner', repo: 'repo' } }));
export {};
`;

function prepare(tool, index) {
  const folder = join(workFolder, `client-${index}`);
  succeeded(generateInto(folder, tool, [github]));
  writeFileSync(join(folder, 'application.ts'), application);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return folder;
}

function bundleSize(folder) {
  const { outputFiles } = buildSync({
    entryPoints: [join(folder, 'application.ts')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** What the users of the GitHub client pay. */
export function afterwards({ rounds }) {
  const folders = clients.map(prepare);
  const checks = Object.entries(compilers).map(([version, tsc]) => {
    const runners = folders.map((folder, index) => [clients[index], () => runProcess([tsc, '--project', folder])]);
    return [version, Object.values(interleave(Object.fromEntries(runners), rounds)).map(succeeded)];
  });
  const sizes = folders.map(bundleSize);
  printTable(
    'Using the GitHub client',
    ['Cost', ...clients],
    [
      ...checks.map(([version, runs]) => [`Type-checking, TypeScript ${version}`, ...runs.map(seconds)]),
      ['One operation, minified and gzipped', ...sizes.map((size) => `${size} B`)],
    ],
  );
  for (const [version, [own, rival]] of checks) {
    printVerdict(
      own.seconds <= rival.seconds,
      `TypeScript ${version} takes ${(own.seconds / rival.seconds).toFixed(2)} of the rival's time.`,
    );
  }
  printVerdict(sizes[0] < Math.min(sizes[1], 3928), 'the bundle is to be smaller than the rival’s, and than 3,928 B.');
}
