import type { Docs, Paging as ModelPaging, Operation, PagingInput, Property, Type } from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';
import { type Endpoint, withinBody } from './endpoints.js';
import type { Fact, Paging } from './runtime/lists.js';
import { fieldsOf, follow, loose, shapesOf } from './structure.js';

type Input = NonNullable<Paging['parameter']>;
type Field = NonNullable<Paging['fields']>[number];

const usualSize = 10;
const statedFacts = ['next', 'nextUrl', 'hasMore', 'isLast', 'current', 'pageSize', 'total', 'totalPages'] as const;

/** A client needs few of a page's fields, so the model knows few. A screen shows the others too. */
const factsByName: Record<string, [RegExp, Fact][]> = {
  number: [
    [/^(?:totalpages?|pagecount|pages|lastpage|numpages|numberofpages)$/, 'totalPages'],
    [/^(?:total(?:count|items|elements|results|records|entries|size|rows|hits)?|(?:odata)?count)$/, 'total'],
    [/^(?:numberofelements|itemcount|returned)$/, 'count'],
    [/^(?:page|pagenumber|pagenum|pageno|pageindex|currentpage|number)$/, 'page'],
    [/^(?:perpage|pagesize|size|limit|itemsperpage)$/, 'pageSize'],
    [/^(?:offset|skip)$/, 'offset'],
    [/^next(?:page|offset)?$/, 'next'],
    [/^prev(?:ious)?(?:page|offset)?$/, 'previous'],
  ],
  boolean: [
    [/^(?:has(?:more|next)(?:pages?|results|items)?|more)$/, 'hasMore'],
    [/^hasprev(?:ious)?(?:page)?$/, 'hasPrevious'],
    [/^(?:is)?last(?:page)?$/, 'isLast'],
    [/^(?:is)?first(?:page)?$/, 'isFirst'],
    [/^(?:is)?empty$/, 'isEmpty'],
  ],
  string: [
    [/^(?:odata)?next(?:page)?(?:url|uri|link)?$/, 'nextUrl'],
    [/^prev(?:ious)?(?:page)?(?:url|uri|link)?$/, 'previousUrl'],
    [/^first(?:page)?(?:url|uri|link)?$/, 'firstUrl'],
    [/^last(?:page)?(?:url|uri|link)?$/, 'lastUrl'],
    [/^(?:next|prev(?:ious)?)(?:page)?(?:cursor|token|marker)$/, 'nothing'],
  ],
};

function locate({ in: place, path }: PagingInput, { operation, given }: Endpoint, resolve: Resolve) {
  const [name = '', ...rest] = path;
  if (place === 'body') {
    const found = given && follow(given, path, resolve);
    return (
      found && { input: ['body', ...found.at] as Input, type: found.type, docs: found.field?.docs, inUrl: undefined }
    );
  }
  const parameter = operation.parameters.find((one) => one.in === place && (one.wireName ?? one.name) === name);
  const found = parameter && follow(parameter.type, rest, resolve);
  if (!found) return place === 'query' ? { input: ['url', name] as Input, inUrl: name } : undefined;
  const input: Input =
    place === 'query' ? [place, parameter.name, ...found.at] : [place === 'path' ? 'params' : place, parameter.name];
  const inUrl = parameter.style === 'deepObject' ? name + rest.map((key) => `[${key}]`).join('') : path.at(-1);
  const docs: Docs | undefined = (found.field ?? parameter).docs;
  return { input, type: found.type, docs, inUrl: place === 'query' ? inUrl : undefined };
}

function inQuery({ parameters }: Operation, names: RegExp): PagingInput | undefined {
  const found = parameters.find((one) => one.in === 'query' && names.test(loose(one.name)));
  return found && { in: 'query', path: [found.wireName ?? found.name] };
}

/** A client follows the links, but an app may still ask for a page by the parameter that they hold. */
function behindLinks(operation: Operation): Pick<ModelPaging, 'kind' | 'parameter'> {
  const page = inQuery(operation, /^page(?:number|num|no|index)?$/);
  const offset = inQuery(operation, /^(?:offset|skip|start(?:index)?)$/);
  if (page ?? offset) return { kind: page ? 'page' : 'offset', parameter: page ?? offset };
  return {
    kind: 'cursor',
    parameter: inQuery(operation, /cursor|token$|^after$/) ?? { in: 'query', path: ['cursor'] },
  };
}

/** The fields of a page that tell about it, by the wire's paths from the top of the whole body. */
function factsIn(whole: Type, items: string[], paging: Partial<ModelPaging>, resolve: Resolve): Map<string, Fact> {
  const facts = new Map<string, Fact>();
  const visit = (type: Type, path: string[]): void => {
    for (const { name, wireName = name, type: own } of fieldsOf(type, resolve)) {
      const at = [...path, wireName];
      if (at.join() === items.join()) continue;
      const shapes = shapesOf(own, resolve);
      const shape = shapes.find(({ kind }) => kind === 'number') ?? shapes[0];
      const fact = factsByName[shape?.kind ?? '']?.find(([pattern]) => pattern.test(loose(wireName)))?.[1];
      if (fact) facts.set(JSON.stringify(at), fact);
      else if (at.length < 3 && !/^sort$/i.test(wireName)) visit(own, at);
    }
  };
  visit(whole, []);
  // Beside a total, `count` is that of the page.
  const hasTotal = [...facts].some(([at, fact]) => fact === 'total' && !/count"\]$/.test(at.replace(/total\w*/i, '')));
  for (const at of facts.keys()) if (hasTotal && at.endsWith('"count"]')) facts.set(at, 'count');
  for (const fact of statedFacts) if (paging[fact]) facts.set(JSON.stringify(paging[fact]), fact);
  return facts;
}

/** What a field holds where there is no next or previous page, and whether its schema allows that. */
function noneFor({ type, required }: Property, resolve: Resolve): { none: unknown; isValid: boolean } {
  const found = resolve(type);
  const isNullable =
    found.kind === 'union' && found.members.some((one) => one.kind === 'literal' && one.value === null);
  if (isNullable || !required) return { none: isNullable ? null : undefined, isValid: true };
  if (found.kind === 'number') return { none: found.exact ? '0' : 0, isValid: !found.minimum };
  return { none: '', isValid: found.kind !== 'string' || !(found.format || found.minLength || found.pattern) };
}

function fieldsOfPage(endpoint: Endpoint, resolve: Resolve): { fields: Field[]; isValid: boolean } {
  const { operation, reply, list } = endpoint;
  const whole = reply?.content.envelope ?? reply?.type ?? { kind: 'unknown' };
  const paging = operation.paging ?? {};
  let isValid = true;
  const fields = [...factsIn(whole, operation.paging?.items ?? list?.at ?? [], paging, resolve)].flatMap(
    ([text, fact]) => {
      const path = JSON.parse(text) as string[];
      const inner = reply?.content.envelope ? withinBody(path, operation) : path;
      const found = follow(inner && reply ? reply.type : whole, inner ?? path, resolve);
      const field: Field = inner ? { fact, at: found?.at ?? inner } : { fact, at: path, inEnvelope: true };
      if (!found?.field) return field;
      const shapes = shapesOf(found.type, resolve);
      const shape = shapes.find(({ kind }) => kind === 'number' && !/Url$/.test(fact)) ?? shapes[0];
      const as = shape?.kind === 'string' ? 'string' : inner && shape?.kind === 'number' ? shape.exact : undefined;
      const isObject = fact === 'next' && (shape?.kind === 'object' || shape?.kind === 'map');
      if (!/^(?:next|previous|nothing|firstUrl|lastUrl)/.test(fact)) return { ...field, as };
      const end = noneFor(found.field, resolve);
      // Only the next page decides when a client stops, so the others may keep their sample.
      if (!end.isValid && !fact.startsWith('next')) return [];
      isValid &&= end.isValid;
      return { ...field, as: isObject ? ('object' as const) : as, none: end.none };
    },
  );
  return { fields, isValid };
}

/** How the fake API pages a list. `isValid` is false if its schema has no way to say that a page is the last. */
export function planPaging(endpoint: Endpoint, resolve: Resolve): { paging: Paging; isValid: boolean } {
  const { operation, list } = endpoint;
  const stated = operation.paging;
  const { kind, parameter: chooser } = stated?.kind === 'link' ? behindLinks(operation) : (stated ?? {});
  const parameter = chooser && locate(chooser, endpoint, resolve);
  const limit = stated?.size ?? inQuery(operation, /^(?:limit|perpage|pagesize|top|maxresults)$/);
  const size = limit && locate(limit, endpoint, resolve);
  const [bounds] = size?.type ? shapesOf(size.type, resolve) : [];
  const [listType] = list ? shapesOf(list.type, resolve) : [];
  const most = Math.min(
    (bounds?.kind === 'number' && bounds.maximum) || Infinity,
    (listType?.kind === 'array' && listType.maxItems) || Infinity,
  );
  const least = (listType?.kind === 'array' && listType.minItems) || undefined;
  const described = Number(size?.docs?.default);
  const headers = operation.responses.flatMap((response) => (response.status[0] === '2' ? response.headers : []));
  const { fields, isValid } = fieldsOfPage(endpoint, resolve);
  const paging: Paging = {
    kind: kind === 'link' ? undefined : kind,
    parameter: parameter?.input,
    inUrl: parameter?.inUrl,
    size: size?.input,
    usualSize: described > 0 ? described : stated && Math.max(usualSize, least ?? 0),
    least,
    mostSize: most < Infinity ? most : undefined,
    first: stated?.first ?? (kind === 'page' ? 1 : undefined),
    itemCursor: stated?.itemCursor && list && follow(list.items, stated.itemCursor, resolve)?.at,
    before: stated?.before && locate(stated.before, endpoint, resolve)?.input,
    nextHeader: stated?.nextHeader,
    linkHeader: stated?.linkHeader,
    totalHeader: headers.find(({ name }) => /^(?:x-)?total(?:-count)?$/i.test(name))?.name,
    fields: fields.length > 0 ? fields : undefined,
  };
  return { paging, isValid };
}
