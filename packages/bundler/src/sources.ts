import { type Stats, statSync } from 'node:fs';
import type { Result } from '@tapweave/core';
import fastGlob from 'fast-glob';

/** What a run depends on: the paths that it read or looked for, and its globs. */
export interface Sources {
  paths: string[];
  globs: NonNullable<Result['globs']>;
}

export function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The files that the globs match now. */
export function matchesOf({ globs }: Sources): string[] {
  return globs.flatMap(({ cwd, pattern }) =>
    fastGlob.sync(pattern, { cwd, absolute: true, suppressErrors: true }).sort(),
  );
}

/** A text that is the same for as long as no source changes. */
export function stateOf(sources: Sources): string {
  const states = sources.paths.map(stat).map((state) => [state?.ino, state?.size, state?.ctimeMs]);
  return JSON.stringify([states, matchesOf(sources)]);
}

/** Tells whether a file was changed between a time and now. */
export function changedSince(time: number, sources: Sources): boolean {
  const files = [...sources.paths, ...matchesOf(sources)].map(stat).filter((state) => state?.isFile());
  return files.some((state) => state !== undefined && state.ctimeMs > time && state.ctimeMs <= Date.now());
}
