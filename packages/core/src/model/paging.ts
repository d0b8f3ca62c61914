/**
 * How the pages of an operation follow each other. All names are those on the wire. A field of the reply is a path of
 * keys from the top of the whole body, any envelope included.
 */
export interface Paging {
  /** What `parameter` holds. With `link` there is none: `nextUrl` or `linkHeader` leads on, or all is in one page. */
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
  /** The method with which that URL is asked for. By default it is the operation's own, or for `link` `GET`. */
  nextMethod?: string;
  /** The `Link` header holds the URL of the next page. */
  linkHeader?: true;
  /** The field of the last item that is the next cursor. */
  itemCursor?: string[];
  /** An input with which the caller walks backwards. The same field of the first item is then the next cursor. */
  before?: PagingInput;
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

/**
 * What a user states about paging. What is left out is recognised. Nested names are joined by dots, and an empty
 * `items` stands for the body itself.
 */
export interface PagingOptions {
  kind?: Paging['kind'];
  /** The parameter, or else the field of the request body, that chooses the page. */
  parameter?: string;
  /** Its value for the first page. */
  first?: string | number;
  /** The parameter or field that limits the length of a page. */
  size?: string;
  /** The field that lists the items. */
  items?: string;
  /** The field that holds the parameter's next value, or a URL with it. */
  next?: string;
  /** The header that holds the parameter's next value. */
  nextHeader?: string;
  /** The field that holds the URL of the next page. */
  nextUrl?: string;
  /** The field of the last item that is the next cursor. */
  itemCursor?: string;
  /** The field that tells whether more pages follow. */
  hasMore?: string;
  /** The field that tells whether this page is the last. */
  isLast?: string;
  /** The field that counts the items of all pages. */
  total?: string;
  /** The field that counts the pages. */
  totalPages?: string;
}
