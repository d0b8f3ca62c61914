import { partsOf } from '../base/pairs.js';
import { type Encode, entriesOf, isJson, own, type Style } from '../base/route.js';
import type { WriteParameter } from '../base/types.js';
import { isCompound, toJson, toText } from '../base/values.js';

/** Percent-encodes for a URL. `kept` are the reserved characters that `allowReserved` lets through. */
function urlEncoder({ allowReserved }: Style, kept: string): Encode {
  if (!allowReserved) return encodeURIComponent;
  return (text) =>
    text.replace(/%[\da-f]{2}|\W/giu, (found) =>
      found.length > 2 || kept.includes(found) ? found : encodeURIComponent(found),
    );
}

function inMediaType(value: unknown, { mediaType }: Style): unknown {
  return mediaType ? (isJson(mediaType) ? toJson(value) : toText(value)) : value;
}

/** A value in a path or a header: the styles `simple`, `label` and `matrix`. */
function toSegment(name: string, value: unknown, style: Style, encode: Encode): string {
  const explode = style.explode ?? false;
  if (style.style === 'matrix') {
    const pairs = toPairs(name, value, { ...style, explode }, encode);
    return pairs.map(([key, text]) => (text ? `;${key}=${text}` : `;${key}`)).join('');
  }
  const prefix = style.style === 'label' ? '.' : '';
  const parts = partsOf(inMediaType(value, style), encode, delimiter(style.itemStyle, encode));
  const texts = parts.map((part) => part.join(explode ? '=' : ','));
  return prefix + texts.join((explode && prefix) || delimiter(style.style, encode));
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
  const parts = partsOf(value, encode, delimiter(style.itemStyle, encode));
  if (style.explode ?? true) {
    return parts.map(([first = '', second]) => (second === undefined ? [encode(name), first] : [first, second]));
  }
  return parts.length > 0 ? [[encode(name), parts.flat().join(delimiter(style.style, encode))]] : [];
}

/** A parameter of a query, or a field of a form, as text. */
export function toQuery(name: string, value: unknown, style: Style): string {
  return toPairs(name, value, style, urlEncoder(style, '$&+,/:;=?@[]'))
    .map((pair) => pair.join('='))
    .join('&');
}

/** Writes a parameter in the style that its route lists for it. */
export const styled: WriteParameter = (place, name, value, { styles }) => {
  const style = own(styles?.[place], name) ?? {};
  if (place === 'query') return toQuery(name, value, style);
  return toSegment(name, value, style, place === 'path' ? urlEncoder(style, '$&+,/:;=@[]') : (style.encode ?? String));
};
