import type { CallPolicy, FlatCall, Operation, Property, Server } from '@tapweave/core';
import { describeEnvelope, describeResponse } from './reply.js';
import { describeRequest, hasBody } from './request.js';
import type { Settings } from './settings.js';
import { encodeBraces, parseUrlTemplate } from './url-template.js';

/** An endpoint with the settings that it inherits. */
export interface Endpoint extends Settings {
  name: string;
  url: string;
  language: CallPolicy['language'];
}

const uncached = new Set<Settings['cache']>(['no-store', 'no-cache', 'reload']);

/** The longest delay that a timer can hold. */
const longestTimeout = 2 ** 31 - 1;

/** The server of a `rootUrl`. Its last slashes go to the path, because the list joins the two with no clean-up. */
export function serverOf(rootUrl: string): Server {
  return { url: encodeBraces(rootUrl.replace(/(?<!\/)\/+$/, '')), variables: [] };
}

function describePolicy(endpoint: Endpoint): CallPolicy {
  const { timeout, mode, credentials, cache, language, errorMessage } = endpoint;
  const envelope = describeEnvelope(endpoint);
  return {
    ...(timeout > 0 && timeout <= longestTimeout && { timeout }),
    dedupe: true,
    ...(endpoint.needs.length > 0 && { checkArguments: true }),
    ...(envelope && { envelope }),
    headers: Object.fromEntries(endpoint.headers.map(({ name, value }) => [name, value])),
    ...(uncached.has(cache) && { cacheBuster: '_' }),
    mode,
    credentials,
    cache,
    ...(language && { language }),
    ...(Object.keys(errorMessage).length > 0 && { messages: errorMessage }),
  };
}

function describeFlatCall(endpoint: Endpoint, inPath: string[]): FlatCall {
  const { needs, promise } = endpoint;
  const undeclared = inPath
    .filter((name) => !needs.some((need) => need.name === name))
    .map((name): Property => ({ name, type: { kind: 'unknown' }, required: false }));
  return {
    type: { kind: 'object', properties: [...needs, ...undeclared] },
    ...(hasBody(endpoint) && endpoint.dataType === 'Origin' && { passThrough: true }),
    ...(promise !== 'Promise' && { promise }),
  };
}

/** States an endpoint in the model's terms. `shared` is the server that the model has for all. */
export function describeEndpoint(endpoint: Endpoint, shared: Server): Operation {
  const { name, method, rootUrl } = endpoint;
  const declared = endpoint.needs.map((need) => need.name);
  const { path, parameters } = parseUrlTemplate(endpoint.url, declared);
  const server = serverOf(rootUrl);
  return {
    id: name,
    name,
    method,
    path: encodeBraces(rootUrl).slice(server.url.length) + path,
    tags: [],
    ...describeRequest(endpoint, parameters),
    responses: [describeResponse(endpoint)],
    ...(server.url !== shared.url && { servers: [server] }),
    security: [],
    policy: describePolicy(endpoint),
    flat: describeFlatCall(endpoint, parameters),
  };
}
