import type { TransportOptions } from '../transports/transport.js';
import type { BodyFormat, ByStatus, ReplyFormat, Styles } from './route.js';

/** What a client knows about one operation. */
export interface ApiRoute {
  method: string;
  path: string;
  /** Replaces the client's base URL. */
  server?: { url: string; variables?: Readonly<Record<string, string>> };
  styles?: { path?: Styles; query?: Styles; headers?: Styles; cookies?: Styles };
  cookies?: (headers: Headers, call: ApiCall) => void;
  /** The query is one value in this format. */
  querystring?: BodyFormat;
  /** The media types of the body. The first is the default. */
  body?: string | (string | BodyFormat)[];
  accept?: string;
  replies?: ByStatus<ReplyFormat>;
  /** The alternative sets of security schemes. */
  security?: string[][];
  /** What happens around the call, outermost first. */
  steps?: ApiStep[];
}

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
  body?: string | Blob | FormData | undefined;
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

/** One call of an operation. */
export interface ApiCall {
  route: ApiRoute;
  input: ApiInput;
  /** The call's options over those of its client. */
  options: ApiCallOptions & ClientOptions;
  client: Client;
  /** Takes the place of the transport, for each attempt. */
  send?: Send;
}

/** Sends a request. `begun` is told when the reply starts to arrive, with the `Response` if there is one. */
export type Send = (request: ApiRequest, options: ApiSettings, begun?: Begun) => Promise<ApiReply>;
export type Begun = (response?: Response) => void;

/** Something that the generated code does around each call of an operation. */
export type ApiStep = (call: ApiCall, next: (call: ApiCall) => Promise<ApiReply>) => Promise<ApiReply>;
