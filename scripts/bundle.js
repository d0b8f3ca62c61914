import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { restateTopLevel } from './top-level.js';
import { root } from './workspace.js';

/** The command's own entry point, which no package exports. */
const command = { in: join(root, 'packages/cli/src/main.ts'), out: 'main' };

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

/**
 * An `import` of one of these modules runs all of its lazy getters, which loads dozens more, such as `worker_threads`.
 * So the build takes only the names that a file uses.
 */
const builtinsByName = {
  name: 'builtins-by-name',
  setup(bundler) {
    const statement = /^import \{([^}]*)\} from ('node:(?:buffer|fs|util)');$/gm;
    const asDeclaration = (_, list, module) => {
      const names = list.split(',').filter((name) => !/^\s*(?:type |$)/.test(name));
      const take = (name) => {
        const [exported, local = exported] = name.trim().split(' as ');
        return `const ${local} = /* @__PURE__ */ (() => process.getBuiltinModule(${module}).${exported})();`;
      };
      return names.map(take).join(' ');
    };
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(statement, asDeclaration),
      loader: 'ts',
    }));
  },
};

async function bundle(folder, entryPoints, plugins = []) {
  const outdir = join(folder, 'dist');
  const stale = existsSync(outdir) ? readdirSync(outdir).filter((name) => name !== 'types') : [];
  for (const name of stale) rmSync(join(outdir, name), { recursive: true });
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints,
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    tsconfigRaw: {},
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    plugins: [rawText, builtinsByName, ...plugins],
    write: false,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, restateTopLevel(text));
  }
}

/** Bundles a package's sources into its `dist/`. Other packages stay imports. */
export function bundlePackage({ name, folder, entries }) {
  const exported = entries.map(({ source, stem }) => ({ in: source, out: stem }));
  return bundle(folder, name === 'cli' ? [...exported, command] : exported);
}

/** Bundles all packages into the root's `dist/`, where they share one copy of each module. */
export function bundleRoot(packages) {
  const entries = packages.flatMap(({ name, entries }) => entries.map((entry) => ({ ...entry, name })));
  const sources = new Map(entries.map(({ specifier, source }) => [specifier, source]));
  const workspace = {
    name: 'workspace',
    setup(bundler) {
      bundler.onResolve({ filter: /^@tapweave\// }, ({ path }) => ({ path: sources.get(path), sideEffects: false }));
    },
  };
  const exported = entries.map(({ name, source, stem }) => ({ in: source, out: `${name}/${stem}` }));
  return bundle(root, [...exported, command], [workspace]);
}
