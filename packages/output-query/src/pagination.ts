import type { Json, Operation, Type } from '@tapweave/core';
import { type Resolve, replyBodies, requestBodies, successResponses } from '@tapweave/typescript';
import { essence, type Field, fieldsOf, plainName, propertiesOf } from './fields.js';
import type { Paging } from './helpers.js';

/** How the pages of an operation follow each other. What is left out is recognised. Fields of the reply are joined by dots. */
export interface PaginationOptions {
  kind?: 'page' | 'offset' | 'cursor';
  /** The query parameter, or else the field of the request body, that chooses the page. */
  parameter?: string;
  /** Its value for the first page. */
  first?: string | number;
  /** The field that lists the items. */
  items?: string;
  /** The field that holds the next cursor, or a URL with it. */
  next?: string;
  /** The field of the last item that is the next cursor. */
  itemCursor?: string;
  /** The field that tells whether more pages follow. */
  hasMore?: string;
  /** The field that counts the items of all pages. */
  total?: string;
}

interface Input {
  in: Paging['in'];
  name: string;
  type: Type;
  default?: Json | undefined;
}

const names = {
  page: /^(page|page(number|num|no|index)|currentpage)$/,
  offset: /^(offset|skip|start|startat|startindex|pageoffset)$/,
  cursor:
    /^(page|next|nextpage|start|pagination|continuation)?(cursor|token|marker)$|^(page|next|continuation|continue|offset)$/,
  afterItem: /^(page|starting|start)?after(id)?$/,
  size: /^(limit|size|count|take|top|perpage|page(size|limit|len)|max(results|items))$/,
  items: /^(data|items|results?|values?|records|entries|content|list|rows|hits|elements)$/,
  notItems: /^(errors|warnings|messages|links|included|facets|sort)$/,
  next: /^next(page|continuation)?(cursor|token|marker)$|^(endcursor|cursornext|continuationtoken)$/,
  link: /^next(page)?(url|uri|link)?$/,
  hasMore: /^(has(more|next)(pages?|results|items)?|more|istruncated)$/,
  total: /^total(count|items|results|records|elements|entries|size)?$/,
  totalPages: /^(totalpages|pagecount|pages)$/,
};

const isNumber = ({ type }: Field | Input): boolean => type.kind === 'number';
const isScalar = (field: Field | Input): boolean => isNumber(field) || field.type.kind === 'string';

function inputsOf({ parameters, body }: Operation, resolve: Resolve): Input[] {
  const query = parameters
    .filter((parameter) => parameter.in === 'query')
    .map(
      ({ name, type, docs }): Input => ({ in: 'query', name, type: essence(type, resolve), default: docs?.default }),
    );
  const type = body && requestBodies(body, resolve)[0]?.type;
  const fields = type ? propertiesOf(type, resolve) : [];
  return [...query, ...fields.map(({ path, type }): Input => ({ in: 'body', name: path.join(), type }))];
}

function findItems(fields: Field[]): Field | undefined {
  const lists = fields.filter(
    ({ path, type }) => type.kind === 'array' && !names.notItems.test(plainName(path.at(-1))),
  );
  return lists.length === 1 ? lists[0] : lists.find(({ path }) => names.items.test(plainName(path.at(-1))));
}

function firstNumber({ type, name, default: usual }: Input, kind: 'page' | 'offset'): number {
  if (usual === 0 || usual === 1) return usual;
  const minimum = type.kind === 'number' ? type.minimum : undefined;
  if (minimum === 0 || minimum === 1) return minimum;
  return kind === 'page' && plainName(name) !== 'pageindex' ? 1 : 0;
}

/** How to ask an operation for one page after another, if its description and the options tell. */
export function findPaging(operation: Operation, options: PaginationOptions, resolve: Resolve): Paging | undefined {
  const reply = successResponses(operation.responses).flatMap((response) => replyBodies(response, resolve).usual)[0];
  const fields = reply?.form === 'json' ? fieldsOf(reply.type, resolve) : [];
  const inputs = inputsOf(operation, resolve);
  const find = (pattern: RegExp, test: (field: Field) => boolean): string[] | undefined =>
    fields.find((field) => pattern.test(plainName(field.path.at(-1))) && test(field))?.path;
  const given = (path: string | undefined): string[] | undefined => path?.split('.').filter(Boolean);
  const list = findItems(fields);
  const items = given(options.items) ?? list?.path;
  const hasMore = given(options.hasMore) ?? find(names.hasMore, ({ type }) => type.kind === 'boolean');
  const isNamed = (input: Input, kind: Paging['kind']): boolean =>
    (options.kind === kind && options.parameter !== undefined) || names[kind].test(plainName(input.name));

  function byCursor(input: Input): Paging | undefined {
    const isAfter = names.afterItem.test(plainName(input.name));
    const isConfigured = options.next !== undefined || options.itemCursor !== undefined;
    const isTold = isConfigured && options.parameter !== undefined;
    if (!isTold && !isAfter && !(isNamed(input, 'cursor') && (input.type.kind === 'string' || options.kind))) {
      return undefined;
    }
    // A bare `token` is a credential, and a `page` or `offset` in a reply names that reply's own page.
    const isEchoed = !/^(token|page|offset)$/.test(plainName(input.name));
    const next = isConfigured
      ? given(options.next)
      : (find(names.next, isScalar) ??
        (isEchoed ? find(new RegExp(`^${plainName(input.name)}$`), isScalar) : undefined) ??
        find(names.link, isScalar));
    const item = list?.type.kind === 'array' ? list.type.items : undefined;
    const hasId = isAfter && hasMore && item && propertiesOf(item, resolve).some(({ path }) => path[0] === 'id');
    const itemCursor = options.itemCursor ?? (hasId ? 'id' : undefined);
    const base = { kind: 'cursor', in: input.in, parameter: input.name, first: options.first, hasMore } as const;
    if (next) return { ...base, next };
    return items && itemCursor ? { ...base, items, itemCursor } : undefined;
  }

  function byNumber(input: Input, kind: 'page' | 'offset'): Paging | undefined {
    if (!items || !isNamed(input, kind)) return undefined;
    const size = inputs.find((other) => other.in === input.in && names.size.test(plainName(other.name)));
    // A lone `start` is more often a time than a position.
    const isDoubtful = !isNumber(input) || (plainName(input.name).startsWith('start') && !size);
    if (isDoubtful && !options.kind && !options.parameter) return undefined;
    return {
      kind,
      in: input.in,
      parameter: input.name,
      first: options.first ?? firstNumber(input, kind),
      size: size?.name,
      maxSize: size?.type.kind === 'number' ? size.type.maximum : undefined,
      items,
      hasMore,
      total: given(options.total) ?? find(names.total, isNumber),
      totalPages: kind === 'page' ? find(names.totalPages, isNumber) : undefined,
    };
  }

  const candidates = inputs.filter(({ name }) => name === (options.parameter ?? name));
  // A page that names its successor is surer than arithmetic. A bare `token` is the last resort.
  candidates.sort((a, b) => Number(plainName(a.name) === 'token') - Number(plainName(b.name) === 'token'));
  for (const kind of options.kind ? [options.kind] : (['cursor', 'page', 'offset'] as const)) {
    for (const input of candidates) {
      const paging = kind === 'cursor' ? byCursor(input) : byNumber(input, kind);
      if (paging) return paging;
    }
  }
  return undefined;
}
