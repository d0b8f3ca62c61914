import type { Operation, OutputFile } from '@tapweave/core';
import { valueLiteral } from '../../printing/escape.js';
import { importPath } from '../../printing/imports.js';
import { printBraces, printFile } from '../../printing/layout.js';
import { printFlatExport, printFlatTypes } from '../../typings/flat-types.js';
import { namesOf } from '../../typings/operation-types.js';
import { printMessage } from '../messages.js';
import { type ClientScope, type FileScope, openFile, pure } from '../scope.js';
import { namePromises, printPromiseFile, promiseFile } from './promise-file.js';

/** The file of the flat calls. */
export const endpointsFile = 'endpoints.ts';
/** The file of the ordinary operations beneath them, which the index does not pass on. */
export const routesFile = 'routes.ts';

function printRules({ body, parameters, flat }: Operation, promises: Map<string, string>, scope: FileScope): string[] {
  const entries = [`sends: '${body ? 'body' : 'query'}'`];
  if (flat?.passThrough) entries.push('optionalBody: true');
  const path = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => name);
  if (path.length > 0) entries.push(`path: ${valueLiteral(path)}`);
  const promise = flat?.promise === undefined ? undefined : promises.get(flat.promise);
  if (promise) entries.push(`promise: ${scope.imports.value({ name: promise, file: promiseFile })}`);
  return entries;
}

/** The files with the flat calls, each under its name in `exported`, if the model has any. */
export function printEndpointFiles(exported: Map<string, string>, client: ClientScope): OutputFile[] {
  if (exported.size === 0) return [];
  const { model, names, options } = client;
  const scope = openFile(endpointsFile, client);
  const routes = names.namer.claim('routes');
  const promises = namePromises(model.operations.flatMap(({ flat }) => flat?.promise ?? []));
  const messages = new Map<string, string>();
  const sections = model.operations.flatMap((operation) => {
    const name = exported.get(operation.id);
    if (name === undefined) return [];
    const message = printMessage('network', operation.policy);
    if (!messages.has(message)) messages.set(message, names.namer.claim('networkMessage'));
    const rules = printBraces([...printRules(operation, promises, scope), `network: ${messages.get(message)}`], '  ');
    const { text, data, result } = printFlatTypes(operation, scope);
    const type = `${scope.runtimeType('flat-call', 'ApiFlatCall')}<${data}, ${result}>`;
    const route = `${routes}.${namesOf(operation, names).function}`;
    const call = `${pure}${scope.runtime('flat-call', 'flatCall')}(\n  ${route},\n  ${rules},\n)`;
    return `${text}\n${printFlatExport(operation, name, scope, (local) => `const ${local}: ${type} = ${call};\n`)}`;
  });
  const routesImport = `import * as ${routes} from ${importPath(endpointsFile, routesFile, options.importExtension)};\n`;
  const constants = [...messages].map(([message, name]) => `const ${name} = ${message};\n`).join('');
  const text = printFile([routesImport + scope.imports.print(), constants, ...sections]);
  return [{ path: endpointsFile, text }, ...printPromiseFile(promises)];
}
