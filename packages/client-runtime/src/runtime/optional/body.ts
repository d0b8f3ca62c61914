import { type BodyFormat, isJson, type Payload } from '../base/route.js';
import type { WriteBody } from '../base/types.js';
import { isFile, toJson, toText } from '../base/values.js';
import { holdsFile, isBlob, writeBytes } from './files.js';

const mediaTypeOf = (format: string | BodyFormat): string => (typeof format === 'string' ? format : format.mediaType);

/** A value in a media type. Where that is a wildcard, the value decides. */
function inMediaType(value: unknown, mediaType: string): Payload | Promise<Payload> {
  const fixed = mediaType.includes('*') ? '' : mediaType;
  if (value instanceof FormData) return { body: value };
  if (isFile(value)) return writeBytes(value, fixed || (isBlob(value) && value.type) || 'application/octet-stream');
  if (isJson(mediaType)) return { body: toJson(value), mediaType: fixed || 'application/json' };
  return { body: toText(value), mediaType: fixed || (typeof value === 'string' ? 'text/plain' : 'application/json') };
}

/** The format for a media type that the route has only as part of a wildcard, if at all. */
function formatOf(mediaType: string, formats: (string | BodyFormat)[]): string | BodyFormat {
  const range = formats.find((format) => [mediaType.replace(/\/.*/, '/*'), '*/*'].includes(mediaTypeOf(format)));
  return typeof range === 'object' ? { ...range, mediaType } : mediaType;
}

/** Writes a body in the media type that the call names. Otherwise it takes the first that can carry the value. */
export const writeBody: WriteBody = ({ body, contentType }, route) => {
  const formats = [route.body ?? []].flat();
  const parts = formats.find((format) => /^multipart\//i.test(mediaTypeOf(format)));
  const hasParts = (): boolean => body instanceof FormData || (!isFile(body) && holdsFile(body));
  const bytes = isFile(body) && formats.find((format) => typeof format !== 'string' && format.write === binary);
  const chosen = contentType
    ? (formats.find((format) => mediaTypeOf(format) === contentType) ?? formatOf(contentType, formats))
    : ((parts && hasParts() ? parts : bytes || formats[0]) ?? '*/*');
  if (typeof chosen === 'string') return inMediaType(body, chosen);
  return body instanceof FormData && chosen !== parts ? { body } : chosen.write(body, chosen);
};

/** Writes a body that is described as bytes. Text is sent as it is, and what is neither is refused. */
export function binary(value: unknown, { mediaType }: BodyFormat): Payload | Promise<Payload> {
  const isData = typeof value === 'object' && !isFile(value) && (!isJson(mediaType) || holdsFile(value));
  return isData ? writeBytes(value, mediaType) : inMediaType(value, mediaType);
}
