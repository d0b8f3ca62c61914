import type { Declaration, Model } from '@tapweave/core';
import { type Data, records, textOf } from '../data.js';

/** The model, beside the api.json symbols that it was made from. */
export interface Library {
  find(id: string): Declaration | undefined;
  partsOf(id: string): Declaration[];
  /** The symbol, after pre-processing, that a declaration stands for. Companions such as settings have none. */
  symbolOf(declaration: Declaration): Data | undefined;
}

/** `symbols` holds each api.json symbol by its source pointer. */
export function createLibrary({ declarations }: Model, symbols: ReadonlyMap<string, Data>): Library {
  const byId = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  const parts = new Map<string | undefined, Declaration[]>();
  for (const declaration of declarations) {
    if (!parts.get(declaration.partOf)?.push(declaration)) parts.set(declaration.partOf, [declaration]);
  }
  return {
    find: (id) => byId.get(id),
    partsOf: (id) => parts.get(id) ?? [],
    symbolOf({ id, source = '' }) {
      const symbol = symbols.get(source);
      return symbol?.name === id ? symbol : undefined;
    },
  };
}

/** The entry of this name in a list of an api.json. */
export function entryNamed(list: unknown, name: string): Data {
  return records(list).find((entry) => entry.name === name) ?? {};
}

/** The last segment of a symbol's name, as its api.json gives it. */
export function basenameOf(declaration: Declaration, library: Library): string {
  const basename = textOf(library.symbolOf(declaration)?.basename);
  return basename !== undefined && /^[\w$]+$/.test(basename) ? basename : declaration.name;
}
