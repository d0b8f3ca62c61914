import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';

/** The options of js-api-generator. Relative paths start from the folder of the process's entry script. */
export interface JsApiGeneratorOptions {
  /** The path of the endpoint list. */
  target: string;
  /** Where the source is also written. Folders are created. */
  outputFile?: string;
  /** Of both files; by default `utf8`. */
  encoding?: string;
  /** `english`, the default, or `chinese`, in any letter case. */
  lang?: string;
  /** `commonjs`, the default, or `es2015`, in any letter case. */
  module?: string;
  /** Makes a script for browsers that defines this global. */
  browser?: string | false;
  /** Defaults that the list's own `config` overrides key by key. */
  config?: Record<string, unknown>;
}

/** The options once checked, with absolute paths. */
export interface Settings extends Pick<JsApiGeneratorOptions, 'target' | 'outputFile' | 'encoding' | 'config'> {
  folder: string;
  lang: 'english' | 'chinese';
  module: 'commonjs' | 'es2015';
  globalName: string | undefined;
}

/** An ES module is no `require.main`, but it is the first argument. A REPL has neither. */
function entryFolder(): string {
  const require = createRequire(import.meta.url);
  const script = require.main?.filename ?? process.argv[1] ?? '';
  try {
    return isAbsolute(script) ? dirname(require.resolve(script)) : process.cwd();
  } catch {
    return process.cwd();
  }
}

export function readOptions(options: JsApiGeneratorOptions): Settings {
  if (typeof options?.target !== 'string' || options.target === '') {
    throw new TypeError('The option "target" must be the path of the YAML endpoint list.');
  }
  const { target, outputFile, encoding, browser, config } = options;
  const lang = String(options.lang ?? 'english').toLowerCase();
  if (lang !== 'english' && lang !== 'chinese') throw new Error(`Don't support language: ${lang}. Welcome PR >.<`);
  const module = String(options.module ?? 'commonjs').toLowerCase();
  if (module !== 'commonjs' && module !== 'es2015') {
    throw new Error(`The option "module" must be "commonjs" or "es2015", but it is "${options.module}".`);
  }
  const folder = entryFolder();
  return {
    folder,
    target: resolve(folder, target),
    outputFile: outputFile ? resolve(folder, outputFile) : undefined,
    encoding: encoding ?? undefined,
    lang,
    module,
    globalName: browser && browser !== 'false' ? String(browser) : undefined,
    config,
  };
}
