import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import {
  decodeData,
  decodeText,
  diagnose,
  formatDiagnostic,
  type Problem,
  type Report,
  writeFileAtomically,
} from '@tapweave/core';
import { parseEndpointList } from '@tapweave/input-yaml';
import { type JsApiGeneratorOptions, readOptions } from './options.js';
import { printSource } from './source.js';

export type { JsApiGeneratorOptions };

/**
 * Turns a YAML endpoint list into the source of one JavaScript module, which it returns.
 * It prints warnings, and throws an error that lists all the problems of a bad list.
 */
function jsApiGenerator(options: JsApiGeneratorOptions): string {
  const settings = readOptions(options);
  const { target, outputFile, encoding, lang, config } = settings;
  const problems: Problem[] = [];
  const report: Report = (problem) => problems.push(problem);
  const hasFailed = (): boolean => problems.some(({ severity }) => severity === 'error');

  const name = relative('.', target).replaceAll('\\', '/');
  const text = decodeText(readFileSync(target), { name, encoding, report });
  const decoded = text === undefined ? undefined : decodeData({ name, text }, report);
  // To this API the list is the user's config file, and its `promise` has always been code.
  const model = decoded && parseEndpointList({ name, data: decoded.data }, { report, lang, config, trusted: true });
  const source = model && !hasFailed() ? printSource(model, settings, report) : undefined;

  const diagnostics = diagnose(problems, text === undefined ? [] : [{ name, text }]);
  const summary = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n');
  if (source === undefined) throw new Error(summary);
  if (summary) console.warn(summary);
  if (outputFile) {
    writeFileAtomically(outputFile, Buffer.from(source, encoding && Buffer.isEncoding(encoding) ? encoding : 'utf8'));
  }
  return source;
}

// The second name makes `require` give the function itself.
export { jsApiGenerator as default, jsApiGenerator as 'module.exports' };
