import type { Config, Plugin, PluginFactory } from '@tapweave/core';
import type inputUi5 from '@tapweave/input-ui5';
import type outputTemplate from '@tapweave/output-template';
import type { Pagination, PolicyRule } from '@tapweave/transform-model';
import type { ModuleOptions } from '@tapweave/transform-module';

type OptionsOf<Factory> = Factory extends PluginFactory<infer Options> ? Options : never;

/** A ready-made choice of outputs. `none` leaves the choice to `plugins`. */
export type PresetName = 'fetch' | 'axios' | 'dts' | 'paths' | 'docs' | 'ui5' | 'ui5-strict' | 'none';

/** A plugin, or the package name or path of its factory, alone or with options. */
export type PluginEntry = Plugin | string | { name: string; options?: object };

/** One run: what to read, what to make of it, and where to put it. */
export interface Job extends Omit<Config, 'plugins'> {
  /** For editors. Tapweave ignores it. */
  $schema?: string;
  /** The version of the config format. */
  version?: 1;
  /** By default `ui5` for UI5 input, `none` if a listed plugin or a template writes files, and otherwise `fetch`. */
  preset?: PresetName;
  /** Further files beside the client. */
  with?: ('zod' | 'query' | 'msw' | 'sdk' | 'fake')[];
  /** Further plugins, or built-in ones with their options. */
  plugins?: PluginEntry[];
  /** Whether operations share one file or have one for each tag. */
  split?: 'none' | 'tag';
  /** The parameters that a client supplies, so that its calls need not. */
  clientParameters?: string[];
  /** Whether enums are unions alone or constant objects as well. `all` is `const`, and names inline enums too. */
  enums?: 'union' | 'const' | 'all';
  /** With `tidy`, names lose what frameworks add to them. */
  names?: 'source' | 'tidy';
  /** Makes `date-time` values `Date` objects, in the types and at run time. */
  dates?: boolean;
  /** The type of `int64` values. A `bigint` or `string` keeps every digit. */
  int64?: 'number' | 'bigint' | 'string';
  /** With `camel`, programs spell properties, and path and query parameters, in camelCase. */
  case?: 'keep' | 'camel';
  /** The kind of files to write: TypeScript, or JavaScript with its declarations. */
  format?: ModuleOptions['format'];
  /** Makes the output a package that can be published: its name, or any fields of its manifest. */
  package?: ModuleOptions['package'];
  /** The global that a browser script defines. */
  globalName?: string;
  /** The newest syntax that JavaScript formats may use. */
  target?: ModuleOptions['target'];
  /** The project's formatter, which formats the files before they are compared and written. */
  formatter?: 'prettier' | 'biome' | 'oxfmt';
  /** What the client does around every call. */
  policy?: PolicyRule;
  /** How operations page, by their name or as a list of rules. `false` switches paging off. */
  pagination?: Pagination;
  /** What the client checks against the zod schemas, which this also switches on. */
  validate?: 'requests' | 'replies' | 'both';
  /** The language of the messages of a client made from an endpoint list. */
  lang?: 'english' | 'chinese';
  /** Overlay files to apply to the description. */
  overlay?: string | string[];
  /** Template files, or all the options of `@tapweave/output-template`. */
  template?: string | string[] | OptionsOf<typeof outputTemplate>;
  /** The options of `@tapweave/input-ui5`, such as the `version` and `libraries` to download. */
  ui5?: OptionsOf<typeof inputUi5>;
}

/** Several jobs. Each starts from the keys that stand beside `jobs`. */
export interface JobList extends Job {
  jobs: Job[];
}

/** Gives a config file its types. It returns what it is given. */
export function defineConfig(config: JobList): JobList;
export function defineConfig(config: Job[]): Job[];
export function defineConfig(config: Job): Job;
export function defineConfig(config: Job | Job[]): Job | Job[] {
  return config;
}
