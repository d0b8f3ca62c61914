import axios, { type AxiosInstance, type AxiosRequestConfig, type AxiosResponse } from 'axios';
import { readReply } from '../base/reply.js';
import { mergeHeaders } from '../base/request.js';
import { entriesOf, own } from '../base/route.js';
import { abortReason, namedError } from '../base/timeout.js';
import type { ApiReply, ApiRequest, ApiSettings, Begun, Wanted } from '../base/types.js';
import { isStreamed } from '../optional/streamed.js';
import { readThrough, toHeaders } from './axios-adapter.js';
import { follow, toSource } from './axios-source.js';

/** The options that only an axios client has. */
export interface TransportOptions {
  /** The instance that sends the requests, with its defaults and interceptors. */
  axios?: AxiosInstance | undefined;
  /** Further options for axios. */
  axiosConfig?: AxiosRequestConfig<unknown> | undefined;
  onUploadProgress?: AxiosRequestConfig['onUploadProgress'] | undefined;
  onDownloadProgress?: AxiosRequestConfig['onDownloadProgress'] | undefined;
}

type Options = ApiSettings & TransportOptions & Wanted;

/** What axios asks for unless it is told otherwise. */
const stockAccept = 'application/json, text/plain, */*';

/** The base URL that the options give, or else the instance. */
export function chosenBaseUrl(options: Options): string | undefined {
  return options.baseUrl ?? options.axiosConfig?.baseURL ?? (options.axios ?? axios).defaults.baseURL;
}

/** The transport's options for a request that must not say who the caller is: no defaults and no interceptors. */
export function anonymous(options: Options): Options {
  const { adapter = [], proxy, timeout = 0 } = { ...(options.axios ?? axios).defaults, ...options.axiosConfig };
  const bare = new axios.Axios({ adapter, timeout, ...(proxy !== undefined && { proxy }) });
  return { axios: bare as AxiosInstance };
}

/** The headers that the transport adds by itself. */
export function ownHeaders(options: Options): Record<string, string | null> {
  const { headers } = (options.axios ?? axios).defaults;
  const given = [headers?.common, headers, options.axiosConfig?.headers].flatMap(entriesOf);
  const texts = given.filter(([, value]) => typeof value === 'string' || typeof value === 'number');
  return mergeHeaders(Object.fromEntries(texts.map(([name, value]) => [name, String(value)])));
}

function headersOf(request: ApiRequest, options: Options): Record<string, string | false> {
  // Without `false`, axios would label an empty POST as a form.
  const headers: Record<string, string | false> = request.body === undefined ? { 'content-type': false } : {};
  // As `fetch` does. Where JSON comes first, some servers label plain text so.
  if (!request.headers.has('accept') && own(ownHeaders(options), 'accept') === stockAccept)
    Object.assign(headers, { accept: '*/*' });
  // `false` also keeps axios from sending a default of the instance.
  for (const [name, value] of Object.entries(mergeHeaders(options.headers))) if (value === null) headers[name] = false;
  request.headers.forEach((value, name) => {
    headers[name] = value;
  });
  // A browser labels a form itself, but React Native's networking has to be told.
  if (request.body instanceof FormData && 'getParts' in request.body) headers['content-type'] = 'multipart/form-data';
  return headers;
}

/** The URL in the two parts that axios knows, so that an interceptor can change either. */
function splitUrl({ url, baseUrl = '' }: ApiRequest, options: Options): { baseURL: string; url: string } {
  const base = baseUrl.replace(/\/$/, '');
  const rest = url.slice(base.length);
  // A server that the description gives as a path belongs to the API, wherever that is served.
  const isBase = base.includes('//') || chosenBaseUrl(options) === baseUrl;
  return isBase && url.startsWith(base) && /^\/(?!\/)/.test(rest)
    ? { baseURL: baseUrl, url: rest }
    : { baseURL: '', url };
}

function toConfig(request: ApiRequest, options: Options): AxiosRequestConfig<unknown> {
  const { axiosConfig, init, onUploadProgress, onDownloadProgress } = options;
  return {
    ...(init && { fetchOptions: init }),
    ...(init?.credentials && { withCredentials: init.credentials === 'include' }),
    ...(init?.redirect === 'manual' && { maxRedirects: 0 }),
    ...axiosConfig,
    ...(onUploadProgress && { onUploadProgress }),
    ...(onDownloadProgress && { onDownloadProgress }),
    method: request.method,
    ...splitUrl(request, options),
    headers: Object.assign({}, axiosConfig?.headers, headersOf(request, options)),
    data: request.body,
  };
}

/** Gives a failure the form that it has with `fetch`. Axios's own cancellation, and what an interceptor threw, stay. */
function toFailure(error: unknown, { signal }: ApiRequest): unknown {
  if (signal?.aborted) return abortReason(signal);
  if (!axios.isAxiosError(error) || error.code === 'ERR_CANCELED') return error;
  const timedOut = error.code === 'ECONNABORTED' || error.code === 'ETIMEDOUT';
  const failure = timedOut ? namedError('TimeoutError', error.message) : new TypeError(error.message);
  return Object.assign(failure, { cause: error });
}

/** The reply that axios refused for its status. One whose body broke off has a response too, and is no refusal. */
function refusal(error: unknown): AxiosResponse<unknown> | undefined {
  if (!axios.isAxiosError<unknown>(error) || !error.response) return undefined;
  const { status } = error.response;
  return status >= 300 || error.config?.validateStatus?.(status) === false ? error.response : undefined;
}

const isResponse = (value: unknown): value is AxiosResponse<unknown> =>
  typeof value === 'object' && value !== null && 'config' in value && 'status' in value;

/** Sends a request and reads its reply. Interceptors see the data as the caller will get it. */
export async function send(request: ApiRequest, options: Options, begun?: Begun): Promise<ApiReply> {
  const instance = options.axios ?? axios;
  const streams = isStreamed(request.route, options);
  let read: ApiReply | undefined;
  const config: AxiosRequestConfig<unknown> = {
    ...toConfig(request, options),
    ...readThrough(request, options, (reply) => (read = reply)),
  };
  const link = follow([request.signal, (config.signal ?? instance.defaults.signal) as AbortSignal | undefined]);
  if (link.signal) config.signal = link.signal;
  // Axios tells nothing of a reply before its first bytes.
  const { onDownloadProgress = instance.defaults.onDownloadProgress } = config;
  if (begun && !streams) {
    config.onDownloadProgress = (event) => {
      begun();
      onDownloadProgress?.(event);
    };
  }
  let refused: Pick<ApiReply, 'ok' | 'cause'> | undefined;
  const outcome: unknown = await instance
    .request(config)
    .catch((cause: unknown) => {
      const response = refusal(cause);
      if (!response) throw toFailure(cause, request);
      refused = response.status < 300 ? { ok: false, cause } : { cause };
      return response;
    })
    .finally(() => streams || link.release());
  // An interceptor may hand on the data alone.
  if (!isResponse(outcome)) return { status: 200, headers: new Headers(), ...read, data: outcome };
  const head = { status: outcome.status, headers: toHeaders(outcome.headers) };
  // An interceptor that answers by itself, or replaces the request's transform, leaves the body unread.
  const reply = read
    ? { ...read, ...head, data: outcome.data }
    : await readReply(toSource(outcome.data, head), head, request, options);
  return { ...reply, ...refused };
}
