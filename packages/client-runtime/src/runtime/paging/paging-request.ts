import { preferring } from '../base/request.js';
import type { ApiCall, ApiMiddleware, ApiReply } from '../base/types.js';
import { anonymous } from '../transports/transport.js';
import { parameterFor } from './paging-next.js';
import { type FieldPath, PagingError, type PagingRules, type Position } from './paging-rules.js';
import { isSameOrigin, queryValue, resolveUrl, withoutParameters } from './paging-url.js';

type Send = (call: ApiCall) => Promise<ApiReply>;

/** A copy with a value at a path. */
function withValue(holder: unknown, [key, ...rest]: FieldPath, value: unknown): unknown {
  if (key === undefined) return value;
  if (holder !== undefined && holder !== null && Object.prototype.toString.call(holder) !== '[object Object]') {
    throw new PagingError(`The next page needs \`${key}\` to be set, in an input that is not a plain object.`);
  }
  const fields: Record<string, unknown> = { ...(holder as object | undefined) };
  return { ...fields, [key]: withValue(fields[key], rest, value) };
}

function withParameter(rules: PagingRules, { at, companions }: Position, call: ApiCall): ApiCall {
  const parameter = parameterFor(rules, call.input);
  if (!parameter || at === undefined) return call;
  let input = withValue(call.input, parameter, rules.asText && typeof at === 'number' ? String(at) : at);
  rules.companions?.forEach((companion, index) => {
    if (companions) input = withValue(input, companion.parameter, companions[index] ?? undefined);
  });
  return { ...call, input: input as ApiCall['input'] };
}

/** Sends the call to another origin, with none of the caller's credentials, headers or middleware. */
function sendAbroad(url: string, method: string, call: ApiCall, send: Send): Promise<ApiReply> {
  const { route, options } = call;
  const headers = new Headers(route.accept ? { accept: preferring(route.accept) } : {});
  const redirect: ApiMiddleware = (request, next) => next({ ...request, method, url, headers, body: undefined });
  const { signal, timeout, retry } = options;
  return send({
    ...call,
    route: { ...route, security: [] },
    options: { ...anonymous(options), signal, timeout, retry, init: { credentials: 'omit' }, middleware: [redirect] },
  });
}

/** Asks for a page: with the caller's input and another value of the parameter, or at the URL that the server gave. */
export function sendFor(rules: PagingRules, position: Position, call: ApiCall, send: Send): Promise<ApiReply> {
  const { url: reference } = position;
  if (reference === undefined) return send(withParameter(rules, position, call));
  const method = rules.nextMethod ?? (rules.parameter ? call.route.method : 'GET');
  const follow: ApiMiddleware = (request, next) => {
    const url = resolveUrl(request.url, reference);
    const body = method === request.method ? request.body : undefined;
    if (!isSameOrigin(url, request.url)) {
      if (body === undefined) return sendAbroad(url, method, call, send);
      throw new PagingError('The next page is on another origin, which does not get the body of the request.');
    }
    const headers = new Headers(request.headers);
    if (body === undefined) headers.delete('content-type');
    // The client adds these anew.
    const keys = rules.keys?.filter((name) => queryValue(request.url, name) === undefined) ?? [];
    return next({ ...request, method, url: withoutParameters(url, keys), headers, body });
  };
  return send({ ...call, options: { ...call.options, middleware: [follow, ...(call.options.middleware ?? [])] } });
}
