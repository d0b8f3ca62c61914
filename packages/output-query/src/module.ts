import {
  type GeneratedSymbol,
  type Json,
  type Model,
  nearestName,
  type Operation,
  type OutputFile,
  type Report,
  type Symbols,
} from '@tapweave/core';
import {
  createImports,
  createNamer,
  createResolver,
  createSnippets,
  printBraces,
  printDocs,
  printFile,
  type Resolve,
  replyBodies,
  stringLiteral,
  successResponses,
  valueLiteral,
} from '@tapweave/typescript';
import type { Paging } from './helpers.js';
import helperSource from './helpers.ts?raw';
import { findPaging, type PaginationOptions } from './pagination.js';
import { problems } from './problems.js';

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
}

interface Call {
  operation: Operation;
  symbol: GeneratedSymbol;
}

const path = 'query.ts';
const readingMethods = new Set(['GET', 'HEAD', 'QUERY']);

/** A stream can be read only once, so a cache has no use for it. */
function isStream({ responses }: Operation, resolve: Resolve): boolean {
  const bodies = successResponses(responses).flatMap((response) => replyBodies(response, resolve).usual);
  return bodies.some(({ form }) => form === 'events' || form === 'jsonLines');
}

function reportUnknownNames(calls: Call[], options: QueryOptions, report: Report): void {
  const known = new Set(calls.flatMap(({ operation, symbol }) => [symbol.name, operation.name]));
  const { queries = [], mutations = [], pagination = {} } = options;
  for (const [option, names] of Object.entries({ queries, mutations, pagination: Object.keys(pagination) })) {
    for (const name of names) {
      if (!known.has(name))
        report(problems['unknown-operation']({ option, name, nearest: nearestName(name, [...known]) }));
    }
  }
}

function printPaging(paging: Paging): string {
  const entries: [string, Json | undefined][] = Object.entries(paging);
  return printBraces(entries.flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${valueLiteral(value)}`)));
}

/** Makes `query.ts` for the client whose names are in `symbols`. Without a client it reports that and gives nothing. */
export function printQuery(
  model: Model,
  { symbols, report, ...options }: QueryOptions & { symbols: Symbols; report: Report },
): OutputFile[] {
  const calls = model.operations.flatMap((operation): Call[] => {
    const symbol = symbols.get({ of: 'operation', id: operation.id, role: 'function' });
    return symbol ? [{ operation, symbol }] : [];
  });
  if (calls.length === 0 && model.operations.length > 0) {
    report(problems['no-client']({}));
    return [];
  }
  reportUnknownNames(calls, options, report);

  const resolve = createResolver(model);
  const helpers = createSnippets(helperSource);
  // An operation such as `getQueryKey` keeps its name, and the key of `get` gives way.
  const namer = createNamer(calls.map(({ symbol }) => symbol.name));
  const pagination = new Map(Object.entries(options.pagination ?? {}));
  const imports = createImports(path, {
    isTaken: (name, symbol) => 'file' in symbol && helpers.mentions(name),
  });

  function printCall({ operation, symbol }: Call): string {
    const isIn = (names: string[] = []): boolean => names.includes(symbol.name) || names.includes(operation.name);
    const call = imports.value(symbol);
    const { summary, deprecated } = operation.docs ?? {};
    const docs = printDocs({ summary, deprecated });
    const prefix = [options.keyPrefix, operation.tags[0] ?? 'default', symbol.name];
    const key = prefix.flatMap((part) => (part === undefined ? [] : stringLiteral(part))).join(', ');
    const statement = (name: string, type: string, helper: string, values: string): string =>
      `export const ${name}: ${helpers.use(type)}<typeof ${call}> =\n  /* @__PURE__ */ ${helpers.use(helper)}(${values});\n`;
    // With a suffix, `delete_` is no longer a reserved word.
    const claim = (suffix: string): string => namer.claim(symbol.name.replace(/_$/, '') + suffix);

    const configured = pagination.get(symbol.name) ?? pagination.get(operation.name);
    const isReading = readingMethods.has(operation.method) && !isIn(options.mutations) && !isStream(operation, resolve);
    if (!isReading && !isIn(options.queries) && !configured) {
      return docs + statement(claim('MutationOptions'), 'MutationFactory', 'mutationOf', `${call}, ${key}`);
    }
    const keyName = claim('QueryKey');
    const statements = [
      statement(keyName, 'KeyFactory', 'keyOf', key),
      docs + statement(claim('QueryOptions'), 'QueryFactory', 'queryOf', `${call}, ${keyName}`),
    ];
    const paging = configured === false ? undefined : findPaging(operation, configured ?? {}, resolve);
    if (paging) {
      const values = `${call}, ${keyName}, ${printPaging(paging).replaceAll('\n', '\n  ')}`;
      statements.push(
        docs + statement(claim('InfiniteQueryOptions'), 'InfiniteQueryFactory', 'infiniteQueryOf', values),
      );
    } else if (configured) report(problems['no-pagination']({ name: symbol.name }, operation.source));
    return statements.join('\n');
  }

  const statements = calls.map(printCall);
  for (const name of ['DataTag', 'InfiniteData', 'QueryOptions']) {
    if (helpers.needs(name)) imports.type({ name, package: options.importFrom ?? '@tanstack/query-core' });
  }
  const sections = calls.length > 0 ? [imports.print(), ...statements, helpers.print()] : ['export {};\n'];
  return [{ path, text: printFile(sections) }];
}
