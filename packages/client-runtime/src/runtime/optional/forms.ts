import { toBlob, writeBody } from '../base/body.js';
import { type BodyFormat, entriesOf, isJson, own, type Payload, type Style } from '../base/route.js';
import { isCompound, toPairs, toQuery, toText } from '../base/styles.js';

const hasStyle = (field: Style): boolean => field.style !== undefined;

/** Writes `application/x-www-form-urlencoded`. Without a style, an object is JSON and a list repeats its name. */
export function urlencoded(value: unknown, { mediaType, fields }: BodyFormat): Payload {
  if (typeof value === 'string' || value instanceof URLSearchParams) return { body: String(value), mediaType };
  const values = new Map(entriesOf(value));
  const body = toQuery(value, (name) => {
    const field = own(fields, name) ?? {};
    const item = values.get(name);
    return !hasStyle(field) && isCompound(item) && !Array.isArray(item) ? { mediaType: 'application/json' } : field;
  });
  return { body, mediaType };
}

/** Writes a whole query that is no form. */
export function percentEncoded(value: unknown, { mediaType }: BodyFormat): Payload {
  return { body: encodeURIComponent(String(writeBody(value, mediaType).body)) };
}

/** The escapes that browsers use, so that a name cannot end its quotes or its line. */
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** The headers and the content of one part. `listed` are the media types that its encoding allows. */
function toPart(name: string, value: unknown, listed = ''): [string, string | Blob] {
  const choices = listed.split(/\s*,\s*/).filter((choice) => /^[ -~]+$/.test(choice) && !choice.includes('*'));
  const disposition = `Content-Disposition: form-data; name=${quoted(name)}`;
  const blob = toBlob(value);
  if (blob) {
    const declared = choices.length === 1 && choices[0] !== 'application/octet-stream' ? choices[0] : undefined;
    const type = declared ?? (blob.type || choices[0] || 'application/octet-stream');
    const file = 'name' in blob ? String(blob.name) : 'blob';
    return [`${disposition}; filename=${quoted(file)}\r\nContent-Type: ${type}`, blob];
  }
  const type = choices[0] ?? (isCompound(value) ? 'application/json' : undefined);
  const text = type && isJson(type) ? JSON.stringify(value) : toText(value);
  return [type ? `${disposition}\r\nContent-Type: ${type}` : disposition, text];
}

function toParts(name: string, value: unknown, field: Style): [string, string | Blob][] {
  const items = Array.isArray(value) ? entriesOf(value).map(([, item]) => item) : [value];
  const hasBytes = items.some(toBlob);
  if (hasStyle(field) && !hasBytes) return toPairs(name, value, field, String).map(([key, text]) => toPart(key, text));
  return items.map((item) => toPart(name, item, field.mediaType));
}

/** Writes `multipart/*`. `FormData` cannot give a part a media type without making it a file. */
export function multipart(value: unknown, { mediaType, fields }: BodyFormat): Payload {
  // In lower case, as a blob's type is.
  const boundary = `boundary${[1, 2, 3].map(() => Math.random().toString(36).slice(2)).join('')}`;
  const pieces = entriesOf(value)
    .flatMap(([name, item]) => toParts(name, item, own(fields, name) ?? {}))
    .flatMap(([headers, content]) => [`--${boundary}\r\n${headers}\r\n\r\n`, content, '\r\n']);
  const bare = mediaType.replace(/;\s*boundary=[^;]*/i, '').replace('*', 'form-data');
  return { body: new Blob([...pieces, `--${boundary}--\r\n`]), mediaType: `${bare}; boundary=${boundary}` };
}
