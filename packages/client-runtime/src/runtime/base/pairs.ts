import { type Encode, entriesOf } from './route.js';
import type { WriteParameter } from './types.js';
import { isCompound, toText } from './values.js';

/**
 * The encoded parts of a value: one for a single value, one for each item, or a key and a value for each entry.
 * A list within a list is joined into one item, and one within an object repeats its key.
 */
export function partsOf(value: unknown, encode: Encode, joiner = ','): string[][] {
  if (!isCompound(value)) return [[encode(toText(value))]];
  const parts: string[][] = [];
  for (const [key, item] of entriesOf(value)) {
    const texts = (Array.isArray(item) ? item : [item]).map((inner) => encode(toText(inner)));
    if (Array.isArray(value)) parts.push([texts.join(joiner)]);
    else for (const text of texts) parts.push([encode(key), text]);
  }
  return parts;
}

/** Writes a parameter. The default styles are `simple` in a path or header, and exploded `form` in a query. */
export const writeParameter: WriteParameter = (place, name, value, route) => {
  if (route.styles) return route.styles.write(place, name, value, route);
  const encode = place === 'headers' ? String : encodeURIComponent;
  const parts = partsOf(value, encode);
  if (place !== 'query') return parts.join();
  return parts.map((part) => [encode(name), ...part].slice(-2).join('=')).join('&');
};
