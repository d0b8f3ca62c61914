import { STATUS_CODES } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { problems } from '../catalogue.js';
import type { NetworkOptions } from '../config.js';
import { failureCode, failureText } from '../failure.js';
import { limits } from '../limits.js';
import type { Problem } from '../problems.js';
import { Connections } from './connections.js';
import { readBounded } from './read-bounded.js';

/** A reply's body, and the URL that finally gave it. */
export interface Download {
  bytes: Uint8Array;
  url: URL;
  charset: string | undefined;
}

interface Job {
  name: string;
  url: URL;
  headersFor(origin: string): Record<string, string>;
  mayVisit(origin: string): boolean;
}

/** With `retryAfter`, another attempt may succeed after at least so many milliseconds. */
export interface Failure {
  problem: Problem;
  /** The server has no such file. */
  isAbsent?: boolean;
  retryAfter?: number;
}

const parallelDownloads = 6;
const longestPause = 10_000;
const redirects = new Set([301, 302, 303, 307, 308]);
const passingStatuses = new Set([408, 425, 429, 500, 502, 503, 504]);
const defaultHeaders = {
  accept: 'application/json, application/yaml;q=0.9, */*;q=0.8',
  'accept-encoding': 'gzip, deflate, br',
  'user-agent': 'tapweave',
};

const failed = (name: string, cause: string, fix: string): Problem => problems['download-failed']({ name, cause, fix });
const header = ({ headers }: Dispatcher.ResponseData, name: string): string => [headers[name] ?? []].flat().join(',');

/** Headers come as Latin-1, so escaping each other byte gives back the address that the server meant. */
function locationOf({ headers }: Dispatcher.ResponseData): string {
  const [location = ''] = [headers.location ?? []].flat();
  return location.replace(/[\x80-\xFF]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

function decompress(body: Buffer, codings: string): Buffer {
  const options = { maxOutputLength: limits.bytes };
  return codings.split(',').reduceRight((bytes, coding) => {
    const name = coding.trim().toLowerCase();
    if (name === 'gzip' || name === 'x-gzip') return gunzipSync(bytes, options);
    if (name === 'br') return brotliDecompressSync(bytes, options);
    // Some servers leave out the zlib header.
    if (name === 'deflate') return (((bytes[0] ?? 0) & 0x0f) === 8 ? inflateSync : inflateRawSync)(bytes, options);
    return bytes;
  }, body);
}

function statusFailure(name: string, response: Dispatcher.ResponseData): Failure {
  const { statusCode } = response;
  const cause = `the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim();
  if (!passingStatuses.has(statusCode)) {
    const isDenied = statusCode === 401 || statusCode === 403;
    const fix = isDenied
      ? 'Send the header that lets you in, with --header or the headers of the input.'
      : 'Check the URL.';
    return { problem: failed(name, cause, fix), isAbsent: statusCode === 404 || statusCode === 410 };
  }
  const asked = header(response, 'retry-after');
  const retryAfter = (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
  return { problem: failed(name, cause, 'Try again later, or raise --retries or network.retries.'), retryAfter };
}

function thrownFailure(name: string, failure: unknown): Failure {
  const code = failureCode(failure) ?? '';
  const cause = failureText(failure);
  if (code === 'ERR_BUFFER_TOO_LARGE') return { problem: problems['too-large']({ name }) };
  if (code === 'ERR_INVALID_URL') {
    return { problem: failed(name, "the proxy's address is not a valid URL", 'Correct HTTP_PROXY and HTTPS_PROXY.') };
  }
  // zlib's code, and Brotli's.
  if (/^(?:Z_DATA_ERROR|ERR__ERROR_FORMAT_)/.test(code)) {
    const fix = "Check the server's compression, or send the header Accept-Encoding: identity.";
    return { problem: failed(name, `the reply is not compressed as it says (${cause})`, fix) };
  }
  if (code === 'UND_ERR_INVALID_ARG') {
    return { problem: failed(name, cause, 'Check the headers of the input, and HTTP_PROXY and HTTPS_PROXY.') };
  }
  if (/CERT|SELF_SIGNED|SIGNATURE/.test(code)) {
    return { problem: failed(name, cause, 'If you trust its certificate, name it in NODE_EXTRA_CA_CERTS.') };
  }
  if (/^(?:UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|ECONNRESET|Z_BUF_ERROR)$/.test(code)) {
    return { problem: failed(name, `the reply was cut off (${cause})`, 'Try again later.'), retryAfter: 0 };
  }
  const fix = 'Check the URL, the connection, and HTTP_PROXY, HTTPS_PROXY and NO_PROXY.';
  return { problem: failed(name, cause, fix), retryAfter: 0 };
}

/** Fetches URLs, a few at a time. Redirects are followed here, so that each hop gets only its own origin's headers. */
export class Downloader {
  readonly #timeout: number;
  /** How long a server may say nothing. A large download needs long, but a dead server should not. */
  readonly #silence: number;
  readonly #retries: number;
  readonly #waiting: (() => void)[] = [];
  #free = parallelDownloads;
  readonly #connections: Connections;
  #isClosed = false;

  constructor({ timeout, retries = 2 }: NetworkOptions) {
    this.#timeout = Math.min(Math.ceil(timeout ?? 120_000), 2 ** 31 - 1);
    this.#silence = timeout === undefined ? 15_000 : this.#timeout;
    this.#retries = retries;
    this.#connections = new Connections(this.#silence);
  }

  async download(job: Job): Promise<Download | Failure> {
    if (this.#free-- <= 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      for (let attempt = 0; ; attempt++) {
        const outcome = await this.#attempt(job);
        if ('bytes' in outcome) return outcome;
        if (outcome.retryAfter === undefined || attempt >= this.#retries || this.#isClosed) return outcome;
        await sleep(Math.min(Math.max(outcome.retryAfter, 200 * 2 ** attempt), longestPause));
      }
    } finally {
      this.#free++;
      this.#waiting.shift()?.();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#connections.close();
  }

  async #attempt(job: Job): Promise<Download | Failure> {
    const signal = AbortSignal.timeout(this.#timeout);
    try {
      return await this.#follow(job, signal);
    } catch (failure) {
      if (!signal.aborted && !failureCode(failure)?.endsWith('_TIMEOUT')) return thrownFailure(job.name, failure);
      const waited = signal.aborted ? this.#timeout : this.#silence;
      const fix = 'Check that the server answers, or raise --timeout or network.timeout.';
      return { problem: failed(job.name, `it timed out after ${waited} ms`, fix), retryAfter: 0 };
    }
  }

  async #follow({ name, url: first, headersFor, mayVisit }: Job, signal: AbortSignal): Promise<Download | Failure> {
    let url = first;
    for (let hops = 0; hops <= limits.redirects; hops++) {
      const response = await this.#connections.get(url, { ...defaultHeaders, ...headersFor(url.origin) }, signal);
      const isSuccess = response.statusCode < 300;
      if (isSuccess && !(Number(header(response, 'content-length')) > limits.bytes)) {
        const body = await readBounded(response.body);
        if (!body) return { problem: problems['too-large']({ name }) };
        const charset = /charset="?([\w-]+)/i.exec(header(response, 'content-type'))?.[1];
        return { bytes: decompress(body, header(response, 'content-encoding')), url, charset };
      }
      response.body.on('error', () => undefined).destroy();
      if (isSuccess) return { problem: problems['too-large']({ name }) };
      const location = locationOf(response);
      if (!redirects.has(response.statusCode) || !location) return statusFailure(name, response);
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol)) {
        return { problem: failed(name, 'it redirects to something other than an http(s) URL', 'Check the URL.') };
      }
      if (!mayVisit(next.origin)) return { problem: problems['origin-not-allowed']({ name, origin: next.origin }) };
      url = next;
    }
    return { problem: failed(name, `it redirects more than ${limits.redirects} times`, 'Check the URL and headers.') };
  }
}
