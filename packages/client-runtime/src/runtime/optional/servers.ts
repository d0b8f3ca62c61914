import { entriesOf, own } from '../base/route.js';
import type { ApiCall, Server } from '../base/types.js';
import { placeholder } from '../base/url.js';

const absolute = /^[a-z][\w+.-]*:\/\//i;

/** A server's URL with its variables filled in. */
export function fillServer({ url, variables }: Server, chosen: object | undefined): string {
  const values = new Map([...entriesOf(variables), ...entriesOf(chosen)]);
  return url.replace(placeholder, (whole, name: string) => `${(values.get(name) ?? whole) as string}`);
}

/**
 * The base URL of a route that names its own server. A call's own base URL is meant for this route, whichever server
 * that is. A relative one starts from that of the client, and a path that is a whole URL has none.
 */
export function findServer(server: Server, { route, options, baseUrl: given }: ApiCall, baseUrl: string): string {
  if (absolute.test(route.path)) return '';
  const url = given || (own(options.servers, server.url) ?? fillServer(server, options.serverVariables));
  return absolute.test(baseUrl) && !absolute.test(url) ? new URL(url, baseUrl).href : url;
}
