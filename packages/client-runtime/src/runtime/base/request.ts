import { writeParameter } from './pairs.js';
import { entriesOf, type Payload } from './route.js';
import type { ApiCall, ApiRequest, ApiSettings, WriteBody } from './types.js';
import { toUrl } from './url.js';
import { isCompound, toJson } from './values.js';

/** Later sets of headers over earlier ones. Names are in lower case, and `null` stays to take a header away. */
export function mergeHeaders(...sets: ApiSettings['headers'][]): Record<string, string | null> {
  const merged = Object.create(null) as Record<string, string | null>;
  for (const set of sets) {
    // Not every library of types knows that `Headers` can be iterated.
    const entries = set instanceof Headers ? (set as unknown as Iterable<[string, string]>) : Object.entries(set ?? {});
    for (const [name, value] of entries) if (value !== undefined) merged[name.toLowerCase()] = value;
  }
  return merged;
}

/** Asks for some media types, and takes any other rather than be refused. */
export const preferring = (mediaTypes: string): string => `${mediaTypes}, */*;q=0.1`;

/** Writes a body that the description does not have. */
export const undescribedBody: WriteBody = ({ body }) =>
  isCompound(body) ? { body: toJson(body), mediaType: 'application/json' } : ({ body } as Payload);

/** The request for a call. `Headers` refuses a value with a line break, so that none can add a header. */
export function toRequest(call: ApiCall, baseUrl: string, payload: Payload | undefined): ApiRequest {
  const { route, input, options } = call;
  const headers = new Headers();
  const labelled = payload && { 'content-type': payload.mediaType || null };
  const accept = route.accept && preferring(route.accept);
  for (const [name, value] of entriesOf(mergeHeaders({ accept }, options.headers, labelled))) {
    headers.set(name, value as string);
  }
  for (const [name, value] of entriesOf(input.headers))
    headers.set(name, writeParameter('headers', name, value, route));
  route.cookies?.(headers, call);
  return {
    method: route.method,
    url: toUrl(call, baseUrl),
    headers,
    body: payload?.body,
    once: payload?.once,
    signal: options.signal,
    baseUrl,
    route,
  };
}
