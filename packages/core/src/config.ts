import type { Input, OutputFile, Plugin } from './hooks.js';
import type { Model } from './model/model.js';
import type { Diagnostic } from './problems.js';

/** What one run does. */
export interface Config {
  input?: Input | Input[];
  plugins: Plugin[];
  /** The folder to write to. Without it nothing is written. */
  output?: string;
  /** Tells apart the jobs that share an output folder, so that none removes another's files. */
  name?: string;
  /** The folder from which relative paths start; by default the process's. */
  cwd?: string;
  /** Sources by name that are read from here and not from the disk. */
  files?: Record<string, string | Uint8Array>;
  /** The encoding of sources that mark none themselves. */
  encoding?: string;
  /** How imports between generated files end. By default the project around `output` decides. */
  importExtension?: '.js' | '.ts' | '';
  /** Makes warnings fatal. */
  strict?: boolean;
  /** Prefers a vaguer result to an error: a dangling reference becomes `unknown`. */
  lenient?: boolean;
  /** `false` lists every problem, however often its kind repeats. */
  fold?: boolean;
  /** Overwrites files that Tapweave did not write. */
  force?: boolean;
  /** Writes nothing, and fails if writing would change anything. */
  check?: boolean;
  network?: NetworkOptions;
  /** Called as the run advances. */
  onProgress?: (progress: Progress) => void;
}

/** How URLs are read. */
export interface NetworkOptions {
  /** Further origins that references may lead to. */
  allow?: string[];
  /** Milliseconds for one attempt. By default it may take two minutes, with no silence of over 15 seconds. */
  timeout?: number;
  /** How often a failed download is repeated; twice by default. */
  retries?: number;
  /** The folder for cached downloads. Naming one makes every URL fall back on its cached copy. */
  cache?: string;
  /** Reads URLs from the cache alone. */
  offline?: boolean;
}

/** How far a run has come. */
export interface Progress {
  stage: 'load' | 'parse' | 'transform' | 'emit' | 'write';
  /** While loading: the source that was just read, and how many are done of how many. */
  source?: { name: string; done: number; total: number };
}

/** How imports between generated files end, and why. */
export interface ImportChoice {
  extension: '.js' | '.ts' | '';
  reason: string;
}

/** What a run gives. Bad input never makes `generate` reject: it shows here. */
export interface Result {
  ok: boolean;
  /** Empty when the run failed before its files were ready. */
  files: OutputFile[];
  diagnostics: Diagnostic[];
  /** The model after all transforms, if the run came that far. */
  model?: Model;
  /** What changed in the output folder, or under `check` what would. */
  changes: { written: string[]; unchanged: string[]; removed: string[] };
  /** The absolute paths of the files that the run read or looked for. */
  dependencies: string[];
  /** The globs that the run matched, each from its folder. A new match would change the result. */
  globs?: { cwd: string; pattern: string }[];
  /** Present if a plugin asked how imports end. */
  imports?: ImportChoice;
  timings: { plugin: string; hook: string; milliseconds: number }[];
}

/** Gives a config file its types. A list holds several jobs. */
export function defineConfig(config: Config): Config;
export function defineConfig(config: Config[]): Config[];
export function defineConfig(config: Config | Config[]): Config | Config[] {
  return config;
}
