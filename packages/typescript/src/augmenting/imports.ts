import type { Declaration } from '@tapweave/core';
import { namespacePath } from '../ambient/scopes.js';
import { stringLiteral } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import { printBraces } from '../printing/layout.js';
import type { TypeContext } from '../printing/types.js';

/** The names in a file that augments a module. Inside its block, the module's own exports hide all others. */
export class Imports {
  readonly context: TypeContext;
  readonly #declarations: Map<string, Declaration>;
  readonly #own: Set<Declaration>;
  readonly #locate: (file: string) => string;
  readonly #taken: Set<string>;
  readonly #globalsInUse = new Set<string>();
  /** For each specifier, the local name of each export that is imported. */
  readonly #imports = new Map<string, Map<string, string>>();

  /** `own` has the declarations of the augmented module, and `locate` gives the specifier of a source. */
  constructor(declarations: Map<string, Declaration>, own: Declaration[], locate: (file: string) => string) {
    this.#declarations = declarations;
    this.#own = new Set(own);
    this.#locate = locate;
    this.#taken = new Set(own.map(({ name }) => identifier(name)));
    this.context = { reference: (id) => this.#refer(id), shadows: (name) => this.#shadows(name) };
  }

  /** The import statements for all references so far. */
  print(): string {
    const statements = [...this.#imports.keys()].sort().flatMap((specifier) => {
      const { default: main, ...others } = Object.fromEntries(this.#imports.get(specifier) ?? []);
      const names = Object.entries(others).map(([name, local]) => (name === local ? name : `${name} as ${local}`));
      const clauses = [main ?? [], names.length > 0 ? printBraces(names.sort()) : []].flat();
      return clauses.map((clause) => `import type ${clause} from ${stringLiteral(specifier)};\n`);
    });
    return statements.join('');
  }

  #shadows(name: string): boolean {
    if (!this.#taken.has(name)) this.#globalsInUse.add(name);
    return this.#taken.has(name);
  }

  #refer(id: string): string {
    const target = this.#declarations.get(id);
    if (target?.scope === undefined) return 'unknown';
    const { module, file, namespace, export: exported, provided } = target.scope;
    const name = identifier(target.name);
    if (this.#own.has(target) && !provided) return name;
    const [root = name, ...rest] = exported === 'default' ? [] : [...namespacePath(namespace), name];
    const specifier = file === undefined ? module : this.#locate(file);
    if (specifier === undefined) return [this.#shadows(root) ? `globalThis.${root}` : root, ...rest].join('.');
    return [this.#import(specifier, exported === 'default' ? 'default' : root, root, target), ...rest].join('.');
  }

  #import(specifier: string, exported: string, wanted: string, target: Declaration): string {
    const names = this.#imports.get(specifier) ?? new Map<string, string>();
    this.#imports.set(specifier, names);
    let local = names.get(exported);
    if (local !== undefined) return local;
    local = wanted;
    // An export of the augmented module is the same thing under its name, whether that is imported or seen directly.
    for (let count = 2; !this.#own.has(target) && (this.#taken.has(local) || this.#globalsInUse.has(local)); count++) {
      local = `${wanted}${count}`;
    }
    this.#taken.add(local);
    names.set(exported, local);
    return local;
  }
}
