import type { ApiCallOptions } from '../base/types.js';
import { toNumber } from './paging-count.js';
import { loadPage, markOf, type PagedCall, positionFingerprint } from './paging-load.js';
import { nextPosition, parameterFor } from './paging-next.js';
import { PagingError, type PagingRules, type Position, valueAt } from './paging-rules.js';
import { looksLikeUrl } from './paging-url.js';

/** The rules of an infinite query. */
export interface QueryPaging extends PagingRules {
  /** The cached data cannot tell the next page, so each page parameter is a bookmark. */
  bookmarks?: boolean;
  /** The cached data is this field of the body. */
  unwrap?: string;
}

/** A page parameter that notes what its reply said. It is plain data, and so outlives dehydration. */
interface Bookmark extends Position {
  next?: Position | null;
  mark?: string | undefined;
}

/** What an infinite query needs of paging. */
export interface Pager {
  initialPageParam: unknown;
  getNextPageParam: (page: unknown, pages: unknown[], param: unknown, params?: unknown[]) => unknown;
  load: (param: unknown, options: ApiCallOptions) => Promise<unknown>;
}

const isBookmark = (param: unknown): param is Bookmark => typeof param === 'object' && param !== null;
const paramOf = ({ at, url }: Position): unknown => at ?? url;

/** Leads an infinite query through the pages of one call. */
export function pagerOf(call: PagedCall, input: unknown, rules: QueryPaging): Pager {
  const own = valueAt(input, parameterFor(rules, input)) ?? rules.initial;
  const first = own ?? rules.first ?? null;
  const bodyOf = (page: unknown): unknown => (rules.unwrap === undefined ? page : { [rules.unwrap]: page });
  /** TanStack Query asks for the next parameter just before it loads that page, and passes on only the parameter. */
  let announced: { param: unknown; position: Position; pages: unknown[]; positions: Bookmark[] } | undefined;

  function positionOf(param: unknown): Bookmark {
    if (isBookmark(param)) return param;
    if (param === first || param === null || param === undefined) return rules.bookmarks ? {} : { at: own };
    const isUrl = typeof param === 'string' && (rules.kind === 'link' || looksLikeUrl(param));
    return isUrl ? { url: param } : { at: param };
  }

  function after(position: Bookmark, page: unknown): Position | undefined {
    if (position.next !== undefined) return position.next ?? undefined;
    const next = nextPosition(rules, { position, input, body: bodyOf(page) });
    // A URL that holds the parameter's value is needed for no more, and its host may be one behind a proxy.
    if (next?.at !== undefined) delete next.url;
    return next;
  }

  function getNextPageParam(page: unknown, pages: unknown[], param: unknown, params = [param]): unknown {
    const loaded = params.length === pages.length ? pages : [page];
    const positions: Bookmark[] = [];
    let next: Position | undefined;
    for (const [index, each] of (loaded === pages ? params : [param]).entries()) {
      const position = next && paramOf(next) === each ? next : positionOf(each);
      positions.push(position);
      next = after(position, loaded[index]);
    }
    // A query cannot look for a page without showing it, so one that is shorter than an earlier one is the last.
    if (!next || next.doubt === 'unlikely') return undefined;
    const position = { ...next };
    // Only a bookmark can note that counting starts at 1, which a first page that calls itself 1 suggests.
    const mayShift = next.tooLowIf !== undefined && Boolean(toNumber(valueAt(bodyOf(page), rules.current)));
    const isPlain = !rules.bookmarks && !mayShift && !next.failure && paramOf(next) !== first;
    const nextParam = isPlain ? paramOf(next) : position;
    announced = { param: nextParam, position, pages: loaded, positions };
    return nextParam;
  }

  async function load(param: unknown, options: ApiCallOptions): Promise<unknown> {
    const known = announced && announced.param === param ? announced : undefined;
    announced = undefined;
    const trail = new Set<string>();
    known?.positions.forEach((position, index) => {
      const mark = position.mark ?? markOf(rules, bodyOf(known.pages[index]));
      if (mark) trail.add(mark);
      trail.add(positionFingerprint(position));
    });
    const wanted = known?.position ?? (param === first ? {} : positionOf(param));
    const { data, next, mark, isShifted } = await loadPage({ call, rules, input, options, trail }, wanted);
    if (isBookmark(param)) Object.assign(param, { next: next ?? null }, mark && { mark });
    else if (isShifted) throw new PagingError('The server does not count its pages from where its description says.');
    return data;
  }

  return { initialPageParam: rules.bookmarks ? {} : first, getNextPageParam, load };
}
