import { entriesOf, own } from '../base/route.js';
import type { ApiCall } from '../base/types.js';
import { toPairs } from './styles.js';

/** Adds a cookie to those that the headers already hold. */
export function addCookie(headers: Headers, cookie: string): void {
  headers.set('cookie', [headers.get('cookie'), cookie].filter(Boolean).join('; '));
}

/** Encodes only what would end the cookie or the header: `;`, and all that is not printable ASCII. */
export function guardCookie(text: string): string {
  return text.replace(/[^ -:<-~]+/g, encodeURIComponent);
}

/** Adds the cookies of a call. */
export function writeCookies(headers: Headers, { route, input }: ApiCall): void {
  for (const [name, value] of entriesOf(input.cookies)) {
    const style = own(route.styles?.cookies, name) ?? {};
    const encode = style.style === 'cookie' || style.allowReserved ? guardCookie : encodeURIComponent;
    for (const pair of toPairs(name, value, style, encode)) addCookie(headers, pair.join('='));
  }
}
