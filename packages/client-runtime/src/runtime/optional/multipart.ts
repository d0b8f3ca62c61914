import { type BodyFormat, entriesOf, own, type Payload } from '../base/route.js';
import { isFile } from '../base/values.js';
import {
  hasIdleBlobs,
  isBytes,
  isStream,
  joinBytes,
  makesBlobs,
  readBytes,
  takesNativeFiles,
  writeBytes,
} from './files.js';
import { type Part, toPart, toParts } from './form-parts.js';

type Piece = Part['content'];

/** The escapes that browsers use, so that a name cannot end its quotes or its line. */
const escaped = (name: string): string => name.replace(/["\r\n]/g, encodeURIComponent);

function headOf({ name, type, filename }: Part): string {
  const file = filename === undefined ? '' : `; filename="${escaped(filename)}"`;
  return `Content-Disposition: form-data; name="${escaped(name)}"${file}${type ? `\r\nContent-Type: ${escaped(type)}` : ''}`;
}

const hasAddress = ({ content }: Part): boolean => typeof content === 'object' && 'uri' in content && !isFile(content);

/** The only way to send a file by its address. This `FormData` takes text with a media type as `{ string, type }`. */
function nativeForm(parts: Part[]): FormData {
  const form = new FormData();
  for (const part of parts) {
    const { name, content, type, filename } = part;
    if (filename !== undefined && !hasAddress(part)) {
      throw new TypeError(`${name} must be { uri, name, type }, as the other files of its form are`);
    }
    const value =
      typeof content === 'object' ? { ...content, name: filename, type } : type ? { string: content, type } : content;
    form.append(name, value as string);
  }
  return form;
}

/** Tells whether a blob that is made of this piece has its content. Bun leaves out a file that is still on disk. */
function canJoin(piece: Piece): boolean {
  if (typeof piece === 'string') return true;
  if (!(piece instanceof Blob)) return isBytes(piece) && makesBlobs();
  // A file that does not exist has no size either, and only reading it tells.
  return piece.size > 0 ? new Blob(['-', piece]).size === piece.size + 1 : !piece.arrayBuffer;
}

async function readAndJoin(pieces: Piece[], mediaType: string): Promise<Payload> {
  const read = await Promise.all(pieces.map(async (piece) => (typeof piece === 'string' ? piece : readBytes(piece))));
  const whole = makesBlobs()
    ? new Blob(read)
    : joinBytes(read.map((piece) => (typeof piece === 'string' ? new TextEncoder().encode(piece) : piece)));
  return { ...(await writeBytes(whole, mediaType)), once: pieces.some(isStream) };
}

function partsIn(value: unknown, { fields }: BodyFormat): Part[] {
  if (value instanceof FormData) {
    const parts: Part[] = [];
    value.forEach((item, name) => void parts.push(toPart(name, item)));
    return parts;
  }
  if (isFile(value)) throw new TypeError('A multipart body is an object with its files as fields, or a FormData');
  return entriesOf(value).flatMap(([name, item]) => toParts(name, item, own(fields, name) ?? {}));
}

/** Writes `multipart/*`. `FormData` cannot give a part a media type without making it a file. */
export function multipart(value: unknown, format: BodyFormat): Payload | Promise<Payload> {
  if (value instanceof FormData && !hasIdleBlobs()) return { body: value };
  const parts = partsIn(value, format);
  if (parts.some(hasAddress) && takesNativeFiles()) return { body: nativeForm(parts) };
  // In lower case, as a blob's type is.
  const boundary = `boundary${[1, 2, 3].map(() => Math.random().toString(36).slice(2)).join('')}`;
  const bare = format.mediaType.replace(/;\s*boundary=[^;]*/i, '').replace('*', 'form-data');
  const mediaType = `${bare}; boundary=${boundary}`;
  const pieces = parts.flatMap((part) => [`--${boundary}\r\n${headOf(part)}\r\n\r\n`, part.content, '\r\n']);
  pieces.push(`--${boundary}--\r\n`);
  return pieces.every(canJoin) ? writeBytes(new Blob(pieces as string[]), mediaType) : readAndJoin(pieces, mediaType);
}
