import { coreLibrary, dottedName, libraryOf } from '../names.js';
import { isObject } from '../reading/entry.js';

/** Why a library is needed. */
export interface Need {
  /** The library or project that uses it. */
  by: string;
  /** A class extends one of its classes, so much more than one type is lost without it. */
  isBase: boolean;
}

const typeKeys = new Set(['type', 'extends', 'implements', 'altTypes']);
const qualifiedName = /(?:module:)?[a-z]\w*(?:[./][\w$]+){2,}/g;
const isHidden = ({ visibility }: Record<string, unknown>): boolean =>
  visibility === 'restricted' || visibility === 'private' || visibility === 'hidden';

/** Finds the libraries that others need by the types that those use, since an api.json lists no dependencies. */
export class NeededLibraries {
  readonly #loaded = new Set<string>();
  readonly #described = new Set<string>();
  readonly #used = new Map<string, Need>();

  has(library: string): boolean {
    return this.#loaded.has(library);
  }

  /** Takes note of what an api.json describes and uses. */
  add(data: unknown, knownAs?: string): void {
    if (!isObject(data)) return;
    const library = knownAs ?? String(data.library);
    this.#loaded.add(library);
    const expressions = new Set<string>();
    const symbols = Array.isArray(data.symbols) ? data.symbols.filter(isObject) : [];
    for (const { name, module } of symbols)
      this.#described.add(dottedName(String(name))).add(dottedName(String(module)));
    // The core mentions a few types of other libraries, but needs none.
    if (library === coreLibrary) return;
    // A queue, because the data is not yet checked and may be of any depth.
    const queue: unknown[] = [...symbols];
    for (const value of queue) {
      if (Array.isArray(value)) for (const item of value) queue.push(item);
      if (!isObject(value) || isHidden(value)) continue;
      for (const key in value) {
        const inner = value[key];
        if (typeKeys.has(key) && !isObject(inner)) expressions.add(String(inner));
        else if (typeof inner === 'object') queue.push(inner);
      }
    }
    for (const symbol of symbols) {
      if (typeof symbol.extends === 'string' && !isHidden(symbol)) this.use(symbol.extends, library, true);
    }
    for (const text of expressions) for (const name of text.match(qualifiedName) ?? []) this.use(name, library);
  }

  /** Takes note of a type or module that is used. */
  use(name: string, by: string, isBase = false): void {
    const dotted = dottedName(name);
    if (!this.#used.get(dotted)?.isBase && (isBase || !this.#used.has(dotted))) this.#used.set(dotted, { by, isBase });
  }

  /** The libraries, sorted, of the names that are used and that no loaded library accounts for. */
  lacking(): [library: string, need: Need][] {
    const loaded = [...this.#loaded];
    const needs = new Map<string, Need>();
    for (const [name, need] of this.#used) {
      if (this.#described.has(name) || loaded.some((library) => name.startsWith(`${library}.`))) continue;
      const library = libraryOf(name);
      if (library === undefined || this.#loaded.has(library)) continue;
      if (!needs.has(library) || need.isBase) needs.set(library, need);
    }
    return [...needs].sort(([a], [b]) => (a < b ? -1 : 1));
  }
}
