import { type Encode, entriesOf } from './route.js';
import type { WriteParameter } from './types.js';
import { isCompound, toText } from './values.js';

/**
 * The encoded parts of a value: one for a single value, one for each item, or a key and a value for each entry.
 * A list within a list is joined into one item, and one within an object repeats its key.
 */
export function partsOf(value: unknown, encode: Encode, joiner = ','): string[][] {
  if (!isCompound(value)) return [[encode(toText(value))]];
  return entriesOf(value).flatMap(([key, item]) => {
    const texts = [item].flat().map((inner) => encode(toText(inner)));
    return Array.isArray(value) ? [[texts.join(joiner)]] : texts.map((text) => [encode(key), text]);
  });
}

/** Writes a parameter. The default styles are `simple` in a path or header, and exploded `form` in a query. */
export const writeParameter: WriteParameter = (place, name, value, route) => {
  if (route.styles) return route.styles.write(place, name, value, route);
  const encode = place === 'headers' ? String : encodeURIComponent;
  const parts = partsOf(value, encode);
  if (place !== 'query') return parts.join();
  return parts.map((part) => (part.length > 1 ? part : [encode(name), part]).join('=')).join('&');
};
