import {
  type Docs,
  type Model,
  type Operation,
  type OutputFile,
  type Report,
  requireClient,
  type Symbols,
} from '@tapweave/core';
import { createImports, createSnippets, printDocs, printFile, propertyKey, valueKey } from '@tapweave/typescript';
import { type Call, type Group, groupCalls } from './groups.js';
import helperSource from './helpers.ts?raw';

const sdkFile = 'sdk.ts';
const ownNames = new Set(['Sdk', 'createSdk', 'client', 'options']);

/** The operation's own docs, and its route. */
function docsOf({ docs, method, path }: Operation): Docs {
  return { ...docs, description: [docs?.description?.trim(), `\`${method} ${path}\``].filter(Boolean).join('\n\n') };
}

function printType({ groups, methods }: Group, indent: string, nameOf: (call: Call) => string): string {
  const inner = `${indent}  `;
  const member = (name: string, docs: Docs | undefined, type: string): string =>
    `${printDocs(docs, inner)}${inner}readonly ${propertyKey(name)}: ${type};\n`;
  const lines = [
    ...Array.from(methods, ([name, call]) => member(name, docsOf(call.operation), `typeof ${nameOf(call)}`)),
    ...Array.from(groups, ([name, group]) => member(name, group.docs, printType(group, inner, nameOf))),
  ];
  return `{\n${lines.join('')}${indent}}`;
}

function printValue({ groups, methods }: Group, indent: string, bound: (call: Call) => string): string {
  const inner = `${indent}  `;
  const lines = [
    ...Array.from(methods, ([name, call]) => `${inner}${valueKey(name)}: ${bound(call)},\n`),
    ...Array.from(groups, ([name, group]) => `${inner}${valueKey(name)}: ${printValue(group, inner, bound)},\n`),
  ];
  return `{\n${lines.join('')}${indent}}`;
}

/** Makes `sdk.ts` for the client whose names are in `symbols`. Without a client it reports that and gives nothing. */
export function printSdk(model: Model, { symbols, report }: { symbols: Symbols; report: Report }): OutputFile[] {
  const [create, clientType, optionsType] = ['createClient', 'ApiClient', 'ApiClientOptions'].map((id) =>
    symbols.get({ of: 'shared', id, role: 'export' }),
  );
  if (!requireClient(symbols, report) || !create || !clientType || !optionsType) return [];
  const calls = model.operations.flatMap((operation): Call[] => {
    const symbol = symbols.get({ of: 'operation', id: operation.id, role: 'function' });
    return symbol ? [{ operation, symbol }] : [];
  });
  if (calls.length === 0) return [{ path: sdkFile, text: printFile(['export {};\n']) }];

  const helpers = createSnippets(helperSource);
  const imports = createImports(sdkFile, { isTaken: (name) => ownNames.has(name) || helpers.mentions(name) });
  const parameter = `options: ${imports.type(optionsType)} | ${imports.type(clientType)} = {}`;
  const client = `'configure' in options ? options : ${imports.value(create)}(options)`;
  const root = groupCalls(calls, model);
  const nameOf = ({ symbol }: Call): string => imports.value(symbol);
  const type = `/** The operations of the API, by group. */\nexport interface Sdk ${printType(root, '', nameOf)}\n`;
  const factory = `/** Gives the operations by group, bound to a new client with these options or to the client that is given. */
export function createSdk(${parameter}): Sdk {
  const client = ${client};
  return ${printValue(root, '  ', (call) => `${helpers.use('bind')}(${nameOf(call)}, client)`)};
}
`;
  return [{ path: sdkFile, text: printFile([imports.print(), type, factory, helpers.print()]) }];
}
