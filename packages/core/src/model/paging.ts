/**
 * How the pages of an operation follow each other. All names are those on the wire. A field of the reply is a path of
 * keys from the top of the whole body, any envelope included.
 */
export interface Paging {
  /** What `parameter` holds. With `link` the reply gives the whole URL of the next page, and no parameter is needed. */
  kind: 'page' | 'offset' | 'cursor' | 'link';
  /** The input that chooses the page. */
  parameter?: PagingInput;
  /** The input that limits the length of a page. */
  size?: PagingInput;
  /** The number of the first page, or the offset of the first item, if that is known. */
  first?: number;
  /** What the user's config says to send as `parameter` when the caller gives none. */
  initial?: string | number;
  /** The list. The path is empty if the body itself is the list, and absent if no one list stands out. */
  items?: string[];
  /** The value of `parameter` for the next page. */
  next?: string[];
  /** Further inputs that go with `parameter`, each with the field that holds its next value. */
  companions?: { parameter: PagingInput; next: string[] }[];
  /** A header of the reply that holds what `next` would. */
  nextHeader?: string;
  /** The URL of the next page. */
  nextUrl?: string[];
  /** The method with which that URL is asked for, if it is not `GET`. */
  nextMethod?: string;
  /** The `Link` header holds the URL of the next page. */
  linkHeader?: true;
  /** The field of the last item that is the next cursor. */
  itemCursor?: string[];
  /** A flag that more pages follow. */
  hasMore?: string[];
  /** A flag that no more pages follow. */
  isLast?: string[];
  /** The reply's own page number or offset. */
  current?: string[];
  /** The length of a full page, as the server applied it. */
  pageSize?: string[];
  /** The count of the items of all pages. */
  total?: string[];
  totalPages?: string[];
}

/** A place in a request. */
export interface PagingInput {
  in: 'query' | 'header' | 'path' | 'body';
  /** The name of a parameter or of a field of the body, and then the keys within it, if it is an object. */
  path: string[];
}
