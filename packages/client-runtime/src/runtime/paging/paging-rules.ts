/** A place in a request: a part of the input, and the keys within it. */
export type InputPath = readonly [part: 'query' | 'headers' | 'path' | 'body', ...keys: string[]];

/** The keys that lead from the top of a reply's body to a field. */
export type FieldPath = readonly string[];

/** How the pages of an operation follow each other. Names are those on the wire, except in `list`. */
export interface PagingRules {
  kind: 'page' | 'offset' | 'cursor' | 'link';
  parameter?: InputPath;
  /** The parameter takes its numbers as text. */
  asText?: boolean;
  size?: InputPath;
  /** The number of the first page or item. */
  first?: number;
  /** Sent as the parameter when the caller gives none. */
  initial?: string | number;
  items?: FieldPath;
  /** Where the items stand in the data that the caller gets, if not at `items`. */
  list?: FieldPath;
  next?: FieldPath;
  companions?: readonly { parameter: InputPath; next: FieldPath }[];
  nextHeader?: string;
  nextUrl?: FieldPath;
  nextMethod?: string;
  linkHeader?: boolean;
  itemCursor?: FieldPath;
  /** Takes the place of the parameter if the caller gives it, and the walk then goes backwards. */
  before?: InputPath;
  hasMore?: FieldPath;
  isLast?: FieldPath;
  current?: FieldPath;
  pageSize?: FieldPath;
  total?: FieldPath;
  totalPages?: FieldPath;
  /** Credentials that the client adds to each query, and that a next URL may repeat. */
  keys?: readonly string[];
}

/** How to ask for one page, as plain data. An empty one stands for the caller's own request. */
export interface Position {
  /** The value of the parameter. */
  at?: unknown;
  companions?: unknown[];
  /** Asked for in place of the operation's own URL. */
  url?: string;
  /** How many pages and items come before it, where the walk began with the first page. */
  passed?: { pages: number; items: number };
  /** The length of the longest page so far. */
  longest?: number;
  /** How many empty pages come just before it. */
  gaps?: number;
  /** Nothing says that the page exists, or that it does not. `unlikely` follows a page that was not full. */
  doubt?: 'possible' | 'unlikely';
  /** Counting may start at 1. If the reply has this fingerprint, it does, and `at` is one too low. */
  tooLowIf?: string;
  /** Why the page cannot be asked for. */
  failure?: string;
}

/** The next page cannot be known, or the server repeats itself. */
export class PagingError extends Error {
  constructor(reason: string) {
    super(`${reason} State how this operation pages with the \`pagination\` key of the Tapweave config.`);
    this.name = 'PagingError';
  }
}

/** The value at a path, or nothing. */
export function valueAt(value: unknown, path: FieldPath | undefined): unknown {
  return path?.reduce<unknown>((holder, key) => Object.getOwnPropertyDescriptor(Object(holder), key)?.value, value);
}

/** The items of a page. Some servers leave an empty list out. */
export function itemsAt(page: unknown, path: FieldPath | undefined): unknown[] {
  const items = valueAt(page, path);
  return Array.isArray(items) ? items : [];
}

/** A short text that differs for different values. */
export function fingerprint(value: unknown): string {
  const text = JSON.stringify([value], (_, inner: unknown) => (typeof inner === 'bigint' ? inner.toString() : inner));
  let [one, other] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    one = Math.imul(one ^ text.charCodeAt(index), 0x01000193);
    other = Math.imul(other ^ (other >>> 15) ^ text.charCodeAt(index), 0x5bd1e995);
  }
  return `${(one >>> 0).toString(36)}.${(other >>> 0).toString(36)}`;
}

/** Tells pages apart by their items' ids where those are keys, since other fields may change between two requests. */
export function pageFingerprint(items: unknown[]): string {
  const ids = items.map((item) => valueAt(item, ['id']));
  return fingerprint(items.length > 1 && new Set(ids).size === items.length ? ids : items);
}
