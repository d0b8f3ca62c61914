import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Generator, SourceText } from '@tapweave/core';

/** Where a formatter is to work. All paths are absolute. */
export interface Project {
  /** The folder of the formatter's package. */
  installed: string;
  /** The folder from which the user would run the formatter. */
  home: string;
  /** The formatter's config and ignore files above the output, nearest first, named by their paths. */
  configs: SourceText[];
}

/** Gives the formatted text of the file at an absolute path, or the same text if the formatter leaves that file alone. */
export type Format = (path: string, text: string) => Promise<string>;

/** A formatter that Tapweave can run. */
export interface Formatter {
  packageName: string;
  /** Globs for the names of the files that decide its result. */
  configNames: string[];
  open(project: Project): Format;
}

/** The folder and those above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** Node's own search would also find a global copy, or one that `NODE_PATH` names, whose version may differ. */
function findPackage(name: string, starts: string[]): string | undefined {
  const manifest = `${name}/package.json`;
  if (process.versions.pnp) {
    try {
      return dirname(createRequire(join(starts[0] ?? '', 'index.js')).resolve(manifest));
    } catch {
      return undefined;
    }
  }
  const paths = starts.flatMap(foldersUpFrom).map((folder) => join(folder, 'node_modules', manifest));
  const found = paths.find((path) => existsSync(path));
  return found && dirname(found);
}

/** Reads through the kernel, so that `--watch` follows these files. The search ends at the repository's root. */
async function readConfigs(names: string[], folders: string[], generator: Generator): Promise<SourceText[]> {
  const configs: SourceText[] = [];
  for (const folder of folders) {
    const base = relative(generator.cwd, folder).replaceAll(sep, '/') || '.';
    for (const name of await generator.listFiles(`${base}/{${names.join(',')}}`)) {
      const source = await generator.readText(name);
      if (source) configs.push({ name: resolve(generator.cwd, name), text: source.text });
    }
    if (existsSync(join(folder, '.git'))) break;
  }
  return configs;
}

/** The project around the output folder. There is none if it lacks the formatter. */
export async function findProject(formatter: Formatter, generator: Generator): Promise<Project | undefined> {
  const { cwd } = generator;
  const output = resolve(cwd, generator.output ?? '');
  const installed = findPackage(formatter.packageName, [output, cwd]);
  if (installed === undefined) return undefined;
  // The output may hold a generated package.json, which must not change the next run.
  const folders = foldersUpFrom(output === cwd ? cwd : dirname(output));
  const home = folders.includes(cwd) ? cwd : folders.find((folder) => existsSync(join(folder, 'package.json')));
  const configs = await readConfigs([...formatter.configNames, '.editorconfig', '.gitignore'], folders, generator);
  return { installed, home: home ?? cwd, configs };
}
