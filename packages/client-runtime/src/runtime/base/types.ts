import type { TransportOptions } from '../transports/transport.js';
import type { BodyFormat, ByStatus, Payload, Reading, Styles } from './route.js';

/** What a client knows about one operation. */
export interface ApiRoute {
  method: string;
  path: string;
  /** Replaces the client's base URL. */
  server?: Server & { find: (server: Server, call: ApiCall, baseUrl: string) => string };
  styles?: { path?: Styles; query?: Styles; headers?: Styles; cookies?: Styles; write: WriteParameter };
  cookies?: (headers: Headers, call: ApiCall) => void;
  /** Writes the query, where that is one value. */
  querystring?: (query: unknown) => string;
  /** The media types of the body. The first is the default. */
  body?: string | (string | BodyFormat)[];
  write?: WriteBody;
  /** The media types in which a success is asked for. */
  accept?: string;
  replies?: ByStatus<Reading>;
  /** Gives the headers that the description lists for a reply, as values of their types. */
  typedHeaders?: (reply: ApiReply) => object;
  /** The alternative sets of security schemes. */
  security?: string[][];
  /** What happens around the call, outermost first. */
  steps?: ApiStep[];
}

/** A base URL with the defaults of its variables. */
export interface Server {
  url: string;
  variables?: Readonly<Record<string, string>>;
}

export type WriteParameter = (
  place: 'path' | 'query' | 'headers',
  name: string,
  value: unknown,
  route: ApiRoute,
) => string;
export type WriteBody = (input: ApiInput, route: ApiRoute) => Payload | Promise<Payload>;

/** The first argument of any operation. */
export interface ApiInput {
  path?: unknown;
  query?: unknown;
  headers?: unknown;
  cookies?: unknown;
  body?: unknown;
  contentType?: string | undefined;
}

/** A request that is about to be sent. */
export interface ApiRequest {
  method: string;
  url: string;
  headers: Headers;
  body?: Payload['body'] | undefined;
  /** The body came from a stream, so the request is never retried. */
  once?: boolean | undefined;
  /** The client's base URL, with which `url` starts unless it leads elsewhere. */
  baseUrl?: string | undefined;
  signal?: AbortSignal | undefined;
  route: ApiRoute;
}

/** A reply with its body read. */
export interface ApiReply {
  status: number;
  headers: Headers;
  data: unknown;
  /** Whether the call succeeds, where its status does not decide that. */
  ok?: boolean;
  /** What axios rejected with. */
  cause?: unknown;
  /** The described kinds of value, where the body is of none. The call fails, unless something mends its `data`. */
  unfit?: string;
}

/** Stands between the call and the server. Each `next` sends the request anew, with fresh credentials. */
export type ApiMiddleware = (
  request: ApiRequest,
  next: (request: ApiRequest) => Promise<ApiReply>,
) => Promise<ApiReply>;

/** When and how a failed request is repeated. */
export interface ApiRetry {
  /** How often a request is repeated at most. The default is 2. */
  limit?: number;
  /** The first pause in milliseconds, which doubles each time. The default is 300. */
  delay?: number;
  /** The longest pause. A server that asks for more is not tried again. The default is 30,000. */
  maxDelay?: number;
  /** The default is the idempotent methods. */
  methods?: string[];
  /** The default is 408, 429, 500, 502, 503 and 504. */
  statuses?: number[];
}

/** The options that both a client and a single call take. */
export interface ApiSettings extends TransportOptions {
  /** What stands before each path. */
  baseUrl?: string | undefined;
  /** A header with the value `null` is taken away. */
  headers?: Headers | Record<string, string | null | undefined> | undefined;
  /** Milliseconds for each attempt, after which it fails with a `TimeoutError`. */
  timeout?: number | undefined;
  /** Repeats requests that failed in passing. A number is the `limit`. */
  retry?: number | ApiRetry | undefined;
  /** Outermost first. That of a call runs inside that of its client. */
  middleware?: ApiMiddleware[] | undefined;
  /** Further options for the platform, such as `credentials`. */
  init?: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'> | undefined;
}

/** The options of a client, as the runtime sees them. */
export interface ClientOptions extends ApiSettings {
  auth?: object | undefined;
  parameters?: object | undefined;
  serverVariables?: object | undefined;
  /** Replacements for the servers that single operations name, by their URL in the description. */
  servers?: Record<string, string> | undefined;
}

/** Holds the options that calls share. */
export interface Client<Options extends ClientOptions = ClientOptions> {
  readonly options: Options;
  /** Changes these options and keeps the others. */
  configure(options: Options): void;
}

/** The second argument of an operation. */
export interface ApiCallOptions extends ApiSettings {
  /** Without one, the call uses `defaultClient`. */
  client?: Client | undefined;
  /** For generated code: runs inside the route's own steps, where input and reply are as on the wire. */
  innerStep?: ApiStep | undefined;
  signal?: AbortSignal | undefined;
}

/** The form in which a call wants its success. */
export interface Wanted {
  /** The media type that `as` asks for. */
  as?: string | undefined;
  /** How it is read, if not in the route's usual way. */
  success?: Reading | undefined;
  /** The bytes, as they arrive. */
  stream?: boolean | undefined;
}

/** One call of an operation. */
export interface ApiCall {
  route: ApiRoute;
  input: ApiInput;
  /** The call's options over those of its client. */
  options: ApiCallOptions & ClientOptions & Wanted;
  client: Client;
  /** The base URL that the call itself gives. */
  baseUrl?: string | undefined;
  /** Takes the place of the transport, for each attempt. */
  send?: Send;
}

/** Sends a request. `begun` is told when the reply starts to arrive, with the `Response` if there is one. */
export type Send = (request: ApiRequest, options: ApiSettings & Wanted, begun?: Begun) => Promise<ApiReply>;
export type Begun = (response?: Response) => void;

/** Something that the generated code does around each call of an operation. */
export type ApiStep = (call: ApiCall, next: (call: ApiCall) => Promise<ApiReply>) => Promise<ApiReply>;
