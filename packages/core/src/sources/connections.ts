import { setMaxListeners } from 'node:events';
import { Agent, type Dispatcher, errors, ProxyAgent, request } from 'undici';
import { proxyFor } from './proxies.js';

/** The connections of a run's downloads, direct or through the proxy that applies to each URL. */
export class Connections {
  readonly #silence: number;
  readonly #dispatchers = new Map<string | undefined, Dispatcher>();
  readonly #closing = new AbortController();

  /** `silence` is how many milliseconds the other side may say nothing. */
  constructor(silence: number) {
    this.#silence = silence;
    setMaxListeners(0, this.#closing.signal);
  }

  /** undici heeds neither the signal nor its timeouts while it connects or waits for a proxy, so both are raced here. */
  get(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<Dispatcher.ResponseData> {
    const timeouts = { headersTimeout: this.#silence, bodyTimeout: this.#silence };
    const options = { dispatcher: this.#dispatcherFor(url), headers, signal, ...timeouts };
    let timer: NodeJS.Timeout;
    let abort: () => void;
    return new Promise<Dispatcher.ResponseData>((resolve, reject) => {
      abort = () => reject(signal.reason);
      signal.addEventListener('abort', abort);
      timer = setTimeout(() => reject(new errors.HeadersTimeoutError()), this.#silence);
      request(`${url.origin}${url.pathname}${url.search}`, options).then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
    });
  }

  /** Ends every socket, also one that is still connecting. */
  async close(): Promise<void> {
    const destroyed = [...this.#dispatchers.values()].map((dispatcher) => dispatcher.destroy());
    this.#closing.abort();
    await Promise.allSettled(destroyed);
  }

  #dispatcherFor(url: URL): Dispatcher {
    const uri = proxyFor(url);
    const known = this.#dispatchers.get(uri);
    if (known) return known;
    const socket = { signal: this.#closing.signal, timeout: this.#silence };
    // Many proxies refuse to tunnel to port 80, so plain HTTP is sent to them as it is.
    const dispatcher = uri
      ? new ProxyAgent({ uri, proxyTunnel: false, proxyTls: socket, requestTls: socket })
      : new Agent({ connect: socket });
    this.#dispatchers.set(uri, dispatcher);
    return dispatcher;
  }
}
