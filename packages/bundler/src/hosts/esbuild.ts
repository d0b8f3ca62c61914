import { dirname } from 'node:path';
import type { Diagnostic } from '@tapweave/core';
import { textOf } from '../messages.js';
import type { Runner } from '../runner.js';
import { matchesOf, type Sources, stat } from '../sources.js';

interface Message {
  text: string;
  /** Columns count bytes, from 0. */
  location?: { file: string; line?: number; column?: number; lineText?: string };
}

interface Watched {
  watchFiles: string[];
  watchDirs: string[];
}

/** What is used of the build that esbuild gives a plugin. */
interface Build {
  onStart(listener: () => Promise<{ errors: Message[]; warnings: Message[] }>): void;
  onResolve(options: { filter: RegExp }, listener: () => Watched | undefined): void;
}

function messageOf(diagnostic: Diagnostic): Message {
  const { location, frame } = diagnostic;
  const text = textOf(diagnostic);
  if (location?.line === undefined) return location ? { text, location: { file: location.file } } : { text };
  // The frame has been cleared of secrets, which the file itself has not. It cuts a long line short.
  const marked = /^> *\d+ \| (.*)/m.exec(frame ?? '')?.[1] ?? '';
  const lineText = marked.startsWith('…') ? '' : marked;
  const before = (location.column ?? 1) - 1;
  const column = lineText ? Buffer.byteLength(lineText.slice(0, before)) : before;
  return { text, location: { file: location.file, line: location.line, column, lineText } };
}

/** esbuild watches the list of a folder's entries, and nothing below them. */
function watchedOf(sources: Sources): Watched {
  const isFolder = (path: string): boolean => stat(path)?.isDirectory() ?? false;
  const matches = matchesOf(sources);
  const folders = [...sources.paths.filter(isFolder), ...matches.map((path) => dirname(path))];
  if (matches.length === 0) folders.push(...sources.globs.map(({ cwd }) => cwd));
  return { watchFiles: sources.paths.filter((path) => !isFolder(path)), watchDirs: [...new Set(folders)] };
}

export function setUpEsbuild(build: Build, runner: Runner): void {
  let unsent: Watched | undefined;
  build.onStart(async () => {
    const { errors, warnings, sources } = await runner.update();
    unsent = watchedOf(sources);
    return { errors: errors.map(messageOf), warnings: warnings.map(messageOf) };
  });
  // Only the result of resolving or loading can name what to watch. One without a path leaves the resolving to others.
  build.onResolve({ filter: /^/ }, () => {
    const watched = unsent;
    unsent = undefined;
    return watched;
  });
}
