// The `URL` class of React Native can neither resolve nor take apart, so URLs are text here.

const parts = /^(?:([a-z][a-z\d+.-]*:)?\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?/i;

function split(url: string): { scheme: string; host: string | undefined; path: string; query: string } {
  // As URL parsers do, lest they find another host in it than this code does.
  const clean = url.replace(/^[^!-\uffff]+|[\t\n\r]/g, '').replace(/^[^?#]*/, (start) => start.replace(/\\/g, '/'));
  const [, scheme = '', host, path = '', query = ''] = parts.exec(clean) ?? [];
  return { scheme: scheme.toLowerCase(), host: host?.toLowerCase(), path, query };
}

/** Tells a URL from a cursor. */
export const looksLikeUrl = (text: string): boolean => /^https?:\/\/|^[^?\s]*\?[^=]+=/i.test(text);

/** The URL that a reference means in the reply to `base`. */
export function resolveUrl(base: string, reference: string): string {
  const [from, to] = [split(base), split(reference)];
  if (to.host !== undefined) {
    // A server behind a proxy may not know that it is reached by HTTPS.
    const scheme = !to.scheme || (from.scheme === 'https:' && to.host === from.host) ? from.scheme : to.scheme;
    return `${scheme}//${to.host}${to.path}${to.query}`;
  }
  // Nor may it know what stands before its own paths.
  const isSame = to.path === '' || from.path.endsWith(to.path.startsWith('/') ? to.path : `/${to.path}`);
  const path = isSame
    ? from.path
    : to.path.startsWith('/')
      ? to.path
      : `${from.path.replace(/[^/]*$/, '') || './'}${to.path}`;
  return `${from.host === undefined ? '' : `${from.scheme}//${from.host}`}${path}${to.query}`;
}

function originOf(url: string): string {
  const page = (globalThis as { location?: { href?: string } }).location?.href;
  const { scheme, host = '' } = split(page ? resolveUrl(page, url) : url);
  return `${scheme}//${host.replace(scheme === 'https:' ? /:443$/ : /:80$/, '')}`;
}

export const isSameOrigin = (one: string, other: string): boolean => originOf(one) === originOf(other);

function decode(text: string): string {
  try {
    return decodeURIComponent(text.replace(/\+/g, ' '));
  } catch {
    return text;
  }
}

const pairsOf = (url: string): string[] => split(url).query.slice(1).split('&');
const nameOf = (pair: string): string => decode(pair.replace(/=.*/, ''));

/** The value of a parameter in the query of a URL. */
export function queryValue(url: string, name: string): string | undefined {
  const pair = pairsOf(url).find((each) => nameOf(each) === name);
  return pair === undefined ? undefined : decode(pair.replace(/^[^=]*=?/, ''));
}

/** The URL without these parameters. */
export function withoutParameters(url: string, names: readonly string[]): string {
  const pairs = pairsOf(url);
  const kept = pairs.filter((pair) => !names.includes(nameOf(pair)));
  return kept.length === pairs.length ? url : `${url.replace(/\?.*/, '')}?${kept.join('&')}`;
}

/** The targets of a `Link` header by their relation. */
export function linksOf(header: string): Map<string, string> {
  const links = new Map<string, string>();
  for (const [, target = '', parameters = ''] of header.matchAll(/<([^>]*)>((?:[^,"]|"(?:[^"\\]|\\.)*")*)/g)) {
    for (const [, name = '', value = ''] of parameters.matchAll(/;\s*([^\s=;]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^\s;]*)/g)) {
      if (name.toLowerCase() !== 'rel') continue;
      for (const relation of value.toLowerCase().split(/["'\s]+/))
        if (!links.has(relation)) links.set(relation, target);
    }
  }
  return links;
}
