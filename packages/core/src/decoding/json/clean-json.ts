// The short way for JSON that has nothing wrong with it. Its bytes pass through a small window and are parsed in pieces.
// The whole file and its text would each take as much fresh memory as the data, and fresh memory is slow.
import type { KnownText } from '../../diagnostics/log.js';
import { heapHasRoom, limits } from '../../limits.js';
import { Assembly } from './assembly.js';
import { Cursor } from './cursor.js';
import { jsonLocator } from './scan.js';
import { openBrace } from './signs.js';

/** Bytes that are read once, from their start. */
export interface ByteStream {
  size: number;
  /** Puts the next bytes at the start of `target` and tells how many they are, which is 0 only at the end. */
  read(target: Buffer): number;
}

/** What a run can need for each byte of the densest JSON. */
const heapPerByte = 100;
/** Even as two-byte text, a piece stays below the 128 KiB from which V8 gives a string fresh pages of its own. */
const usualPieceSize = 60_000;
const piecesInWindow = 4;

function assemble(stream: ByteStream, pieceSize: number): object | undefined {
  let window = Buffer.allocUnsafe(Math.min(stream.size, pieceSize * piecesInWindow) + 1);
  let bytes = window.subarray(0, stream.read(window));
  if (bytes[0] !== openBrace) return undefined;
  const cursor = new Cursor();
  const assembly = new Assembly(bytes);

  /** Drops the bytes that are in the data, and reads on. */
  function slide(): boolean {
    const rest = bytes.subarray(assembly.taken);
    if (rest.length * 2 > window.length) window = Buffer.allocUnsafe(window.length * 2);
    rest.copy(window);
    bytes = window.subarray(0, rest.length + stream.read(window.subarray(rest.length)));
    cursor.shift(assembly.taken);
    assembly.restart(bytes);
    return bytes.length > rest.length;
  }

  while (assembly.depth > 0) {
    const { taken, depth, isAfterValue } = assembly;
    const reach = isAfterValue ? 0 : pieceSize;
    const stop = cursor.advance(bytes, depth, taken + (reach >> 2), taken + reach);
    if (stop === 'comma') {
      while (assembly.depth < cursor.depth) assembly.enter(...cursor.entryOf(assembly.depth));
      assembly.take(cursor.passComma());
    } else if (stop === 'close') assembly.leave(cursor.passClose());
    else if (stop === 'too-deep' || !slide()) return undefined;
  }
  while (slide());
  assembly.take(bytes.length);
  // JSON.parse drops a repeated key in silence, but its colon stays in the text.
  return assembly.keys === cursor.colons ? assembly.root : undefined;
}

/** The object that the bytes hold as plain JSON in UTF-8. In any doubt there is no result, and the long way decides. */
export function readCleanJson(stream: ByteStream, pieceSize = usualPieceSize): object | undefined {
  if (stream.size > limits.bytes || !heapHasRoom(stream.size * heapPerByte)) return undefined;
  try {
    return assemble(stream, pieceSize);
  } catch (failure) {
    if (failure instanceof SyntaxError) return undefined;
    throw failure;
  }
}

/** The stream of bytes that are already in memory. */
export function streamOf(bytes: Buffer): ByteStream {
  let position = 0;
  return {
    size: bytes.length,
    read(target) {
      const count = bytes.copy(target, 0, position);
      position += count;
      return count;
    },
  };
}

/** The text of clean JSON, which is made when a problem first points into it. Without its bytes there is none. */
export function deferredJsonText(bytesOf: () => Buffer | undefined): KnownText {
  let known: KnownText | undefined;
  const load = (): KnownText => {
    const text = bytesOf()?.toString();
    return text === undefined ? {} : { text, locate: jsonLocator(text) };
  };
  return {
    get text() {
      known ??= load();
      return known.text;
    },
    locate(keys) {
      known ??= load();
      return known.locate?.(keys);
    },
  };
}
