import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { OutputFile } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { commonOptions, leadingComment, loadEsbuild, reportFailure } from './compiler.js';
import type { ModuleContext, ModuleOptions } from './options.js';
import { problems } from './problems.js';

/** How several files become one. */
export interface BundleOptions extends Pick<ModuleOptions, 'target' | 'globals' | 'minify'> {
  /** The global that holds a script's exports. Without one, the script only runs. */
  globalName?: string;
  /** The path of the file whose exports the bundle has. */
  entry: string;
  /** An ES module imports its packages. A browser script holds them. */
  format: 'esm' | 'browser';
  /** Packages stay outside a script too, which then needs a `require` in its scope. */
  externalPackages?: boolean;
  /** Escapes every other character, so that the text means the same in most encodings. */
  ascii?: boolean;
}

/** The `node_modules` folders that Node would search from a folder. */
function packageFolders(folder: string): string[] {
  const parent = dirname(folder);
  return [join(folder, 'node_modules'), ...(parent === folder ? [] : packageFolders(parent))];
}

/** The real path of a folder or, since a run in memory may name one that does not exist, of the nearest around it. */
function nearestFolder(folder: string): string {
  const parent = dirname(folder);
  return existsSync(folder) || parent === folder ? realpathSync(folder) : nearestFolder(parent);
}

/** Modules that stand in for the packages which the page provides as globals. */
function globalModules(globals: Record<string, string>): (OutputFile & { name: string })[] {
  return Object.entries(globals).map(([name, global], index) => {
    const access = global.split('.').map((part) => `[${stringLiteral(part)}]`);
    return { name, path: `globals/${index}.cjs`, text: `module.exports = self${access.join('')};\n` };
  });
}

/**
 * Bundles TypeScript files into the text of one JavaScript file, or reports why it cannot.
 * esbuild's synchronous API reads only from a disk, so the files pass through a private temporary folder.
 */
export function bundleFiles(files: OutputFile[], options: BundleOptions & ModuleContext): string | undefined {
  const { entry, format, globalName, report } = options;
  const entryFile = files.find(({ path }) => path === entry);
  if (entryFile === undefined) {
    report(problems['missing-entry']({ entry }));
    return undefined;
  }
  const cwd = nearestFolder(resolve(options.cwd ?? '.'));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tapweave-')));
  // The bundle names its sources in comments, and the same input must give the same bytes.
  const shorten = (text: string): string => text.replaceAll(`${relative(cwd, folder).replaceAll(sep, '/')}/`, '');
  const standIns = globalModules(options.globals ?? {});
  try {
    for (const { path, text } of [...files, ...standIns]) {
      const file = join(folder, path);
      if (!file.startsWith(folder + sep)) continue;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    const { outputFiles } = loadEsbuild().buildSync({
      ...commonOptions(options),
      ...(format === 'esm' ? { format } : { format: 'iife', globalName }),
      ...((format === 'esm' || options.externalPackages) && { packages: 'external' }),
      entryPoints: [join(folder, entry)],
      absWorkingDir: cwd,
      nodePaths: packageFolders(cwd),
      alias: Object.fromEntries(standIns.map(({ name, path }) => [name, join(folder, path)])),
      charset: options.ascii ? 'ascii' : 'utf8',
      bundle: true,
      write: false,
    });
    return leadingComment(entryFile.text) + shorten(outputFiles[0]?.text ?? '');
  } catch (failure) {
    return reportFailure(failure, report, shorten);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
