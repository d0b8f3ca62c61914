import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TsConfigJsonResolved } from 'get-tsconfig';
import { library } from '../libraries.js';

/** A config of the compiler, with all that it extends. */
export interface Tsconfig {
  path: string;
  options: NonNullable<TsConfigJsonResolved['compilerOptions']>;
}

const isConfigName = (name: string): boolean => /^tsconfig(?:[.-].+)?\.json$/.test(name);

/** Reads a config, and names the files that this took. The library tells of them only through its cache. */
function read(path: string, touched: Set<string>): { config: TsConfigJsonResolved; files: string[] } {
  const cache = new Map<string, string>();
  const files: string[] = [];
  try {
    return { config: library('get-tsconfig').parseTsconfig(path, cache), files };
  } finally {
    files.push(
      ...[...cache.keys()]
        .flatMap((key) => /^readFileSync:(.+):utf8$/.exec(key)?.[1] ?? [])
        .map((file) => resolve(file)),
    );
    for (const file of [path, ...files]) touched.add(file);
  }
}

/**
 * The configs that compile `file`: the `tsconfig.json` of a folder, those that it refers to, and those beside it, such
 * as one for the build. It throws if the first is broken.
 */
export function tsconfigsFor(file: string, folder: string, touched: Set<string>): Tsconfig[] {
  const main = join(folder, 'tsconfig.json');
  const paths = new Set([
    main,
    ...readdirSync(folder)
      .filter(isConfigName)
      .sort()
      .map((name) => join(folder, name)),
  ]);
  const bases = new Set<string>();
  const found: Tsconfig[] = [];
  for (const path of paths) {
    try {
      const { config, files } = read(path, touched);
      for (const base of files) if (base !== path && base !== main) bases.add(base);
      for (const reference of path === main ? (config.references ?? []) : []) {
        paths.add(resolve(folder, reference.path, reference.path.endsWith('.json') ? '' : 'tsconfig.json'));
      }
      // A config that lists its `files` compiles what they import too.
      const isCompiled = config.files?.length || library('get-tsconfig').createFilesMatcher({ path, config })(file);
      if (isCompiled) found.push({ path, options: config.compilerOptions ?? {} });
    } catch (failure) {
      if (path === main) throw failure;
    }
  }
  return found.filter(({ path }) => !bases.has(path));
}
