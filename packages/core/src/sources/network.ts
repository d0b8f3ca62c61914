import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { problems } from '../catalogue.js';
import type { NetworkOptions } from '../config.js';
import { failureText } from '../failure.js';
import { limits } from '../limits.js';
import type { Report } from '../problems.js';
import { basicAuthorization } from './addresses.js';
import { isCachedAsAbsent, readCached, writeAbsent, writeCached } from './cache.js';
import type { Loaded } from './disk.js';
import type { Download, Downloader, Failure } from './download.js';

/** How a source uses the cache. */
export type CacheMode = 'prefer' | 'fallback';

interface UrlRequest {
  name: string;
  url: URL;
  cache: CacheMode | undefined;
  /** A document chose the URL, and not the user. */
  isReference: boolean;
  /** That the server lacks it is an answer too, which the cache keeps. */
  optional?: boolean | undefined;
}

const publicHeader = /^(?:accept|content-|(?:cache-control|host|origin|referer|user-agent)$)/;

/**
 * Whether a download ends in the middle of a line that its cached copy continues, with more lines after it. Half a
 * YAML document often parses, and a server or proxy that gives no length does not show the cut.
 */
function isCutFrom({ bytes: whole }: Download, { bytes: part }: Download): boolean {
  if (part.length === 0 || Buffer.compare(part, whole.subarray(0, part.length)) !== 0) return false;
  return /^.{2,}[\r\n]\s*\S/.test(Buffer.from(whole.subarray(part.length - 1)).toString('latin1'));
}

function originOf(entry: string): string[] {
  const urls = entry.includes('://') ? [entry] : [`https://${entry}`, `http://${entry}`];
  return urls.filter((url) => URL.canParse(url)).map((url) => new URL(url).origin);
}

/** Decides which URLs may be read, with which headers, and when the cache answers instead. */
export class Network {
  readonly #options: NetworkOptions;
  readonly #folder: string;
  readonly #report: Report;
  readonly #allowed: Set<string>;
  /** By origin and by whole URL, since two inputs on one origin may each have their own. */
  readonly #headers = new Map<string, Record<string, string>>();
  readonly #loaded = new Map<string, Download>();
  /** Fresh downloads that belong in the cache, if they prove good. */
  readonly #unproven = new Map<string, UrlRequest>();
  readonly #absent = new Map<string, UrlRequest>();
  #downloader: Promise<Downloader> | undefined;
  #count = 0;

  constructor(cwd: string, options: NetworkOptions, report: Report) {
    this.#options = options;
    this.#folder = resolve(cwd, options.cache ?? 'node_modules/.cache/tapweave');
    this.#report = report;
    this.#allowed = new Set(options.allow?.flatMap(originOf));
  }

  /** Lets references lead to the origin of a URL that the user named, and binds its headers to that origin. */
  trust(url: URL, given: Record<string, string> = {}): void {
    // An environment variable that is not set gives a header with no value.
    const named = Object.entries(given).flatMap(([name, value]) =>
      value === undefined ? [] : [[name.toLowerCase(), value]],
    );
    const headers = { ...basicAuthorization(url), ...Object.fromEntries(named) };
    this.#allowed.add(url.origin);
    if (Object.keys(headers).length === 0) return;
    this.#headers.set(url.href, headers);
    if (!this.#headers.has(url.origin)) this.#headers.set(url.origin, headers);
  }

  async load(request: UrlRequest): Promise<Loaded> {
    const { name, url, isReference } = request;
    if (isReference && !this.#allowed.has(url.origin)) {
      return { problem: problems['origin-not-allowed']({ name, origin: url.origin }) };
    }
    const mode = request.cache ?? (this.#options.cache === undefined ? undefined : 'fallback');
    const { offline } = this.#options;
    const cached = mode || offline ? readCached(this.#folder, url) : undefined;
    if (cached && (mode === 'prefer' || offline)) return { content: this.#accept(request, cached) };
    const wasAbsent = request.optional === true && isCachedAsAbsent(this.#folder, url);
    const missing = { problem: problems['not-cached']({ name }), isAbsent: wasAbsent };
    if (offline || (wasAbsent && mode === 'prefer')) return missing;

    const download = await this.#download(request);
    if (mode) this.#unproven.set(name, request);
    const isCut = 'bytes' in download && cached && isCutFrom(cached, download);
    const outcome: Download | Failure = isCut ? { problem: problems['cut-off']({ name, inside: 'a line' }) } : download;
    if ('bytes' in outcome) return { content: this.#accept(request, outcome) };
    const content = this.fallBack(name, outcome.problem.message);
    if (content) return { content };
    if (mode && request.optional && outcome.isAbsent) this.#absent.set(name, request);
    return { problem: outcome.problem, isAbsent: wasAbsent || outcome.isAbsent === true };
  }

  /** Gives up on a fresh download. The result is its cached copy, if there is one, with a warning. */
  fallBack(name: string, cause: string): Uint8Array | undefined {
    const request = this.#unproven.get(name);
    this.#unproven.delete(name);
    const cached = request && readCached(this.#folder, request.url);
    if (!request || !cached) return undefined;
    this.#report(problems['cached-copy']({ cause }, name));
    return this.#accept(request, cached);
  }

  /** Where redirects led, which is what a document's references are relative to. */
  finalUrl(name: string): URL | undefined {
    return this.#loaded.get(name)?.url;
  }

  /** The charset that the server named. Many name Latin-1 by habit, so valid UTF-8 overrules it. */
  charset(name: string): string | undefined {
    const { charset, bytes } = this.#loaded.get(name) ?? {};
    return charset && bytes && !/^utf-?8$/i.test(charset) && !isUtf8(bytes) ? charset : undefined;
  }

  /** The words of header values that are long enough to be credentials. */
  secrets(): string[] {
    return [...this.#headers.values()]
      .flatMap((headers) => Object.entries(headers))
      .flatMap(([name, value]) => (publicHeader.test(name) ? [] : (value.match(/[^\s;,="]{8,}/g) ?? [])));
  }

  /** Caches the fresh downloads, for when the inputs have accepted them. */
  keepDownloads(): void {
    for (const [name, { url }] of [...this.#unproven, ...this.#absent]) {
      const download = this.#loaded.get(name);
      try {
        if (download) writeCached(this.#folder, url, download);
        else if (this.#absent.has(name)) writeAbsent(this.#folder, url);
      } catch (failure) {
        this.#report(problems['cache-not-written']({ name, cause: failureText(failure) }));
      }
    }
    this.#unproven.clear();
    this.#absent.clear();
  }

  async close(): Promise<void> {
    await (await this.#downloader)?.close();
  }

  #accept({ name, isReference }: UrlRequest, download: Download): Uint8Array {
    this.#loaded.set(name, download);
    if (!isReference) this.#allowed.add(download.url.origin);
    return download.bytes;
  }

  async #download({ name, url, isReference }: UrlRequest): Promise<Download | Failure> {
    if (++this.#count > limits.downloads) return { problem: problems['too-many-downloads']({ name }) };
    this.#downloader ??= import('./download.js').then(({ Downloader }) => new Downloader(this.#options));
    const own = this.#headers.get(url.href);
    return (await this.#downloader).download({
      name,
      url,
      headersFor: (origin) => (origin === url.origin ? own : undefined) ?? this.#headers.get(origin) ?? {},
      mayVisit: (origin) => !isReference || this.#allowed.has(origin),
    });
  }
}
