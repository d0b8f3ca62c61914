import { runtimeSources } from '@tapweave/client-runtime';
import type { Model, OutputFile, Symbols, Type } from '@tapweave/core';
import { createResolver } from '../printing/declarations.js';
import type { Imports } from '../printing/imports.js';
import { printFile } from '../printing/layout.js';
import { printShape } from './shapes.js';
import { conversionParts, printDeclaredShapes } from './shapes-file.js';
import { type Survey, surveyConversions } from './survey.js';

/** How an output's code turns the wire's values into the program's, and back. */
export interface Conversions {
  /** The code of a type's shape, which `toWire` and `fromWire` take, or nothing if the type converts nothing. */
  shape(type: Type, imports: Imports): string | undefined;
  /** The code that names a function. `parseJson` and `stringifyJson` keep every digit where the model asks for that. */
  helper(name: 'toWire' | 'fromWire' | 'parseJson' | 'stringifyJson', imports: Imports): string;
  /** The file that the output must add, once it has used a conversion that no client provides. */
  files: OutputFile[];
}

const plainJson = { parseJson: 'JSON.parse', stringifyJson: 'JSON.stringify' };

function printOwnFile(path: string, model: Model, survey: Survey): OutputFile {
  const parts = [...runtimeSources(conversionParts(survey.kinds), 'fetch').values()];
  const shapes = printDeclaredShapes(
    model,
    { ...survey, resolve: createResolver(model), use: (name) => name },
    'Shape',
  );
  return { path, text: printFile([...parts.map((part) => part.replace(/^(?:import .*\n)+\n/, '')), ...shapes]) };
}

/**
 * Finds the conversions that a client has published. If there is no client, they are printed into `fallback`.
 * Gives nothing for a model whose values are the same in programs as on the wire.
 */
export function findConversions(model: Model, symbols: Symbols, fallback: string): Conversions | undefined {
  const survey = surveyConversions(model, symbols);
  if (!survey) return undefined;
  const resolve = createResolver(model);
  const files: OutputFile[] = [];
  const use = (name: string, imports: Imports): string => {
    const published = symbols.get({ of: 'shared', id: name, role: 'conversion' });
    if (!published && files.length === 0) files.push(printOwnFile(fallback, model, survey));
    return imports.value(published ?? { name, file: fallback });
  };
  return {
    files,
    shape: (type, imports) => printShape(type, { ...survey, resolve, use: (name) => use(name, imports) }),
    helper: (name, imports) =>
      name === 'toWire' || name === 'fromWire' || survey.kinds.has('int64') ? use(name, imports) : plainJson[name],
  };
}
