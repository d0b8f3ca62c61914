import { parts, transports } from './parts.js';

/** A way to send requests. */
export type Transport = 'fetch' | 'axios';

/**
 * The source text of the named parts of the runtime and of all that they import, by file name without its extension.
 * They import each other as `./name.js`.
 */
export function runtimeSources(names: Iterable<string>, transport: Transport): Map<string, string> {
  const available = new Map(Object.entries({ ...parts, transport: transports[transport] }));
  const sources = new Map<string, string>();
  const needed = new Set(names);
  for (const name of needed) {
    const text = available.get(name);
    if (text === undefined) throw new Error(`The client runtime has no part called ${name}`);
    sources.set(name, text);
    for (const [, imported = ''] of text.matchAll(/ from '\.\/([\w-]+)\.js';/g)) needed.add(imported);
  }
  return sources;
}
