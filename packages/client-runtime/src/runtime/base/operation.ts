import { chosenBaseUrl, send } from '../transports/transport.js';
import { ApiError } from './error.js';
import { fits } from './reply.js';
import { mergeHeaders, preferring, toRequest, undescribedBody } from './request.js';
import type { ApiOperation } from './results.js';
import { withRetries } from './retry.js';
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
type Result = ApiReply & { ok: boolean; typedHeaders: object };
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
  const retrying: Handler<ApiRequest> = (request) => withRetries(request, options.retry ?? 0, () => attempt(request));
  const written = input.body === undefined ? undefined : (route.write ?? undescribedBody)(input, route);
  // Most bodies are ready at once, and then the input is read before the caller can change it.
  const payload = written && 'then' in written ? await written : written;
  return through(options.middleware, retrying)(toRequest(call, baseUrl, payload));
}

function toCall(route: ApiRoute, input: ApiInput, options: Options, client: Client): ApiCall {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return {
    route,
    input,
    client,
    baseUrl: options.baseUrl,
    options: {
      ...client.options,
      ...given,
      headers: mergeHeaders(client.options.headers, options.headers),
      middleware: [...(client.options.middleware ?? []), ...(options.middleware ?? [])],
      init: { ...client.options.init, ...options.init },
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
  const result = async (input: ApiInput = {}, options: Options = {}): Promise<Result> => {
    const { unfit, ...reply } = await run(toCall(route, input, options, options.client ?? api.client));
    const { status, data, ok = status >= 200 && status < 300 } = reply;
    if (unfit === 'undefined') reply.data = undefined;
    else if (unfit && ok && !fits(data, unfit)) {
      throw Object.assign(new SyntaxError(`${route.method} ${route.path} did not give the described ${unfit}`), reply);
    }
    return { typedHeaders: route.typedHeaders?.(reply) ?? {}, ...reply, ok };
  };
  const data = async (input?: ApiInput, options?: Options): Promise<unknown> => {
    const reply = await result(input, options);
    if (!reply.ok) throw new ApiError(reply, route);
    return reply.data;
  };
  const operation: unknown = Object.assign(data, {
    result,
    as: (as: string, input?: ApiInput, options?: Options) =>
      data(input, { ...options, as, headers: mergeHeaders(options?.headers, { accept: preferring(as) }) }),
    stream: (input?: ApiInput, options?: Options) => data(input, { ...options, stream: true }),
    isError: (error: unknown) => error instanceof ApiError && error.route === route,
  });
  // The description is the only witness of what the server sends.
  return operation as ApiOperation<Input, Responses, ReplyHeaders, Alternatives>;
}
