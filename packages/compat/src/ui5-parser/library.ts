import type { Declaration, Generator, Model } from '@tapweave/core';
import { isObject, type JsonObject, objectsOf, textOf } from '../json-objects.js';

/** The model, beside the api.json symbols that it was made from. */
export interface Library {
  find(id: string): Declaration | undefined;
  partsOf(id: string): Declaration[];
  /** The symbol, after pre-processing, that a declaration stands for. Companions such as settings have none. */
  symbolOf(declaration: Declaration): JsonObject | undefined;
}

/** Each api.json symbol by its source pointer, in the order of the endpoints. */
export type ApiSymbols = ReadonlyMap<string, JsonObject>;

/** Gathers the symbols, which are there from the `transform` hook on. It claims no document. */
export function gatherSymbols({ hooks }: Generator): ApiSymbols {
  const symbols = new Map<string, JsonObject>();
  hooks.parse.tap({ name: 'ui5-parser', stage: -1 }, ({ take }) => {
    take(({ name, data }) => {
      const list: unknown[] = isObject(data) && Array.isArray(data.symbols) ? data.symbols : [];
      for (const [index, symbol] of list.entries()) {
        if (isObject(symbol)) symbols.set(`${name}#/symbols/${index}`, symbol);
      }
      return false;
    });
  });
  return symbols;
}

/** Indexes a model, and ties its declarations to their symbols. */
export function createLibrary({ declarations }: Model, symbols: ApiSymbols): Library {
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
export function entryNamed(list: unknown, name: string): JsonObject {
  return objectsOf(list).find((entry) => entry.name === name) ?? {};
}

/** The last segment of a symbol's name, as its api.json gives it. */
export function basenameOf(declaration: Declaration, library: Library): string {
  const basename = textOf(library.symbolOf(declaration)?.basename);
  return basename !== undefined && /^[\w$]+$/.test(basename) ? basename : declaration.name;
}
