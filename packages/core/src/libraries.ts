import { createRequire } from 'node:module';
import type * as Tapable from 'tapable';

/** What the kernel loads only on the path that needs it, and without waiting. */
interface Libraries {
  chardet: typeof import('chardet');
  'fast-glob': typeof import('fast-glob');
  'fastest-levenshtein': typeof import('fastest-levenshtein');
  'get-tsconfig': typeof import('get-tsconfig');
  'js-yaml': typeof import('js-yaml');
  'jsonc-parser': typeof import('jsonc-parser');
  'node:crypto': typeof import('node:crypto');
  'node:v8': typeof import('node:v8');
  picomatch: typeof import('picomatch');
  'tapable/lib/AsyncSeriesBailHook.js': typeof Tapable.AsyncSeriesBailHook;
  'tapable/lib/AsyncSeriesHook.js': typeof Tapable.AsyncSeriesHook;
  'tapable/lib/AsyncSeriesWaterfallHook.js': typeof Tapable.AsyncSeriesWaterfallHook;
}

const load = createRequire(import.meta.url);

/** Loads a library at its first use. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return load(name);
}
