import { type BodyFormat, isJson, type Payload } from './route.js';
import { toText } from './styles.js';

/** The value as a blob, if it is raw bytes. */
export function toBlob(value: unknown): Blob | undefined {
  if (value instanceof Blob) return value;
  return value instanceof ArrayBuffer || ArrayBuffer.isView(value) ? new Blob([value as ArrayBuffer]) : undefined;
}

/** A value as a body. Where the media type is a wildcard, the value decides. */
export function writeBody(value: unknown, format: string | BodyFormat): Payload {
  if (value instanceof FormData) return { body: value };
  if (typeof format !== 'string') return format.write(value, format);
  const fixed = format.includes('*') ? '' : format;
  const blob = toBlob(value);
  if (blob) return { body: blob, mediaType: fixed || blob.type || 'application/octet-stream' };
  if (isJson(format)) return { body: JSON.stringify(value), mediaType: fixed || 'application/json' };
  return { body: toText(value), mediaType: fixed || (typeof value === 'string' ? 'text/plain' : 'application/json') };
}
