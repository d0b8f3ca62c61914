// Bundles each package's entry points into its `dist/`.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path.slice(0, -'?raw'.length)),
      suffix: '?raw',
    }));
    bundler.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path, 'utf8'), loader: 'text' } : undefined,
    );
  },
};

async function buildPackage(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entryPoints = Object.values(exports)
    .map((entry) => join(folder, entry.default.replace('./dist/', 'src/').replace(/\.js$/, '.ts')))
    .filter(existsSync);
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  if (entryPoints.length === 0) return;
  await build({
    entryPoints,
    outdir: join(folder, 'dist'),
    outbase: join(folder, 'src'),
    bundle: true,
    splitting: true,
    packages: 'external',
    tsconfigRaw: {},
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    plugins: [rawText],
  });
}

await Promise.all(readdirSync(packages).map((name) => buildPackage(join(packages, name))));
