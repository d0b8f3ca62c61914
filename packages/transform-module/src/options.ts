import type { Json, Report } from '@tapweave/core';

export const targets = [
  'es2015',
  'es2016',
  'es2017',
  'es2018',
  'es2019',
  'es2020',
  'es2021',
  'es2022',
  'es2023',
  'es2024',
  'esnext',
] as const;

/** How generated TypeScript becomes JavaScript. */
export interface ModuleOptions {
  /** `typescript`, the default, changes nothing. `browser` is one script that defines a global. */
  format?: 'typescript' | 'esm' | 'commonjs' | 'browser';
  /** The global that a browser script defines, by default `api`. Dots nest. */
  globalName?: string;
  /** The newest syntax that the JavaScript may use, by default `es2022`. */
  target?: (typeof targets)[number];
  /** Whether `.d.ts` files are written. They are by default. */
  declarations?: boolean;
  /** Whether a `package.json` tells Node the folder's module type. It does by default. */
  packageJson?: boolean;
  /** For a browser script: the packages that the page loads itself, with their globals. All others are bundled. */
  globals?: Record<string, string>;
  /** Whether the JavaScript is minified. */
  minify?: boolean;
  /** Makes a package that can be published, by default of ES modules: its name, or any fields of its manifest. */
  package?: string | { name: string; version?: string; [field: string]: Json | undefined };
}

/** What a conversion needs besides its options. */
export interface ModuleContext {
  report: Report;
  /** The folder whose packages a browser script may bundle; by default the process's. */
  cwd?: string;
}
