import type { Source } from '../base/route.js';
import { abortReason } from '../base/timeout.js';
import type { ApiStep } from '../base/types.js';
import { isTextStream } from './streamed.js';
import { growingText, headersOf, type Xhr } from './xhr-text.js';

type Sender = Xhr &
  Record<'onload' | 'onerror' | 'onabort' | 'onreadystatechange', () => void> & {
    readonly readyState: number;
    withCredentials: boolean;
    open(method: string, url: string): void;
    setRequestHeader(name: string, value: string): void;
    send(body: unknown): void;
    abort(): void;
  };

const platform = globalThis as unknown as { XMLHttpRequest: new () => Sender; fetch?: { polyfill?: boolean } };

/** As much of `fetch` as a stream of text needs. It resolves once the reply begins. */
function fetchText(
  url: string,
  { method = 'GET', headers, body, signal, credentials }: RequestInit,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortReason(signal);
    const xhr = new platform.XMLHttpRequest();
    const abort = (): void => xhr.abort();
    const finished = new Promise<void>((done, fail) => {
      xhr.onload = () => done();
      xhr.onerror = () => fail(new TypeError('Network request failed'));
      xhr.onabort = () => fail(abortReason(signal ?? undefined));
    }).finally(() => signal?.removeEventListener('abort', abort));
    const texts = growingText(xhr, finished, abort);
    const text = (): Promise<string> => finished.then(() => xhr.responseText);
    const source: Source = {
      texts,
      text,
      blob: async () => new Blob([await text()]),
    };
    const begin = (): void =>
      resolve({ ...source, status: xhr.status, headers: new Headers(headersOf(xhr)) } as Response);
    xhr.onreadystatechange = () => {
      if (xhr.readyState === 2) begin();
    };
    finished.then(begin).catch(reject);
    signal?.addEventListener('abort', abort);
    xhr.open(method, url);
    if (credentials === 'include' || credentials === 'omit') xhr.withCredentials = credentials === 'include';
    new Headers(headers).forEach((value, name) => void xhr.setRequestHeader(name, value));
    xhr.send(body);
  });
}

/** Where `fetch` only wraps `XMLHttpRequest` and waits for the whole body, reads a stream through that class itself. */
export const streamAnywhere: ApiStep = (call, next) => {
  const { route, options } = call;
  const isNeeded = platform.fetch?.polyfill && !(options as { fetch?: unknown }).fetch && isTextStream(route, options);
  return next(isNeeded ? { ...call, options: Object.assign({}, options, { fetch: fetchText }) } : call);
};
