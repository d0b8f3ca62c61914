import { createReadStream, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import { problems } from '../catalogue.js';
import { failureCode, failureText } from '../failure.js';
import { library } from '../libraries.js';
import { limits } from '../limits.js';
import { nearestName } from '../nearest-name.js';
import type { Problem } from '../problems.js';
import { readBounded } from './read-bounded.js';

/** What a source holds, or why it cannot be had. */
export type Loaded = { content: string | Uint8Array } | { problem: Problem };

/** How messages name a path: from `cwd`, with forward slashes. */
export function nameOf(cwd: string, path: string): string {
  return relative(cwd, resolve(cwd, path)).replaceAll(sep, '/') || '.';
}

const hasGlobSyntax = (path: string): boolean => /[*?[{]|[+@!]\(/.test(path);

/** The files of a run: those that the config holds in memory, and then those on the disk. */
export class Disk {
  /** The absolute paths that were read or looked for. */
  readonly touched = new Set<string>();
  readonly #cwd: string;
  readonly #memory: Map<string, string | Uint8Array>;

  constructor(cwd: string, files: Record<string, string | Uint8Array>) {
    this.#cwd = cwd;
    this.#memory = new Map(
      Object.entries(files).map(([path, content]) => [nameOf(cwd, path.replaceAll('\\', '/')), content]),
    );
  }

  /** The name of the first spelling that exists, else of the first. A backslash may be a Windows separator. */
  find(...spellings: [string, ...string[]]): string {
    const names = spellings
      .flatMap((path) => [path.replaceAll('\\', '/'), path])
      .map((path) => nameOf(this.#cwd, path));
    const [first = '.', ...others] = new Set(names);
    return others.length === 0 ? first : (names.find((name) => this.#exists(name)) ?? first);
  }

  /** Whether a path is to be matched and not read. A file that is really called so wins. */
  isGlob(path: string): boolean {
    return hasGlobSyntax(path) && !this.#exists(this.find(path));
  }

  /** The names of the matching files, in an order that is the same everywhere. */
  list(glob: string): string[] {
    const literal = this.find(glob);
    if (this.#memory.has(literal) || this.#stat(literal)?.isFile()) return [literal];
    // Folders that exist are not patterns, even if they are called `api (v2)` or `[id]`.
    const steps = glob.replaceAll('\\', '/').split('/');
    let base = '';
    while (steps.length > 1 && (!hasGlobSyntax(steps[0] ?? '') || this.#isFolder(`${base}${steps[0]}`))) {
      base += `${steps.shift()}/`;
    }
    const pattern = steps.join('/');
    if (pattern === '') return [];
    const cwd = resolve(this.#cwd, base);
    const paths = library('fast-glob').sync(pattern, { cwd, suppressErrors: true });
    if (this.#memory.size > 0) {
      const matches = library('picomatch')(pattern);
      const inMemory = [...this.#memory.keys()].map((name) => nameOf(cwd, resolve(this.#cwd, name)));
      paths.push(...inMemory.filter((path) => matches(path)));
    }
    return [...new Set(paths.map((path) => nameOf(this.#cwd, resolve(cwd, path))))].sort();
  }

  /** A pipe or device could block for ever, so it is read only where the user named it. */
  async read(name: string, mayBePipe: boolean): Promise<Loaded> {
    const content = this.#memory.get(name);
    if (content !== undefined) return { content };
    const path = resolve(this.#cwd, name);
    this.touched.add(path);
    try {
      const stats = statSync(path);
      const isFolder = stats.isDirectory();
      if (isFolder || !(stats.isFile() || mayBePipe)) return { problem: problems['not-a-file']({ name, isFolder }) };
      if (stats.size > limits.bytes) return { problem: problems['too-large']({ name }) };
      const bytes = stats.isFile() ? readFileSync(path) : await readBounded(createReadStream(path));
      return bytes ? { content: bytes } : { problem: problems['too-large']({ name }) };
    } catch (failure) {
      const code = failureCode(failure);
      if (code !== 'ENOENT' && code !== 'ENOTDIR') {
        return { problem: problems['unreadable-file']({ name, cause: failureText(failure) }) };
      }
      return { problem: problems['missing-file']({ name, nearest: this.#nearest(name) }) };
    }
  }

  #nearest(name: string): string | undefined {
    try {
      const nearest = nearestName(basename(name), readdirSync(resolve(this.#cwd, dirname(name))).sort());
      return nearest === undefined || nearest === basename(name) ? undefined : posix.join(posix.dirname(name), nearest);
    } catch {
      return undefined;
    }
  }

  #stat(name: string): Stats | undefined {
    try {
      return statSync(resolve(this.#cwd, name), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  #exists(name: string): boolean {
    return this.#memory.has(name) || this.#stat(name) !== undefined;
  }

  #isFolder(path: string): boolean {
    const prefix = `${nameOf(this.#cwd, path)}/`;
    return this.#stat(path)?.isDirectory() || [...this.#memory.keys()].some((name) => name.startsWith(prefix));
  }
}
