import { flatten, importedParts } from './layout.js';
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
    const source = available.get(name);
    if (source === undefined) throw new Error(`The client runtime has no part called ${name}`);
    const text = flatten(source);
    sources.set(name, text);
    for (const imported of importedParts(text)) needed.add(imported);
  }
  return sources;
}
