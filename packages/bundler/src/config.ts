import type { Job, JobList } from '@tapweave/cli';

/** A config, or the path of one. Relative paths start from the bundler's root. */
export type BundlerConfig = string | Job | JobList | Job[];
