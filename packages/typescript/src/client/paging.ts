import { runtimeSources } from '@tapweave/client-runtime';
import type { Json, Model, Operation, OutputFile, Paging, PagingInput, Property, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { valueLiteral } from '../printing/escape.js';
import type { ImportExtension } from '../printing/imports.js';
import { printBraces, printFile } from '../printing/layout.js';
import { successResponses } from '../typings/bodies.js';
import { type FileScope, pure, runtimeFile } from './scope.js';

/** A place in a value as the program holds it. */
interface Place {
  path: string[];
  /** Its alternatives, without their references. There are none if it is not described. */
  types: Type[];
}

function alternatives(types: Type[], resolve: Resolve): Type[] {
  const all = new Set(types.map(resolve));
  for (const type of all) {
    if ('members' in type) for (const member of type.members) all.add(resolve(member));
    else if (type.kind === 'raw' && type.replaces) all.add(resolve(type.replaces));
  }
  return [...all];
}

/** Follows names on the wire through types. */
function locate(wirePath: string[], roots: Type[], resolve: Resolve): Place {
  const place: Place = { path: [], types: alternatives(roots, resolve) };
  for (const key of wirePath) {
    const properties = place.types.flatMap((type) => (type.kind === 'object' ? type.properties : []));
    const found = properties.filter(({ name, wireName = name }) => wireName === key);
    place.path.push(found[0]?.name ?? key);
    place.types = alternatives(
      found.map(({ type }) => type),
      resolve,
    );
  }
  return place;
}

/** A field of the reply in the data that the caller gets, or nothing if it stands beside that in an envelope. */
function locateField(path: string[], { responses, policy }: Operation, resolve: Resolve): Place | undefined {
  const { unwrap, pick } = policy?.envelope ?? {};
  if (unwrap !== undefined ? path[0] !== unwrap : pick && path[0] !== undefined && !pick.includes(path[0]))
    return undefined;
  const roots = successResponses(responses).flatMap(({ contents }) => contents.map(({ type }) => type));
  return locate(unwrap === undefined ? path : path.slice(1), roots, resolve);
}

function locateInput(input: PagingInput, { parameters, body }: Operation, resolve: Resolve): Place {
  const properties: Property[] = parameters.filter((parameter) => parameter.in === input.in);
  const whole = input.in === 'body' ? body?.contents : parameters.filter((parameter) => parameter.in === 'querystring');
  return locate(input.path, [{ kind: 'object', properties }, ...(whole ?? []).map(({ type }) => type)], resolve);
}

const inputPath = ({ in: place, path }: PagingInput): string[] => [place === 'header' ? 'headers' : place, ...path];
const isSame = (one: string[] | undefined, other: string[] | undefined): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

function rulesOf(
  operation: Operation,
  paging: Paging,
  model: Model,
  resolve: Resolve,
  list?: string[],
): Record<string, Json | undefined> {
  const { parameter, size, before, companions, items } = paging;
  const isCounted = paging.kind === 'page' || paging.kind === 'offset';
  const kinds =
    parameter?.in === 'body' && isCounted
      ? locateInput(parameter, operation, resolve).types.map(({ kind }) => kind)
      : [];
  const schemes = operation.security.flat().map(({ scheme }) => scheme);
  const keys = model.securitySchemes.flatMap((scheme) =>
    scheme.kind === 'apiKey' && scheme.in === 'query' && schemes.includes(scheme.name) ? scheme.parameter : [],
  );
  return {
    ...paging,
    parameter: parameter && inputPath(parameter),
    size: size && isCounted ? inputPath(size) : undefined,
    before: before && inputPath(before),
    companions: companions?.map(({ parameter, next }) => ({ parameter: inputPath(parameter), next })),
    list: isSame(list, items) ? undefined : list,
    asText: (kinds.includes('string') && !kinds.includes('number')) || undefined,
    keys: keys.length > 0 ? keys : undefined,
  };
}

function printRules(rules: Record<string, Json | undefined>, indent: string): string {
  const entries: string[] = [];
  for (const key in rules) {
    const value = rules[key];
    if (value !== undefined) entries.push(`${key}: ${valueLiteral(value)}`);
  }
  return printBraces(entries, indent);
}

/** What paging adds to the declaration of an operation: to its type, and around the call that makes it. */
export function printPaged(
  operation: Operation,
  typeNames: (string | undefined)[],
  made: string,
  scope: FileScope,
): { type: string; value: string } {
  const { paging } = operation;
  if (!paging) return { type: '', value: made };
  const list = paging.items && locateField(paging.items, operation, scope.resolve)?.path;
  const types = [...typeNames.slice(0, 2), ...(list ? [valueLiteral(list)] : [])];
  const rules = printRules(rulesOf(operation, paging, scope.model, scope.resolve, list), '  ');
  return {
    type: ` &\n  ${scope.runtimeType('paging', list ? 'ApiItems' : 'ApiPages')}<${types.join(', ')}>`,
    value: `${pure}${scope.runtime('paging', 'withPages')}(\n  ${made.replaceAll('\n', '\n  ')},\n  ${rules},\n)`,
  };
}

/** Whether the caller's input and the data of a page tell the next page as surely as the wire does. */
function isToldByData(operation: Operation, paging: Paging, resolve: Resolve): boolean {
  const {
    kind,
    parameter,
    size,
    before,
    items,
    next,
    nextUrl,
    itemCursor,
    hasMore,
    isLast,
    current,
    total,
    totalPages,
  } = paging;
  if (paging.linkHeader || paging.nextHeader || paging.companions) return false;
  if ((kind === 'page' || kind === 'offset') && (paging.first ?? current ?? next ?? nextUrl) === undefined)
    return false;
  const isConverted = (type: Type): boolean =>
    type.kind === 'date' || (type.kind === 'number' && type.exact !== undefined);
  const isAsOnWire = (place: Place | undefined, path: string[]): boolean =>
    place !== undefined && place.types.length > 0 && isSame(place.path, path) && !place.types.some(isConverted);
  const depth = operation.policy?.envelope?.unwrap === undefined ? 0 : 1;
  const fields = [items, next, nextUrl, hasMore, isLast, current, paging.pageSize, total, totalPages];
  const lists = (items && locateField(items, operation, resolve)?.types) ?? [];
  const itemTypes = lists.flatMap((type) => (type.kind === 'array' ? type.items : []));
  const cursors = (next && locateField(next, operation, resolve)?.types) ?? [];
  return (
    fields.every((path) => !path || isAsOnWire(locateField(path, operation, resolve), path.slice(depth))) &&
    [parameter, size, before].every(
      (input) => !input || isAsOnWire(locateInput(input, operation, resolve), input.path),
    ) &&
    (!itemCursor || isAsOnWire(locate(itemCursor, itemTypes, resolve), itemCursor)) &&
    !cursors.some(({ kind }) => kind === 'object' || kind === 'map')
  );
}

/** How an infinite query uses the paging of a client's runtime. */
export interface QueryPaging {
  /** The file that exports `pagerOf(call, input, rules)`. */
  file: string;
  /** The rules of an operation as an expression, and whether its page parameters are bookmarks. */
  print(operation: Operation, paging: Paging): { rules: string; bookmarks: boolean };
  /** The parts of the runtime that it needs and the client does not carry. */
  files(importExtension?: ImportExtension): OutputFile[];
}

/** Gives an output for queries the paging of the client that is generated from the same model. */
export function queryPaging(model: Model, resolve: Resolve): QueryPaging {
  return {
    file: runtimeFile('paging-query'),
    print(operation, paging) {
      const bookmarks = !isToldByData(operation, paging, resolve);
      const unwrap = operation.policy?.envelope?.unwrap;
      const rules = {
        ...rulesOf(operation, paging, model, resolve),
        unwrap,
        bookmarks: bookmarks || undefined,
      };
      return { rules: printRules(rules, '  '), bookmarks };
    },
    files(importExtension = '.js') {
      const isCarried = model.operations.some(({ paging }) => paging);
      return [...runtimeSources(['paging-query'], 'fetch')]
        .filter(([part]) => (isCarried ? part === 'paging-query' : part.startsWith('paging')))
        .map(([part, source]) => ({
          path: runtimeFile(part),
          text: printFile([source.replace(/( from '\.\/[\w-]+)\.js';/g, `$1${importExtension}';`)]),
        }));
    },
  };
}
