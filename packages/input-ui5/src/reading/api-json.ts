import type { Report, SourceDocument } from '@tapweave/core';
import { libraryOf } from '../names.js';
import { problems } from '../problems.js';
import type { ApiEvent, ApiFunction, ApiLibrary, ApiResult, ApiSetting, ApiSymbol, ApiValue } from './api.js';
import { readDocs, readMarkdown } from './docs.js';
import { Entry, isObject, isSet, none } from './entry.js';
import { plainText } from './markdown.js';

const symbolKinds = new Map<string, ApiSymbol['kind']>([
  ['class', 'class'],
  ['namespace', 'namespace'],
  ['member', 'namespace'],
  ['object', 'namespace'],
  ['interface', 'interface'],
  ['enum', 'enum'],
  ['typedef', 'typedef'],
  ['function', 'function'],
]);
const settingKinds = [
  ['specialSettings', 'special'],
  ['properties', 'property'],
  ['aggregations', 'aggregation'],
  ['associations', 'association'],
  ['events', 'event'],
] as const;
const maxDepth = 32;
const maxNameLength = 300;
/** JSDoc's `[name=default]`, which UI5's build leaves as it is if the default has several lines. */
const optionalName = /^\[\s*(?:[\w$]+\.)*([\w$]+)\s*(?:=[\s\S]*|\])$/;

/** Tells whether data has the outline of a UI5 api.json. */
export function isApiJson(data: unknown): boolean {
  if (!isObject(data)) return false;
  const schema = data['$schema-ref'];
  return Array.isArray(data.symbols) || (typeof schema === 'string' && schema.includes('/designtime/api.json'));
}

function isHidden(entry: Entry): boolean {
  const { data } = entry;
  const visibility = entry.asText('visibility', data.visibility);
  return visibility === 'restricted' || visibility === 'private' || visibility === 'hidden' || isSet(data.tsSkip);
}

function moduleOf(entry: Entry): string | undefined {
  const module = entry.text('module') || undefined;
  const isValid = module === undefined || (module.length <= maxNameLength && /^[\w@$][\w@$./-]*$/.test(module));
  return isValid ? module : entry.refuse('module', 'a module name');
}

function readResult(entry: Entry): ApiResult {
  const { type, description } = entry.data;
  return { type: entry.asText('type', type), description: readMarkdown(entry, 'description', description) };
}

function readTypeParameter(entry: Entry): ApiFunction['typeParameters'][number] | undefined {
  const name = entry.text('name') ?? '';
  if (!/^[A-Z]\w*$/.test(name)) return entry.refuse('name', 'the name of a type variable');
  return { name, constraint: entry.text('type'), default: entry.text('default') };
}

/** Checks api.json files, and reads the parts that applications may use. */
export class ApiReader {
  readonly #parameterNames: Map<string, string>;
  readonly #report: Report;

  constructor(parameterNames: Record<string, string>, report: Report) {
    this.#parameterNames = new Map(Object.entries(parameterNames));
    this.#report = report;
  }

  read({ name, data }: Pick<SourceDocument, 'name' | 'data'>): ApiLibrary | undefined {
    if (!isObject(data) || !Array.isArray(data.symbols ?? []) || !isApiJson(data)) {
      this.#report(problems['not-api-json']({ cause: 'it has no list of `symbols`' }, name));
      return undefined;
    }
    if (data.library === '*') {
      this.#report(problems['not-api-json']({ cause: 'it is the index of all libraries' }, `${name}#/library`));
      return undefined;
    }
    const root = new Entry(data, `${name}#`, this.#report);
    const symbols = root.each('symbols', (entry) => this.#symbol(entry));
    const own = symbols.find((symbol) => symbol.module?.endsWith('/library')) ?? symbols[0];
    const library = root.text('library') || (own && libraryOf(`${own.name}.Name`)) || 'library';
    for (const symbol of symbols) symbol.library = library;
    return { library, version: root.text('version'), symbols };
  }

  #name(entry: Entry, key?: string): string | undefined {
    const name = entry.data.name ?? key;
    return typeof name === 'string' && name !== '' ? name : entry.refuse('name', 'a name');
  }

  #symbol(entry: Entry): ApiSymbol | undefined {
    const name = this.#name(entry);
    if (name === undefined) return undefined;
    if (name.length > maxNameLength) return entry.refuse('name', `a name of at most ${maxNameLength} characters`);
    const kind = symbolKinds.get(entry.text('kind') ?? '');
    if (kind === undefined) return entry.refuse('kind', 'a kind of symbol');

    const hidden = isHidden(entry);
    const metadata = entry.child('ui5-metadata');
    const stereotype = metadata?.text('stereotype');
    const exportPath = entry.text('export');
    const base = entry.texts('extends')[0];
    const isDataType = stereotype === 'datatype';
    const symbol: ApiSymbol = {
      kind: isDataType && kind === 'namespace' ? 'typedef' : kind,
      name,
      docs: undefined,
      source: entry.source,
      library: '',
      module: moduleOf(entry),
      export: (exportPath?.length ?? 0) > maxNameLength ? entry.refuse('export', 'an export name') : exportPath,
      hidden,
      abstract: entry.flag('abstract'),
      extends: base && !isDataType ? plainText(base) : undefined,
      implements: entry.texts('implements').map(plainText),
      stereotype,
      type: isDataType ? (metadata?.text('basetype') ?? base ?? 'string') : entry.text('type'),
      call: undefined,
      hidesConstructor: entry.flag('hideconstructor'),
      methods: [],
      properties: [],
      events: [],
      settings: [],
    };
    if (!hidden) this.#members(entry, metadata, symbol);
    return symbol;
  }

  #members(entry: Entry, metadata: Entry | undefined, symbol: ApiSymbol): void {
    symbol.docs = readDocs(entry);
    if (symbol.kind === 'class') {
      const call = entry.child('constructor');
      symbol.call = call && this.#function(call, 'constructor');
      symbol.hidesConstructor ||= call !== undefined && isHidden(call);
    } else if (symbol.kind === 'function' || entry.json('parameters') || entry.json('returnValue')) {
      symbol.call = this.#function(entry, symbol.name);
    }
    symbol.methods = entry.each('methods', (method) => {
      const name = isHidden(method) ? undefined : this.#name(method);
      return name === undefined ? undefined : this.#function(method, name);
    });
    symbol.properties = this.#values(entry, 'properties', 0);
    symbol.events = [...entry.each('events', (event) => this.#event(event))];
    if (metadata === undefined) return;
    symbol.settings = settingKinds.flatMap(([key, kind]) =>
      metadata.each(key, (setting) => this.#setting(setting, kind, symbol)),
    );
  }

  #function(entry: Entry, name: string): ApiFunction {
    const { data } = entry;
    const returns = entry.child('returnValue');
    return {
      name,
      docs: readDocs(entry),
      source: entry.source,
      ownModule: data.export === '' ? moduleOf(entry) : undefined,
      static: isSet(data.static),
      optional: isSet(data.optional),
      protected: data.visibility === 'protected',
      typeParameters: data.typeParameters == null ? none : entry.each('typeParameters', readTypeParameter),
      parameters: data.parameters == null ? none : this.#values(entry, 'parameters', 0),
      returns: returns && readResult(returns),
      throws: data.throws == null ? none : entry.each('throws', readResult),
    };
  }

  #values(parent: Entry, key: string, depth: number): ApiValue[] {
    if (depth > maxDepth) return parent.refuse(key, `within ${maxDepth} levels of nesting`) ?? [];
    const isProperty = key === 'properties';
    return parent.each(key, (entry, listedAs) => {
      const written = isHidden(entry) ? undefined : this.#name(entry, listedAs);
      if (written === undefined) return undefined;
      const isPlain = /^[\w$]+$/.test(written);
      const bracketed = isPlain ? undefined : optionalName.exec(written)?.[1];
      const renamed = isProperty ? undefined : this.#parameterNames.get(bracketed ?? written);
      const name = renamed ?? bracketed ?? (isPlain ? written : plainText(written).replace(/^"(.+)"$/, '$1'));
      const { data } = entry;
      const { value } = data;
      const inner = isProperty ? data.properties : data.parameterProperties;
      return {
        name,
        docs: readDocs(entry),
        source: entry.source,
        ownModule: isProperty && data.export === '' ? moduleOf(entry) : undefined,
        type: entry.asText('type', data.type),
        optional: bracketed !== undefined || isSet(data.optional),
        omissible: isSet(data.omissible),
        repeatable: isSet(data.repeatable),
        static: isSet(data.static),
        protected: data.visibility === 'protected',
        value: typeof value === 'string' || Number.isFinite(value) ? (value as string | number) : undefined,
        properties: inner == null ? none : this.#values(entry, isProperty ? key : 'parameterProperties', depth + 1),
      };
    });
  }

  #event(entry: Entry): ApiEvent | undefined {
    // A restricted event has no public methods, but `attachEvent` reaches it, so its types are of use.
    const name = this.#name(entry);
    if (name === undefined) return undefined;
    const [first] = this.#values(entry, 'parameters', 0);
    const payload = first?.properties.find((property) => /^getParameters(?:\(\))?$/.test(property.name));
    return {
      name,
      docs: readDocs(entry),
      source: entry.source,
      standard: first === undefined || first.type === 'sap.ui.base.Event' || payload !== undefined,
      managed: false,
      parameters: payload?.properties ?? [],
    };
  }

  #setting(entry: Entry, kind: ApiSetting['kind'], symbol: ApiSymbol): ApiSetting | undefined {
    const name = this.#name(entry);
    if (name === undefined) return undefined;
    const hidden = isHidden(entry);
    const setting: ApiSetting = {
      kind,
      name,
      docs: hidden ? undefined : readDocs(entry),
      source: entry.source,
      type: entry.asText('type', entry.data.type),
      multiple: entry.data.cardinality === '0..n',
      alternativeType: entry.texts('altTypes')[0],
      hidden,
    };
    if (kind === 'event' && !hidden) this.#addEventMetadata(entry, setting, symbol);
    return setting;
  }

  /** Only the metadata says since when an event's parameter exists or is deprecated. */
  #addEventMetadata(entry: Entry, { name, docs, source }: ApiSetting, symbol: ApiSymbol): void {
    const parameters = this.#values(entry, 'parameters', 0);
    const event = symbol.events.find((other) => other.name === name);
    if (event === undefined) symbol.events.push({ name, docs, source, standard: true, managed: true, parameters });
    else event.managed = true;
    for (const parameter of event?.parameters ?? []) {
      parameter.docs = parameters.find((other) => other.name === parameter.name)?.docs ?? parameter.docs;
    }
  }
}
