import type { Scope } from '@tapweave/core';
import { clashKey, dottedName, identifier, roots } from '../names.js';
import type { ReadingOptions } from '../options.js';
import type { ApiSymbol } from '../reading/api.js';

/**
 * How a symbol is declared. A `singleton` is an interface and a constant of that type.
 * The contents of a `library` are the exports of its module.
 */
export type Form = 'class' | 'singleton' | 'namespace' | 'library' | 'interface' | 'enum' | 'alias' | 'function';

export interface Place {
  name: string;
  scope: Scope;
}

export interface Placement extends Place {
  form: Form;
}

// The modules of these classes export an instance, and api.json has no way to say so.
const instanceModules = new Set(['sap.ui.core.Core', 'sap.ui.core.Configuration']);

// The names by which applications import the roots, whose own names are those of platform globals.
const defaultExportNames = new Map<string, string>([
  [roots.object, 'BaseObject'],
  [roots.element, 'UI5Element'],
]);

function placeAt(module: string | undefined, path: string[]): Place {
  const scope: Scope = module === undefined ? {} : { module };
  if (path.length > 1) scope.namespace = path.slice(0, -1).map(identifier);
  return { name: identifier(path.at(-1) ?? ''), scope };
}

/** The scope of what stands beside a declaration, and so is not its module's default. */
export function besides({ module, namespace }: Scope): Scope {
  const scope: Scope = module === undefined ? {} : { module };
  if (namespace) scope.namespace = namespace;
  return scope;
}

/** Two places clash if they have the same key. */
export function placeKey({ name, scope }: Place): string {
  const { module = '', namespace } = scope;
  if (scope.export === 'default') return `${module} `;
  return namespace?.length
    ? `${module} ${namespace.map(clashKey).join('.')}.${clashKey(name)}`
    : `${module} ${clashKey(name)}`;
}

/** The keys of the namespaces around a place. */
export function enclosingKeys({ scope: { module, namespace = [] } }: Place): string[] {
  return namespace.map((_, index) => placeKey(placeAt(module, namespace.slice(0, index + 1))));
}

/** The scope of what stands inside a namespace or library. */
export function scopeWithin({ form, name, scope }: Placement): Scope {
  const outer = scope.module === undefined ? {} : { module: scope.module };
  return form === 'library' ? outer : { ...outer, namespace: [...(scope.namespace ?? []), name] };
}

/** Decides where and how each symbol is declared, and keeps two from having one place. */
export class Placer {
  readonly #options: ReadingOptions;
  readonly #taken = new Set<string>();
  /** The places inside which some value stands, so that they are namespaces at run time too. */
  readonly #holdsValues = new Set<string>();

  constructor(options: ReadingOptions) {
    this.#options = options;
  }

  place(symbols: ApiSymbol[]): Map<ApiSymbol, Placement> {
    const parents = new Set(symbols.map(({ name }) => dottedName(name).replace(/\.[^.]*$/, '')));
    const isDataType = (symbol: ApiSymbol): boolean =>
      symbol.kind === 'namespace' &&
      symbol.methods.length + symbol.properties.length === 0 &&
      Boolean(symbol.export && symbol.module?.endsWith('/library')) &&
      !parents.has(dottedName(symbol.name));

    const places = new Map(symbols.map((symbol) => [symbol, this.claim(this.#placeOf(symbol))]));
    for (const [symbol, place] of places) {
      if (symbol.kind === 'typedef' || symbol.kind === 'interface' || isDataType(symbol)) continue;
      for (const key of enclosingKeys(place)) this.#holdsValues.add(key);
    }
    const placements = new Map<ApiSymbol, Placement>();
    for (const [symbol, place] of places) {
      const { name, scope } = place;
      placements.set(symbol, { name, scope, form: isDataType(symbol) ? 'alias' : this.#formOf(symbol, place) });
    }
    return placements;
  }

  /** Takes the place, or the nearest free one. */
  claim(wanted: Place): Place {
    let place = wanted;
    let key = placeKey(place);
    for (let number = 1; this.#taken.has(key); number++) {
      place = { name: number === 1 ? wanted.name : `${wanted.name}${number}`, scope: besides(wanted.scope) };
      key = placeKey(place);
    }
    this.#taken.add(key);
    return place;
  }

  isTaken(place: Place): boolean {
    const key = placeKey(place);
    return this.#taken.has(key) || this.#holdsValues.has(key);
  }

  #placeOf(symbol: ApiSymbol): Place {
    const path = dottedName(symbol.name).split('.');
    const isNamed = this.#options.conventions === 'named';
    if (path[0] === 'jQuery' && !symbol.name.startsWith('module:')) {
      // jQuery's own typings declare `jQuery` as a constant, into which no namespace can merge.
      return placeAt(undefined, isNamed ? path : ['JQuery', ...path.slice(1)]);
    }
    const module = this.#moduleOf(symbol);
    const exportPath = module === undefined ? undefined : this.#exportOf(symbol, module);
    if (module === undefined || exportPath === undefined) return placeAt(undefined, path);
    if (exportPath !== '') return placeAt(module, exportPath.split('.'));
    const name = identifier(path.at(-1) ?? '');
    if (isNamed && symbol.kind === 'class') return { name, scope: { module } };
    return { name: defaultExportNames.get(symbol.name) ?? name, scope: { module, export: 'default' } };
  }

  #moduleOf({ name, kind, module }: ApiSymbol): string | undefined {
    // A symbol that is named by its module has no global name.
    if (name.startsWith('module:')) return module || /^module:(\w[\w/-]*)/.exec(name)?.[1];
    if (this.#options.globals || (this.#options.conventions === 'named' && kind !== 'class')) return undefined;
    return module?.includes('/') ? module : undefined;
  }

  #exportOf(symbol: ApiSymbol, module: string): string | undefined {
    if (symbol.export !== undefined) return symbol.export;
    const name = dottedName(symbol.name);
    const owner = dottedName(module.replace(/\/library$/, ''));
    if (name === owner) return '';
    if (name.startsWith(`${owner}.`)) return name.slice(owner.length + 1);
    // Such a class or namespace is only documented in the module, and cannot be imported from it.
    const isGlobal = symbol.kind === 'namespace' || (symbol.kind === 'class' && this.#options.conventions !== 'named');
    return isGlobal && !symbol.name.startsWith('module:') ? undefined : name.slice(name.lastIndexOf('.') + 1);
  }

  #formOf(symbol: ApiSymbol, place: Place): Form {
    const isDefault = place.scope.export === 'default';
    if (symbol.kind === 'typedef') return 'alias';
    if (symbol.kind === 'class') {
      const isInstance = instanceModules.has(symbol.name) && (symbol.hidesConstructor || symbol.name.endsWith('Core'));
      return isDefault && isInstance ? 'singleton' : 'class';
    }
    if (symbol.kind !== 'namespace') return symbol.kind;
    if (isDefault) return place.scope.module?.endsWith('/library') ? 'library' : 'singleton';
    const isObject = symbol.methods.length > 0 && !this.#holdsValues.has(placeKey(place));
    return isObject && place.scope.module !== undefined ? 'singleton' : 'namespace';
  }
}
