import { posix } from 'node:path';
import type { OutputFile } from '@tapweave/core';

// Anchored at the start of a line, where no text from a description can stand: comments and strings indent or escape it.
const relativeImport = /^((?:(?:import|export)\b[^'"\n]*|\}) from |import )(['"])(\.\.?\/[^'"\n]*)\2/gm;

function resolveImport(from: string, specifier: string, paths: Set<string>): string | undefined {
  const stem = posix.join(posix.dirname(from), specifier.replace(/\.[jt]s$/, ''));
  return [`${stem}.ts`, `${stem}.d.ts`, `${stem}/index.ts`].find((path) => paths.has(path));
}

/** The specifier by which the JavaScript of one file finds that of another. */
export function specifierOf(from: string, to: string): string {
  const relative = posix.relative(posix.dirname(from), to.replace(/(?:\.d)?\.ts$/, '.js'));
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** Ends each import of one of the `paths` in `.js`, as Node needs, whichever style the outputs were asked for. */
export function withJsImports({ path, text }: OutputFile, paths: Set<string>): OutputFile {
  const rewrite = (statement: string, head: string, quote: string, specifier: string): string => {
    const target = resolveImport(path, specifier, paths);
    return target === undefined ? statement : `${head}${quote}${specifierOf(path, target)}${quote}`;
  };
  return { path, text: text.replace(relativeImport, rewrite) };
}

/** The paths of the files that `entry` imports, at any depth, and its own. */
export function reachableFrom(entry: string, files: OutputFile[]): Set<string> {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const paths = new Set(texts.keys());
  const reached = new Set([entry]);
  for (const path of reached) {
    for (const [, , , specifier = ''] of texts.get(path)?.matchAll(relativeImport) ?? []) {
      const target = resolveImport(path, specifier, paths);
      if (target !== undefined) reached.add(target);
    }
  }
  return reached;
}

const packageImport = /^(?:(?:import|export)\b[^'"\n]*from |\} from |import )['"]((?:@[\w.-]+\/)?\w[\w.:-]*)/gm;

/** The packages that a file imports. */
export function packagesOf({ text }: OutputFile): string[] {
  return Array.from(text.matchAll(packageImport), ([, name = '']) => name);
}
