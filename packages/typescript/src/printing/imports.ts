import type { GeneratedSymbol } from '@tapweave/core';
import { stringLiteral } from './escape.js';
import { createNamer } from './identifiers.js';
import { printBraces } from './layout.js';

/** What ends the path of an import between generated files. */
export type ImportExtension = '.js' | '.ts' | '';

/** An export of a generated file, or of a package. */
export type Importable = GeneratedSymbol | { name: string; package: string };

/** Collects the imports of one file. */
export interface Imports {
  /** Imports a type, and gives the name that it has in this file. */
  type(symbol: Importable): string;
  /** Imports a value, and gives the name that it has in this file. */
  value(symbol: Importable): string;
  /** The import statements, each ending in a line break. */
  print(): string;
}

/** How a file's imports are written. */
export interface ImportOptions {
  /** By default that of the imported symbols, and else `.js`. */
  importExtension?: ImportExtension | undefined;
  /** Tells which names the file uses for something else. An import of such a name gets an alias. */
  isTaken?: (name: string, symbol: Importable) => boolean;
}

/** The quoted path by which one generated file imports another. */
export function importPath(from: string, to: string, extension: ImportExtension = '.js'): string {
  const folders = from.split('/').slice(0, -1);
  const target = to.replace(/(?:\.d)?\.ts$/, to.endsWith('.d.ts') && extension ? '.js' : extension).split('/');
  while (target.length > 1 && folders[0] === target[0]) {
    folders.shift();
    target.shift();
  }
  return stringLiteral(('../'.repeat(folders.length) || './') + target.join('/'));
}

interface Binding {
  local: string;
  isValue: boolean;
}

function printImport(path: string, bindings: Map<string, Binding>): string {
  const hasValue = [...bindings.values()].some(({ isValue }) => isValue);
  const entries = [...bindings.keys()].sort().map((name) => {
    const { local, isValue } = bindings.get(name) as Binding;
    return (hasValue && !isValue ? 'type ' : '') + (local === name ? name : `${name} as ${local}`);
  });
  return `import ${hasValue ? '' : 'type '}${printBraces(entries)} from ${path};\n`;
}

/** Starts the imports of a file. What that file exports itself is not imported. */
export function createImports(file: string, options: ImportOptions = {}): Imports {
  const { isTaken } = options;
  let { importExtension } = options;
  const locals = createNamer();
  const packages = new Map<string, Map<string, Binding>>();
  const files = new Map<string, Map<string, Binding>>();
  const add = (symbol: Importable, isValue: boolean): string => {
    const table = 'package' in symbol ? packages : files;
    const source = 'package' in symbol ? symbol.package : symbol.file;
    if (table === files && source === file) return symbol.name;
    let bindings = table.get(source);
    if (!bindings) {
      if ('file' in symbol) importExtension ??= symbol.importExtension;
      bindings = new Map();
      table.set(source, bindings);
    }
    let binding = bindings.get(symbol.name);
    if (!binding) {
      let local = locals.claim(symbol.name);
      while (isTaken?.(local, symbol)) local = locals.claim(symbol.name);
      binding = { local, isValue };
      bindings.set(symbol.name, binding);
    }
    binding.isValue ||= isValue;
    return binding.local;
  };
  const printAll = (table: typeof files, path: (source: string) => string): string =>
    [...table]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([source, bindings]) => printImport(path(source), bindings))
      .join('');
  return {
    type: (symbol) => add(symbol, false),
    value: (symbol) => add(symbol, true),
    print: () => printAll(packages, stringLiteral) + printAll(files, (to) => importPath(file, to, importExtension)),
  };
}
