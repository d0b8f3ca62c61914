import { resolve } from 'node:path';
import type { Input, Report } from '@tapweave/core';
import { isRecord } from '../config/record.js';
import { shownPath } from '../config/shown-path.js';
import type { Job } from '../job/job.js';
import { templateOptions } from '../job/presets.js';
import { type FlagValue, type Invocation, usage } from './arguments.js';
import { allFlags } from './flags.js';
import { isUrl } from './url.js';

const pathFlags = ['output', 'template', 'overlay', 'cache-dir'];

/** A path of the command line, as seen from the job's folder. */
function rebase(path: string, folder: string): string {
  if (folder === process.cwd() || path === '-' || isUrl(path)) return path;
  return path.startsWith('!') ? `!${rebase(path.slice(1), folder)}` : shownPath(resolve(path), folder);
}

function withKey(job: Job, key: string, value: unknown): Job {
  const [outer = '', inner] = key.split('.');
  if (inner === undefined) return { ...job, [outer]: value };
  const earlier = outer === 'template' ? templateOptions(job.template) : job[outer as keyof Job];
  return { ...job, [outer]: { ...(isRecord(earlier) && earlier), [inner]: value } };
}

/** Splits each value of a repeated flag at its first separator. A value is never echoed, as it may be a secret. */
function readPairs(values: FlagValue | undefined, separator: string, onBadValue: () => void): Record<string, string> {
  const pairs = (Array.isArray(values) ? values : []).map((text) => {
    const at = text.indexOf(separator);
    if (at < 1) onBadValue();
    return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  });
  return Object.fromEntries(pairs);
}

function urlOf(input: Input): string | undefined {
  if (typeof input === 'string') return isUrl(input) ? input : undefined;
  return 'url' in input ? input.url : undefined;
}

/** Gives `--header` to the inputs that are URLs. */
function withHeaders(job: Job, { flags }: Invocation, report: Report): Job {
  const headers = readPairs(flags.get('header'), ':', () =>
    report(usage('A --header lacks its name or colon.', 'Write --header "Name: value".')),
  );
  const replaced = new Set(Object.keys(headers).map((name) => name.toLowerCase()));
  const input = [job.input ?? []].flat().map((entry): Input => {
    const url = urlOf(entry);
    if (url === undefined) return entry;
    const earlier = typeof entry === 'object' && 'url' in entry ? entry : { url };
    const kept = Object.entries(earlier.headers ?? {}).filter(([name]) => !replaced.has(name.toLowerCase()));
    return { ...earlier, headers: { ...Object.fromEntries(kept), ...headers } };
  });
  return { ...job, input };
}

/** Refuses a `--header` that has no origin to go to, or more than one. */
export function checkHeaderOrigin(jobs: Job[], report: Report): void {
  const urls = jobs.flatMap(({ input = [] }) => [input].flat()).flatMap((input) => urlOf(input) ?? []);
  const origins = new Set(urls.map((url) => URL.parse(url)?.origin));
  if (origins.size === 0) {
    report(usage('--header is for an input URL, and there is none.', "For the client's, set `policy.headers`."));
  } else if (origins.size > 1) {
    report(usage('--header would go to more than one origin.', 'Give each URL its own `headers` in a config file.'));
  }
}

/** Lays the command line over a job. Its paths start from the process's folder, and the job's from `folder`. */
export function applyFlags(base: Job, folder: string, invocation: Invocation, report: Report): Job {
  const { flags, operands } = invocation;
  let job = base;
  if (operands.length > 0 && flags.has('ui5')) {
    // Beside a ui5.yaml, `--ui5` replaces the version that the file names.
    const files = operands.filter((operand) => /\.(?:ya?ml|json)$/i.test(operand));
    const names = operands.filter((operand) => !files.includes(operand)).flatMap((list) => list.split(','));
    if (names.length > 0) job = withKey(job, 'ui5.libraries', names.filter(Boolean));
    if (files.length > 0) job = { ...job, input: files.map((path) => rebase(path, folder)) };
  } else if (operands.length > 0) {
    job = { ...job, input: operands.map((path) => rebase(path, folder)) };
  }
  for (const { name, key } of allFlags) {
    let value = flags.get(name);
    if (key === undefined || value === undefined) continue;
    if (pathFlags.includes(name)) {
      value = Array.isArray(value) ? value.map((path) => rebase(path, folder)) : rebase(String(value), folder);
    }
    job = withKey(job, key, name === 'import-extension' && value === 'none' ? '' : value);
  }
  if (flags.has('verbose') && invocation.command !== 'init') job = { ...job, fold: false };
  if (flags.has('data')) {
    const data = readPairs(flags.get('data'), '=', () =>
      report(usage('A --data lacks its key or equals sign.', 'Write --data key=value.')),
    );
    const earlier = templateOptions(job.template)?.data;
    job = withKey(job, 'template.data', { ...(isRecord(earlier) && earlier), ...data });
  }
  return flags.has('header') ? withHeaders(job, invocation, report) : job;
}
