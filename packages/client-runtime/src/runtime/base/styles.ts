import { entriesOf, isJson, own, type Style } from './route.js';

type Encode = (text: string) => string;

/** A single value as text. */
export function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Tells whether a value has parts that a style arranges. */
export function isCompound(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date || value instanceof Blob);
}

/** Percent-encodes for a URL. `kept` are the reserved characters that `allowReserved` lets through. */
export function urlEncoder({ allowReserved }: Style, kept: string): Encode {
  if (!allowReserved) return encodeURIComponent;
  return (text) =>
    text.replace(/%[\da-f]{2}|\W/giu, (found) =>
      found.length > 2 || kept.includes(found) ? found : encodeURIComponent(found),
    );
}

function inMediaType(value: unknown, { mediaType }: Style): unknown {
  return mediaType ? (isJson(mediaType) ? JSON.stringify(value) : toText(value)) : value;
}

/**
 * The encoded parts of a value: one for a single value, one for each item, or a key and a value for each entry.
 * A list within a list is joined into one item, and one within an object repeats its key.
 */
function partsOf(value: unknown, style: Style, encode: Encode): string[][] {
  if (!isCompound(value)) return [[encode(toText(value))]];
  return entriesOf(value).flatMap(([key, item]) => {
    const texts = [item].flat().map((inner) => encode(toText(inner)));
    if (Array.isArray(value)) return [[texts.join(delimiter(style.itemStyle, encode))]];
    return texts.map((text) => [encode(key), text]);
  });
}

/** A value in a path or a header: the styles `simple`, `label` and `matrix`. */
export function toSegment(name: string, value: unknown, style: Style, encode: Encode): string {
  const explode = style.explode ?? false;
  if (style.style === 'matrix') {
    const pairs = toPairs(name, value, { ...style, explode }, encode);
    return pairs.map(([key, text]) => (text ? `;${key}=${text}` : `;${key}`)).join('');
  }
  const prefix = style.style === 'label' ? '.' : '';
  const parts = partsOf(inMediaType(value, style), style, encode).map((part) => part.join(explode ? '=' : ','));
  return prefix + parts.join((explode && prefix) || delimiter(style.style, encode));
}

function delimiter(style: Style['style'], encode: Encode): string {
  const character = own({ spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' }, style ?? '');
  return character ? encode(character) : ',';
}

/** A value in a query, a form or a cookie, as encoded names and texts. */
export function toPairs(name: string, given: unknown, style: Style, encode: Encode): [string, string][] {
  const value = inMediaType(given, style);
  if (style.style === 'deepObject' && isCompound(value)) {
    return entriesOf(value).flatMap(([key, item]) => toPairs(`${name}[${key}]`, item, style, encode));
  }
  const parts = partsOf(value, style, encode);
  if (style.explode ?? true) {
    return parts.map(([first = '', second]) => (second === undefined ? [encode(name), first] : [first, second]));
  }
  return parts.length > 0 ? [[encode(name), parts.flat().join(delimiter(style.style, encode))]] : [];
}

/** The parameters of a query, or the fields of a form, as text. */
export function toQuery(values: unknown, styleOf: (name: string) => Style): string {
  return entriesOf(values)
    .flatMap(([name, value]) => {
      const style = styleOf(name);
      return toPairs(name, value, style, urlEncoder(style, '$&+,/:;=?@[]'));
    })
    .map((pair) => pair.join('='))
    .join('&');
}
