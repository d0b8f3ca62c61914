import {
  createSymbols,
  type GeneratedSymbol,
  type Model,
  type OutputFile,
  type SymbolKey,
  type Symbols,
} from '@tapweave/core';
import { prepareTypings } from './typings.js';

/** Where an output finds the generated types. */
export interface TypeSymbols {
  /** The type of a declaration without a scope, or the input or responses of an operation. */
  get(key: SymbolKey): GeneratedSymbol;
  /** The file that the output must add, once `get` has needed it. */
  files: OutputFile[];
}

/** Finds the types that another output has published. If there is none, they are printed into `fallback`. */
export function findTypes(model: Model, symbols: Symbols, fallback: string): TypeSymbols {
  const own = createSymbols();
  const files: OutputFile[] = [];
  return {
    files,
    get(key) {
      const published = symbols.get(key);
      if (!published && files.length === 0) files.push(prepareTypings(model, fallback, own)());
      const symbol = published ?? own.get(key);
      if (!symbol) throw new Error(`The model has no ${key.role} for the ${key.of} ${key.id}`);
      return symbol;
    },
  };
}
