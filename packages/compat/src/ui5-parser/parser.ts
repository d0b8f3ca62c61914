import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import {
  type Diagnostic,
  decodeData,
  decodeText,
  diagnose,
  formatDiagnostic,
  generate,
  type Problem,
} from '@tapweave/core';
import { isObject } from '../json-objects.js';
import { parserConfig } from './config.js';
import { isShown, logLevelOf } from './log.js';
import type { Helper } from './templates/helpers.js';

function failure(diagnostics: Diagnostic[]): Error {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return Object.assign(new Error(errors.map((error) => formatDiagnostic(error)).join('\n\n')), { diagnostics });
}

function readConfig(path: string): unknown {
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const text = decodeText(readFileSync(path), { name: path, report });
  const decoded = text === undefined ? undefined : decodeData({ name: path, text }, report);
  if (!decoded) throw failure(diagnose(problems, text === undefined ? [] : [{ name: path, text }]));
  return decoded.data;
}

/** Generates UI5 typings from a `config.json` of UI5TypescriptDefinitionParser. */
export class Parser {
  readonly #path: string;
  readonly #data: unknown;
  readonly #helpers = new Map<string, Helper>();

  /** Reads the config, and throws if it is missing or is no JSON. */
  constructor(configPath: string) {
    this.#path = resolve(configPath);
    this.#data = readConfig(configPath);
  }

  /** Adds a Handlebars helper for this parser's templates. */
  registerHelper(name: string, helper: Helper): this {
    this.#helpers.set(name, helper);
    return this;
  }

  /** Writes the typings, over any files of the same names. On failure it rejects with an error that has `diagnostics`. */
  async GenerateDeclarations(outdir?: string): Promise<void> {
    const name = relative('', this.#path).replaceAll(sep, '/');
    const helpers = Object.fromEntries(this.#helpers);
    const config = parserConfig(this.#data, { name, outdir, helpers, log: (line) => console.log(line) });
    const { ok, diagnostics, files } = await generate({ ...config, force: true });
    const level = (isObject(this.#data) && logLevelOf(this.#data.logLevel)) || 'info';
    for (const diagnostic of diagnostics) {
      if (isShown(diagnostic.severity, level)) console.warn(formatDiagnostic(diagnostic));
    }
    if (!ok) throw failure(diagnostics);
    if (isShown('info', level)) console.log(`Generated ${files.length} files in ${config.output}`);
  }
}
