import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { problems } from '../catalogue.js';
import type { NetworkOptions } from '../config.js';
import { failureText } from '../failure.js';
import { limits } from '../limits.js';
import type { Problem, Report } from '../problems.js';
import { basicAuthorization } from './addresses.js';
import { readCached, writeCached } from './cache.js';
import type { Loaded } from './disk.js';
import type { Download, Downloader } from './download.js';

/** How a source uses the cache. */
export type CacheMode = 'prefer' | 'fallback';

interface UrlRequest {
  name: string;
  url: URL;
  cache: CacheMode | undefined;
  /** A document chose the URL, and not the user. */
  isReference: boolean;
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
    const named = Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]);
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
    const cached = mode === 'prefer' || this.#options.offline ? readCached(this.#folder, url) : undefined;
    if (cached) return { content: this.#accept(request, cached) };
    if (this.#options.offline) return { problem: problems['not-cached']({ name }) };

    const download = await this.#download(request);
    if (mode) this.#unproven.set(name, request);
    if ('bytes' in download) return { content: this.#accept(request, download) };
    const content = this.fallBack(name, download.message);
    return content ? { content } : { problem: download };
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

  keepDownloads(): void {
    for (const [name, { url }] of this.#unproven) {
      const download = this.#loaded.get(name);
      try {
        if (download) writeCached(this.#folder, url, download);
      } catch (failure) {
        this.#report(problems['cache-not-written']({ name, cause: failureText(failure) }));
      }
    }
    this.#unproven.clear();
  }

  async close(): Promise<void> {
    await (await this.#downloader)?.close();
  }

  #accept({ name, isReference }: UrlRequest, download: Download): Uint8Array {
    this.#loaded.set(name, download);
    if (!isReference) this.#allowed.add(download.url.origin);
    return download.bytes;
  }

  async #download({ name, url, isReference }: UrlRequest): Promise<Download | Problem> {
    if (++this.#count > limits.downloads) return problems['too-many-downloads']({ name });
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
