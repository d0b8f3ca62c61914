import type { AsyncSeriesBailHook, AsyncSeriesHook, AsyncSeriesWaterfallHook } from 'tapable';
import type { Model } from './model/model.js';
import type { Problem, Report } from './problems.js';
import type { Symbols } from './symbols.js';

/** The steps of a run, in their order. */
export interface Hooks {
  /** Bail: the first result is the source's content. With none, the kernel reads the file or URL. */
  load: AsyncSeriesBailHook<[SourceRequest], string | Uint8Array | undefined>;
  /** Bail: the first result is the document's data. With none, the kernel reads JSON or YAML. */
  decode: AsyncSeriesBailHook<[SourceText], { data: unknown } | undefined>;
  /** Waterfall, for each document: return a changed one, or nothing to keep it. */
  patch: AsyncSeriesWaterfallHook<[SourceDocument], SourceDocument | undefined>;
  /** Series: each input takes the documents that it knows and adds their model. */
  parse: AsyncSeriesHook<[ParseContext]>;
  /** Waterfall: return a changed model, or nothing to keep it. */
  transform: AsyncSeriesWaterfallHook<[Model], Model | undefined>;
  /** Series: outputs publish the names that they will export. */
  declare: AsyncSeriesHook<[DeclareContext]>;
  /** Series: outputs add files, and can look up every published name. */
  emit: AsyncSeriesHook<[EmitContext]>;
  /** Waterfall: return the changed files, or nothing to keep them. */
  finish: AsyncSeriesWaterfallHook<[OutputFile[]], OutputFile[] | undefined>;
}

/** A source that is about to be read. */
export interface SourceRequest {
  /** A path relative to the working directory, with forward slashes, or a URL. It never holds credentials. */
  name: string;
}

/** A source as text. */
export interface SourceText extends SourceRequest {
  text: string;
}

/** A source as data. */
export interface SourceDocument extends SourceRequest {
  data: unknown;
  /** `input` for what the run was asked to read, `reference` for what another document refers to. */
  role: 'input' | 'reference';
}

/** What an input works with. */
export interface ParseContext {
  /** Claims the input documents that pass the test and that no other input has claimed. */
  take(test: (document: SourceDocument) => boolean): SourceDocument[];
  /** Adds a model to the run's. Ids that are already in use are changed, with their references. */
  add(model: Model): void;
  /** What outputs want of the inputs beyond the usual. They say so in a tap with a negative stage. */
  wanted?: {
    /** The model's `layout`. */
    layout?: boolean;
    /** Types and operations as written: nothing merged, split, corrected or left out. No client can be made from them. */
    asWritten?: boolean;
  };
}

/** What an output works with while it publishes names. */
export interface DeclareContext {
  model: Model;
  symbols: Symbols;
}

/** What an output works with while it makes files. */
export interface EmitContext extends DeclareContext {
  addFile(file: OutputFile): void;
}

/** A generated file. */
export interface OutputFile {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  text: string;
}

/**
 * What a plugin is given. Each plugin has its own, which stamps its name on what it reports. The kernel gives the
 * optional functions too: they are optional so that a generator made by hand, as in a test, need not have them.
 */
export interface Generator {
  readonly hooks: Hooks;
  /** The folder from which relative paths start. */
  readonly cwd: string;
  /** The output folder as seen from `cwd`, with forward slashes, if the run has one. */
  readonly output?: string | undefined;
  /** The user prefers a vaguer result to an error, where an input can offer one. */
  readonly lenient: boolean;
  report: Report;
  /** How imports between generated files must end: as the config says, or as the project around the output needs. */
  importExtension?(): '.js' | '.ts' | '';
  /** Has a formatter lay out the output folder's manifest too, so that its own check passes on the whole folder. */
  formatManifest?(format: (file: OutputFile) => Promise<OutputFile>): void;
  /** Applies another plugin. Its taps run from the next hook call on. */
  use(plugin: Plugin): void;
  /** Adds an input to the run. Call it from `apply`. */
  addInput(input: Input): void;
  /**
   * Loads, decodes and patches the document that `reference` names, seen from the document called `from`.
   * Each is read once. The result is a problem, for the caller to place and report, if it cannot be had.
   */
  readReference(reference: string, from: string): Promise<{ document: SourceDocument } | { problem: Problem }>;
  /** Reads a file or URL that the user's config names, such as a template. A failure is reported. */
  readText(name: string): Promise<SourceText | undefined>;
  /** Like `readText`, and decodes it, so that problems can point into it. It is not patched. */
  readData(name: string): Promise<SourceDocument | undefined>;
  /** The names of the files that match a glob, sorted. */
  listFiles(glob: string): Promise<string[]>;
  /** The names of all files below a folder, sorted, but for `node_modules` and hidden ones. Watching notices new ones. */
  listFolder?(folder: string): Promise<string[]>;
  /** Loads, decodes and patches further inputs that prove to be needed while parsing. They are the caller's alone. */
  readUrls?(urls: LateUrl[]): Promise<LateResult[]>;
}

/** An input that a plugin asks for while it parses. */
export interface LateUrl {
  url: string;
  cache?: 'prefer' | 'fallback';
  /** The run can do without it, so the cache also keeps that the server does not have it. */
  optional?: boolean;
}

/** A document, or a problem for the caller to report. With `isAbsent`, the server said that there is no such file. */
export type LateResult = { document: SourceDocument } | { problem: Problem; isAbsent?: boolean };

/** An extension of the generator. */
export interface Plugin {
  name: string;
  apply(generator: Generator): void;
}

/** Something to read: a path, glob or URL, `-` for standard input, or one of the longer forms. */
export type Input =
  | string
  | { path: string; encoding?: string }
  | {
      url: string;
      /** Sent to this URL's origin only. */
      headers?: Record<string, string>;
      encoding?: string;
      /** `prefer` uses a cached copy without asking the server; `fallback` uses it when the download fails. */
      cache?: 'prefer' | 'fallback';
    }
  | { text: string; name?: string }
  | { data: unknown; name?: string };
