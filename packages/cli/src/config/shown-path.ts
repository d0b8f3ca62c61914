import { relative, sep } from 'node:path';

/** A path as problems show it: seen from `folder`, with forward slashes. */
export function shownPath(path: string, folder = '.'): string {
  return relative(folder, path).replaceAll(sep, '/') || '.';
}
