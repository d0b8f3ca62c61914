import type { OutputFile, Property } from '@tapweave/core';
import { stringLiteral } from '../printing/escape.js';
import { createNamer } from '../printing/identifiers.js';
import { printBraces, printFile } from '../printing/layout.js';
import { printType } from '../printing/types.js';
import { clientParameterProperties } from './client-parameters.js';
import { type ClientScope, clientFile, openFile, pure } from './scope.js';
import { credentialProperty, printScheme, sentSchemes } from './security.js';
import { ownServer, printServer, serverVariables } from './servers.js';

/** The file with `createClient`, the default client and what binds the operations to them. */
export function printClientFile(client: ClientScope): OutputFile {
  const { model } = client;
  // None of the model's names is in this file.
  const scope = openFile(clientFile, { ...client, names: { ...client.names, namer: createNamer() } });
  const { runtime, runtimeType, types } = scope;
  const schemes = sentSchemes(model);
  const options: Property[] = [];
  const addOption = (name: string, description: string, properties: Property[]): void => {
    if (properties.length > 0)
      options.push({ name, type: { kind: 'object', properties }, required: false, docs: { description } });
  };
  addOption(
    'auth',
    'Credentials by security scheme. Each is sent only to the operations that ask for it.',
    schemes.map((scheme) => credentialProperty(scheme, (name) => runtimeType('auth', name))),
  );
  addOption('parameters', 'Values for the parameters that calls may leave out.', clientParameterProperties(scope));
  addOption('serverVariables', 'Values for the variables in the URLs of servers.', serverVariables(model));
  const ownUrls = new Set(model.operations.flatMap((operation) => ownServer(operation, model)?.url ?? []));
  addOption(
    'servers',
    'Replacements for the servers that single operations name.',
    [...ownUrls].map((name) => ({ name, type: { kind: 'string' }, required: false })),
  );
  const settings = runtimeType('types', 'ApiSettings');
  const declaration =
    options.length > 0
      ? `interface ApiClientOptions extends ${settings} ${printType({ kind: 'object', properties: options }, types)}`
      : `type ApiClientOptions = ${settings};`;

  const api = ['client: defaultClient'];
  const [server] = model.servers;
  if (server?.variables.length) {
    api.push(`server: (chosen) => ${runtime('servers', 'fillServer')}(${printServer(server, '  ')}, chosen)`);
  } else if (server) api.push(`server: () => ${stringLiteral(server.url)}`);
  if (schemes.length > 0) {
    const table = printBraces(
      schemes.map((scheme) => printScheme(scheme, '    ')),
      '  ',
    );
    api.push(`authorize: ${pure}${runtime('auth', 'credentials')}(${table})`);
  }
  const generics = '<Input, Responses, ReplyHeaders, Alternatives>';
  const body = `/** The options of a client. */
export ${declaration}

/** Holds the options that calls share. */
export type ApiClient = ${runtimeType('types', 'Client')}<ApiClientOptions>;

/** Makes a client, which a call takes as its \`client\` option. */
export function createClient(options: ApiClientOptions = {}): ApiClient {
  return ${runtime('client', 'makeClient')}(options);
}

/** The client of the calls that name none. Change it with \`configure\`. */
export const defaultClient: ApiClient = ${pure}createClient();

const api: ${runtimeType('operation', 'Api')} = ${printBraces(api)};

/** Makes the function for a route of this API. */
export function operation${generics}(
  route: ${runtimeType('types', 'ApiRoute')},
): ${runtimeType('results', 'ApiOperation')}${generics} {
  return ${runtime('operation', 'makeOperation')}(route, api);
}
`;
  return { path: clientFile, text: printFile([scope.imports.print(), body]) };
}
