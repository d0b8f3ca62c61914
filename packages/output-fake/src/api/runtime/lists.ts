// The declarations below are copied into `fake-api.ts` as text.
import { isData, isList, valueAt, withValue } from './rules.js';
import { type Entry, textOf } from './store.js';

/** What a handler of `msw.ts` tells its resolver. */
export interface Asked {
  request: Request;
  params: Record<string, string>;
  query: unknown;
  body: unknown;
  sample: unknown;
}

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
  envelope?: unknown;
}

/** A place in a request. `url` is a query parameter that only the links of this API have. */
type Input = [place: 'query' | 'body' | 'params' | 'header' | 'url', ...path: string[]];

export interface Paging {
  kind?: 'page' | 'offset' | 'cursor';
  parameter?: Input;
  /** The name of `parameter` in a URL. */
  inUrl?: string;
  size?: Input;
  usualSize?: number;
  mostSize?: number;
  /** How many entries the list's schema demands. */
  least?: number;
  first?: number;
  /** The field of the last item that is the next cursor. */
  itemCursor?: string[];
  /** The input that asks for the items before the one that it names. */
  before?: Input;
  nextHeader?: string;
  linkHeader?: true;
  /** The fields that tell of the page, each with what it holds where there is nothing to tell. */
  fields?: { fact: Fact; at: string[]; as?: 'string' | 'bigint' | 'object'; none?: unknown; inEnvelope?: true }[];
  totalHeader?: string;
}

export type Fact = keyof ReturnType<typeof factsOf>;

/** Whether a field has a value that a filter asks for. Of an object, any field counts, such as a label's name. */
export function matches(field: unknown, wanted: unknown): boolean {
  if (isList(wanted)) return wanted.some((one) => matches(field, one));
  if (isList(field)) return field.some((one) => matches(one, wanted));
  if (isData(wanted)) {
    return Object.entries(wanted).every(([key, bound]) => {
      const [a, b] = [field as number, bound as number];
      const verdict = valueAt({ gt: a > b, gte: a >= b, lt: a < b, lte: a <= b, eq: matches(a, b) }, [key]);
      return verdict ?? (!isData(field) || matches(valueAt(field, [key]), bound));
    });
  }
  if (isData(field)) return Object.values(field).some((one) => !isData(one) && matches(one, wanted));
  return field !== undefined && textOf(field) === textOf(wanted);
}

function inputOf(asked: Asked, input: Input | undefined): string | undefined {
  const [source = 'url', ...path] = input ?? [];
  const [name = ''] = path;
  const { headers, url } = asked.request;
  const value =
    source === 'header'
      ? headers.get(name)
      : source === 'url'
        ? new URL(url).searchParams.get(name)
        : valueAt(asked[source], path);
  if (isData(value)) return Object.keys(value)[0];
  return value === undefined || value === null || value === '' ? undefined : textOf(value);
}

function countOf(text: string | undefined, least: number): number | undefined {
  const count = Math.floor(Number(text));
  return count >= least ? count : undefined;
}

/** A cursor names a place among all entries, so it holds while they are created and deleted. */
function startOf(shown: Entry[], all: Entry[], size: number, paging: Paging, asked: Asked): number {
  const { kind, itemCursor, first = 0 } = paging;
  const given = inputOf(asked, paging.parameter);
  if (given === undefined) return 0;
  if (kind !== 'cursor') return ((countOf(given, first) ?? first) - first) * (kind === 'page' ? size : 1);
  const passed = itemCursor
    ? all.findIndex(({ value }) => matches(valueAt(value, itemCursor), given)) + 1
    : Number(given);
  const before = new Set(all.slice(0, passed));
  return shown.filter((entry) => before.has(entry)).length;
}

function factsOf(shown: Entry[], all: Entry[], paging: Paging, asked: Asked) {
  const { kind, itemCursor, inUrl, first = 0, usualSize = shown.length, mostSize = Infinity } = paging;
  const size = Math.min(countOf(inputOf(asked, paging.size), 1) ?? usualSize, mostSize) || 1;
  const before = inputOf(asked, paging.before);
  const end = before ? shown.findIndex(({ value }) => matches(valueAt(value, itemCursor ?? []), before)) : -1;
  const start = end < 0 ? startOf(shown, all, size, paging, asked) : Math.max(0, end - size);
  const entries = shown.slice(start, end < 0 ? start + size : end);
  const hasMore = end < 0 ? start + size < shown.length : start > 0;
  const totalPages = Math.ceil(shown.length / size);

  /** The value of the parameter that asks for the page with this start. */
  function markOf(offset: number): number | string {
    if (kind !== 'cursor') return first + (kind === 'page' ? Math.floor(offset / size) : offset);
    const previous = shown[offset - 1];
    if (!itemCursor) return previous ? all.indexOf(previous) + 1 : 0;
    return previous ? textOf(valueAt(previous.value, itemCursor)) : '';
  }

  function urlOf(offset: number): string | undefined {
    const url = new URL(asked.request.url);
    if (inUrl !== undefined) url.searchParams.set(inUrl, String(markOf(offset)));
    return inUrl && url.href;
  }

  const back = Math.max(0, Math.min(start, shown.length) - size);
  return {
    entries,
    total: shown.length,
    totalPages,
    count: entries.length,
    pageSize: size,
    offset: start,
    page: Math.floor(start / size) + (kind === 'page' ? first : 1),
    current: markOf(start),
    hasMore,
    isLast: !hasMore,
    hasPrevious: start > 0,
    isFirst: start === 0,
    isEmpty: entries.length === 0,
    next: hasMore ? markOf(start + size) : undefined,
    previous: start > 0 ? markOf(back) : undefined,
    nextUrl: hasMore ? urlOf(start + size) : undefined,
    previousUrl: start > 0 ? urlOf(back) : undefined,
    firstUrl: urlOf(0),
    lastUrl: urlOf(Math.max(0, totalPages - 1) * size),
    nothing: undefined,
  };
}

/** A cursor that is an object has its position as a key, which JavaScript lists before the sample's. */
function typedAs(type: 'string' | 'bigint' | 'object', text: string, sample: unknown): unknown {
  if (type !== 'object') return type === 'bigint' ? BigInt(text) : text;
  const fields = isData(sample) ? sample : {};
  return { ...fields, [text]: Object.values(fields)[0] ?? {} };
}

/** One page of the entries that are shown. `bodyOf` puts its entries into the reply. */
export function pageOf(
  shown: Entry[],
  all: Entry[],
  paging: Paging,
  asked: Asked,
  bodyOf: (entries: Entry[]) => unknown,
): Omit<Answer, 'status'> {
  const facts = factsOf(shown, all, paging, asked);
  const headers: Record<string, string> = {};
  let body = bodyOf(facts.entries);
  let envelope: unknown = {};
  for (const { fact, at, as, none, inEnvelope } of paging.fields ?? []) {
    const told = facts[fact];
    const value = told === undefined ? none : as ? typedAs(as, textOf(told), valueAt(body, at)) : told;
    // In the envelope, `undefined` must be said, to take the default's value away.
    if (inEnvelope) envelope = withValue(withValue(envelope, at, null), at, value);
    else body = withValue(body, at, value);
  }
  if (paging.linkHeader) {
    const { previousUrl: prev, nextUrl: next, firstUrl, lastUrl } = facts;
    const links = Object.entries({ prev, next, last: next && lastUrl, first: prev && firstUrl });
    const link = links.flatMap(([relation, url]) => (url ? `<${url}>; rel="${relation}"` : [])).join(', ');
    Object.assign(headers, { link });
  }
  if (paging.nextHeader) headers[paging.nextHeader] = String(facts.next ?? '');
  if (paging.totalHeader) headers[paging.totalHeader] = String(facts.total);
  return { headers, body, envelope };
}
