import { digest } from '../digest.js';
import { pathFault } from './paths.js';

const version = 1;

/** The hash of each file, by its path. */
export type Hashes = Map<string, string>;

/** What one job has written to a folder. */
export interface Manifest {
  job: string | undefined;
  files: Hashes;
  /** What a run was about to write. Such a file is the job's only if it has that very content. */
  pending: Hashes;
}

/** Each job has a manifest of its own, so that jobs in different processes never write the same file. */
export function manifestName(job: string | undefined): string {
  if (job === undefined) return '.tapweave-manifest.json';
  return `.tapweave-manifest.${/^[a-z\d_-]{1,64}$/.test(job) ? job : digest(job).slice(0, 16)}.json`;
}

/** Whether a file in an output folder is some job's manifest. */
export const isManifestName = (name: string): boolean => /^\.tapweave-manifest(?:\.[\w-]+)?\.json$/.test(name);

function toHashes(value: unknown): Hashes {
  const entries = Object.entries(Object(value));
  return new Map(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string' && !pathFault(entry[0])),
  );
}

/** A manifest may have been edited, so a path that could lead outside the folder is dropped. */
export function parseManifest(text: string): Manifest | 'damaged' | 'newer' {
  let data: Record<string, unknown>;
  try {
    data = Object(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    return 'damaged';
  }
  if (typeof data.version === 'number' && data.version > version) return 'newer';
  if (data.version !== version) return 'damaged';
  const job = typeof data.job === 'string' ? data.job : undefined;
  return { job, files: toHashes(data.files), pending: toHashes(data.pending) };
}

/** The same manifest always gives the same text. */
export function printManifest({ job, files, pending }: Manifest): string {
  const sorted = (hashes: Hashes): object => Object.fromEntries([...hashes].sort(([a], [b]) => (a < b ? -1 : 1)));
  const data = { version, job, files: sorted(files), pending: pending.size > 0 ? sorted(pending) : undefined };
  return `${JSON.stringify(data, null, 2)}\n`;
}
