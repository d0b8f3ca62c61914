import { problems } from '../catalogue.js';
import type { OutputFile } from '../hooks.js';
import type { Report } from '../problems.js';

const windowsRefuses = /[<>:"|?*]|[. ](?:\/|$)|(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$)/i;

/** Equal for the paths that some file system takes for one. */
export const foldPath = (path: string): string => path.normalize('NFC').toUpperCase().toLowerCase();

/** The folders above a path, outermost first. */
export function foldersOf(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) folders.push(path.slice(0, end));
  return folders;
}

/** Why a path may not be written below an output folder, if there is a reason. */
export function pathFault(path: string): string | undefined {
  const steps = path.split('/');
  if (/^(?:\/|[a-z]:)/i.test(path) || steps.includes('..')) return 'leads outside the output folder';
  if (/[\\\p{Cc}\p{Cs}]/u.test(path)) return 'holds a backslash or a control character';
  if (steps.some((step) => step === '' || step === '.')) return 'has an empty name in it';
  if (steps.some((step) => Buffer.byteLength(step) > 255)) return 'has a name of more than 255 bytes in it';
  if (steps.some((step) => /^\.(?:git$|tapweave-)/i.test(step))) return 'has a name that Git or Tapweave reserves';
  return undefined;
}

/** Reports each path that is unsafe or clashes with another. The result has `./` steps taken out. */
export function checkPaths(given: OutputFile[], report: Report): OutputFile[] {
  const files = given.map((file) => {
    const path = file.path.replace(/(?<=^|\/)\.\//g, '');
    return path === file.path ? file : { ...file, path };
  });
  const taken = new Map<string, { path: string; isFolder: boolean }>();
  for (const { path } of files) {
    const cause = pathFault(path);
    if (cause) {
      report(problems['unsafe-path']({ path, cause }));
      continue;
    }
    if (windowsRefuses.test(path)) {
      report({ ...problems['unportable-path']({ path }), ...(process.platform === 'win32' && { severity: 'error' }) });
    }
    const folded = foldPath(path);
    for (const key of [...foldersOf(folded), folded]) {
      const isFolder = key !== folded;
      const other = taken.get(key);
      if (!other) taken.set(key, { path, isFolder });
      else if (!isFolder || !other.isFolder) report(problems['path-clash']({ path, other: other.path }));
    }
  }
  return files;
}
