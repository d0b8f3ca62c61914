import { writeParameter } from './pairs.js';
import { entriesOf, own } from './route.js';
import type { ApiCall } from './types.js';

export const placeholder: RegExp = /\{([^{}]+)\}/g;

function fillPath({ route, input }: ApiCall): string {
  return route.path.replace(/(?:\{[^{}]+\}|[^/?])+/g, (segment, offset: number) => {
    const inQuery = route.path.lastIndexOf('?', offset) >= 0;
    const filled = segment.replace(placeholder, (_, name: string) => {
      const value = own(input.path as Record<string, unknown> | undefined, name);
      if (value === undefined || value === null) throw new TypeError(`${route.path} needs the path parameter ${name}`);
      return writeParameter('path', name, value, route);
    });
    // URL parsers drop these segments, however they are encoded, and the request would go to another route.
    if (filled !== segment && !inQuery && /^$|(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i.test(filled)) {
      throw new TypeError(`"${filled}" cannot stand for ${segment} in ${route.path}`);
    }
    return filled;
  });
}

function writeQuery({ route, input: { query } }: ApiCall): string {
  return entriesOf(query)
    .map(([name, value]) => writeParameter('query', name, value, route))
    .filter(Boolean)
    .join('&');
}

/** Adds to the query of a URL. */
export function withQuery(url: string, query: string): string {
  return query ? url + (url.includes('?') ? '&' : '?') + query : url;
}

/** The URL of a call. */
export function toUrl(call: ApiCall, baseUrl: string): string {
  const path = fillPath(call);
  const { server } = call.route;
  const base = server?.find(server, call, baseUrl) ?? baseUrl;
  return withQuery(
    (path.startsWith('/') ? base.replace(/\/$/, '') : base) + path,
    call.route.querystring?.(call.input.query) ?? writeQuery(call),
  );
}
