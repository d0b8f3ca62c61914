import { createReadStream, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import { problems } from '../catalogue.js';
import { failureCode, failureText } from '../failure.js';
import { library } from '../libraries.js';
import { limits } from '../limits.js';
import { nearestName } from '../nearest-name.js';
import type { Problem } from '../problems.js';
import { type CleanFile, readCleanFile } from './clean-file.js';
import { readBounded } from './read-bounded.js';

/** A source as it comes. */
export type Content = string | Uint8Array;

/** What a source holds, or why it cannot be had. */
export type Loaded = { content: Content } | { problem: Problem; isAbsent?: boolean };

/** How messages name a path: from `cwd`, with forward slashes. */
export function nameOf(cwd: string, path: string): string {
  return relative(cwd, resolve(cwd, path)).replaceAll(sep, '/') || '.';
}

const longestPath = 4096;

const hasGlobSyntax = (path: string): boolean => /[*?[{]|[+@!]\(/.test(path);

const inAnyCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/** The files of a run: those that the config holds in memory, and then those on the disk. */
export class Disk {
  /** The absolute paths that were read or looked for. */
  readonly touched = new Set<string>();
  /** The globs that were matched. */
  readonly globs: { cwd: string; pattern: string }[] = [];
  readonly #cwd: string;
  readonly #memory: Map<string, Content>;

  constructor(cwd: string, files: Record<string, Content>) {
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

  /** The absolute path for a name. */
  pathOf(name: string): string {
    return resolve(this.#cwd, name);
  }

  /** The file that Windows and macOS would open for a name, so that references written there hold everywhere. */
  ignoringCase(name: string): string {
    if (name.length > longestPath || this.#exists(name) || posix.dirname(name) === name) return name;
    const folder = this.ignoringCase(posix.dirname(name));
    const matches = this.#namesIn(folder).filter((other) => other.toLowerCase() === basename(name).toLowerCase());
    return posix.join(folder, (matches.length === 1 && matches[0]) || basename(name));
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
    const pattern = steps.join('/').replace(/\.[a-z]+$/i, inAnyCase);
    if (pattern === '') return [];
    const cwd = resolve(this.#cwd, base);
    this.globs.push({ cwd, pattern });
    const paths = library('fast-glob').sync(pattern, { cwd, suppressErrors: true });
    if (this.#memory.size > 0) {
      const matches = library('picomatch')(pattern);
      const inMemory = [...this.#memory.keys()].map((name) => nameOf(cwd, resolve(this.#cwd, name)));
      paths.push(...inMemory.filter((path) => matches(path)));
    }
    return [...new Set(paths.map((path) => nameOf(this.#cwd, resolve(cwd, path))))].sort();
  }

  /** The names of the files below a folder. The folders count as read, since a new file changes its folder. */
  listFolder(folder: string): string[] {
    const cwd = resolve(this.#cwd, folder);
    const options = { cwd, onlyFiles: false, markDirectories: true, suppressErrors: true };
    const paths = library('fast-glob').sync('**', { ...options, ignore: ['**/node_modules/**', '**/.*/**'] });
    for (const path of ['', ...paths.filter((each) => each.endsWith('/'))]) this.touched.add(resolve(cwd, path));
    const inMemory = [...this.#memory.keys()].map((name) => nameOf(cwd, resolve(this.#cwd, name)));
    const files = [...paths, ...inMemory].filter((path) => !/\/$|(?:^|\/)(?:\.|node_modules\/)/.test(path));
    return [...new Set(files.map((path) => nameOf(this.#cwd, resolve(cwd, path))))].sort();
  }

  /** The data of a file on the disk, if it is JSON with nothing wrong in it. Otherwise `read` has the last word. */
  readClean(name: string): CleanFile | undefined {
    const stats = this.#memory.has(name) ? undefined : this.#stat(name);
    if (!stats?.isFile()) return undefined;
    const path = resolve(this.#cwd, name);
    this.touched.add(path);
    return readCleanFile(path, stats);
  }

  /** A pipe or device could block for ever, so it is read only where the user named it. */
  async read(name: string, mayBePipe: boolean): Promise<Loaded> {
    const content = this.#memory.get(name);
    if (typeof content === 'string' || content instanceof Uint8Array) return { content };
    if (content !== undefined) {
      const details = { owner: 'the config', option: `files.${name}`, expected: 'text or bytes', actual: 'an object' };
      return { problem: problems['invalid-option'](details) };
    }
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

  #namesIn(folder: string): string[] {
    try {
      return readdirSync(resolve(this.#cwd, folder)).sort();
    } catch {
      return [];
    }
  }

  #nearest(name: string): string | undefined {
    const nearest = nearestName(basename(name), this.#namesIn(dirname(name)));
    return nearest === undefined || nearest === basename(name) ? undefined : posix.join(posix.dirname(name), nearest);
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
