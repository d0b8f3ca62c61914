import type { Payload } from '../base/route.js';
import { isCompound, isFile } from '../base/values.js';

/** A file as React Native has it. */
export interface NativeFile {
  uri: string;
  name?: string | undefined;
  type?: string | undefined;
}

type Bytes = ArrayBuffer | ArrayBufferView;

/** The class of a value by name, which also holds for one from another realm, as under Jest. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isBlob = (value: unknown): value is Blob => value instanceof Blob || /^(?:Blob|File)$/.test(tagOf(value));
export const isBytes = (value: unknown): value is Bytes => ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer';
export const isStream = (value: unknown): value is ReadableStream<Uint8Array> =>
  typeof (value as Partial<ReadableStream> | undefined)?.getReader === 'function';

/** Tells whether the platform's forms take a file by its address. */
export const takesNativeFiles = (): boolean => 'getParts' in FormData.prototype;

/** Tells whether a value is the address of a file on a device that can send it. */
export function isNativeFile(value: unknown): value is NativeFile {
  const { uri } = Object(value) as Partial<NativeFile>;
  return typeof uri === 'string' && /^(?:file|content|ph|assets-library|blob):/i.test(uri) && takesNativeFiles();
}

/** Tells whether a file stands anywhere in a value. */
export function holdsFile(value: unknown): boolean {
  if (isFile(value) || isNativeFile(value)) return true;
  return isCompound(value) && !('toJSON' in value) && Object.values(value).some(holdsFile);
}

/** Tells whether the platform makes a blob from bytes, which React Native does not. */
export function makesBlobs(): boolean {
  try {
    return new Blob([new Uint8Array(2)]).size === 2;
  } catch {
    return false;
  }
}

/** Tells whether the platform makes blobs that its requests cannot read, as jsdom does. */
export const hasIdleBlobs = (): boolean => !('stream' in Blob.prototype) && makesBlobs();

/** The value as a blob, if it is one or is bytes. */
export function toBlob(value: unknown): Blob | undefined {
  return isBlob(value) ? value : isBytes(value) ? new Blob([value as ArrayBuffer]) : undefined;
}

/** A copy of several runs of bytes in one buffer. */
export function joinBytes(runs: Bytes[]): ArrayBuffer {
  const joined = new Uint8Array(runs.reduce((size, run) => size + run.byteLength, 0));
  let offset = 0;
  for (const run of runs) {
    joined.set(
      ArrayBuffer.isView(run) ? new Uint8Array(run.buffer, run.byteOffset, run.byteLength) : new Uint8Array(run),
      offset,
    );
    offset += run.byteLength;
  }
  return joined.buffer;
}

/** What is used of a `FileReader`, which Node's types lack. */
type BlobReader = Record<'readAsArrayBuffer' | 'readAsText', (blob: Blob) => void> & {
  result: unknown;
  error: Error;
  onload: () => void;
  onerror: () => void;
};

/** Reads a blob that has no methods for that. */
export function readBlob(blob: Blob, method: 'readAsArrayBuffer' | 'readAsText'): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const reader = new (globalThis as unknown as { FileReader: new () => BlobReader }).FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader[method](blob);
  });
}

/** All the bytes of a file. What is no file is refused. */
export async function readBytes(file: unknown): Promise<ArrayBuffer> {
  if (isBytes(file)) return joinBytes([file]);
  if (isBlob(file)) return file.arrayBuffer?.() ?? (readBlob(file, 'readAsArrayBuffer') as Promise<ArrayBuffer>);
  if (!isStream(file)) throw new TypeError('A file must be a Blob, a Uint8Array, an ArrayBuffer or a ReadableStream');
  const reader = file.getReader();
  const chunks: Uint8Array[] = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (!isBytes(chunk.value)) throw new TypeError('A stream must give bytes');
    chunks.push(chunk.value);
  }
  return joinBytes(chunks);
}

/**
 * Tells whether a request can have a stream as its body. Where it cannot, the stream would be sent as its name.
 * Browsers, which have `XMLHttpRequest`, do it at best over HTTP/2.
 */
function sendsStreams(): boolean {
  if ('XMLHttpRequest' in globalThis || typeof Request !== 'function') return false;
  const init = { method: 'POST', body: new ReadableStream(), duplex: 'half' as const };
  return !new Request('http://localhost', init).headers.has('content-type');
}

/** A file as a whole body, in a form that the platform can send. */
export function writeBytes(file: unknown, mediaType: string): Payload | Promise<Payload> {
  const once = isStream(file);
  if (once && sendsStreams()) return { body: file, mediaType, once };
  if (file instanceof Blob && !hasIdleBlobs()) return { body: file, mediaType };
  if (isBytes(file) && !hasIdleBlobs() && makesBlobs()) return { body: new Blob([file as ArrayBuffer]), mediaType };
  return readBytes(file).then((body) => ({ body, mediaType, once }));
}
