import type { Operation, OutputFile, Server } from '@tapweave/core';
import { printDocs } from '../printing/docs.js';
import { stringLiteral } from '../printing/escape.js';
import { buildFile, lineWidth, printList } from '../printing/layout.js';
import { namesOf, type OperationTypes, printOperationTypes } from '../typings/operation-types.js';
import { hasStream, type Reply } from '../typings/replies.js';
import { withRoute } from '../typings/route-docs.js';
import { printParametersStep } from './client-parameters.js';
import { printConversionStep } from './conversions.js';
import { printPaged } from './paging.js';
import { printChecks, printPolicySteps } from './policy.js';
import { printAlternativesStep, replyEntries } from './reply-format.js';
import { printArgument, requestEntries } from './request-format.js';
import { type ClientScope, clientFile, type FileScope, openFile, pure } from './scope.js';
import { printSecurity } from './security.js';
import { ownServer, printServer } from './servers.js';

const wholeUrl = /^[a-z][\w+.-]*:\/\//i;
const noServer: Server = { url: '', variables: [] };

/** Another output's step comes first, so that it sees what the caller gives and gets. */
function printSteps(operation: Operation, replies: Reply[], scope: FileScope): string[] {
  const added = scope.symbols.get({ of: 'operation', id: operation.id, role: 'step' });
  const outer = [
    added && scope.imports.value(added),
    printParametersStep(operation, scope),
    operation.policy?.checkArguments ? printChecks(operation, scope) : undefined,
    printConversionStep(operation, replies, scope),
    operation.flat ? undefined : printAlternativesStep(replies, scope),
    scope.transport === 'fetch' && hasStream(replies) ? scope.runtime('xhr-fetch', 'streamAnywhere') : undefined,
  ];
  return [...outer.filter((step) => step !== undefined), ...printPolicySteps(operation, replies, scope)];
}

function printRoute(operation: Operation, replies: Reply[], scope: FileScope): string {
  const entries = [`method: ${stringLiteral(operation.method)}`, `path: ${stringLiteral(operation.path)}`];
  const server = ownServer(operation, scope.model) ?? (wholeUrl.test(operation.path) ? noServer : undefined);
  if (server) entries.push(`server: ${printServer(server, '  ', [`find: ${scope.runtime('servers', 'findServer')}`])}`);
  // The step of a flat call writes and reads in its own way.
  if (!operation.flat) entries.push(...requestEntries(operation, scope), ...replyEntries(replies, scope));
  const security = printSecurity(operation, scope.model);
  if (security) entries.push(`security: ${security}`);
  const steps = printSteps(operation, replies, scope);
  if (steps.length > 0) entries.push(`steps: ${printList(steps, '  ')}`);
  return `{\n  ${entries.join(',\n  ')},\n}`;
}

function printHead(operation: Operation, { names }: OperationTypes, scope: FileScope): string {
  const name = namesOf(operation, scope.names).function;
  const [input, responses, headers, alternatives] = names;
  const refusable = operation.policy?.envelope?.success && scope.runtimeType('envelope', 'Refusable');
  const types = [printArgument(operation, input, scope), refusable ? `${refusable}<${responses}>` : responses];
  if (headers || alternatives) types.push(headers ?? 'unknown');
  if (alternatives) types.push(alternatives);
  const start = `export const ${name}: ${scope.runtimeType('results', 'ApiOperation')}<`;
  const line = types.join(', ');
  return start.length + line.length < lineWidth - 10 ? `${start}${line}>` : `${start}\n  ${types.join(',\n  ')}\n>`;
}

function printOperation(operation: Operation, scope: FileScope): string {
  const types = printOperationTypes(operation, scope);
  const head = printHead(operation, types, scope);
  const make = scope.imports.value({ name: 'operation', file: clientFile });
  const route = printRoute(operation, types.replies, scope);
  const paged = printPaged(operation, types.names, `${pure}${make}(${route})`, scope);
  return `${types.text}\n${printDocs(withRoute(operation))}${head}${paged.type} = ${paged.value};\n`;
}

/** A file of operations, each after its types. */
export function printOperationsFile(path: string, operations: Operation[], client: ClientScope): OutputFile {
  const scope = openFile(path, client);
  return buildFile(path, operations, (operation) => printOperation(operation, scope), scope.imports.print);
}

/** A file with the types of the requests that the API sends. */
export function printIncomingFile(path: string, operations: Operation[], client: ClientScope): OutputFile {
  const scope = openFile(path, client);
  return buildFile(
    path,
    operations,
    (operation) => printOperationTypes(operation, scope, true).text,
    scope.imports.print,
  );
}
