import type { Declaration, TypeParameter } from '@tapweave/core';
import { stringLiteral } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import { printBraces } from '../printing/layout.js';
import type { TypeContext } from '../printing/types.js';
import { localName, type NameTree, namespacePath, type Scopes } from './scopes.js';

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
    this.#defaultName = main ? this.#claim(localName(main), 'Default') : '';
  }

  nameOf(declaration: Declaration): string {
    return declaration.scope?.export === 'default' ? this.#defaultName : localName(declaration);
  }

  /** Tells whether the declaration is written under another name than it is exported by. */
  isRenamed(declaration: Declaration): boolean {
    return localName(declaration) !== this.#scopes.exportedName(declaration);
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

  #claim(wanted: string, prefix: string): string {
    const isTaken = (name: string): boolean =>
      this.#isDeclared(name) || this.#globalsInUse.has(name) || this.#typeParameters.has(name);
    let name = wanted;
    for (let count = 1; isTaken(name); count++) name = identifier(`${prefix}${wanted}${count > 1 ? count : ''}`);
    this.#locals.add(name);
    return name;
  }

  #refer(
    target: Declaration,
    here: string,
    isHidden: (name: string) => boolean,
    shadows: (name: string) => boolean,
  ): string {
    const { module, namespace, export: exported } = target.scope ?? {};
    const isDefault = exported === 'default';
    const outer = namespacePath(namespace);
    const name = this.#own.has(target) ? this.nameOf(target) : localName(target);
    const path = isDefault ? [name] : outer.concat(this.#scopes.exportedName(target));
    const root = path[0] ?? name;

    const isReserved = !isDefault && identifier(root) !== root;
    if (module === this.#module && !isReserved && (!isDefault || this.#own.has(target))) {
      if (
        outer.length > 0 &&
        outer.join('.') === here &&
        path.at(-1) === identifier(name) &&
        !this.#typeParameters.has(name)
      )
        return name;
      if (!isHidden(root) || (outer.length === 0 && here === '' && !this.#typeParameters.has(root)))
        return path.join('.');
    }
    if (module === undefined) return (shadows(root) ? 'globalThis.' : '') + path.join('.');

    const local = this.#module && this.#import(module, isDefault ? 'default' : root, identifier(root));
    if (local && !isHidden(local)) return path.with(0, local).join('.');
    return `import(${stringLiteral(module)}).${isDefault ? 'default' : path.join('.')}`;
  }

  #import(module: string, exported: string, wanted: string): string {
    const names = this.#imports.get(module) ?? new Map<string, string>();
    this.#imports.set(module, names);
    let local = names.get(exported);
    if (local === undefined) {
      // A name that clashes is told apart by where it comes from: `sap/ui/core/Title` is `CoreTitle`.
      const origin = module.split('/').findLast((part) => part !== wanted && part !== 'library') ?? '';
      local = this.#claim(wanted, origin.charAt(0).toUpperCase() + origin.slice(1));
      names.set(exported, local);
    }
    return local;
  }
}
