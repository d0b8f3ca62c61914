import { dirname, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Generator } from '@tapweave/core';
import type { Overlay } from './overlay.js';
import { problems } from './problems.js';
import { isObject } from './tree.js';

const isUrl = (name: string): boolean => /^https?:\/\//i.test(name);

/** An overlay that the config holds as an object. */
export function inlineOverlay(data: unknown, index: number): Overlay {
  return { name: `overlay ${index + 1}`, data };
}

async function namesFor(source: string, generator: Generator): Promise<string[]> {
  if (isUrl(source) || /^file:/i.test(source) || !/[*?[{]|[+@!]\(/.test(source)) return [source];
  const names = await generator.listFiles(source);
  if (names.length === 0) generator.report(problems['missing-overlay']({ glob: source }));
  return names;
}

/** Reads the overlays that the config names, in its order. */
export async function readOverlays(sources: (string | object)[], generator: Generator): Promise<Overlay[]> {
  const overlays: Overlay[] = [];
  for (const [index, source] of sources.entries()) {
    if (typeof source !== 'string') {
      overlays.push(inlineOverlay(source, index));
      continue;
    }
    for (const name of await namesFor(source, generator)) {
      const document = await generator.readData(name);
      if (document) overlays.push(document);
    }
  }
  return overlays;
}

/**
 * The name of the file that an overlay extends, if it exists.
 * Anything else that `extends` says is only a note of where the description was published.
 */
export async function extendedFile({ name, data }: Overlay, generator: Generator): Promise<string | undefined> {
  const reference = isObject(data) ? data.extends : undefined;
  if (typeof reference !== 'string' || isUrl(reference) || isUrl(name)) return undefined;
  const base = pathToFileURL(resolve(generator.cwd, name));
  const spellings = [
    localPath(reference.replaceAll('\\', '/'), base),
    resolve(generator.cwd, dirname(name), reference),
  ];
  for (const path of spellings) {
    if (path === undefined) continue;
    const wanted = relative(generator.cwd, path).replaceAll(sep, '/');
    // As for a `$ref`, the one file that differs only in letter case will do.
    const files = await generator.listFiles(wanted);
    const beside = files.includes(wanted) ? [wanted] : await generator.listFiles(`${posix.dirname(wanted)}/*`);
    const [found, other] = beside.filter((file) => file.toLowerCase() === wanted.toLowerCase());
    if (found && !other) return found;
  }
  return undefined;
}

function localPath(reference: string, base: URL): string | undefined {
  try {
    const url = new URL(reference, base);
    return url.host === base.host ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}
