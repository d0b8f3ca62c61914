import { isBuiltin } from 'node:module';
import type { Json, OutputFile } from '@tapweave/core';
import { packagesOf, reachableFrom } from '../imports.js';
import type { Identity } from './identity.js';

/** The folder of the CommonJS copy in a package of ES modules. */
export const commonJsFolder = 'cjs';

/** The least versions that generated code works with. Any other package may have any version. */
const ranges = new Map([
  ['axios', '^1.7.4'],
  ['zod', '^4.5.0'],
  ['msw', '^2.11.0'],
]);
/** The least that every option of the query output works with. */
const queryRange = '^5.89.0';

/** One file that users import. */
export interface Entry {
  /** Its path without an extension, such as `index` or `zod`. */
  stem: string;
  /** The packages that it needs, also through other files. */
  packages: string[];
}

const stemOf = (path: string): string => path.replace(/(?:\.d)?\.ts$/, '');

/** The index, and each companion: a file beside it that it does not import, or `zod.ts`, which validation does. */
export function findEntries(sources: OutputFile[]): Entry[] {
  const index = sources.find(({ path }) => stemOf(path) === 'index')?.path;
  const inIndex = index === undefined ? new Set() : reachableFrom(index, sources);
  const companions = sources
    .map(({ path }) => path)
    .filter((path) => !path.includes('/') && (path === 'zod.ts' || !inIndex.has(path)))
    .sort();
  const needs = new Map(sources.map((file) => [file.path, packagesOf(file).filter((name) => !isBuiltin(name))]));
  return [...(index === undefined ? [] : [index]), ...companions].map((path) => ({
    stem: stemOf(path),
    packages: [...new Set([...reachableFrom(path, sources)].flatMap((used) => needs.get(used) ?? []))].sort(),
  }));
}

/**
 * Where Node can require an ES module it takes `module-sync`, so that `import` and `require` share one `ApiError` and
 * one default client. Jest and older versions of Node get the CommonJS copy.
 */
function targetOf(stem: string, isDual: boolean, hasTypes: boolean): Json {
  const pair = (base: string): Json => ({ ...(hasTypes && { types: `${base}.d.ts` }), default: `${base}.js` });
  const own = pair(`./${stem}`);
  return isDual ? { 'module-sync': own, import: own, require: pair(`./${commonJsFolder}/${stem}`) } : own;
}

function peersOf(entries: Entry[]): Record<string, Json> {
  const names = [...new Set(entries.flatMap(({ packages }) => packages))].sort();
  const required = entries.find(({ stem }) => stem === 'index')?.packages ?? names;
  const optional = names.filter((name) => !required.includes(name));
  const rangeOf = (name: string): string => ranges.get(name) ?? (/^@tanstack\/.*query/.test(name) ? queryRange : '*');
  return {
    ...(names.length > 0 && { peerDependencies: Object.fromEntries(names.map((name) => [name, rangeOf(name)])) }),
    ...(optional.length > 0 && {
      peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
    }),
  };
}

const isRecord = (value: Json | undefined): value is Record<string, Json> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The `package.json` for these files. The user's fields win, and add to an object such as `peerDependencies`. */
export function printManifest(identity: Identity, entries: Entry[], files: OutputFile[], isDual: boolean): OutputFile {
  const paths = files.map(({ path }) => path);
  const hasTypes = paths.some((path) => path.endsWith('.d.ts'));
  const hasIndex = entries[0]?.stem === 'index';
  const targets = entries.map(({ stem }) => [stem === 'index' ? '.' : `./${stem}`, targetOf(stem, isDual, hasTypes)]);
  const made: Record<string, Json> = {
    type: isDual ? 'module' : 'commonjs',
    sideEffects: false,
    ...(hasIndex && { main: './index.js', ...(hasTypes && { types: './index.d.ts' }) }),
    exports: { ...Object.fromEntries(targets), './package.json': './package.json' },
    files: [...new Set(paths.map((path) => path.replace(/\/.*/s, '')))].sort(),
    engines: { node: '>=20' },
    ...peersOf(entries),
  };
  const manifest: Record<string, Json | undefined> = { ...identity };
  for (const [key, value] of Object.entries(made)) {
    const given = identity[key];
    manifest[key] = isRecord(given) && isRecord(value) ? { ...value, ...given } : (given ?? value);
  }
  return { path: 'package.json', text: `${JSON.stringify(manifest, null, 2)}\n` };
}
