import { generateProject } from '@tapweave/cli';
import type { Diagnostic } from '@tapweave/core';
import type { BundlerConfig } from './config.js';
import { changedSince, type Sources, stateOf } from './sources.js';

/** What a bundler has to know of a run. Diagnostics name files from the process's folder. */
export interface Outcome {
  errors: Diagnostic[];
  warnings: Diagnostic[];
  sources: Sources;
  /** How many files were written or removed. */
  changes: number;
}

/** Milliseconds between two looks at the sources. */
const shortestPause = 150;
/** Looking may take this share of the time at the most. */
const busyShare = 0.02;

/** Runs a config's jobs, one run at a time, and only when there is a reason. */
export class Runner {
  readonly #config: BundlerConfig | undefined;
  readonly #root: string;
  #queue: Promise<unknown> = Promise.resolve();
  #last: Outcome | undefined;
  /** The state of the sources that the last run saw. There is none if they changed while it ran. */
  #state: string | undefined;

  constructor(config: BundlerConfig | undefined, root: string) {
    this.#config = config;
    this.#root = root;
  }

  /** Brings the output up to date. A run that failed is tried again, since its cause may be a server. */
  update(): Promise<Outcome> {
    const next = this.#queue.then(() => {
      const last = this.#last;
      return last?.errors.length === 0 && this.#state === stateOf(last.sources) ? last : this.#run();
    });
    this.#queue = next.catch(() => undefined);
    return next;
  }

  /**
   * Updates whenever a source has changed and come to rest, until the returned function is called. It polls, because a
   * bundler's watcher knows no globs, and to watch their folders would make each build start the next.
   */
  watch(onRun: (outcome: Outcome) => void = () => undefined): () => void {
    let timer: NodeJS.Timeout | undefined;
    let isStopped = false;
    let previous: string | undefined;
    const look = async (): Promise<void> => {
      await this.#queue;
      const start = Date.now();
      const current = this.#last && stateOf(this.#last.sources);
      const pause = Math.max(shortestPause, (Date.now() - start) / busyShare);
      if (!isStopped && current !== this.#state && current === previous) onRun(await this.update());
      previous = current;
      if (!isStopped) timer = setTimeout(look, pause).unref();
    };
    timer = setTimeout(look, shortestPause).unref();
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }

  async #run(): Promise<Outcome> {
    const start = Date.now();
    const results = await generateProject(this.#root, this.#config);
    const diagnostics = results.flatMap((result) => result.diagnostics);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    // A failed run may have stopped before it came to some files.
    const earlier = errors.length > 0 ? (this.#last?.sources.paths ?? []) : [];
    const sources = {
      paths: [...new Set([...results.flatMap(({ dependencies }) => dependencies), ...earlier])],
      globs: results.flatMap(({ globs = [] }) => globs),
    };
    const state = stateOf(sources);
    // The first millisecond is left out, since a file that was saved just before the run may carry it.
    this.#state = changedSince(start + 1, sources) ? undefined : state;
    this.#last = {
      errors,
      warnings: diagnostics.filter(({ severity }) => severity === 'warning'),
      sources,
      changes: results.reduce((sum, { changes }) => sum + changes.written.length + changes.removed.length, 0),
    };
    return this.#last;
  }
}
