import type { Report, SourcePointer } from '@tapweave/core';
import { dottedName, libraryOf, roots } from '../names.js';
import type { ReadingOptions } from '../options.js';
import { problems } from '../problems.js';
import type { ApiSymbol } from '../reading/api.js';
import { enclosingKeys, type Placement, Placer, placeKey } from './placement.js';
import { platformTypes } from './platform-types.js';

/** The longest chain of base classes, or of typedefs, that is followed. */
export const maxChain = 100;

/** A symbol that is declared, with its place among the others. */
export interface Entity extends Placement {
  id: string;
  symbol: ApiSymbol;
  /** The class or interface that it extends. */
  base: Entity | undefined;
  /** The entity and its bases, nearest first. */
  lineage: Entity[];
  /** The values whose names start with its own. */
  children: Entity[];
  /** The values that are declared, at any depth, in the namespace that merges with it. */
  merged: Entity[];
}

const sizeOf = (symbol: ApiSymbol): number => (symbol.hidden ? -1 : symbol.methods.length + symbol.properties.length);

/** The symbols of all libraries, by name. */
export class Catalog {
  /** Each entity comes after its base. */
  readonly entities: Entity[] = [];
  readonly placer: Placer;
  /** The names of the libraries that are loaded. */
  readonly libraries: string[];
  /** The names that are used but not described, each with the place of its first use. */
  readonly missing = new Map<string, SourcePointer>();
  /** The names of the interfaces that some entity says it implements. */
  readonly implemented = new Set<string>();
  readonly #symbols = new Map<string, ApiSymbol>();
  readonly #entities = new Map<string, Entity>();
  readonly #sayingThis = new Set<string>();
  readonly #report: Report;
  #byShortName: Map<string, Entity | undefined> | undefined;

  constructor(libraries: { library: string; symbols: ApiSymbol[] }[], options: ReadingOptions, report: Report) {
    this.#report = report;
    this.libraries = libraries.map(({ library }) => library);
    for (const symbol of libraries.flatMap(({ symbols }) => symbols)) {
      const name = dottedName(symbol.name);
      const known = this.#symbols.get(name);
      if (known === undefined || sizeOf(symbol) > sizeOf(known)) this.#symbols.set(name, symbol);
      if (symbol.methods.some(({ returns }) => returns?.type === 'this')) this.#sayingThis.add(symbol.library);
    }

    const substituted = new Set(Object.keys(options.substitutedTypes ?? {}).map(dottedName));
    const shown = [...this.#symbols].filter(([name, symbol]) => !symbol.hidden && !substituted.has(name));
    this.placer = new Placer(options);
    for (const [symbol, placement] of this.placer.place(shown.map(([, symbol]) => symbol))) {
      const { name, scope, form } = placement;
      const entity: Entity = {
        name,
        scope,
        form,
        id: symbol.name,
        symbol,
        base: undefined,
        lineage: [],
        children: [],
        merged: [],
      };
      this.#entities.set(dottedName(symbol.name), entity);
    }
    for (const entity of this.#entities.values()) {
      entity.base = this.#baseOf(entity);
      for (const name of entity.symbol.implements) this.implemented.add(name);
    }
    this.#nest();
    this.#order();
  }

  /** Every symbol, restricted ones too. */
  get symbols(): Iterable<ApiSymbol> {
    return this.#symbols.values();
  }

  /** Tells whether the library is recent enough to document results as `this`. */
  saysThis(library: string): boolean {
    return this.#sayingThis.has(library);
  }

  find(name: string): Entity | undefined {
    return this.#entities.get(name) ?? this.#entities.get(dottedName(name));
  }

  /** Old sources drop namespaces, as in `IBar` or `ODataAnnotations~Source`. This finds such a name if it is unique. */
  findShort(name: string): Entity | undefined {
    if (this.#byShortName === undefined) {
      this.#byShortName = new Map();
      for (const [full, entity] of this.#entities) {
        const short = /(?:^|\.)([A-Z].*)/.exec(full)?.[1];
        if (short !== undefined) this.#byShortName.set(short, this.#byShortName.has(short) ? undefined : entity);
      }
    }
    return this.#byShortName.get(dottedName(name));
  }

  /** Notes that nothing is declared by this name. That a symbol is restricted is no fault. */
  noteMissing(name: string, at: SourcePointer): void {
    if (!this.#symbols.has(dottedName(name)) && !this.missing.has(name)) this.missing.set(name, at);
  }

  /** The library that would declare this name, if it is not loaded. */
  absentLibraryOf(name: string): string | undefined {
    const [library, dotted] = [libraryOf(name), dottedName(name)];
    const isLoaded = this.libraries.some((each) => each === library || dotted.startsWith(`${each}.`));
    return isLoaded || this.#symbols.has(dotted) ? undefined : library;
  }

  #baseOf({ symbol, form }: Entity): Entity | undefined {
    if (form !== 'class' && form !== 'singleton' && form !== 'interface') return undefined;
    let name = symbol.extends;
    // A base that is not declared gives way to its own.
    for (let step = 0; name !== undefined && step < maxChain; step++) {
      if (platformTypes.has(name)) return undefined;
      const base = this.find(name) ?? this.findShort(name);
      if (base !== undefined && (base.form === form || (form === 'singleton' && base.form === 'class'))) return base;
      const skipped = this.#symbols.get(dottedName(name));
      if (skipped === undefined) {
        this.noteMissing(name, `${symbol.source}/extends`);
        return form === 'class' ? this.#rootFor(symbol) : undefined;
      }
      name = skipped.extends;
    }
    return undefined;
  }

  /** A control whose base is in a missing library is still a control. */
  #rootFor({ stereotype }: ApiSymbol): Entity | undefined {
    const name = stereotype === 'control' ? roots.control : stereotype === 'element' ? roots.element : roots.object;
    const root = stereotype === undefined ? undefined : this.find(name);
    return root?.form === 'class' ? root : undefined;
  }

  #nest(): void {
    const values = [...this.#entities].filter(([, { form }]) => form !== 'alias' && form !== 'interface');
    const byPlace = new Map(values.map(([, entity]) => [placeKey(entity), entity]));
    for (const [name, entity] of values) {
      this.#entities.get(name.slice(0, Math.max(name.lastIndexOf('.'), 0)))?.children.push(entity);
      for (const key of enclosingKeys(entity)) byPlace.get(key)?.merged.push(entity);
    }
  }

  #order(): void {
    const cut = (entity: Entity): void => {
      entity.base = undefined;
      this.#report(problems.circular({ name: entity.id, limit: maxChain }, `${entity.symbol.source}/extends`));
    };
    for (const start of this.#entities.values()) {
      const path = new Set<Entity>();
      for (let entity: Entity | undefined = start; entity?.lineage.length === 0; entity = entity.base) {
        path.add(entity);
        if (entity.base !== undefined && path.has(entity.base)) cut(entity);
      }
      for (const entity of [...path].reverse()) {
        if (entity.base !== undefined && entity.base.lineage.length > maxChain) cut(entity);
        entity.lineage = [entity].concat(entity.base?.lineage ?? []);
        this.entities.push(entity);
      }
    }
  }
}
