import { entriesOf, own } from './route.js';
import { toQuery, toSegment, urlEncoder } from './styles.js';
import type { ApiCall } from './types.js';

const placeholder = /\{([^{}]+)\}/g;
const absolute = /^[a-z][\w+.-]*:\/\//i;

/** A server's URL with its variables filled in. */
export function fillServer(url: string, defaults: object | undefined, chosen: object | undefined): string {
  const values = new Map([...entriesOf(defaults), ...entriesOf(chosen)]);
  return url.replace(placeholder, (whole, name: string) => String(values.get(name) ?? whole));
}

function fillPath({ route, input }: ApiCall): string {
  const values = new Map(entriesOf(input.path));
  return route.path.replace(/(?:\{[^{}]+\}|[^/?])+/g, (segment, offset: number) => {
    const inQuery = route.path.lastIndexOf('?', offset) >= 0;
    const filled = segment.replace(placeholder, (_, name: string) => {
      if (!values.has(name)) throw new TypeError(`${route.path} needs the path parameter ${name}`);
      const style = own(route.styles?.path, name) ?? {};
      return toSegment(name, values.get(name), style, urlEncoder(style, '$&+,/:;=@[]'));
    });
    // URL parsers drop these segments, however they are encoded, and the request would go to another route.
    if (filled !== segment && !inQuery && /^$|(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i.test(filled)) {
      throw new TypeError(`"${filled}" cannot stand for ${segment} in ${route.path}`);
    }
    return filled;
  });
}

function writeQuery({ route: { querystring, styles }, input: { query } }: ApiCall): string {
  if (querystring) return query === undefined ? '' : String(querystring.write(query, querystring).body);
  return toQuery(query, (name) => own(styles?.query, name) ?? {});
}

/** Adds to the query of a URL. */
export function withQuery(url: string, query: string): string {
  return query ? url + (url.includes('?') ? '&' : '?') + query : url;
}

function baseOf({ route: { server }, options }: ApiCall, baseUrl: string): string {
  if (!server) return baseUrl;
  const url = own(options.servers, server.url) ?? fillServer(server.url, server.variables, options.serverVariables);
  return absolute.test(baseUrl) && !absolute.test(url) ? new URL(url, baseUrl).href : url;
}

/** The URL of a call. */
export function toUrl(call: ApiCall, baseUrl: string): string {
  const path = fillPath(call);
  const base = absolute.test(call.route.path) ? '' : baseOf(call, baseUrl);
  return withQuery((path.startsWith('/') ? base.replace(/\/$/, '') : base) + path, writeQuery(call));
}
