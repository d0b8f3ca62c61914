import { posix } from 'node:path';
import type { Declaration, DeclarationNode, Member, Report, Type } from '@tapweave/core';
import type { Entity } from '../../catalog/catalog.js';
import type { Context } from '../../declarations/context.js';
import * as t from '../../model-types.js';
import { dottedName } from '../../names.js';
import type { Project } from '../reading/project.js';
import type { Imported, OwnClass, Script } from '../reading/scripts.js';

/** What a project's declarations build on. */
export interface Surroundings {
  context: Context;
  /** The declarations of the libraries, by id. */
  libraries: ReadonlyMap<string, Declaration>;
  report: Report;
}

/** A type at the top of a source, by its local name. */
export interface Local {
  script: Script;
  name: string;
}

/** A class and its source. */
export interface Placed extends Local {
  own: OwnClass;
}

/** The bases of a class: the project's own, nearest first, and what the last of them extends. */
export interface Ancestry {
  own: Placed[];
  /** A class of a library, an export of a package, a class that cannot be traced, or nothing. */
  end: Entity | Imported | 'unknown' | undefined;
}

/** Finds what the projects' sources declare, and collects what is added to them. */
export class OwnNames {
  readonly projects: Project[];
  readonly classes: Placed[];
  readonly surroundings: Surroundings;
  readonly #byFile = new Map<string, Script>();
  readonly #byModule = new Map<string, Script>();
  readonly #libraries = new Map<Script, string>();
  readonly #byUi5Name = new Map<string, Local>();
  readonly #declarations = new Map<string, Declaration>();

  constructor(projects: Project[], surroundings: Surroundings) {
    this.projects = projects;
    this.surroundings = surroundings;
    for (const { scripts, config } of projects) {
      for (const script of scripts) {
        this.#byFile.set(script.source.name.replace(/\.tsx?$/, ''), script);
        this.#byModule.set(script.module, script);
        this.#libraries.set(script, config.name);
      }
    }
    const scripts = [...this.#byFile.values()];
    this.classes = scripts.flatMap((script) => script.classes.map((own) => ({ script, name: own.name, own })));
    for (const placed of this.classes) {
      const { ui5Name } = placed.own;
      if (ui5Name && this.exportOf(placed) !== undefined) this.#byUi5Name.set(dottedName(ui5Name), placed);
    }
    for (const script of scripts) this.#addExports(script, script, new Set());
  }

  /** The names by which metadata and views can refer to the projects' types. */
  get ui5Names(): string[] {
    return [...this.#byUi5Name.keys()];
  }

  find(ui5Name: string): Local | undefined {
    return this.#byUi5Name.get(dottedName(ui5Name));
  }

  classOf(local: Local | undefined): Placed | undefined {
    return local && this.classes.find(({ script, name }) => script === local.script && name === local.name);
  }

  /** The class that UI5 gets when it loads a module. */
  classOfModule(module: string): Placed | undefined {
    const script = this.#byModule.get(module);
    const found = script && this.#exported(script, 'default', new Set());
    return found && 'script' in found ? this.classOf(found) : undefined;
  }

  /** The name under which its source exports a type. */
  exportOf({ script, name }: Local): string | undefined {
    const names = [...script.exports].filter(([, local]) => local === name).map(([exported]) => exported);
    // An interface merges with a class most surely under the name that its declaration exports.
    return names[0];
  }

  ancestryOf(placed: Placed): Ancestry {
    const own: Placed[] = [];
    for (let current = placed; current.own.base !== undefined; ) {
      const base = this.#local(current.script, current.own.base, new Set());
      if (base && 'from' in base) return { own, end: this.#outside(base) };
      const next = this.classOf(base);
      if (next === undefined || next === placed || own.includes(next)) return { own, end: 'unknown' };
      own.push(next);
      current = next;
    }
    return { own, end: undefined };
  }

  /** The start of a declaration that a source exports, or is to export, under this name. */
  head(script: Script, exported: string, name = exported): DeclarationNode {
    const { module, source } = script;
    const scope = { module, file: source.name, ...(exported === 'default' && { export: 'default' as const }) };
    const library = this.#libraries.get(script) ?? '';
    return { id: `source:${module}#${exported}`, name, scope, library, source: source.name };
  }

  /** A use of a type of the project, which is `any` if that is not exported. */
  refer(local: Local, typeArguments?: Type[]): Type {
    const head = this.#headOf(local);
    const count = local.script.types.get(local.name) ?? 0;
    return head ? t.reference(this.#provide(head), ...(typeArguments ?? Array(count).fill(t.any))) : t.any;
  }

  /** The type of a value that a package exports. */
  typeOfImported({ from, name }: Imported): Type {
    const scope = { module: from, ...(name === 'default' && { export: 'default' as const }) };
    const local = name === 'default' ? posix.basename(from) : name;
    return t.typeOf(this.#provide({ id: `package:${from}#${name}`, name: local, scope }));
  }

  /** Adds a type to a source, unless the user has written one of that name there. */
  add(script: Script, declaration: Declaration): Type {
    const { name } = declaration;
    if (script.types.has(name)) return this.refer({ script, name });
    this.#declarations.set(declaration.id, declaration);
    return t.reference(declaration.id);
  }

  /** Adds members to an exported class. */
  augment(placed: Placed, members: Member[]): void {
    const { script, own } = placed;
    const head = this.#headOf(placed);
    if (head === undefined) return;
    const earlier = this.#declarations.get(head.id);
    const typeParameters = own.typeParameters.map((name) => ({ name }));
    this.#declarations.set(head.id, {
      kind: 'interface',
      ...head,
      ...(typeParameters.length > 0 && { typeParameters }),
      extends: [],
      members: [...(earlier?.kind === 'interface' ? earlier.members : []), ...members],
    });
    // The source's other exports hide what has their names, so the output has to know them.
    for (const name of script.types.keys()) if (script.exports.get(name) === name) this.refer({ script, name });
  }

  declarations(): Declaration[] {
    return [...this.#declarations.values()];
  }

  #headOf(local: Local): DeclarationNode | undefined {
    const exported = this.exportOf(local);
    if (exported === undefined) return undefined;
    return this.head(local.script, exported, exported === 'default' ? local.name : exported);
  }

  #provide(head: DeclarationNode): string {
    const scope = { ...head.scope, provided: true } as const;
    if (!this.#declarations.has(head.id))
      this.#declarations.set(head.id, { kind: 'alias', ...head, scope, type: t.unknown });
    return head.id;
  }

  /** A module is its default export, and the exports of `library.ts` stand directly in the library's namespace. */
  #addExports(script: Script, origin: Script, seen: Set<Script>): void {
    if (seen.has(origin)) return;
    seen.add(origin);
    const namespace = dottedName(script.module.replace(/\/library$/, ''));
    for (const name of origin.exports.keys()) {
      const found = origin === script || name !== 'default' ? this.#exported(origin, name, new Set()) : undefined;
      if (found && 'script' in found)
        this.#byUi5Name.set(name === 'default' ? namespace : `${namespace}.${name}`, found);
    }
    for (const from of origin.exportsAll) {
      const other = this.#script(origin, from);
      if (other) this.#addExports(script, other, seen);
    }
  }

  #script({ source }: Script, specifier: string): Script | undefined {
    const path = specifier.replace(/\.[jt]sx?$/, '');
    if (path.startsWith('.')) {
      const file = posix.join(posix.dirname(source.name), path);
      return this.#byFile.get(file) ?? this.#byFile.get(`${file}/index`);
    }
    return this.#byModule.get(path) ?? this.#byModule.get(`${path}/index`);
  }

  #local(script: Script, name: string, seen: Set<string>): Local | Imported | undefined {
    if (script.types.has(name)) return { script, name };
    const imported = script.imports.get(name);
    return imported && this.#imported(script, imported, seen);
  }

  #imported(script: Script, imported: Imported, seen: Set<string>): Local | Imported | undefined {
    const other = this.#script(script, imported.from);
    return other ? this.#exported(other, imported.name, seen) : imported;
  }

  #exported(script: Script, name: string, seen: Set<string>): Local | Imported | undefined {
    const key = `${script.module}#${name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const entry = script.exports.get(name);
    if (typeof entry === 'string') return this.#local(script, entry, seen);
    if (entry !== undefined) return this.#imported(script, entry, seen);
    const found = script.exportsAll.map((from) => this.#imported(script, { from, name }, seen));
    return found.find((each) => each && 'script' in each);
  }

  #outside(imported: Imported): Ancestry['end'] {
    const { from, name } = imported;
    const { catalog } = this.surroundings.context;
    const entity = catalog.find(`${from}.${name}`) ?? catalog.find(from);
    if (entity?.form === 'class') return entity;
    const isOwn = this.projects.some(({ resources }) => resources.has(`${from}.js`));
    return isOwn || /^(?:\.|sap\/)/.test(from) ? 'unknown' : imported;
  }
}
