import { posix } from 'node:path';
import type { Generator, SourceText } from '@tapweave/core';
import { engineFor } from './engines/by-extension.js';

/** The files that an include may mean, best first: beside the includer, beside the main template, in its `partials`. */
function candidates(name: string, from: SourceText, main: SourceText): string[] {
  const home = posix.dirname(main.name);
  const endings = [posix.extname(main.name), ...(engineFor(main.name)?.extensions ?? []), ''];
  const folders = [posix.dirname(from.name), home, posix.join(home, 'partials')];
  return [...new Set(folders.flatMap((folder) => endings.map((ending) => posix.join(folder, name + ending))))];
}

/** Makes the function that finds what `main` and its includes mean by a name. Its last resort is any file so named. */
export function includeResolver(
  main: SourceText,
  partials: SourceText[],
): (name: string, from: SourceText) => SourceText | undefined {
  const byName = new Map([main, ...partials].map((partial) => [partial.name, partial]));
  const found = new Map<string, SourceText | undefined>();
  const search = (name: string, from: SourceText): SourceText | undefined => {
    const near = candidates(name, from, main).find((candidate) => byName.has(candidate));
    if (near) return byName.get(near);
    const endings = ['', ...(engineFor(main.name)?.extensions ?? [])].map((ending) => posix.join('/', name + ending));
    return partials.find((partial) => endings.some((ending) => `/${partial.name}`.endsWith(ending)));
  };
  return (name, from) => {
    const key = `${from.name}\n${name}`;
    if (!found.has(key)) found.set(key, search(name, from));
    return found.get(key);
  };
}

/** Adds to `known` the files that a template includes by a name that is written out, and those that they include. */
export async function readIncludes(main: SourceText, known: SourceText[], generator: Generator): Promise<SourceText[]> {
  const pattern = engineFor(main.name)?.includes;
  const read = new Map([main, ...known].map((template) => [template.name, template]));
  if (!pattern) return known;
  for (const from of read.values()) {
    for (const match of from.text.matchAll(pattern)) {
      for (const candidate of candidates(match.findLast(Boolean) ?? '', from, main)) {
        if (read.has(candidate)) break;
        const [file] = await generator.listFiles(candidate);
        const included = file === undefined ? undefined : await generator.readText(file);
        if (!included) continue;
        read.set(included.name, included);
        break;
      }
    }
  }
  return [...read.values()].filter((template) => template !== main);
}
