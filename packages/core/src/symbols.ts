/** What a generated name stands for. */
export interface SymbolKey {
  /** `shared` is for exports that belong to no node, such as `createClient`. */
  of: 'declaration' | 'operation' | 'shared';
  /** The id of the declaration or operation, or the usual name of a shared export. */
  id: string;
  /** Which of the node's exports is meant, such as `type`, `function` or `schema`. */
  role: string;
}

/** A generated name, and the output file that exports it. */
export interface GeneratedSymbol {
  name: string;
  file: string;
  /** What the user wants at the end of the paths that import it, where they have chosen. */
  importExtension?: '.js' | '.ts' | '' | undefined;
}

/** The names that outputs tell each other. */
export interface Symbols {
  set(key: SymbolKey, symbol: GeneratedSymbol): void;
  get(key: SymbolKey): GeneratedSymbol | undefined;
}

/** Makes an empty table of names, for callers of an output's pure function. */
export function createSymbols(): Symbols {
  const tables = new Map<string, Map<string, Map<string, GeneratedSymbol>>>();
  return {
    set({ of, id, role }, symbol) {
      const roles = tables.get(of) ?? new Map();
      tables.set(of, roles.set(role, (roles.get(role) ?? new Map()).set(id, symbol)));
    },
    get: ({ of, id, role }) => tables.get(of)?.get(role)?.get(id),
  };
}
