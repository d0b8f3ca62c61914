import axios, {
  type AxiosAdapter,
  type AxiosRequestConfig,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios';
import { readReply } from '../base/reply.js';
import { entriesOf } from '../base/route.js';
import { withTimeout } from '../base/timeout.js';
import type { ApiReply, ApiRequest, Wanted } from '../base/types.js';
import { isStream, makesBlobs, readBytes } from '../optional/files.js';
import { isStreamed, isTextStream } from '../optional/streamed.js';
import { headersOf, type Xhr } from '../optional/xhr-text.js';
import { Arriving, type Connection, follow, toSource } from './axios-source.js';

type Config = InternalAxiosRequestConfig<unknown>;

/** The adapters that `readThrough` has made. A request that an interceptor repeats already has one. */
const reading = /* @__PURE__ */ new WeakSet<object>();

/** The headers of a response of axios, as `fetch` has them. */
export function toHeaders(received: unknown): Headers {
  const headers = new Headers();
  for (const [name, values] of entriesOf(received)) {
    for (const value of [values].flat()) headers.append(name, String(value));
  }
  return headers;
}

/** The instance's adapter. Among several, one that can stream comes before that for `XMLHttpRequest`. */
function resolveAdapter(given: Config['adapter'], config: Config, streams: boolean): AxiosAdapter {
  const listed = [given ?? axios.defaults.adapter ?? []].flat();
  const canStream = streams && typeof Response === 'function' && 'body' in Response.prototype;
  const ordered = canStream ? [...listed.filter((adapter) => adapter !== 'xhr'), ...listed] : listed;
  // Newer versions find a replacement for `fetch` in the config.
  return (axios.getAdapter as (adapters: unknown, config: Config) => AxiosAdapter)(ordered, config);
}

const nameOf = (adapter: AxiosAdapter): unknown => (adapter as { adapterName?: unknown }).adapterName;

interface NodeProcess {
  getBuiltinModule?: (name: string) => { Readable: { fromWeb(stream: unknown): unknown } };
}

/** The body in a form that the adapter sends, or a promise of that. */
function toData({ data, headers }: Config, adapter: AxiosAdapter): unknown {
  const isNode = nameOf(adapter) === 'http';
  // There, axios prefers a blob's own type to the header.
  if (data instanceof Blob && isNode) return data.slice(0, data.size, String(headers.getContentType() ?? data.type));
  if (!isStream(data)) return data;
  const { process } = globalThis as { process?: NodeProcess };
  const converted = isNode ? process?.getBuiltinModule?.('node:stream').Readable.fromWeb(data) : undefined;
  return converted ?? readBytes(data);
}

/** The adapter for `XMLHttpRequest` waits for the whole body. This gives a success as soon as its text begins. */
function whileArriving(adapter: AxiosAdapter, config: Config, connection: Connection): Promise<AxiosResponse<unknown>> {
  return new Promise((resolve, reject) => {
    let hasBegun = false;
    const finished = adapter({
      ...config,
      responseType: 'text',
      onDownloadProgress(progress) {
        config.onDownloadProgress?.(progress);
        const xhr = (progress.event as { target?: Xhr } | undefined)?.target;
        if (hasBegun || !xhr || xhr.status < 200 || xhr.status >= 300) return;
        hasBegun = true;
        const data = new Arriving(xhr, finished, connection);
        const headers = Object.fromEntries(headersOf(xhr));
        resolve({ data, status: xhr.status, statusText: '', headers, config, request: xhr });
      },
    });
    finished.then(resolve, reject);
  });
}

/**
 * The part of a config that reads each reply between the adapter and the response interceptors. Axios's own transforms
 * cannot wait for a body. The adapter is wrapped at the last moment, because a request interceptor may choose it.
 */
export function readThrough(
  request: ApiRequest,
  options: Wanted,
  onRead: (reply: ApiReply) => void,
): AxiosRequestConfig<unknown> {
  const streams = isStreamed(request.route, options);
  // Where bytes can become neither text nor a blob, the platform's own blobs can.
  const whole = typeof TextDecoder === 'function' && makesBlobs() ? 'arraybuffer' : 'blob';

  async function exchange(given: Config['adapter'], config: Config): Promise<AxiosResponse<unknown>> {
    const adapter = resolveAdapter(given, config, streams);
    const sent: Config = { ...config, data: await toData(config, adapter) };
    if (given) sent.adapter = given;
    const isXhr = nameOf(adapter) === 'xhr';
    if (isXhr) sent.responseType = whole;
    // Aborting is the one way to close a connection that every adapter has.
    const closer = streams ? new AbortController() : undefined;
    const link = follow([config.signal as AbortSignal | undefined, closer?.signal]);
    if (link.signal) sent.signal = link.signal;
    const connection: Connection = { signal: link.signal, close: () => closer?.abort(), done: link.release };
    const read = async (response: AxiosResponse<unknown>): Promise<AxiosResponse<unknown>> => {
      const head = { status: response.status, headers: toHeaders(response.headers) };
      const source = toSource(response.data, head, connection);
      const whileOpen = (): Promise<ApiReply> => readReply(source, head, request, options);
      // Axios stops its clock once it hands over a stream, also that of a failure.
      const timed = streams && config.timeout ? withTimeout(request, config.timeout, whileOpen) : whileOpen();
      const reply = await timed.catch((error: unknown) => {
        closer?.abort();
        throw error;
      });
      onRead(reply);
      return { ...response, config, data: reply.data };
    };
    const answered =
      isXhr && isTextStream(request.route, options) ? whileArriving(adapter, sent, connection) : adapter(sent);
    return answered.then(read, async (error: unknown) => {
      if (axios.isAxiosError<unknown>(error)) {
        error.config = config;
        if (error.response) error.response = await read(error.response);
      }
      link.release();
      throw error;
    });
  }

  return {
    responseType: streams ? 'stream' : whole,
    transformResponse: [],
    transformRequest(data: unknown) {
      const given = this.adapter;
      if (!reading.has(Object(given) as object)) {
        const adapter: AxiosAdapter = (config) => exchange(given, config as Config);
        reading.add(adapter);
        this.adapter = adapter;
      }
      return data?.constructor === Object ? JSON.stringify(data) : data;
    },
  };
}
