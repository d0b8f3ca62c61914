// The declarations below are copied into `query.ts` as text, each only where it is used.
import type { DataTag, InfiniteData, QueryOptions, SkipToken } from '@tanstack/query-core';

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

/** Never set either. `useQueries` infers the type of `error` from it alone. */
export interface QueryWitness<Call extends Operation> extends ErrorWitness<Call> {
  throwOnError?: (error: ErrorOf<Call>) => boolean;
}

/** Makes the options of a query. Only with `skipToken` may they lack a function, which the suspense hooks need. */
export interface Skippable<Call extends Operation, Options extends { queryFn: unknown }> {
  (...args: Parameters<Call>): Options;
  (
    input: Parameters<Call>[0] | SkipToken,
    options?: OptionsOf<Call>,
  ): Omit<Options, 'queryFn'> & { queryFn: Options['queryFn'] | SkipToken };
  // `ReturnType` and `Parameters` read the last signature.
  (...args: Parameters<Call>): Options;
}

export type QueryFactory<Call extends Operation> = Skippable<
  Call,
  QueryWitness<Call> & {
    queryKey: DataTag<OperationKey, QueryDataOf<Call>, ErrorOf<Call>>;
    queryFn: (context: { signal: AbortSignal }) => Promise<QueryDataOf<Call>>;
  }
>;

/** A page number, an offset, a cursor or a URL. `null` stands for the caller's own request. */
export type PageParam = string | number | null;

/** The page parameter where a page's data does not tell the next page. An object notes what its reply said. */
export type PageBookmark = PageParam | object;

export type InfiniteQueryFactory<Call extends Operation, Param = PageParam> = Skippable<
  Call,
  ErrorWitness<Call> & {
    queryKey: DataTag<OperationKey, InfiniteData<QueryDataOf<Call>, Param>, ErrorOf<Call>>;
    queryFn: (context: { signal: AbortSignal; pageParam: Param }) => Promise<QueryDataOf<Call>>;
    initialPageParam: Param;
    getNextPageParam: (page: QueryDataOf<Call>, pages: QueryDataOf<Call>[], param: Param) => Param | undefined;
  }
>;

/** Lets `mutate()` be called with no argument. */
export type Nothing = ReturnType<() => void>;

export type MutationFactory<Call extends Operation> = (options?: OptionsOf<Call>) => ErrorWitness<Call> & {
  mutationKey: OperationKey;
  mutationFn: (input: [] extends Parameters<Call> ? InputOf<Call> | Nothing : InputOf<Call>) => Promise<DataOf<Call>>;
};

interface ServerOptions {
  baseUrl?: string;
  serverVariables?: object;
  parameters?: object;
  axios?: { defaults: { baseURL?: string } };
}

interface CallOptions extends ServerOptions {
  client?: { options: ServerOptions };
  signal?: AbortSignal;
}

type Fields = Record<string, unknown>;

type MakeKey = (input?: Fields | symbol, options?: CallOptions) => OperationKey;

/** Stands where the types of one operation meet code that serves them all. */
function typed<Value>(value: unknown): Value {
  return value as Value;
}

/** TanStack Query takes all dates for equal when it filters, and cannot hash a big integer, so a key holds them as text. */
function keyPart(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON();
  if (typeof value === 'bigint') return value.toString();
  if (Array.isArray(value)) return value.map(keyPart);
  if (typeof value !== 'object' || value === null) return value;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, keyPart(inner)]));
}

export function keyOf<Factory>(...prefix: string[]): Factory {
  const makeKey: MakeKey = (input = {}, options = {}) => {
    const { serverVariables, parameters, ...shared } = options.client?.options ?? {};
    const baseUrl = options.baseUrl ?? shared.baseUrl ?? (options.axios ?? shared.axios)?.defaults.baseURL;
    const server = {
      ...(baseUrl !== undefined && { baseUrl }),
      ...(serverVariables && { serverVariables }),
      ...(parameters && { parameters: keyPart(parameters) }),
    };
    // A skipped query must not share the entry of one without input.
    const key = [...prefix, typeof input === 'symbol' ? null : keyPart(input)];
    return Object.keys(server).length > 0 ? [...key, server] : key;
  };
  return typed(makeKey);
}

/** Runs a request that both the cache and the caller can abort. React Native lacks `AbortSignal.any`. */
async function abortable(
  options: CallOptions,
  signal: AbortSignal,
  send: (options: CallOptions) => unknown,
): Promise<unknown> {
  const controller = new AbortController();
  const signals = [options.signal, signal].flatMap((each) => each ?? []);
  const abort = (): void => controller.abort(signals.find(({ aborted }) => aborted)?.reason);
  for (const each of signals) each.addEventListener('abort', abort);
  if (signals.some(({ aborted }) => aborted)) abort();
  try {
    return (await send({ ...options, signal: controller.signal })) ?? null;
  } finally {
    options.signal?.removeEventListener('abort', abort);
  }
}

type Send = (input: unknown, options: CallOptions | undefined) => Promise<unknown>;

export function queryOf<Factory>(call: Operation, makeKey: unknown): Factory {
  return typed((input: Fields | symbol = {}, options: CallOptions = {}) => ({
    queryKey: typed<MakeKey>(makeKey)(input, options),
    queryFn:
      typeof input === 'symbol'
        ? input
        : ({ signal }: { signal: AbortSignal }) => abortable(options, signal, (own) => typed<Send>(call)(input, own)),
  }));
}

type MakePager = (input: unknown) => { load: (param: unknown, options: never) => Promise<unknown> };

export function infiniteQueryOf<Factory>(makeKey: unknown, makePager: MakePager): Factory {
  return typed((input: Fields | symbol = {}, options: CallOptions = {}) => {
    const { load, ...pager } = makePager(input);
    const queryFn = ({ signal, pageParam }: { signal: AbortSignal; pageParam: unknown }): Promise<unknown> =>
      abortable(options, signal, (own) => load(pageParam, typed<never>(own)));
    return {
      queryKey: [...typed<MakeKey>(makeKey)(input, options), 'infinite'],
      queryFn: typeof input === 'symbol' ? input : queryFn,
      ...pager,
    };
  });
}

export function mutationOf<Factory>(call: Operation, ...mutationKey: string[]): Factory {
  return typed((options?: CallOptions) => ({
    mutationKey,
    mutationFn: (input: unknown) => typed<Send>(call)(input, options),
  }));
}

interface MutationContext {
  client?: { invalidateQueries: (filters: { queryKey: OperationKey }) => Promise<void> };
}

/** Invalidates within the mutation's function, so that it holds whichever callbacks the caller adds. */
export function invalidatingOf<Factory>(call: Operation, mutationKey: string[], stale: OperationKey[]): Factory {
  return typed((options?: CallOptions) => ({
    mutationKey,
    async mutationFn(input: unknown, { client }: MutationContext = {}) {
      if (!client) throw new TypeError('`invalidates` needs a mutation that TanStack Query 5.89 or later runs');
      const data = await typed<Send>(call)(input, options);
      await Promise.all(stale.map((queryKey) => client.invalidateQueries({ queryKey })));
      return data;
    },
  }));
}

/** @deprecated Nothing takes this type. Infinite queries get their rules from the client's runtime. */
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
