import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { problems } from '../catalogue.js';
import type { Problem } from '../problems.js';
import type { Disk } from './disk.js';

/** Where a source is. The name is for people; only `url` holds the secrets that fetching needs. */
export interface Address {
  name: string;
  url?: URL;
}

const secretParameter = /token|key|secret|sig|pass|auth|credential|jwt|session|code/i;

// One letter and a colon is a Windows drive.
const hasScheme = (text: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(text);
const isWeb = (url: URL): boolean => url.protocol === 'http:' || url.protocol === 'https:';

/** Whether the user means a URL and not a path. */
export const isUrl = (text: string): boolean => hasScheme(text) && /^(?:[^/]+:\/\/|file:)/i.test(text);

/** A URL, valid or not, without its user, password, fragment and secret-looking query values. */
function withoutSecrets(url: string): string {
  return url
    .replace(/\/\/[^/]*@/, '//')
    .replace(/#.*/s, '')
    .replace(/([?&][^?=&]*=)[^&]*/g, (pair, name) => (secretParameter.test(name) ? `${name}***` : pair));
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The `Authorization` header that a URL's user and password stand for. */
export function basicAuthorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(percentDecoded(`${username}:${password}`)).toString('base64')}` };
}

/** Gives each source of a run one name. */
export class Addresses {
  readonly #disk: Disk;
  readonly #names = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** For a path or URL that the user gave. */
  ofSource(source: string): Address | Problem {
    return isUrl(source) ? this.#ofUrl(source) : { name: this.#disk.find(source) };
  }

  /** For a URI reference in the document at `from`. */
  ofReference(reference: string, from: Address): Address | Problem {
    const target = reference.replace(/#.*/s, '');
    if (target === '') return from;
    if (from.url) {
      const url = URL.canParse(target, from.url.href) ? new URL(target, from.url) : undefined;
      if (url && (url.protocol === 'file:' || /^[a-z]:$/.test(url.protocol))) {
        return problems['remote-reads-local']({ name: target, from: from.name });
      }
      return this.#ofUrl(url?.href ?? target);
    }
    if (hasScheme(target)) return this.#ofLocalUrl(target, from);
    if (/^[/\\]{2}/.test(target)) return this.#ofUrl(`https:${target}`);
    const beside = (path: string): string =>
      posix.isAbsolute(path) || /^[a-z]:/i.test(path) ? path : join(dirname(from.name), path.replaceAll('\\', '/'));
    return { name: this.#disk.ignoringCase(this.#disk.find(beside(percentDecoded(target)), beside(target))) };
  }

  /** A name that no other source has, for one that has no path. */
  unique(name: string): string {
    let free = name;
    for (let count = 2; this.#taken.has(free); count++) free = `${name} (${count})`;
    this.#taken.add(free);
    return free;
  }

  /** Opening a share sends the user's credentials to its server, so a document may name only the server that it is on. */
  #ofLocalUrl(text: string, from: Address): Address | Problem {
    const server = /^file:/i.test(text) && URL.parse(text)?.host;
    const isElsewhere = server && !this.#disk.pathOf(from.name).toLowerCase().startsWith(`\\\\${server}\\`);
    return isElsewhere ? problems['invalid-url']({ name: withoutSecrets(text) }) : this.#ofUrl(text);
  }

  #ofUrl(text: string): Address | Problem {
    const invalid = problems['invalid-url']({ name: withoutSecrets(text) });
    if (!URL.canParse(text)) return invalid;
    const url = new URL(text);
    if (!isWeb(url)) {
      try {
        // Only Windows gives a path for a URL with a host: that of a share.
        return { name: this.#disk.find(fileURLToPath(url, { windows: process.platform === 'win32' })) };
      } catch {
        return invalid;
      }
    }
    const identity = `${url.origin}${url.pathname}${url.search}`;
    const name = this.#names.get(identity) ?? this.unique(withoutSecrets(identity));
    this.#names.set(identity, name);
    return { name, url };
  }
}
