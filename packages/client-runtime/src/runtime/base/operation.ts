import { chosenBaseUrl, send } from '../transports/transport.js';
import { ApiError } from './error.js';
import { fits, needed } from './reply.js';
import { mergeHeaders, toRequest, undescribedBody } from './request.js';
import type { ApiOperation } from './results.js';
import { withRetries } from './retry.js';
import type { Payload } from './route.js';
import { withTimeout } from './timeout.js';
import type { ApiCall, ApiCallOptions, ApiInput, ApiReply, ApiRequest, ApiRoute, Client, Wanted } from './types.js';

/** What the operations of an API share. */
export interface Api {
  client: Client;
  /** The base URL where the options give none. */
  server?: (variables: object | undefined) => string;
  authorize?: (request: ApiRequest, auth: object | undefined) => Promise<ApiRequest>;
}

type Options = ApiCallOptions & Wanted;
type Handler<Value> = (value: Value) => Promise<ApiReply>;
type Layer<Value> = (value: Value, next: Handler<Value>) => Promise<ApiReply>;

function through<Value>(layers: Layer<Value>[] | undefined, last: Handler<Value>): Handler<Value> {
  return (layers ?? []).reduceRight<Handler<Value>>((next, layer) => (value) => layer(value, next), last);
}

async function exchange(call: ApiCall, { server, authorize }: Api): Promise<ApiReply> {
  const { route, input, options } = call;
  const baseUrl = chosenBaseUrl(options) ?? server?.(options.serverVariables) ?? '';
  const transmit: Handler<ApiRequest> = (request) => (call.send ?? send)(request, options);
  const attempt: Handler<ApiRequest> = async (plain) => {
    const request = authorize ? await authorize(plain, options.auth) : plain;
    return options.timeout ? withTimeout(request, options.timeout, transmit) : transmit(request);
  };
  const retrying: Handler<ApiRequest> = (request) => withRetries(request, options.retry ?? 0, attempt);
  const written = input.body === undefined ? undefined : (route.write ?? undescribedBody)(input, route);
  // Most bodies are ready at once, and then the input is read before the caller can change it.
  // Without `strict`, the compiler does not narrow by `in` here.
  const payload = (written as { then?: unknown } | undefined)?.then ? await written : (written as Payload | undefined);
  return through(options.middleware, retrying)(toRequest(call, baseUrl, payload));
}

function toCall(route: ApiRoute, input: ApiInput, given: Options, client: Client): ApiCall {
  const shared = client.options;
  const options: ApiCall['options'] & Record<string, unknown> = { client, ...shared };
  for (const [name, value] of Object.entries(given)) if (value !== undefined) options[name] = value;
  options.headers = mergeHeaders(shared.headers, given.headers);
  options.middleware = [...(shared.middleware ?? []), ...(given.middleware ?? [])];
  options.init = { ...shared.init, ...given.init };
  return { route, input, client, baseUrl: given.baseUrl, options };
}

/** Makes the function for a route. */
export function makeOperation<Input, Responses, ReplyHeaders, Alternatives>(
  route: ApiRoute,
  api: Api,
): ApiOperation<Input, Responses, ReplyHeaders, Alternatives> {
  const wire: Handler<ApiCall> = (call) => exchange(call, api);
  const run = through(route.steps, (call) => call.options.innerStep?.(call, wire) ?? wire(call));
  const settle = async (input: ApiInput = {}, options: Options = {}): Promise<ApiReply> => {
    const given = await run(toCall(route, input, options, options.client ?? api.client));
    const reply = { ok: given.status >= 200 && given.status < 300, ...given };
    const { unfit } = reply;
    if (!unfit || !reply.ok) return reply;
    if (unfit === 'undefined') reply.data = undefined;
    else if (!fits(reply.data, unfit)) {
      throw Object.assign(new SyntaxError(`${route.method} ${route.path} did not give the described ${unfit}`), given);
    }
    return reply;
  };
  const data = async (input?: ApiInput, options?: Options): Promise<unknown> => {
    const reply = await settle(input, options);
    if (!reply.ok) throw new ApiError(reply, route);
    return reply.data;
  };
  const operation: unknown = Object.assign(data, {
    result: async (input?: ApiInput, options?: Options) => {
      const reply = await settle(input, options);
      // A result is plain data, which may be logged, and the error of axios holds the credentials.
      delete reply.cause;
      delete reply.unfit;
      return { typedHeaders: route.typedHeaders?.(reply) ?? {}, ...reply };
    },
    as: (as: string, input?: ApiInput, options?: Options) =>
      data(input, { ...options, as, headers: mergeHeaders(options?.headers, { accept: as }) }),
    stream: async (input?: ApiInput, options?: Options) => {
      needed(globalThis.ReadableStream);
      return data(input, { ...options, stream: true });
    },
    isError: (error: unknown) => error instanceof ApiError && error.route === route,
  });
  // The description is the only witness of what the server sends.
  return operation as ApiOperation<Input, Responses, ReplyHeaders, Alternatives>;
}
