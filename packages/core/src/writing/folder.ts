import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { failureCode } from '../failure.js';
import { foldersOf } from './paths.js';

/** A step on the way to a file that is not a folder inside the output folder. */
interface Obstacle {
  path: string;
  kind: 'file' | 'link';
}

/** Runs a look at the disk, for which a missing path is an ordinary answer. */
function ifPresent<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch (failure) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(failureCode(failure) ?? '')) return undefined;
    throw failure;
  }
}

/** An output folder as it is before writing. It never looks through a link that leads outside. */
export class Folder {
  readonly root: string;
  /** The names directly inside. */
  readonly names: string[];
  readonly #steps = new Map<string, Obstacle | undefined>();

  constructor(root: string) {
    this.root = root;
    this.names = ifPresent(() => readdirSync(root)) ?? [];
  }

  obstacle(path: string): Obstacle | undefined {
    for (const step of this.names.length > 0 ? foldersOf(path) : []) {
      if (!this.#steps.has(step)) this.#steps.set(step, this.#inspect(step));
      if (this.#steps.get(step)) return this.#steps.get(step);
    }
    return undefined;
  }

  stat(path: string): Stats | undefined {
    if (this.names.length === 0 || this.obstacle(path)) return undefined;
    return ifPresent(() => lstatSync(join(this.root, path), { throwIfNoEntry: false }));
  }

  /** The bytes of an ordinary file. */
  read(path: string): Buffer | undefined {
    return this.stat(path)?.isFile() ? readFileSync(join(this.root, path)) : undefined;
  }

  /** All below a folder that is not itself a folder. */
  filesBelow(path: string): string[] {
    return readdirSync(join(this.root, path), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? this.filesBelow(`${path}/${entry.name}`) : `${path}/${entry.name}`,
    );
  }

  #inspect(path: string): Obstacle | undefined {
    const stats = this.stat(path);
    if (!stats || stats.isDirectory()) return undefined;
    if (!stats.isSymbolicLink()) return { path, kind: 'file' };
    const target = ifPresent(() => realpathSync(join(this.root, path)));
    const staysInside = target?.startsWith(realpathSync(this.root) + sep) && statSync(target).isDirectory();
    return staysInside ? undefined : { path, kind: 'link' };
  }
}
