import { existsSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { decodeData, decodeText } from '@tapweave/core';
import { isRecord } from '../config/record.js';
import { detectFormat, type InputName, isUi5Project, namesUi5Project } from '../job/detect-format.js';
import { isUrl } from './url.js';

/** A file that one of the built-in inputs reads. */
export interface Description {
  path: string;
  format: InputName;
}

const folderDepth = 7;
const ignoredFolders = ['node_modules', 'bower_components', 'coverage', 'vendor'];
/** Spares most files from being decoded. */
const tellingKey = /\b(?:openapi|swagger|symbols|api|specVersion)["']?\s*:/;
const unlikelyFolder = /(?:^|\/)(?:dist|build|out|target|tests?|__tests__|fixtures|examples?)\//i;

/** A description, and for a UI5 project how well its file suits: higher is better. */
interface Candidate extends Description {
  project?: number;
}

function candidateOf(path: string): Candidate[] {
  const report = (): void => {};
  try {
    const text = decodeText(readFileSync(path), { name: path, report });
    if (!text || !tellingKey.test(text)) return [];
    const documents = namesUi5Project(path) ? text.split(/^(?=---(?:\s|$))/m) : [text];
    for (const part of documents) {
      const data = decodeData({ name: path, text: part }, report)?.data;
      const format = detectFormat(data);
      if (format === undefined) continue;
      if (!isRecord(data) || !isUi5Project(data)) return [{ path, format }];
      const hasVersion = isRecord(data.framework) && 'version' in data.framework;
      const byName = ['ui5-local.yaml', 'ui5.yaml'].indexOf(posix.basename(path));
      return [{ path, format, project: (hasVersion ? 3 : 0) + byName }];
    }
  } catch {
    // A file that cannot be read is no candidate.
  }
  return [];
}

/** A UI5 project has files such as ui5-dist.yaml beside its own, and its builds and tests have further ones. */
function withoutVariants(candidates: Candidate[]): Description[] {
  const projects = candidates.filter(({ project }) => project !== undefined);
  projects.sort((first, second) => (second.project ?? 0) - (first.project ?? 0));
  const hasProject = projects.some(({ path }) => !unlikelyFolder.test(path));
  return candidates.filter(({ path, format, project }) => {
    if (hasProject && format === 'input-ui5' && unlikelyFolder.test(path)) return false;
    const best = projects.find((other) => posix.dirname(other.path) === posix.dirname(path));
    return project === undefined || best?.path === path;
  });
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
  return withoutVariants(paths.sort().flatMap(candidateOf)).sort((first, second) => rank(first) - rank(second));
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
