import type { Declaration, TypeParameter } from '@tapweave/core';
import { stringLiteral } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import { printBraces } from '../printing/layout.js';
import type { TypeContext } from '../printing/types.js';
import { localName, type NameTree, type Scopes } from './scopes.js';

function typeParameterNames(declarations: Declaration[]): Set<string> {
  const names = new Set<string>();
  const add = ({ typeParameters }: { typeParameters?: TypeParameter[] }): void => {
    if (typeParameters) for (const { name } of typeParameters) names.add(name);
  };
  for (const declaration of declarations) {
    if ('typeParameters' in declaration) add(declaration);
    if (declaration.kind === 'function') declaration.signatures.forEach(add);
    if (declaration.kind !== 'class' && declaration.kind !== 'interface') continue;
    for (const member of declaration.members) if (member.kind !== 'field') member.signatures.forEach(add);
  }
  return names;
}

/** The names in one `declare module` block, or in the global part of a file: its own, and those that it imports. */
export class References {
  readonly #scopes: Scopes;
  readonly #module: string | undefined;
  readonly #own: Set<Declaration>;
  readonly #typeParameters: Set<string>;
  /** The names of default exports and imports, which no other block sees. */
  readonly #locals = new Set<string>();
  /** The globals that the text so far relies on, which no import may hide. */
  readonly #globalsInUse = new Set<string>();
  /** For each module, the local name of each export that is imported. */
  readonly #imports = new Map<string, Map<string, string>>();
  readonly #defaultName: string;

  constructor(scopes: Scopes, module: string | undefined, declarations: Declaration[]) {
    this.#scopes = scopes;
    this.#module = module;
    this.#own = new Set(declarations);
    this.#typeParameters = typeParameterNames(declarations);
    const main = declarations.find(({ scope }) => scope?.export === 'default');
    this.#defaultName = main ? this.#claim(localName(main), () => 'Default') : '';
  }

  nameOf(declaration: Declaration): string {
    return declaration.scope?.export === 'default' ? this.#defaultName : this.#scopes.addressOf(declaration).local;
  }

  /** Tells whether the declaration is written under another name than it is exported by. */
  isRenamed(declaration: Declaration): boolean {
    const { local, exported } = this.#scopes.addressOf(declaration);
    return local !== exported;
  }

  /** The context for types that stand in this namespace of the block. */
  contextIn(namespace: string[]): TypeContext {
    const inner: NameTree[] = [];
    let tree: NameTree | undefined = this.#scopes.treeOf(this.#module);
    for (const name of namespace) {
      tree = tree?.get(name);
      if (tree) inner.push(tree);
    }
    const isHidden = (name: string): boolean => this.#typeParameters.has(name) || inner.some((each) => each.has(name));
    const shadows = (name: string): boolean => {
      if (isHidden(name) || this.#isDeclared(name)) return true;
      this.#globalsInUse.add(name);
      return false;
    };
    const here = namespace.join('.');
    const known = new Map<string, string>();
    const reference = (id: string): string => {
      let text = known.get(id);
      if (text === undefined) {
        const target = this.#scopes.declarations.get(id);
        text = target ? this.#refer(target, here, isHidden, shadows) : 'unknown';
        known.set(id, text);
      }
      return text;
    };
    return { reference, shadows };
  }

  /** The import statements for all references so far. */
  printImports(indent: string): string {
    let text = '';
    for (const module of [...this.#imports.keys()].sort()) {
      const names = this.#imports.get(module);
      const others: string[] = [];
      names?.forEach((local, name) => {
        if (name !== 'default') others.push(name === local ? name : `${name} as ${local}`);
      });
      const main = names?.get('default') ?? '';
      const clause = others.length === 0 ? main : (main && `${main}, `) + printBraces(others.sort(), indent);
      text += `${indent}import ${clause} from ${stringLiteral(module)};\n`;
    }
    return text;
  }

  #isDeclared(name: string): boolean {
    return this.#module !== undefined && (this.#locals.has(name) || this.#scopes.treeOf(this.#module).has(name));
  }

  #claim(wanted: string, prefix: () => string): string {
    const isTaken = (name: string): boolean =>
      this.#isDeclared(name) || this.#globalsInUse.has(name) || this.#typeParameters.has(name);
    let name = wanted;
    for (let count = 1; isTaken(name); count++) name = identifier(`${prefix()}${wanted}${count > 1 ? count : ''}`);
    this.#locals.add(name);
    return name;
  }

  #refer(
    target: Declaration,
    here: string,
    isHidden: (name: string) => boolean,
    shadows: (name: string) => boolean,
  ): string {
    const module = target.scope?.module;
    const isDefault = target.scope?.export === 'default';
    const address = this.#scopes.addressOf(target);
    const { outer, rest } = address;
    const isOwn = module === this.#module && this.#own.has(target);
    const name = isOwn ? this.nameOf(target) : address.local;
    const root = isDefault ? name : address.root;

    const isReserved = !isDefault && address.safeRoot !== root;
    if (module === this.#module && !isReserved && (!isDefault || isOwn)) {
      const isBeside = outer !== '' && outer === here && (isDefault ? name : address.exported) === identifier(name);
      if (isBeside && !this.#typeParameters.has(name)) return name;
      if (!isHidden(root) || (outer === '' && here === '' && !this.#typeParameters.has(root))) return root + rest;
    }
    if (module === undefined) return (shadows(root) ? 'globalThis.' : '') + root + rest;

    const local = this.#module && this.#import(module, isDefault ? 'default' : root, address.safeRoot);
    if (local && !isHidden(local)) return local + rest;
    return `import(${stringLiteral(module)}).${isDefault ? 'default' : root + rest}`;
  }

  #import(module: string, exported: string, wanted: string): string {
    const names = this.#imports.get(module) ?? new Map<string, string>();
    if (names.size === 0) this.#imports.set(module, names);
    let local = names.get(exported);
    if (local === undefined) {
      // A name that clashes is told apart by where it comes from: `sap/ui/core/Title` is `CoreTitle`.
      local = this.#claim(wanted, () => {
        const origin = module.split('/').findLast((part) => part !== wanted && part !== 'library') ?? '';
        return origin.charAt(0).toUpperCase() + origin.slice(1);
      });
      names.set(exported, local);
    }
    return local;
  }
}
