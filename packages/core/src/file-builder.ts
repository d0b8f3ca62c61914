import type { OutputFile } from './hooks.js';

/** Collects the text of one file as UTF-8. A piece must not end in half a surrogate pair. */
export interface FileBuilder {
  append(text: string): void;
  /** The file, with `head` before all that was appended. Its `text` is decoded only if something reads it. */
  finish(path: string, head?: string): OutputFile;
}

type TextGetter = (() => string) & { chunks?: Buffer[] };

const chunkSize = 2 ** 18;
const mostBytesPerUnit = 3;

function fileOf(path: string, chunks: Buffer[]): OutputFile {
  let text: string | undefined;
  const get: TextGetter = () => (text ??= chunks.map((chunk) => chunk.toString()).join(''));
  get.chunks = chunks;
  function set(this: OutputFile, value: string): void {
    Object.defineProperty(this, 'text', { value, writable: true });
  }
  return Object.defineProperty({ path, text: '' }, 'text', { get, set });
}

/** Starts a large file. Joining its pieces as a string would take three times the memory, and the time to collect it. */
export function createFileBuilder(): FileBuilder {
  const full: Buffer[] = [];
  let chunk = Buffer.alloc(0);
  let used = 0;
  return {
    append(text) {
      const most = text.length * mostBytesPerUnit;
      if (used + most > chunk.length) {
        full.push(chunk.subarray(0, used));
        chunk = Buffer.allocUnsafe(Math.max(most, Math.min(chunkSize, chunk.length * 4)));
        used = 0;
      }
      used += chunk.write(text, used);
    },
    finish: (path, head = '') => fileOf(path, [Buffer.from(head), ...full, chunk.subarray(0, used)]),
  };
}

function builtChunks(file: OutputFile): Buffer[] | undefined {
  const get: TextGetter | undefined = Object.getOwnPropertyDescriptor(file, 'text')?.get;
  return get?.chunks;
}

/** Whether a plugin gave a file. It does not decode a built one. */
export function isOutputFile(file: OutputFile | undefined): boolean {
  return typeof file?.path === 'string' && (builtChunks(file) !== undefined || typeof file.text === 'string');
}

/** The bytes of a file, in order. */
export function chunksOf(file: OutputFile): Uint8Array[] {
  return builtChunks(file) ?? [Buffer.from(file.text)];
}
