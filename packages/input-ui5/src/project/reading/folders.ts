import { posix } from 'node:path';
import { decodeData, type Generator } from '@tapweave/core';
import { isObject } from '../../reading/entry.js';
import type { ProjectConfig } from '../config.js';
import { problems } from '../problems.js';

/** A folder of sources. */
export interface Folder {
  path: string;
  /** What stands before the path of a file in its module's name: nothing, or a path that ends in a slash. */
  prefix: string;
  files: string[];
}

const asPrefix = (namespace: string): string => `${namespace.replace(/^@|[^\w$./-]/g, '').replace(/\.+/g, '/')}/`;

/** The id in the folder's manifest. A placeholder that a build fills in is none. */
async function manifestId(path: string, files: string[], generator: Required<Generator>): Promise<string | undefined> {
  const name = posix.join(path, 'manifest.json');
  const source = files.includes(name) ? await generator.readText(name) : undefined;
  const data = source && decodeData(source, (problem) => generator.report({ ...problem, severity: 'warning' }))?.data;
  const id = isObject(data) && isObject(data['sap.app']) ? data['sap.app'].id : undefined;
  return typeof id === 'string' && /^[\w.-]+$/.test(id) ? id : undefined;
}

/** A library's sources either start at its namespace, or repeat that in their folders. */
async function libraryPrefix(
  config: ProjectConfig,
  { path, files }: Folder,
  generator: Required<Generator>,
): Promise<string> {
  const dotLibrary = posix.join(path, '.library');
  const [marker] = await generator.listFiles(dotLibrary);
  const text = marker === dotLibrary ? (await generator.readText(marker))?.text : undefined;
  const stated = /<name>\s*([\w.]+)\s*<\/name>/.exec(text ?? '')?.[1] ?? (await manifestId(path, files, generator));
  if (stated !== undefined) return asPrefix(stated);
  const entries = files
    .map((file) => posix.relative(path, file))
    .filter((file) => /(?:^|\/)library\.[jt]s$/.test(file));
  const isNested =
    entries.length > 0
      ? entries.every((file) => file.includes('/'))
      : files.some((file) => file.startsWith(posix.join(path, asPrefix(config.name))));
  return isNested ? '' : asPrefix(config.name);
}

/** The folders that hold a project's sources, by the rules of its type. */
export async function findFolders(config: ProjectConfig, generator: Required<Generator>): Promise<Folder[]> {
  const open = async (key: string, prefix = ''): Promise<Folder> => {
    const stated = config.paths.get(key);
    const path = stated?.name ?? posix.join(posix.dirname(config.file), key);
    const files = await generator.listFolder(path);
    if (stated && key !== 'test' && files.length === 0)
      generator.report(problems['no-sources']({ folder: path }, stated.at));
    return { path, prefix, files };
  };
  const named = async (folder: Folder): Promise<Folder> => ({
    ...folder,
    prefix: asPrefix((await manifestId(folder.path, folder.files, generator)) ?? config.name),
  });

  if (config.type === 'theme-library') return [];
  if (config.type === 'module') {
    const folders: Folder[] = [];
    for (const key of config.paths.keys()) {
      folders.push(await open(key, posix.join('/', key, '/').replace(/^\/(?:resources\/)?/, '')));
    }
    return folders;
  }
  if (config.type === 'application') {
    const webapp = await open('webapp');
    if (webapp.files.some((file) => /(?<!\.d)\.ts$/.test(file))) return [await named(webapp)];
    // Before UI5's tooling could compile TypeScript, projects kept it in src and compiled it into webapp.
    const src = await open('src');
    return [await named(src.files.includes(posix.join(src.path, 'manifest.json')) ? src : webapp)];
  }
  const src = await open('src');
  const prefix = config.type === 'library' ? await libraryPrefix(config, src, generator) : (await named(src)).prefix;
  return [{ ...src, prefix }, await open('test', `test-resources/${prefix}`)];
}
