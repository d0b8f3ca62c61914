import axios, { type AxiosInstance, type AxiosRequestConfig, type AxiosResponse } from 'axios';
import { decode, type ReplyHead, readData, readerFor } from '../base/reply.js';
import { mergeHeaders } from '../base/request.js';
import { entriesOf } from '../base/route.js';
import type { ApiReply, ApiRequest, ApiSettings, Begun } from '../base/types.js';

/** The options that only an axios client has. */
export interface TransportOptions {
  /** The instance that sends the requests, with its defaults and interceptors. */
  axios?: AxiosInstance | undefined;
  /** Further options for axios. */
  axiosConfig?: AxiosRequestConfig<unknown> | undefined;
  onUploadProgress?: AxiosRequestConfig['onUploadProgress'] | undefined;
  onDownloadProgress?: AxiosRequestConfig['onDownloadProgress'] | undefined;
}

type Options = ApiSettings & TransportOptions;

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

function toHeaders(received: unknown): Headers {
  const headers = new Headers();
  for (const [name, values] of entriesOf(received)) {
    for (const value of [values].flat()) headers.append(name, String(value));
  }
  return headers;
}

function toConfig(request: ApiRequest, options: Options): AxiosRequestConfig<unknown> {
  const { axiosConfig, init, onUploadProgress, onDownloadProgress } = options;
  const { method, url, body, signal } = request;
  const contentType = request.headers.get('content-type');
  // Without `false`, axios would label an empty POST as a form.
  const headers: Record<string, string | false> = body === undefined ? { 'content-type': false } : {};
  // `false` also keeps axios from sending a default of the instance.
  for (const [name, value] of Object.entries(mergeHeaders(options.headers))) if (value === null) headers[name] = false;
  request.headers.forEach((value, name) => {
    headers[name] = value;
  });
  return {
    ...(init && { fetchOptions: init }),
    ...(init?.credentials && { withCredentials: init.credentials === 'include' }),
    ...(init?.redirect === 'manual' && { maxRedirects: 0 }),
    ...axiosConfig,
    ...(onUploadProgress && { onUploadProgress }),
    ...(onDownloadProgress && { onDownloadProgress }),
    ...(signal && { signal }),
    method,
    url,
    baseURL: '',
    headers: Object.assign({}, axiosConfig?.headers, headers),
    // On Node, axios prefers a blob's own type to the header.
    data: body instanceof Blob && contentType ? body.slice(0, body.size, contentType) : body,
    transformRequest: (data: unknown) => (data?.constructor === Object ? JSON.stringify(data) : data),
  };
}

/** Gives a failure the form that it has with `fetch`. What an interceptor threw stays as it is. */
function toFailure(error: unknown, { signal }: ApiRequest): unknown {
  if (signal?.aborted) return signal.reason;
  if (!axios.isAxiosError(error)) return error;
  const timedOut = error.code === 'ECONNABORTED' || error.code === 'ETIMEDOUT';
  const failure = timedOut ? new DOMException(error.message, 'TimeoutError') : new TypeError(error.message);
  return Object.assign(failure, { cause: error });
}

/** A streamed body that fails and aborts as that of `fetch` does. On Node, axios gives a stream of Node's own kind. */
function toResponse(data: unknown, { signal }: ApiRequest): Response {
  const reader = new Response(data as Blob).body?.getReader();
  if (!reader) return new Response();
  const destroy = (): void => (data as { destroy?: () => void }).destroy?.();
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    if (signal?.aborted) destroy();
    signal?.addEventListener('abort', destroy);
    try {
      const chunk = await reader.read();
      if (chunk.done) controller.close();
      else controller.enqueue(chunk.value);
    } catch (cause) {
      throw signal?.aborted ? signal.reason : Object.assign(new TypeError('The reply broke off'), { cause });
    } finally {
      signal?.removeEventListener('abort', destroy);
    }
  };
  // Node's stream could not be closed while a read ahead was waiting.
  return new Response(new ReadableStream({ pull, cancel: () => reader.cancel() }, { highWaterMark: 0 }));
}

const isResponse = (value: unknown): value is AxiosResponse<unknown> =>
  typeof value === 'object' && value !== null && 'config' in value && 'status' in value;

/** Sends a request and reads its reply. Interceptors see the data as the caller will get it. */
export async function send(request: ApiRequest, options: Options, begun?: Begun): Promise<ApiReply> {
  const streams = Object.values(request.route.replies ?? {}).some((reply) =>
    Object.values(reply?.read ?? {}).some((reader) => typeof reader === 'function'),
  );
  let head: ReplyHead = { status: 200, headers: new Headers() };
  const transformResponse = (data: unknown, headers: unknown, status = 200): unknown => {
    head = { status, headers: toHeaders(headers) };
    const isBytes = data instanceof ArrayBuffer || ArrayBuffer.isView(data);
    return isBytes ? decode(data as ArrayBuffer, readerFor(head, request), head) : data;
  };
  const config: AxiosRequestConfig<unknown> = {
    ...toConfig(request, options),
    // The adapter for XMLHttpRequest cannot stream.
    ...(streams ? { responseType: 'stream', adapter: ['http', 'fetch'] } : { responseType: 'arraybuffer' }),
    transformResponse,
  };
  // Axios tells nothing of a reply before its first bytes.
  const { onDownloadProgress } = config;
  if (begun && !streams) {
    config.onDownloadProgress = (event) => {
      begun();
      onDownloadProgress?.(event);
    };
  }
  const outcome: unknown = await (options.axios ?? axios).request(config).catch((error: unknown) => {
    // A reply whose body broke off has a response too, but with a status of success.
    const response = axios.isAxiosError(error) ? error.response : undefined;
    if (response && response.status >= 300) return response;
    throw toFailure(error, request);
  });
  // An interceptor may hand on the data alone.
  if (isResponse(outcome)) head = { status: outcome.status, headers: toHeaders(outcome.headers) };
  const data = isResponse(outcome) ? outcome.data : outcome;
  return { ...head, data: streams ? await readData(toResponse(data, request), head, request) : data };
}
