import { forStatus, isJson, own, type Reader, type Reading, type Source } from './route.js';
import type { ApiReply, ApiRequest, ApiRoute, Wanted } from './types.js';

const textual = /^text\/|^application\/(?:.*[+-])?(?:xml|yaml|javascript|graphql|sql|jwt|urlencoded)$/;

/** What is known of a reply before its body. */
export type ReplyHead = Pick<ApiReply, 'status' | 'headers'>;

/** Gives a stream, or the class of streams, if the platform has it. */
export function needed<Stream>(stream: Stream | null | undefined): Stream {
  if (!stream) throw new TypeError('This platform cannot stream');
  return stream;
}

/** The bytes of a reply as they arrive. A reply that can have none gives an empty stream. */
const bytesOf = async (source: Source): Promise<object> =>
  needed(source.body ?? new Response(await source.blob()).body);

/** How the description, or else the caller, wants the reply with this status to be read. */
export function readingOf(status: number, route: ApiRoute, { success, stream }: Wanted): Reading | undefined {
  const wanted = status < 300 ? (stream ? bytesOf : success) : undefined;
  return wanted ?? forStatus(route.replies, status);
}

/** Data is UTF-8 whatever its label says, unless its bytes cannot be. */
async function textOf(source: Source, label: string, isData: boolean): Promise<string> {
  const charset = /charset="?(?!utf-8)([\w-]+)/i.exec(label)?.[1];
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    if (charset) decoder = new TextDecoder(charset);
  } catch {
    // The platform lacks this charset, or any decoder.
  }
  if (!decoder || !source.arrayBuffer) return source.text();
  const bytes = await source.arrayBuffer();
  try {
    return (isData ? new TextDecoder('utf-8', { fatal: true }) : decoder).decode(bytes);
  } catch {
    return decoder.decode(bytes);
  }
}

/** Tells whether a value is of one of the kinds of a `Reader`. */
export function fits(value: unknown, kinds: string): boolean {
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return !kinds || kinds.includes(kind);
}

/** Reads a reply as a value of its described type. Its label decides only what that type leaves open. */
export async function readReply(
  source: Source,
  { status, headers }: ReplyHead,
  request: ApiRequest,
  options: Wanted,
): Promise<ApiReply> {
  const label = headers.get('content-type') ?? '';
  const given = label || (status < 300 && request.headers.get('accept')) || '';
  const mediaType = given.replace(/\s*[;,].*/, '').toLowerCase();
  const reading = readingOf(status, request.route, options);
  let kinds: Reader = (typeof reading === 'object' ? (own(reading, mediaType) ?? reading['*/*']) : reading) ?? '';
  if (typeof kinds === 'function') return { status, headers, data: await kinds(source) };

  const isOther = /^\w/.test(mediaType) && !isJson(mediaType);
  if (kinds === 'blob' || (isOther && !textual.test(mediaType) && (!kinds || kinds.includes('blob')))) {
    let blob = await source.blob();
    // Under jsdom, `fetch` is Node's, and its blobs are not the page's.
    if (!((blob as object) instanceof Blob)) blob = new Blob([await blob.arrayBuffer()], blob);
    return { status, headers, data: blob.size || kinds ? blob : undefined };
  }
  const takesText = fits('', kinds);
  const isData = !(isOther && takesText);
  const text = await textOf(source, label, isData);
  let data: unknown = text;
  if (!(isData ? text.trim() : text)) {
    // A server that labels nothing had no value, and one that labels it had an empty text.
    if (fits(undefined, kinds)) data = undefined;
    else if (!(takesText && label) && fits(null, kinds)) data = null;
    else if (!takesText) data = undefined;
  } else if (isData) {
    try {
      const value: unknown = JSON.parse(text.trim());
      // Many servers label a string as JSON and leave out its quotes, so digits may be text.
      if (!takesText || fits(value, kinds)) data = value;
    } catch {
      if (label && /^[[{]/.test(text)) kinds ||= 'JSON';
    }
  }
  return { status, headers, data, ...(status < 300 && !fits(data, kinds) && { unfit: kinds }) };
}
