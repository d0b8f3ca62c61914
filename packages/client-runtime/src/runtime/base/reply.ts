import { forStatus, isJson, own, type Reader } from './route.js';
import type { ApiReply, ApiRequest, ApiRoute } from './types.js';

const textual = /^text\/|^application\/(?:.*[+-])?(?:xml|yaml|javascript|graphql|sql|jwt|urlencoded)$/;

/** What is known of a reply before its body. */
export type ReplyHead = Omit<ApiReply, 'data'>;

/** How to read a reply: by the media type that it has, or else, for a success, by the first that was asked for. */
export function readerFor({ status, headers }: ReplyHead, request: ApiRequest): Reader {
  const given = headers.get('content-type') || (status < 300 && request.headers.get('accept')) || 'application/json';
  const mediaType = given.replace(/\s*[;,].*/, '').toLowerCase();
  const special = forStatus(request.route.replies, status)?.read;
  return (
    own(special, mediaType) ??
    own(special, mediaType.replace(/\/.*/, '/*')) ??
    own(special, '*/*') ??
    (isJson(mediaType) || mediaType === '*/*' ? 'json' : textual.test(mediaType) ? 'text' : 'binary')
  );
}

function decodeText(bytes: ArrayBuffer, contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** The data of a reply whose body has arrived whole. */
export function decode(bytes: ArrayBuffer, reader: Reader, { status, headers }: ReplyHead): unknown {
  if (!bytes.byteLength) return undefined;
  const type = headers.get('content-type') ?? '';
  if (reader === 'binary') return new Blob([bytes], { type });
  const text = decodeText(bytes, reader === 'jsonOrText' ? '' : type);
  if (reader === 'text') return text;
  try {
    return text.trim() ? JSON.parse(text) : undefined;
  } catch (error) {
    // A failure keeps its status, however broken its body.
    if (reader === 'json' && type && status < 300) throw error;
    return text;
  }
}

/** The data of a reply. A stream is handed over unread. */
export async function readData(
  response: Pick<Response, 'body' | 'arrayBuffer'>,
  head: ReplyHead,
  request: ApiRequest,
): Promise<unknown> {
  const reader = readerFor(head, request);
  if (typeof reader === 'function' && response.body) return reader(response.body);
  return decode(await response.arrayBuffer(), reader, head);
}

/** The headers that the description lists for a reply, as values of their types. */
export function typedHeaders({ status, headers }: ReplyHead, route: ApiRoute): object {
  return Object.fromEntries(
    Object.entries(forStatus(route.replies, status)?.headers ?? {}).flatMap(([name, convert]) => {
      const text = headers.get(name);
      return text === null ? [] : [[name, convert(text)]];
    }),
  );
}
