import { runtimeSources, type Transport } from '@tapweave/client-runtime';
import type { Declaration, Model, Operation, OutputFile, SymbolKey, Symbols } from '@tapweave/core';
import { surveyConversions } from '../conversions/survey.js';
import { createResolver, printDeclaration } from '../printing/declarations.js';
import { kebabCase } from '../printing/identifiers.js';
import { buildFile, printFile } from '../printing/layout.js';
import { nameModel } from '../printing/model-names.js';
import { nameFlatCalls } from '../typings/flat-names.js';
import { incomingOperations, namesOf } from '../typings/operation-types.js';
import { localTypes } from '../typings/typings.js';
import { printClientFile } from './client-file.js';
import { printConversionsFile, publishConversions, withExactJson } from './conversions.js';
import { endpointsFile, printEndpointFiles, routesFile } from './flat/endpoints-file.js';
import { printIndexFile, type Reexport, sharedExports } from './index-file.js';
import { printIncomingFile, printOperationsFile } from './operations-file.js';
import type { ClientOptions } from './options.js';
import { printPolicyFile } from './policy.js';
import { createPolicySteps } from './policy-steps.js';
import { type ClientScope, runtimeFile, typesFile } from './scope.js';

const incomingFile = 'webhooks.ts';
const windowsDevice = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

function fileOf({ flat, tags }: Operation, { split }: ClientOptions): string {
  if (flat) return routesFile;
  if (split !== 'tag') return 'operations.ts';
  const name = kebabCase(tags[0] ?? '').slice(0, 60) || 'default';
  return `operations/${windowsDevice.test(name) ? `${name}-api` : name}.ts`;
}

/** The operations by file. Tags whose file names a disk would not tell apart, such as `maße` and `masse`, share one. */
function groupOperations({ operations }: Model, options: ClientOptions): Map<string, Operation[]> {
  const groups = new Map<string, Operation[]>();
  const spellings = new Map<string, string>();
  for (const operation of operations) {
    const wanted = fileOf(operation, options);
    const folded = wanted.toUpperCase().toLowerCase();
    const file = spellings.get(folded) ?? wanted;
    spellings.set(folded, file);
    if (!groups.get(file)?.push(operation)) groups.set(file, [operation]);
  }
  return groups;
}

function publishNames(client: ClientScope, groups: Map<string, Operation[]>, incoming: Operation[]): void {
  const { names, symbols, options } = client;
  const set = (key: SymbolKey, name: string, file: string): void =>
    symbols.set(key, { name, file, importExtension: options.importExtension });
  for (const { name, file } of sharedExports) set({ of: 'shared', id: name, role: 'export' }, name, file);
  for (const [id, name] of names.declarations) set({ of: 'declaration', id, role: 'type' }, name, typesFile);
  const publish = (operations: Operation[], file: string, roles: ('function' | 'input' | 'responses')[]): void => {
    for (const operation of operations) {
      const own = namesOf(operation, names);
      for (const role of roles) set({ of: 'operation', id: operation.id, role }, own[role], file);
    }
  };
  for (const [file, operations] of groups) publish(operations, file, ['function', 'input', 'responses']);
  publish(incoming, incomingFile, ['input', 'responses']);
}

function printTypesFile({ model, names, options, resolve }: ClientScope): OutputFile[] {
  const context = localTypes(names, resolve);
  const named = model.declarations.filter(({ id }) => names.declarations.has(id));
  const print = (declaration: Declaration): string =>
    printDeclaration(declaration, context.reference(declaration.id), context, options);
  return named.length > 0 ? [buildFile(typesFile, named, print)] : [];
}

function printRuntime(client: ClientScope): OutputFile[] {
  const { importExtension = '.js' } = client.options;
  return [...runtimeSources(client.parts, client.transport)].map(([part, source]) => ({
    path: runtimeFile(part),
    text: printFile([
      withExactJson(part, source, client).replace(/( from '\.\/[\w-]+)\.js';/g, `$1${importExtension}';`),
    ]),
  }));
}

/**
 * Publishes the names of a client, and gives the function that prints its files.
 * Call that once, after the other outputs have published theirs.
 */
export function prepareClient(
  model: Model,
  transport: Transport,
  options: ClientOptions,
  symbols: Symbols,
): () => OutputFile[] {
  const names = nameModel(model);
  const resolve = createResolver(model);
  const client: ClientScope = {
    model,
    transport,
    options,
    symbols,
    names,
    resolve,
    conversions: surveyConversions(model),
    policy: createPolicySteps(),
    parts: new Set(),
  };
  const groups = groupOperations(model, options);
  const incoming = incomingOperations(model);
  publishNames(client, groups, incoming);
  publishConversions(client);
  const flatNames = nameFlatCalls(model, names);
  return () => {
    const types = printTypesFile(client);
    const operations = [...groups].map(([file, group]) => printOperationsFile(file, group, client));
    const endpoints = printEndpointFiles(flatNames, client);
    const webhooks = incoming.length > 0 ? [printIncomingFile(incomingFile, incoming, client)] : [];
    const reexports: Reexport[] = [
      ...types.map(({ path }) => ({ path, hasValues: options.enums === 'const' })),
      ...operations.map(({ path }) => ({ path: path === routesFile ? endpointsFile : path, hasValues: true })),
      ...webhooks.map(({ path }) => ({ path, hasValues: false })),
    ];
    const files = [
      printIndexFile(reexports, client),
      ...types,
      ...operations,
      ...endpoints,
      ...webhooks,
      printClientFile(client),
      ...printConversionsFile(client),
      ...printPolicyFile(client),
    ];
    return [...files, ...printRuntime(client)];
  };
}
