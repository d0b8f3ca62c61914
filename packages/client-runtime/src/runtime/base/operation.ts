import { chosenBaseUrl, send } from '../transports/transport.js';
import { ApiError } from './error.js';
import { typedHeaders } from './reply.js';
import { mergeHeaders, toRequest } from './request.js';
import type { ApiOperation } from './results.js';
import { withRetries } from './retry.js';
import { withTimeout } from './timeout.js';
import type { ApiCall, ApiCallOptions, ApiInput, ApiReply, ApiRequest, ApiRoute, Client } from './types.js';
import { fillServer } from './url.js';

/** What the operations of an API share. */
export interface Api {
  client: Client;
  server?: ApiRoute['server'];
  authorize?: (request: ApiRequest, auth: object | undefined) => Promise<ApiRequest>;
}

type Handler<Value> = (value: Value) => Promise<ApiReply>;
type Layer<Value> = (value: Value, next: Handler<Value>) => Promise<ApiReply>;

function through<Value>(layers: Layer<Value>[] | undefined, last: Handler<Value>): Handler<Value> {
  return (layers ?? []).reduceRight<Handler<Value>>((next, layer) => (value) => layer(value, next), last);
}

async function exchange(call: ApiCall, { server, authorize }: Api): Promise<ApiReply> {
  const { options } = call;
  const baseUrl = chosenBaseUrl(options) ?? fillServer(server?.url ?? '', server?.variables, options.serverVariables);
  const transmit: Handler<ApiRequest> = (request) => (call.send ?? send)(request, options);
  const attempt: Handler<ApiRequest> = async (plain) => {
    const request = authorize ? await authorize(plain, options.auth) : plain;
    return options.timeout ? withTimeout(request, options.timeout, transmit) : transmit(request);
  };
  const retrying: Handler<ApiRequest> = (request) => withRetries(request, options.retry ?? 0, () => attempt(request));
  return through(options.middleware, retrying)(toRequest(call, baseUrl));
}

function toCall(route: ApiRoute, input: ApiInput, options: ApiCallOptions, client: Client): ApiCall {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return {
    route,
    input,
    client,
    options: {
      ...client.options,
      ...given,
      headers: mergeHeaders(client.options.headers, options.headers),
      middleware: [...(client.options.middleware ?? []), ...(options.middleware ?? [])],
      init: { ...client.options.init, ...options.init },
      // A call's own base URL is meant for this route, whichever server that names.
      ...(route.server && options.baseUrl && { servers: { [route.server.url]: options.baseUrl } }),
    },
  };
}

/** Makes the function for a route. */
export function makeOperation<Input, Responses, ReplyHeaders, Alternatives>(
  route: ApiRoute,
  api: Api,
): ApiOperation<Input, Responses, ReplyHeaders, Alternatives> {
  const wire: Handler<ApiCall> = (call) => exchange(call, api);
  const run = through(route.steps, (call) => call.options.innerStep?.(call, wire) ?? wire(call));
  const result = async (input: ApiInput = {}, options: ApiCallOptions = {}): Promise<ApiReply & { ok: boolean }> => {
    const reply = await run(toCall(route, input, options, options.client ?? api.client));
    const extras = { ok: reply.status >= 200 && reply.status < 300, typedHeaders: typedHeaders(reply, route) };
    return { ...extras, ...reply };
  };
  const data = async (input?: ApiInput, options?: ApiCallOptions): Promise<unknown> => {
    const reply = await result(input, options);
    if (!reply.ok) throw new ApiError(reply, route);
    return reply.data;
  };
  const operation: unknown = Object.assign(data, {
    result,
    as: (accept: string, input?: ApiInput, options?: ApiCallOptions) =>
      data(input, { ...options, headers: mergeHeaders(options?.headers, { accept }) }),
    isError: (error: unknown) => error instanceof ApiError && error.route === route,
  });
  // The description is the only witness of what the server sends.
  return operation as ApiOperation<Input, Responses, ReplyHeaders, Alternatives>;
}
