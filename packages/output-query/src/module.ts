import {
  createPagingFinder,
  type GeneratedSymbol,
  type Model,
  nearestName,
  type Operation,
  type OutputFile,
  type Paging,
  type PagingOptions,
  type Problem,
  type Report,
  type Symbols,
} from '@tapweave/core';
import {
  createImports,
  createNamer,
  createResolver,
  createSnippets,
  printDocs,
  printFile,
  queryPaging,
  type Resolve,
  replyBodies,
  stringLiteral,
  successResponses,
  valueLiteral,
} from '@tapweave/typescript';
import helperSource from './helpers.ts?raw';
import { type Invalidates, invalidatedKeys, type Keyed, namesIn } from './invalidation.js';
import { problems } from './problems.js';
import { optionNames, statedFor } from './stated-paging.js';

/** How the pages of an operation follow each other. What is left out is recognised. */
export interface PaginationOptions extends PagingOptions {}

/** The options of the TanStack Query output. Operations go by their function's name or by their name in the description. */
export interface QueryOptions {
  /** The package that the types of TanStack Query come from. Every adapter has them. */
  importFrom?: string;
  /** Stands first in every key, which keeps two APIs apart in one cache. */
  keyPrefix?: string;
  /** Operations that are queries although their method is not a reading one. */
  queries?: string[];
  /** Operations that are mutations although their method is a reading one. */
  mutations?: string[];
  /** By operation: how its pages follow each other, or `false` for no infinite query. */
  pagination?: Record<string, PaginationOptions | false>;
  /** The queries that mutations invalidate when they succeed: `tag`, names of operations, or either by mutation. */
  invalidates?: Invalidates;
}

interface Call extends Keyed {
  symbol: GeneratedSymbol;
  isQuery: boolean;
  /** How its infinite query pages, if it has one. */
  paging: Paging | undefined;
}

const path = 'query.ts';
const readingMethods = new Set(['GET', 'HEAD', 'QUERY']);

/** A stream can be read only once, so a cache has no use for it. */
function isStream({ responses }: Operation, resolve: Resolve): boolean {
  const bodies = successResponses(responses).flatMap((response) => replyBodies(response, resolve).usual);
  return bodies.some(({ form }) => form === 'events' || form === 'jsonLines');
}

function reportUnknownNames(calls: Call[], options: QueryOptions, report: Report): void {
  const check = (option: string, names: string[], kind: string, among: Call[]): void => {
    const known = new Set(among.flatMap((call) => call.names));
    for (const name of names) {
      if (!known.has(name))
        report(problems['unknown-operation']({ option, name, kind, nearest: nearestName(name, [...known]) }));
    }
  };
  const { queries = [], mutations = [], pagination = {} } = options;
  for (const [option, names] of Object.entries({ queries, mutations, pagination: Object.keys(pagination) })) {
    check(option, names, 'an operation', calls);
  }
  const mentioned = namesIn(options.invalidates);
  check(
    'invalidates',
    mentioned.mutations,
    'a mutation',
    calls.filter(({ isQuery }) => !isQuery),
  );
  check('invalidates', mentioned.queries, 'a query', calls.filter(hasKey));
}

const hasKey = ({ isQuery, paging }: Call): boolean => isQuery || paging !== undefined;

/** The functions of the client, and what each becomes. */
function callsOf(model: Model, symbols: Symbols, options: QueryOptions, resolve: Resolve, report: Report): Call[] {
  const namesOf = optionNames(model);
  const findPaging = createPagingFinder(model);
  return model.operations.flatMap((operation): Call[] => {
    const symbol = symbols.get({ of: 'operation', id: operation.id, role: 'function' });
    if (!symbol) return [];
    const names = namesOf(operation, symbol.name);
    const isIn = (listed: string[] = []): boolean => names.some((name) => listed.includes(name));
    const stated = statedFor(names, options.pagination);
    const isReading = readingMethods.has(operation.method) && !isIn(options.mutations) && !isStream(operation, resolve);
    const isQuery = isReading || isIn(options.queries) || Boolean(stated);
    const found = stated ? findPaging(operation, stated) : operation.paging;
    if (stated && !found) report(problems['no-pagination']({ name: symbol.name }, operation.source));
    const paging = stated === false || (!isQuery && isIn(options.mutations)) ? undefined : found;
    const prefix = options.keyPrefix === undefined ? [] : [options.keyPrefix];
    return [
      { operation, symbol, names, key: [...prefix, operation.tags[0] ?? 'default', symbol.name], isQuery, paging },
    ];
  });
}

/** Makes `query.ts` for the client whose names are in `symbols`. Without a client it reports that and gives nothing. */
export function printQuery(
  model: Model,
  { symbols, report, ...options }: QueryOptions & { symbols: Symbols; report: Report },
): OutputFile[] {
  const resolve = createResolver(model);
  const found: Problem[] = [];
  const calls = callsOf(model, symbols, options, resolve, (problem) => found.push(problem));
  if (calls.length === 0 && model.operations.length > 0) {
    report(problems['no-client']({}));
    return [];
  }
  reportUnknownNames(calls, options, report);
  for (const problem of found) report(problem);

  const helpers = createSnippets(helperSource);
  const pager = queryPaging(model, resolve);
  const queries = calls.filter(hasKey);
  // An operation such as `getQueryKey` keeps its name, and the key of `get` gives way.
  const namer = createNamer(calls.map(({ symbol }) => symbol.name));
  const imports = createImports(path, {
    isTaken: (name, symbol) => 'file' in symbol && helpers.mentions(name),
  });
  // With a suffix, `delete_` is no longer a reserved word.
  const claim = ({ symbol }: Call, suffix: string): string => namer.claim(symbol.name.replace(/_$/, '') + suffix);
  const docsOf = ({ operation: { docs } }: Call): string =>
    printDocs({ summary: docs?.summary, deprecated: docs?.deprecated });

  function printExport(name: string, type: string, types: string, helper: string, values: string[]): string {
    return `export const ${name}: ${helpers.use(type)}<typeof ${types}> =\n  /* @__PURE__ */ ${helpers.use(helper)}(${values.join(', ')});\n`;
  }

  const keyNames = new Map<Call, string>();
  function printKey(call: Call): string {
    const name = claim(call, 'QueryKey');
    keyNames.set(call, name);
    return printExport(
      name,
      'KeyFactory',
      imports.value(call.symbol),
      'keyOf',
      call.key.map((part) => stringLiteral(part)),
    );
  }

  function printPlain(call: Call): string[] {
    const own = imports.value(call.symbol);
    if (call.isQuery) {
      const key = printKey(call);
      const values = [own, keyNames.get(call) ?? ''];
      return [key, docsOf(call) + printExport(claim(call, 'QueryOptions'), 'QueryFactory', own, 'queryOf', values)];
    }
    // A search by `POST` changes nothing, unless a rule names it.
    const isSearch = call.operation.paging && namesIn(options.invalidates).mutations.length === 0;
    const stale = isSearch ? [] : invalidatedKeys(call, queries, options.invalidates);
    const [helper, values] = stale.length > 0 ? ['invalidatingOf', [call.key, stale]] : ['mutationOf', call.key];
    const name = claim(call, 'MutationOptions');
    return [docsOf(call) + printExport(name, 'MutationFactory', own, helper, [own, ...values.map(valueLiteral)])];
  }

  function printInfinite(call: Call): string[] {
    if (!call.paging) return [];
    const own = imports.value(call.symbol);
    const key = call.isQuery ? [] : [printKey(call)];
    const { rules, bookmarks } = pager.print(call.operation, call.paging);
    const types = bookmarks ? `${own}, ${helpers.use('PageBookmark')}` : own;
    const pagerOf = imports.value({ name: 'pagerOf', file: pager.file });
    const values = [keyNames.get(call) ?? '', `(input) => ${pagerOf}(${own}, input, ${rules})`];
    const name = claim(call, 'InfiniteQueryOptions');
    return [...key, docsOf(call) + printExport(name, 'InfiniteQueryFactory', types, 'infiniteQueryOf', values)];
  }

  // The names of infinite queries are claimed last, so that paging never takes the name of another export.
  const plain = calls.map(printPlain);
  const statements = calls.flatMap((call, index) => [...(plain[index] ?? []), ...printInfinite(call)]);
  for (const name of ['DataTag', 'InfiniteData', 'QueryOptions', 'SkipToken']) {
    if (helpers.needs(name)) imports.type({ name, package: options.importFrom ?? '@tanstack/query-core' });
  }
  const isPaged = calls.some(({ paging }) => paging);
  // Programs may import this type.
  if (isPaged) helpers.use('Paging');
  const sections = calls.length > 0 ? [imports.print(), ...statements, helpers.print()] : ['export {};\n'];
  return [{ path, text: printFile(sections) }, ...(isPaged ? pager.files(calls[0]?.symbol.importExtension) : [])];
}
