import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText, type Report } from '@tapweave/core';
import { isUrl } from '../command/url.js';
import { shownPath } from '../config/shown-path.js';
import type { Job } from '../job/job.js';
import type { Draft } from './draft.js';
import type { OldConfig } from './find-old-config.js';
import { heyApi } from './hey-api.js';
import { orval } from './orval.js';
import { problems } from './problems.js';
import { readScript } from './read-script.js';
import { reportRest } from './setting.js';

function readText(name: string, report: Report): string | undefined {
  try {
    return decodeText(readFileSync(name), { name, report: () => {} });
  } catch (failure) {
    return void report(problems.unreadable({ name, cause: `${(failure as NodeJS.ErrnoException).code}.` }));
  }
}

function jobOf(draft: Draft, rebase: (path: string) => string): Job {
  const input = draft.input?.map((one) => (typeof one === 'string' && !isUrl(one) ? rebase(one) : one));
  const plugins = Object.entries(draft.plugins).map(([name, options]) => ({ name: `@tapweave/${name}`, options }));
  const keys = {
    input: input?.length ? input : undefined,
    output: draft.output === undefined ? undefined : rebase(draft.output),
    preset: draft.preset,
    with: draft.with.size > 0 ? [...draft.with] : undefined,
    ...draft.keys,
    plugins: plugins.length > 0 ? plugins : undefined,
  };
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));
}

/** The jobs that match another tool's config, with their paths seen from `folder`. What they lack is reported. */
export function migrate({ tool, path, version }: OldConfig, folder: string, report: Report): Job[] {
  const { known, advice, convert } = tool === 'orval' ? orval : heyApi;
  const text = readText(path, report);
  const config = text === undefined ? undefined : readScript({ name: path, text }, known, report);
  if (!config) return [];
  const drafts = convert(config, version);
  const advise = (at: string): string =>
    advice.find(([pattern]) => pattern.test(at))?.[1] ??
    `See Tapweave's docs/migrating/${tool}.md for what takes its place.`;
  reportRest(config, '', advise, report);
  // orval's paths start from its config, and hey-api's from the folder that it is run in.
  const base = tool === 'orval' ? dirname(path) : '.';
  return drafts.map((draft) => jobOf(draft, (one) => shownPath(resolve(base, one), folder)));
}
