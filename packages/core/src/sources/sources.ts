import { problems } from '../catalogue.js';
import { checkOptions } from '../check-options.js';
import type { Config } from '../config.js';
import { inputSchema } from '../config-schema.js';
import { copyData } from '../decoding/copy-data.js';
import { decode } from '../decoding/data.js';
import { decodeText } from '../decoding/text.js';
import type { KnownText } from '../diagnostics/log.js';
import type { Generator, Hooks, Input, LateResult, LateUrl, SourceDocument, SourceText } from '../hooks.js';
import type { Problem, Report } from '../problems.js';
import { type Address, Addresses, isUrl } from './addresses.js';
import { type Content, Disk, type Loaded } from './disk.js';
import { type CacheMode, Network } from './network.js';
import { readBounded } from './read-bounded.js';

/** A source, and how to read it. */
interface Request extends Address {
  role: SourceDocument['role'];
  encoding?: string | undefined;
  cache?: CacheMode | undefined;
  optional?: boolean | undefined;
  /** Stands in for the disk and the network. */
  given?: { data: unknown } | { load(): Promise<Loaded> };
}

/** A problem here is not yet reported; no result at all means that the errors have been. */
type Read = LateResult | undefined;

/** A key that is `undefined` counts as left out, as it does when the config is checked. */
function withoutUnset(input: Input): Input {
  if (typeof input === 'string') return input;
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined)) as Input;
}

async function loadStandardInput(name: string): Promise<Loaded> {
  const content = await readBounded(process.stdin);
  return content ? { content } : { problem: problems['too-large']({ name }) };
}

/** Takes each source of a run through the load, decode and patch steps, once. */
export class Sources {
  /** What problems can point into, by name. */
  readonly texts = new Map<string, KnownText>();
  readonly #config: Config;
  readonly #hooks: Hooks;
  readonly #report: Report;
  readonly #disk: Disk;
  readonly #addresses: Addresses;
  readonly #network: Network;
  readonly #inputs: Input[];
  readonly #requests = new Map<string, Request>();
  readonly #documents = new Map<string, Promise<Read>>();
  readonly #referenced = new Set<string>();

  constructor(config: Config & { cwd: string }, hooks: Hooks, report: Report) {
    this.#config = config;
    this.#hooks = hooks;
    this.#report = report;
    this.#disk = new Disk(config.cwd, config.files ?? {});
    this.#addresses = new Addresses(this.#disk);
    this.#network = new Network(config.cwd, config.network ?? {}, report);
    this.#inputs = [config.input ?? []].flat();
  }

  /** The part of a plugin's generator that reads. Failures go to that plugin's `report`. */
  services(report: Report): Pick<Generator, 'addInput' | Extract<keyof Generator, `${'read' | 'list'}${string}`>> {
    const open = async (source: string): Promise<[Request, Content] | undefined> => {
      const request = this.#named(source, {}, report);
      const loaded = request && (await this.#load(request));
      if (!request || !loaded) return undefined;
      if ('content' in loaded) return [request, loaded.content];
      report({ at: request.name, ...loaded.problem });
      return undefined;
    };
    return {
      addInput: (input) => {
        const faults = checkOptions(input, inputSchema, { owner: 'an input' });
        for (const fault of faults) report(fault);
        if (faults.length === 0) this.#inputs.push(input);
      },
      readReference: (reference, from) => this.#readReference(reference, from),
      readText: async (source) => {
        const opened = await open(source);
        return opened && this.#toText(...opened, report);
      },
      readData: async (source) => {
        const opened = await open(source);
        const decoded = opened && (await this.#decode(...opened, report));
        return opened && decoded && { name: opened[0].name, data: decoded.data, role: 'reference' };
      },
      listFiles: async (glob) => this.#disk.list(glob),
      listFolder: async (folder) => this.#disk.listFolder(folder),
      readUrls: (urls) => this.#readUrls(urls),
    };
  }

  /** Downloads run side by side, but documents are decoded and patched in the config's order. */
  async readInputs(): Promise<SourceDocument[]> {
    for (const input of this.#inputs) {
      for (const request of this.#expand(withoutUnset(input))) {
        if (!this.#requests.has(request.name)) this.#requests.set(request.name, request);
      }
    }
    const requests = [...this.#requests.values()];
    const early = requests.map((request) => (request.url ? this.#load(request) : undefined));
    for (const loading of early) loading?.catch(() => undefined);
    const documents: SourceDocument[] = [];
    for (const [index, request] of requests.entries()) {
      const { name } = request;
      const read = await this.#document(request, early[index]);
      if (read && 'problem' in read) this.#report({ at: name, ...read.problem });
      else if (read) documents.push(read.document);
      this.#config.onProgress?.({ stage: 'load', source: { name, done: index + 1, total: requests.length } });
    }
    return documents;
  }

  /** Blanks out the credentials that were sent, which a server may quote in its reply. */
  readonly conceal = (text: string): string =>
    this.#network.secrets().reduce((rest, secret) => rest.replaceAll(secret, '*'.repeat(secret.length)), text);

  isReferenced(name: string): boolean {
    return this.#referenced.has(name);
  }

  /** For when plugins have accepted what was read so far: caches the downloads, and lets go of the inputs' data. */
  settle(): void {
    this.#network.keepDownloads();
    for (const { name, role } of this.#requests.values()) if (role === 'input') this.#documents.delete(name);
  }

  /** The absolute paths that were read or looked for. */
  get touched(): Set<string> {
    return this.#disk.touched;
  }

  get globs(): Disk['globs'] {
    return this.#disk.globs;
  }

  close(): Promise<void> {
    return this.#network.close();
  }

  #expand(input: Input): Request[] {
    const role = 'input';
    if (input === '-') return [{ name: '<stdin>', role, given: { load: () => loadStandardInput('<stdin>') } }];
    if (typeof input === 'string') return this.#expand({ path: input });
    if ('data' in input) return [{ name: this.#addresses.unique(input.name ?? '<data>'), role, given: input }];
    if ('text' in input) {
      const load = async (): Promise<Loaded> => ({ content: input.text });
      return [{ name: this.#addresses.unique(input.name ?? '<text>'), role, given: { load } }];
    }
    const source = 'url' in input ? input.url : input.path;
    if (source === '-') return this.#expand('-').map((request) => ({ ...request, encoding: input.encoding }));
    const isGlob = !isUrl(source) && this.#disk.isGlob(source);
    const sources = isGlob ? this.#disk.list(source) : [source];
    if (sources.length === 0) this.#report(problems['no-match']({ glob: source }));
    return sources.flatMap((one) => this.#named(one, input, this.#report) ?? []);
  }

  /** The request for a path or URL that the user chose, and so trusts. */
  #named(
    source: string,
    { encoding, cache, headers }: Pick<Request, 'encoding' | 'cache'> & { headers?: Record<string, string> },
    report: Report,
  ): Request | undefined {
    const address = this.#addresses.ofSource(source);
    if ('code' in address) return void report(address);
    if (address.url) this.#network.trust(address.url, headers);
    return { ...address, role: 'input', encoding, cache };
  }

  async #readUrls(urls: LateUrl[]): Promise<LateResult[]> {
    const reads = urls.map(({ url, cache, optional }): (() => Promise<LateResult>) => {
      const address = this.#addresses.ofSource(url);
      if ('code' in address) return async () => ({ problem: address });
      if (address.url) this.#network.trust(address.url);
      const request: Request = { ...address, role: 'input', cache, optional };
      const { name } = request;
      this.#requests.set(name, request);
      const loading = this.#documents.has(name) ? undefined : this.#load(request);
      loading?.catch(() => undefined);
      return async () => {
        const read = await this.#document(request, loading);
        const source = { name, done: this.#documents.size, total: this.#requests.size };
        this.#config.onProgress?.({ stage: 'load', source });
        return read ?? { problem: problems['unusable-reference']({ name }) };
      };
    });
    const results: LateResult[] = [];
    for (const read of reads) results.push(await read());
    return results;
  }

  async #readReference(reference: string, from: string): Promise<NonNullable<Read>> {
    const referrer = this.#requests.get(from);
    const named = referrer?.url || !isUrl(from) ? undefined : this.#addresses.ofSource(from);
    const url = this.#network.finalUrl(from) ?? referrer?.url ?? (named && 'url' in named ? named.url : undefined);
    const address = this.#addresses.ofReference(reference, { name: from, url });
    if ('code' in address) return { problem: address };
    const { name } = address;
    const request = this.#requests.get(name) ?? {
      ...address,
      role: 'reference',
      encoding: referrer?.encoding,
      cache: referrer?.cache,
    };
    this.#requests.set(name, request);
    if (name !== from) this.#referenced.add(name);
    return (await this.#document(request)) ?? { problem: problems['unusable-reference']({ name }) };
  }

  #document(request: Request, loading?: Promise<Loaded>): Promise<Read> {
    const reading = this.#documents.get(request.name) ?? this.#read(request, loading);
    this.#documents.set(request.name, reading);
    return reading;
  }

  async #read(request: Request, loading: Promise<Loaded> | undefined): Promise<Read> {
    const { name, role, given } = request;
    let decoded: { data: unknown } | undefined;
    if (given && 'data' in given) {
      this.texts.set(name, {});
      decoded = copyData(name, given.data, this.#report);
    } else {
      const elsewhere = await (loading ?? this.#loadElsewhere(request));
      decoded = elsewhere ? undefined : this.#readClean(request);
      if (!decoded) {
        const loaded = elsewhere ?? (await this.#disk.read(name, role === 'input'));
        if ('problem' in loaded) return loaded;
        decoded = await this.#decode(request, loaded.content, this.#report);
      }
    }
    if (!decoded) return undefined;
    const document: SourceDocument = { name, data: decoded.data, role };
    return { document: (await this.#hooks.patch.promise(document)) ?? document };
  }

  async #load(request: Request): Promise<Loaded> {
    return (await this.#loadElsewhere(request)) ?? this.#disk.read(request.name, request.role === 'input');
  }

  /** There is no result for what only the disk can give. */
  async #loadElsewhere({ name, url, role, cache, optional, given }: Request): Promise<Loaded | undefined> {
    if (given && 'load' in given) return given.load();
    const content = (await this.#hooks.load.promise({ name })) ?? (url && this.#config.files?.[name]);
    if (content !== undefined) return { content };
    return url && this.#network.load({ name, url, cache, optional, isReference: role === 'reference' });
  }

  /** A download that is no document, such as a login page, counts as failed. */
  async #decode(request: Request, content: Content, report: Report): Promise<{ data: unknown } | undefined> {
    const found: Problem[] = [];
    const collect: Report = (problem) => found.push(problem);
    const source = this.#toText(request, content, collect);
    const decoded = source && (await this.#toData(source, collect));
    if (request.url && (typeof decoded?.data !== 'object' || decoded.data === null)) {
      const cause = found.find(({ severity }) => severity === 'error')?.message ?? `${request.name} is no document.`;
      const cached = this.#network.fallBack(request.name, cause);
      if (cached) return this.#decode(request, cached, report);
    }
    for (const problem of found) report(problem);
    return decoded;
  }

  #encodingOf({ name, encoding }: Request): string | undefined {
    return encoding ?? this.#config.encoding ?? this.#network.charset(name);
  }

  /** Skips the text where no plugin or option has a say in it. It is made only if a problem points into it. */
  #readClean(request: Request): { data: unknown } | undefined {
    if (this.#hooks.decode.taps.length > 0 || this.#encodingOf(request)) return undefined;
    const file = this.#disk.readClean(request.name);
    if (file) this.texts.set(request.name, file.text);
    return file;
  }

  #toText(request: Request, content: Content, report: Report): SourceText | undefined {
    const { name } = request;
    const encoding = this.#encodingOf(request);
    const text =
      typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeText(content, { name, encoding, report });
    if (text === undefined) return undefined;
    // A document that is also read as text keeps its way back from pointers.
    this.texts.set(name, { locate: this.texts.get(name)?.locate, text });
    return { name, text };
  }

  async #toData(source: SourceText, report: Report): Promise<{ data: unknown } | undefined> {
    const custom = await this.#hooks.decode.promise(source);
    if (custom) return custom;
    const decoded = decode(source, report, this.#config.lenient);
    if (decoded) this.texts.set(source.name, { ...this.texts.get(source.name), locate: decoded.locate });
    return decoded;
  }
}
