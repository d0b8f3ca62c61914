import { writeBody } from './body.js';
import { entriesOf, own } from './route.js';
import { toSegment } from './styles.js';
import type { ApiCall, ApiRequest, ApiSettings } from './types.js';
import { toUrl } from './url.js';

/** Later sets of headers over earlier ones. Names are in lower case, and `null` stays to take a header away. */
export function mergeHeaders(...sets: ApiSettings['headers'][]): Record<string, string | null> {
  const merged: Record<string, string | null> = Object.create(null);
  const add = (value: string | null | undefined, name: string): void => {
    if (value !== undefined) merged[name.toLowerCase()] = value;
  };
  for (const set of sets) {
    if (set instanceof Headers) set.forEach(add);
    else for (const [name, value] of Object.entries(set ?? {})) add(value, name);
  }
  return merged;
}

/** The request for a call. `Headers` refuses a value with a line break, so that none can add a header. */
export function toRequest(call: ApiCall, baseUrl: string): ApiRequest {
  const { route, input, options } = call;
  const headers = new Headers(route.accept ? { accept: route.accept } : {});
  for (const [name, value] of Object.entries(mergeHeaders(options.headers))) {
    if (value === null) headers.delete(name);
    else headers.set(name, value);
  }

  const { contentType } = input;
  const formats = [route.body ?? '*/*'].flat();
  const chosen = formats.find(
    (format) => !contentType || (typeof format === 'string' ? format : format.mediaType) === contentType,
  );
  const payload = input.body === undefined ? undefined : writeBody(input.body, chosen ?? contentType ?? '');
  if (payload?.mediaType) headers.set('content-type', payload.mediaType);
  else if (payload) headers.delete('content-type');

  for (const [name, value] of entriesOf(input.headers)) {
    const style = own(route.styles?.headers, name) ?? {};
    headers.set(name, toSegment(name, value, style, style.encode ?? String));
  }
  route.cookies?.(headers, call);
  return {
    method: route.method,
    url: toUrl(call, baseUrl),
    headers,
    body: payload?.body,
    signal: options.signal,
    route,
  };
}
