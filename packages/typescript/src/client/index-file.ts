import type { GeneratedSymbol, OutputFile } from '@tapweave/core';
import { printDocs } from '../printing/docs.js';
import { importPath } from '../printing/imports.js';
import { printBraces, printFile } from '../printing/layout.js';
import { type ClientScope, clientFile, runtimeFile } from './scope.js';

const indexFile = 'index.ts';

/** What every client exports beside the model's names, by file. */
const values: [file: string, names: string[]][] = [
  [clientFile, ['createClient', 'defaultClient']],
  [runtimeFile('error'), ['ApiError']],
];
const types: typeof values = [
  [clientFile, ['ApiClient', 'ApiClientOptions']],
  [runtimeFile('results'), ['ApiData', 'ApiFailure', 'ApiOperation', 'ApiResult']],
  [runtimeFile('types'), ['ApiCallOptions', 'ApiMiddleware', 'ApiReply', 'ApiRequest', 'ApiRetry']],
];
/** What other outputs need to write a step. */
const stepTypes: typeof values = [[runtimeFile('types'), ['ApiCall', 'ApiStep']]];

/** The exports that belong to no node of the model. */
export const sharedExports: GeneratedSymbol[] = [...values, ...types, ...stepTypes].flatMap(([file, names]) =>
  names.map((name) => ({ name, file })),
);

/** A file whose exports the index passes on. */
export interface Reexport {
  path: string;
  hasValues: boolean;
}

/** The entry of a client. A type of the runtime gives way to a declaration of the same name. */
export function printIndexFile(reexports: Reexport[], { model, names, options }: ClientScope): OutputFile {
  const from = (file: string): string => ` from ${importPath(indexFile, file, options.importExtension)};\n`;
  const aliased = (name: string): string =>
    names.namer.has(name) ? `${name} as ${names.namer.claim(`${name}_`)}` : name;
  const lines = [
    ...values.map(([file, exported]) => `export ${printBraces(exported)}${from(file)}`),
    ...types.map(([file, exported]) => `export type ${printBraces(exported.map(aliased))}${from(file)}`),
    ...reexports.map(({ path, hasValues }) => `export ${hasValues ? '' : 'type '}*${from(path)}`),
  ];
  const summary = [model.title, model.version].filter(Boolean).join(' ');
  return {
    path: indexFile,
    text: printFile([summary && printDocs({ summary }, '', [['module', '']]), lines.join('')]),
  };
}
