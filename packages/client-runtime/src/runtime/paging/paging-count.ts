import { itemsAt, type PagingRules, type Position, pageFingerprint, valueAt } from './paging-rules.js';

/** A page that has arrived, and what was asked for. */
export interface Arrival {
  /** Its `at` is the caller's own value, if this is the caller's own request. */
  position: Position;
  input: unknown;
  body: unknown;
  headers?: Headers;
}

/** Servers write numbers as text too, and as big integers. */
export function toNumber(value: unknown): number | undefined {
  const isNumeric =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && /^\d+$/.test(value));
  return isNumeric ? Number(value) : undefined;
}

/** How many pages and items there are up to the end of this page, at the least. */
export function progressOf(rules: PagingRules, { position, body }: Arrival): Pick<Position, 'passed' | 'longest'> {
  const count = itemsAt(body, rules.items).length;
  const isFirst = position.url === undefined && (toNumber(position.at) ?? 0) <= (rules.first ?? 0);
  const before = position.passed ?? (isFirst ? { pages: 0, items: 0 } : undefined);
  return {
    longest: Math.max(position.longest ?? 0, count),
    ...(before && { passed: { pages: before.pages + 1, items: before.items + count } }),
  };
}

/** Whether the reply's totals say that more follows. Nothing if they do not tell, or disagree. */
export function totalsSayMore(rules: PagingRules, arrival: Arrival): boolean | undefined {
  const { position, body } = arrival;
  const count = itemsAt(body, rules.items).length;
  const { passed, longest = 0 } = progressOf(rules, arrival);
  // Where the walk began in the middle and the numbering is unknown, the lower reading cannot end it too early.
  const before = Math.max(0, (toNumber(position.at) ?? 0) - (rules.first ?? 1));
  const isExact = passed !== undefined || rules.first !== undefined;

  const total = toNumber(valueAt(body, rules.total));
  const size = rules.kind === 'page' ? (toNumber(valueAt(body, rules.pageSize)) ?? longest) : 1;
  const seen = passed?.items ?? before * size + count;
  // What is called a count may be that of this page alone.
  const isOwnLength = total === count && (seen > count || /^count$/i.test(rules.total?.slice(-1)[0] ?? ''));
  const hasItems = total === undefined || total < count || isOwnLength || count === 0 ? undefined : seen < total;

  const pages = toNumber(valueAt(body, rules.totalPages));
  const done = passed?.pages ?? before + 1;
  if (pages === undefined || (pages === 0 && count > 0)) {
    return hasItems && !passed && !(isExact && rules.kind === 'offset') ? undefined : hasItems;
  }
  if (done >= pages) return hasItems && passed ? undefined : false;
  return isExact || done + 1 < pages ? true : undefined;
}

/** The next page by arithmetic. `hasMore` is what the reply says, if it does. */
export function countOn(rules: PagingRules, arrival: Arrival, hasMore: boolean | undefined): Position | undefined {
  const { position, input, body } = arrival;
  const items = itemsAt(body, rules.items);
  const more = hasMore ?? totalsSayMore(rules, arrival);
  if (more === false || (items.length === 0 && !more)) return undefined;
  // A server that flags every page, however empty, would keep the walk going for ever.
  const isBounded = rules.kind === 'page' && totalsSayMore(rules, arrival) === true;
  if (items.length === 0 && !isBounded && (rules.kind === 'offset' || (position.gaps ?? 0) >= 10)) {
    return { failure: 'The reply says that more follows, but has no items to count on from.' };
  }
  const given = toNumber(position.at);
  if (given === undefined && (position.at !== undefined || position.url !== undefined)) {
    return { failure: 'The reply does not tell the next page, and this one has no number to count on from.' };
  }

  const known = given ?? rules.first ?? toNumber(valueAt(body, rules.current));
  const next: Position = {
    at: (known ?? 0) + (rules.kind === 'page' ? 1 : items.length),
    ...progressOf(rules, arrival),
  };
  if (items.length === 0) next.gaps = (position.gaps ?? 0) + 1;
  // Page 1 exists in either numbering, and the reply to it shows which the server has.
  if (rules.kind === 'page' && !known && items.length > 0) next.tooLowIf = pageFingerprint(items);
  if (rules.kind === 'offset' && known === undefined) next.tooLowIf = pageFingerprint(items.slice(-1));
  if (more) return next;
  // Servers cut a page size down without a word, though not to 1, so a first page is not short for being less than asked.
  const asked = Math.min(toNumber(valueAt(input, rules.size)) ?? 0, 2);
  const full = Math.max(position.longest ?? 0, asked);
  return { ...next, doubt: items.length < full ? 'unlikely' : 'possible' };
}
