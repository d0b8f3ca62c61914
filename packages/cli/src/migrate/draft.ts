import type { Json } from '@tapweave/core';
import type { Advice, Setting } from './setting.js';

/** The keys of a job that is being put together. Its paths start from the old config's folder. */
export interface Draft {
  input?: (string | { url: string; headers: Record<string, string> })[];
  output?: string;
  preset?: 'fetch' | 'axios' | 'dts';
  with: Set<string>;
  /** Further keys of the job. */
  keys: Record<string, Json | undefined>;
  /** The options of built-in plugins, by their names. */
  plugins: Record<string, Record<string, Json>>;
}

/** A tool whose config `init` reads. */
export interface OldTool {
  /** The lists that a config may import from the tool. */
  known: Record<string, string[]>;
  advice: Advice;
  /** `version` is the range that the project's manifest gives the tool. */
  convert(config: Setting, version: string): Draft[];
}

export const formatters = ['prettier', 'biome', 'oxfmt'];

export const createDraft = (): Draft => ({ with: new Set(), keys: {}, plugins: {} });

export function setOption(draft: Draft, plugin: string, key: string, value: Json): void {
  draft.plugins[plugin] = { ...draft.plugins[plugin], [key]: value };
}

/** Adds the selectors that have a condition to `include` or `exclude`. */
export function addFilters(draft: Draft, key: 'include' | 'exclude', selectors: Record<string, Json>[]): void {
  const stated = selectors
    .map((selector) => Object.entries(selector).filter(([, value]) => !Array.isArray(value) || value.length > 0))
    .filter((entries) => entries.length > 0)
    .map((entries) => Object.fromEntries(entries));
  const all = [[draft.plugins['transform-model']?.[key] ?? []].flat(), stated].flat();
  if (all.length > 0) setOption(draft, 'transform-model', key, all.length === 1 ? (all[0] ?? null) : all);
}

/** Adds TanStack Query, with its types from the adapter that the project already has. */
export function addQuery(draft: Draft, adapter: string): void {
  draft.with.add('query');
  setOption(draft, 'output-query', 'importFrom', adapter);
}
