import { type Arrival, countOn, progressOf, toNumber, totalsSayMore } from './paging-count.js';
import { type InputPath, itemsAt, type PagingRules, type Position, valueAt } from './paging-rules.js';
import { linksOf, looksLikeUrl, queryValue, resolveUrl } from './paging-url.js';

/** The ways in which servers say that there is no next cursor. */
const isNone = (value: unknown): boolean => !value || value === -1;

/** The input that chooses the page for this call. */
export function parameterFor(rules: PagingRules, input: unknown): InputPath | undefined {
  return valueAt(input, rules.before) === undefined ? rules.parameter : rules.before;
}

/** The value of the parameter in a URL. An object's fields stand there by their own name, or in brackets. */
function valueInUrl({ parameter, kind }: PagingRules, url: string): unknown {
  const [, name = '', ...keys] = parameter ?? [];
  const value = queryValue(url, name + keys.map((key) => `[${key}]`).join('')) ?? (keys[0] && queryValue(url, keys[0]));
  return kind === 'cursor' ? value : toNumber(value);
}

function byUrl(rules: PagingRules, { position }: Arrival, reference: string): Position {
  const at = rules.parameter && valueInUrl(rules, reference);
  if (at !== undefined && rules.parameter?.[0] === 'body') return { at };
  return { url: position.url ? resolveUrl(position.url, reference) : reference, ...(at !== undefined && { at }) };
}

/** The next page as the reply names it. `null` if it says that there is none, and nothing if it is silent. */
function namedNext(rules: PagingRules, arrival: Arrival): Position | null | undefined {
  const { body, headers } = arrival;
  const isNamed = rules.next ?? rules.nextUrl ?? rules.nextHeader ?? rules.itemCursor;
  // Descriptions often leave the header out.
  const links = linksOf((rules.linkHeader || (!isNamed && rules.parameter) ? headers?.get('link') : '') ?? '');
  const link = links.get('next');
  if (link) return byUrl(rules, arrival, link);

  // JSON:API lets a link be an object.
  const given = valueAt(body, rules.nextUrl);
  const url = valueAt(given, ['href']) ?? given;
  if (url && typeof url === 'string') {
    const isUrl = !rules.parameter || looksLikeUrl(url) || (rules.kind !== 'cursor' && toNumber(url) === undefined);
    return isUrl ? byUrl(rules, arrival, url) : { at: rules.kind === 'cursor' ? url : toNumber(url) };
  }
  const value = (rules.nextHeader ? headers?.get(rules.nextHeader) : undefined) ?? valueAt(body, rules.next);
  if (typeof value === 'string' && looksLikeUrl(value)) {
    const at = valueInUrl(rules, value);
    if (at !== undefined || rules.next?.[rules.next.length - 1] === 'next') return byUrl(rules, arrival, value);
  }
  if (!isNone(value)) {
    const companions = rules.companions?.map(({ next }) => valueAt(body, next) ?? null);
    return { at: rules.kind === 'cursor' ? value : (toNumber(value) ?? value), ...(companions && { companions }) };
  }
  if (url) return { failure: 'What should be the URL of the next page is no text.' };
  const hasOtherLinks = ['prev', 'previous', 'first', 'last'].some((relation) => links.has(relation));
  return hasOtherLinks || value !== undefined || url !== undefined ? null : undefined;
}

function afterItem(rules: PagingRules, { body, input }: Arrival, hasMore: boolean | undefined): Position | undefined {
  const items = itemsAt(body, rules.items);
  if (items.length === 0 && !hasMore) return undefined;
  const at = valueAt(items[parameterFor(rules, input) === rules.before ? 0 : items.length - 1], rules.itemCursor);
  return at === undefined || at === null ? { failure: 'The page has no item with a cursor to go on from.' } : { at };
}

/** What the reply says about more pages, by a flag. */
function flagOf(rules: PagingRules, body: unknown): boolean | undefined {
  const [hasMore, isLast] = [valueAt(body, rules.hasMore), valueAt(body, rules.isLast)];
  return typeof hasMore === 'boolean' ? hasMore : typeof isLast === 'boolean' ? !isLast : undefined;
}

/** The page after this one, or nothing at the end. What the reply says beats arithmetic. */
export function nextPosition(rules: PagingRules, arrival: Arrival): Position | undefined {
  const hasMore = flagOf(rules, arrival.body);
  if (hasMore === false) return undefined;
  const isCounted = rules.kind === 'page' || rules.kind === 'offset';
  const named = namedNext(rules, arrival);
  if (named) return isCounted ? { ...named, ...progressOf(rules, arrival) } : named;
  if (rules.itemCursor) return afterItem(rules, arrival, hasMore);
  if (!isCounted) return hasMore ? { failure: 'The reply says that more follows, but not where.' } : undefined;
  if (named === null && !hasMore) return undefined;

  const wouldName = rules.next ?? rules.nextUrl ?? rules.nextHeader ?? rules.linkHeader;
  const isLinked = arrival.position.url !== undefined;
  if (!wouldName || hasMore || (!isLinked && totalsSayMore(rules, arrival))) return countOn(rules, arrival, hasMore);
  // A browser hides the headers that the server does not expose, so there a missing one proves nothing.
  const mayBeHidden = 'location' in globalThis && arrival.headers && !rules.next && !rules.nextUrl;
  return mayBeHidden && !isLinked ? countOn(rules, arrival, undefined) : undefined;
}
