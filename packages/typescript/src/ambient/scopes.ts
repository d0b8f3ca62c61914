import type { Declaration } from '@tapweave/core';
import { identifier } from '../printing/identifiers.js';

/** Words that `identifier` avoids, but that a function, a constant or a namespace of a library can keep. */
const harmless = /^(?:any|bigint|boolean|never|number|object|require|string|symbol|then|unknown)$/;

/** The name under which a declaration is written. It differs from the exported one only where that is reserved. */
export function localName({ kind, name }: Pick<Declaration, 'kind' | 'name'>): string {
  const isValue = kind === 'function' || kind === 'variable' || kind === 'namespace';
  return isValue && harmless.test(name) ? name : identifier(name);
}

/** The namespaces as identifiers. After a dot, even a reserved word is one. */
export function namespacePath(names: string[] = []): string[] {
  return names.map((name, index) =>
    index > 0 && /^[a-z]+$/.test(name) ? name : localName({ kind: 'namespace', name }),
  );
}

function pathOf(declaration: Declaration): string[] {
  const { kind, name, scope } = declaration;
  const outer = scope?.namespace ?? [];
  return kind === 'namespace' ? namespacePath([...outer, name]) : [...namespacePath(outer), localName(declaration)];
}

/** The names that a module, a namespace or the global scope declares, each with those declared inside it. */
export type NameTree = Map<string, NameTree>;

/** The names by which a declaration is reached. */
export interface Address {
  /** The name under which it is written. */
  local: string;
  /** The namespaces around it, joined by dots. */
  outer: string;
  /** The name by which others know it. */
  exported: string;
  /** The first name of its path, the same as an identifier, and the rest of the path with its leading dot. */
  root: string;
  safeRoot: string;
  rest: string;
}

/** What all files together declare. Declarations merge across files, so each file must know all of it. */
export class Scopes {
  readonly declarations = new Map<string, Declaration>();
  readonly #addresses = new Map<Declaration, Address>();
  readonly #trees = new Map<string | undefined, NameTree>();

  constructor(declarations: Declaration[]) {
    for (const declaration of declarations) {
      const { id, scope } = declaration;
      if (scope === undefined) continue;
      this.declarations.set(id, declaration);
      if (scope.export === 'default') continue;
      let tree = this.treeOf(scope.module);
      for (const name of pathOf(declaration)) {
        const inner: NameTree = tree.get(name) ?? new Map();
        tree.set(name, inner);
        tree = inner;
      }
    }
  }

  /**
   * The name by which others know a declaration. A function or constant can be exported under a reserved word, unless
   * a namespace has that.
   */
  exportedName(declaration: Declaration): string {
    const { kind, name, scope } = declaration;
    if (kind === 'namespace') return pathOf(declaration).at(-1) ?? name;
    const local = localName(declaration);
    if (local === name || (kind !== 'function' && kind !== 'variable') || scope?.export !== undefined) return local;
    const outer = namespacePath(scope?.namespace);
    const isExported = scope?.module !== undefined || outer.length > 0;
    const siblings = outer.reduce<NameTree | undefined>((tree, each) => tree?.get(each), this.treeOf(scope?.module));
    return isExported && /^(?!default$)[a-z]+$/.test(name) && !siblings?.has(name) ? name : local;
  }

  /** Every block that uses a declaration asks for this, so it is worked out once. */
  addressOf(declaration: Declaration): Address {
    let address = this.#addresses.get(declaration);
    if (address === undefined) {
      const { scope } = declaration;
      const local = localName(declaration);
      const exported = this.exportedName(declaration);
      const outer = namespacePath(scope?.namespace).join('.');
      const path = scope?.export === 'default' ? local : outer ? `${outer}.${exported}` : exported;
      const root = outer && scope?.export !== 'default' ? path.slice(0, path.indexOf('.')) : path;
      address = { local, outer, exported, root, safeRoot: identifier(root), rest: path.slice(root.length) };
      this.#addresses.set(declaration, address);
    }
    return address;
  }

  treeOf(module: string | undefined): NameTree {
    const tree = this.#trees.get(module) ?? new Map();
    this.#trees.set(module, tree);
    return tree;
  }
}
