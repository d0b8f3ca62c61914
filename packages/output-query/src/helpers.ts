// The declarations below are copied into `query.ts` as text, each only where it is used.
import type { DataTag, InfiniteData, QueryOptions } from '@tanstack/query-core';

/** A function of the client. */
export interface Operation {
  (...args: never[]): Promise<unknown>;
  isError(error: unknown): boolean;
}

export type InputOf<Call extends Operation> = NonNullable<Parameters<Call>[0]>;

export type OptionsOf<Call extends Operation> = NonNullable<Parameters<Call>[1]>;

export type DataOf<Call extends Operation> = Awaited<ReturnType<Call>>;

/** A failure that the server answered with, or one without a `status`, such as a lost connection. */
export type ErrorOf<Call extends Operation> =
  | (Call['isError'] extends (error: unknown) => error is infer Failure ? Failure : never)
  | (Error & { status?: undefined });

/** The cache cannot hold `undefined`, so an empty reply is `null` there. */
export type QueryDataOf<Call extends Operation> =
  undefined extends DataOf<Call> ? Exclude<DataOf<Call>, undefined> | null : DataOf<Call>;

/** From the general to the particular: the group, the operation, its input, and the server if the call chooses one. */
export type OperationKey = readonly unknown[];

/** Makes the key of a query. With a part of the input, or none, it is a filter for all queries that share that part. */
export type KeyFactory<Call extends Operation> = (
  input?: { [Part in keyof InputOf<Call>]?: Partial<InputOf<Call>[Part]> },
  options?: OptionsOf<Call>,
) => DataTag<OperationKey, QueryDataOf<Call>, ErrorOf<Call>>;

/** Never set. Adapters infer the type of `error` from it. */
export type ErrorWitness<Call extends Operation> = Pick<QueryOptions<unknown, ErrorOf<Call>>, 'retryDelay'>;

export type QueryFactory<Call extends Operation> = (...args: Parameters<Call>) => ErrorWitness<Call> & {
  queryKey: DataTag<OperationKey, QueryDataOf<Call>, ErrorOf<Call>>;
  queryFn: (context: { signal: AbortSignal }) => Promise<QueryDataOf<Call>>;
};

/** A page number, an offset or a cursor. `null` asks for the first page where that has no cursor. */
export type PageParam = string | number | null;

export type InfiniteQueryFactory<Call extends Operation> = (...args: Parameters<Call>) => ErrorWitness<Call> & {
  queryKey: DataTag<OperationKey, InfiniteData<QueryDataOf<Call>, PageParam>, ErrorOf<Call>>;
  queryFn: (context: { signal: AbortSignal; pageParam: PageParam }) => Promise<QueryDataOf<Call>>;
  initialPageParam: PageParam;
  getNextPageParam: (page: QueryDataOf<Call>, pages: QueryDataOf<Call>[], param: PageParam) => PageParam | undefined;
};

/** Lets `mutate()` be called with no argument. */
export type Nothing = ReturnType<() => void>;

export type MutationFactory<Call extends Operation> = (options?: OptionsOf<Call>) => ErrorWitness<Call> & {
  mutationKey: OperationKey;
  mutationFn: (input: [] extends Parameters<Call> ? InputOf<Call> | Nothing : InputOf<Call>) => Promise<DataOf<Call>>;
};

interface ServerOptions {
  baseUrl?: string;
  serverVariables?: object;
  axios?: { defaults: { baseURL?: string } };
}

interface CallOptions extends ServerOptions {
  client?: { options: ServerOptions };
  signal?: AbortSignal;
}

type Fields = Record<string, unknown>;

type MakeKey = (input?: Fields, options?: CallOptions) => OperationKey;

/** Stands where the types of one operation meet code that serves them all. */
function typed<Value>(value: unknown): Value {
  return value as Value;
}

export function keyOf<Factory>(...prefix: string[]): Factory {
  const makeKey: MakeKey = (input = {}, options = {}) => {
    const { serverVariables, ...shared } = options.client?.options ?? {};
    const baseUrl = options.baseUrl ?? shared.baseUrl ?? (options.axios ?? shared.axios)?.defaults.baseURL;
    const server = { ...(baseUrl !== undefined && { baseUrl }), ...(serverVariables && { serverVariables }) };
    return Object.keys(server).length > 0 ? [...prefix, input, server] : [...prefix, input];
  };
  return typed(makeKey);
}

async function load(call: Operation, input: Fields, options: CallOptions, signal: AbortSignal): Promise<unknown> {
  const either = options.signal ? AbortSignal.any([options.signal, signal]) : signal;
  return (await typed<(...args: unknown[]) => unknown>(call)(input, { ...options, signal: either })) ?? null;
}

export function queryOf<Factory>(call: Operation, makeKey: unknown): Factory {
  return typed((input: Fields = {}, options: CallOptions = {}) => ({
    queryKey: typed<MakeKey>(makeKey)(input, options),
    queryFn: ({ signal }: { signal: AbortSignal }) => load(call, input, options, signal),
  }));
}

export function mutationOf<Factory>(call: Operation, ...mutationKey: string[]): Factory {
  return typed((options?: CallOptions) => ({
    mutationKey,
    mutationFn: (input: unknown) => typed<(...args: unknown[]) => unknown>(call)(input, options),
  }));
}

/** Which input chooses the page, and the paths in a reply that tell of the next one. */
export interface Paging {
  kind: 'page' | 'offset' | 'cursor';
  in: 'query' | 'body';
  parameter: string;
  first?: string | number;
  size?: string;
  maxSize?: number;
  items?: string[];
  next?: string[];
  itemCursor?: string;
  hasMore?: string[];
  total?: string[];
  totalPages?: string[];
}

function read(value: unknown, path: string[] | undefined): unknown {
  return path?.reduce<unknown>((holder, key) => Object.getOwnPropertyDescriptor(Object(holder), key)?.value, value);
}

function itemsOf(page: unknown, paging: Paging): unknown[] {
  const items = read(page, paging.items);
  return Array.isArray(items) ? items : [];
}

function nextCursor(page: unknown, paging: Paging): PageParam {
  const [lastItem] = itemsOf(page, paging).slice(-1);
  const cursor = paging.itemCursor ? read(lastItem, [paging.itemCursor]) : read(page, paging.next);
  if (typeof cursor !== 'string') return typeof cursor === 'number' ? cursor : null;
  const query = /^(?:https?:\/\/[^?]*|\/[^?]*)?\?([^#]*)/.exec(cursor)?.[1];
  return (query ? new URLSearchParams(query).get(paging.parameter) : cursor) || null;
}

function nextNumber(pages: unknown[], current: number, input: Fields, paging: Paging): PageParam {
  const page = pages[pages.length - 1];
  const count = itemsOf(page, paging).length;
  if (count === 0) return null;
  const next = current + (paging.kind === 'page' ? 1 : count);
  const passed = next - Number(paging.first);
  const [total, totalPages] = [read(page, paging.total), read(page, paging.totalPages)];
  const longest = Math.max(...pages.map((each) => itemsOf(each, paging).length));
  if (read(page, paging.hasMore) === true) return next;
  if (typeof totalPages === 'number') return passed < totalPages ? next : null;
  if (typeof total === 'number') {
    const seen = paging.kind === 'page' ? (passed - 1) * longest + count : passed;
    return seen < total ? next : null;
  }
  // A short page is the last. Servers cut a large page size down without a word, most often to 100.
  const asked = Number(paging.size && read(input, [paging.in, paging.size])) || 0;
  return count < Math.max(longest, Math.min(asked, paging.maxSize ?? 100)) ? null : next;
}

export function infiniteQueryOf<Factory>(call: Operation, makeKey: unknown, paging: Paging): Factory {
  return typed((input: Fields = {}, options: CallOptions = {}) => ({
    queryKey: [...typed<MakeKey>(makeKey)(input, options), 'infinite'],
    queryFn({ signal, pageParam }: { signal: AbortSignal; pageParam: PageParam }) {
      const part = { ...typed<Fields>(input[paging.in]), [paging.parameter]: pageParam ?? undefined };
      return load(call, { ...input, [paging.in]: part }, options, signal);
    },
    initialPageParam: read(input, [paging.in, paging.parameter]) ?? paging.first ?? null,
    getNextPageParam(page: unknown, pages: unknown[], current: PageParam) {
      if (read(page, paging.hasMore) === false) return undefined;
      const next =
        paging.kind === 'cursor' ? nextCursor(page, paging) : nextNumber(pages, Number(current), input, paging);
      return next === null || next === current ? undefined : next;
    },
  }));
}
