import type { Report } from '@tapweave/core';

/** Where loading a config or its plugins puts what it learns on the way. */
export interface Findings {
  report: Report;
  /** The user's files that were read, for `--watch`. */
  dependencies: Set<string>;
}
