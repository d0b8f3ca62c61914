import { type BodyFormat, entriesOf, isJson, own } from '../base/route.js';
import { isCompound, isFile, toJson, toText } from '../base/values.js';
import { toQuery } from './styles.js';

/** Writes `application/x-www-form-urlencoded`. Without a style, an object is JSON and a list repeats its name. */
export function urlencoded(value: unknown, { mediaType, fields }: BodyFormat): { body: string; mediaType: string } {
  if (typeof value === 'string' || value instanceof URLSearchParams) return { body: String(value), mediaType };
  if (isFile(value)) throw new TypeError('A file cannot be sent as a URL-encoded form');
  const pairs = entriesOf(value).map(([name, item]) => {
    const field = own(fields, name) ?? {};
    const isObject = !field.style && isCompound(item) && !Array.isArray(item);
    return toQuery(name, item, isObject ? { mediaType: 'application/json' } : field);
  });
  return { body: pairs.filter(Boolean).join('&'), mediaType };
}

/** Writes a whole query that is no form. */
export function percentEncoded(value: unknown, { mediaType }: BodyFormat): { body: string } {
  return { body: encodeURIComponent(isJson(mediaType) ? toJson(value) : toText(value)) };
}

/** Makes the writer of a query that is one value in this format. */
export function wholeQuery(format: BodyFormat<{ body: string }>): (query: unknown) => string {
  return (query) => (query === undefined ? '' : format.write(query, format).body);
}
