import { writeParameter } from './pairs.js';
import { entriesOf } from './route.js';
import type { ApiCall } from './types.js';

export const placeholder: RegExp = /\{([^{}]+)\}/g;

function fillPath({ route, input }: ApiCall): string {
  // Each segment that has a placeholder.
  return route.path.replace(/[^/?{]*(?:\{[^{}]+\}[^/?{]*)+/g, (segment, offset: number) => {
    const inQuery = route.path.lastIndexOf('?', offset) >= 0;
    const filled = segment.replace(placeholder, (_, name: string) => {
      const value = new Map(entriesOf(input.path)).get(name);
      if (value === undefined) throw new TypeError(`${route.path} needs the path parameter ${name}`);
      return writeParameter('path', name, value, route);
    });
    // URL parsers drop these segments, however they are encoded, and the request would go to another route.
    if (!inQuery && /^$|(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i.test(filled)) {
      throw new TypeError(`"${filled}" cannot stand for ${segment} in ${route.path}`);
    }
    return filled;
  });
}

/** Adds to the query of a URL. */
export function withQuery(url: string, query: string): string {
  return query ? url + (url.includes('?') ? '&' : '?') + query : url;
}

/** The URL of a call. */
export function toUrl(call: ApiCall, baseUrl: string): string {
  const { route, input } = call;
  const path = fillPath(call);
  const base = route.server?.find(route.server, call, baseUrl) ?? baseUrl;
  let url = (path[0] === '/' ? base.replace(/\/$/, '') : base) + path;
  if (route.querystring) return withQuery(url, route.querystring(input.query));
  for (const [name, value] of entriesOf(input.query)) url = withQuery(url, writeParameter('query', name, value, route));
  return url;
}
