import { entriesOf, own } from '../base/route.js';
import type { ApiRequest } from '../base/types.js';
import { withQuery } from '../base/url.js';
import { addCookie, guardCookie } from './cookies.js';

/** A credential, or a function that gives it anew for each request. */
export type ApiCredential<Value = string> =
  Value | undefined | (() => Value | null | undefined | Promise<Value | null | undefined>);

/** The credential of basic authentication. As a string it is `username:password`, or that in Base64. */
export type ApiLogin = { username: string; password: string } | string;

/** Where the credential of a security scheme travels: under a name, or in `Authorization` after a word. */
export type Scheme = { in: 'header' | 'query' | 'cookie'; name: string } | { word: string };

/** Adds credentials to a request. */
export type Authorize = (request: ApiRequest, auth: object | undefined) => Promise<ApiRequest>;

function basic(login: ApiLogin): string {
  const text = typeof login === 'string' ? login : `${login.username}:${login.password}`;
  return text.includes(':') ? btoa(String.fromCharCode(...Array.from(new TextEncoder().encode(text)))) : text;
}

/** A header that the caller or a middleware has set stays as it is. */
function apply(request: ApiRequest, scheme: Scheme, credential: unknown): void {
  const setHeader = (name: string, value: string): void => {
    if (!request.headers.has(name)) request.headers.set(name, value);
  };
  const text = String(credential);
  if ('word' in scheme) {
    const value = scheme.word === 'Basic' ? basic(credential as ApiLogin) : text;
    setHeader('authorization', value.startsWith(`${scheme.word} `) ? value : `${scheme.word} ${value}`);
  } else if (scheme.in === 'header') {
    setHeader(scheme.name, text);
  } else if (scheme.in === 'query') {
    request.url = withQuery(request.url, `${encodeURIComponent(scheme.name)}=${encodeURIComponent(text)}`);
  } else {
    addCookie(request.headers, `${scheme.name}=${guardCookie(text)}`);
  }
}

/** Sends the credentials of the first alternative in a route's security for which the client has them all. */
export function credentials(schemes: Readonly<Record<string, Scheme>>): Authorize {
  return async (request, auth) => {
    const given = new Map(entriesOf(auth));
    for (const names of request.route.security ?? []) {
      if (!names.every((name) => given.has(name))) continue;
      const values = await Promise.all(
        names
          .map((name) => given.get(name))
          .map((value) => (typeof value === 'function' ? (value as () => unknown)() : value)),
      );
      if (values.some((value) => !value)) continue;
      const authorized = { ...request, headers: new Headers(request.headers) };
      names.forEach((name, index) => {
        const scheme = own(schemes, name);
        if (scheme) apply(authorized, scheme, values[index]);
      });
      return authorized;
    }
    return request;
  };
}
