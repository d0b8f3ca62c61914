import { existsSync, readFileSync, statSync } from 'node:fs';
import { decodeData, decodeText } from '@tapweave/core';
import { detectFormat, type InputName } from '../job/detect-format.js';
import { isUrl } from './url.js';

/** A file that one of the built-in inputs reads. */
export interface Description {
  path: string;
  format: InputName;
}

const folderDepth = 7;
const ignoredFolders = ['node_modules', 'bower_components', 'coverage', 'vendor'];
/** Spares most files from being decoded. */
const tellingKey = /\b(?:openapi|swagger|symbols|api)["']?\s*:/;
const unlikelyFolder = /(?:^|\/)(?:dist|build|out|target|tests?|__tests__|fixtures|examples?)\//i;

function formatOf(name: string): InputName | undefined {
  const report = (): void => {};
  try {
    const text = decodeText(readFileSync(name), { name, report });
    return text && tellingKey.test(text) ? detectFormat(decodeData({ name, text }, report)?.data) : undefined;
  } catch {
    // A file that cannot be read is no candidate.
    return undefined;
  }
}

/** Lower for a file that is more likely the project's own description. */
function rank({ path }: Description): number {
  const isWellNamed = /(?:openapi|swagger|api)[^/]*$/i.test(path);
  return (unlikelyFolder.test(path) ? 100 : 0) + path.split('/').length * 2 + (isWellNamed ? 0 : 1);
}

/** The descriptions in and below the working folder, by their content, the likeliest first. */
export async function findDescriptions(): Promise<Description[]> {
  const { default: fastGlob } = await import('fast-glob');
  const paths = fastGlob.sync('**/*.{json,jsonc,yaml,yml}', {
    deep: folderDepth,
    ignore: [...ignoredFolders.map((name) => `**/${name}/**`), '**/.*/**'],
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    suppressErrors: true,
  });
  return paths
    .sort()
    .flatMap((path) => {
      const format = formatOf(path);
      return format ? [{ path, format }] : [];
    })
    .sort((first, second) => rank(first) - rank(second));
}

/** The files and globs among these inputs that match no file. */
export async function findMissing(inputs: string[]): Promise<string[]> {
  const { default: fastGlob } = await import('fast-glob');
  return inputs.filter((input) => {
    if (isUrl(input) || input.startsWith('!')) return false;
    const path = input.replaceAll('\\', '/');
    if (existsSync(path)) return statSync(path).isDirectory();
    return path === '' || fastGlob.sync(path, { suppressErrors: true }).length === 0;
  });
}
