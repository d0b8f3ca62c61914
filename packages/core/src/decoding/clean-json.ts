// The short way for JSON that has nothing wrong with it. Its bytes are parsed in small pieces, so that the whole text is
// never made: that would take as much fresh memory again, and twice as much if one character is outside ASCII.
import type { KnownText } from '../diagnostics/log.js';
import { heapHasRoom, limits } from '../limits.js';
import type { Locate } from './decoded.js';
import { Assembly } from './json-assembly.js';
import { jsonLocator } from './json-scan.js';

const quote = 0x22;
const comma = 0x2c;
const colon = 0x3a;
const backslash = 0x5c;
const space = 0x20;
const fourSpaces = 0x20202020;
// A bracket differs from its brace by this one bit.
const braceBit = 0x20;
const openBrace = 0x7b;
const closeBrace = 0x7d;

/** What a run can need for each byte of the densest JSON. */
const heapPerByte = 100;
/** Even as two-byte text, a piece stays below the 128 KiB from which V8 gives a string fresh pages of its own. */
const usualPieceSize = 60_000;

/** Where a scan stands. The lists have an entry for each open collection, outermost first. */
interface Scan {
  at: number;
  depth: number;
  keys: number;
  opens: Int32Array;
  /** Each collection's last comma so far, or else its opening bracket. */
  separators: Int32Array;
}

/** Moves to the first comma beyond `reach`, or to the bracket that closes the collection at depth `floor`. */
function advance(bytes: Uint8Array, scan: Scan, reach: number, floor: number): void {
  const { opens, separators } = scan;
  const end = bytes.length;
  const words = new DataView(bytes.buffer, bytes.byteOffset, end);
  let { at, depth, keys } = scan;
  for (; at < end; at++) {
    let byte = bytes[at] as number;
    if (byte <= space) {
      // Half of an indented text is spaces.
      while (at + 4 < end && words.getInt32(at + 1) === fourSpaces) at += 4;
    } else if (byte === quote) {
      while (++at < end) {
        byte = bytes[at] as number;
        if (byte === quote) break;
        if (byte === backslash) at++;
      }
    } else if (byte === colon) keys++;
    else if (byte === comma) {
      if (at > reach) break;
      separators[depth - 1] = at;
    } else if ((byte | braceBit) === closeBrace) {
      if (depth === floor) break;
      depth--;
    } else if ((byte | braceBit) === openBrace) {
      if (depth === opens.length) at = end;
      opens[depth] = separators[depth] = at;
      depth++;
    }
  }
  scan.at = at;
  scan.depth = depth;
  scan.keys = keys;
}

function assemble(bytes: Buffer, pieceSize: number): object | undefined {
  const [opens, separators] = [new Int32Array(limits.depth), new Int32Array(limits.depth)];
  const scan: Scan = { at: 1, depth: 1, keys: 0, opens, separators };
  const assembly = new Assembly(bytes);
  while (assembly.depth > 0) {
    advance(bytes, scan, assembly.taken + pieceSize, assembly.depth);
    if (scan.at >= bytes.length) return undefined;
    if (bytes[scan.at] === comma) {
      for (let depth = assembly.depth; depth < scan.depth; depth++) {
        assembly.enter(separators[depth - 1] as number, opens[depth] as number);
      }
      assembly.take(scan.at);
      separators[scan.depth - 1] = scan.at;
    } else {
      assembly.leave(scan.at);
      scan.depth--;
    }
    scan.at++;
  }
  // JSON.parse drops a repeated key in silence, but its colon stays in the text.
  return assembly.keys === scan.keys ? assembly.root : undefined;
}

/** The object that the bytes hold as plain JSON in UTF-8. In any doubt there is no result, and the long way decides. */
export function readCleanJson(bytes: Buffer, pieceSize = usualPieceSize): object | undefined {
  if (bytes[0] !== openBrace || bytes.length > limits.bytes || !heapHasRoom(bytes.length * heapPerByte))
    return undefined;
  try {
    return assemble(bytes, pieceSize);
  } catch (failure) {
    if (failure instanceof SyntaxError) return undefined;
    throw failure;
  }
}

/** The text of clean JSON, which is decoded when it is first needed. */
export function deferredJsonText(bytes: Buffer): KnownText {
  let text: string | undefined;
  let locate: Locate | undefined;
  const textOf = (): string => (text ??= bytes.toString());
  return {
    get text() {
      return textOf();
    },
    locate(keys) {
      locate ??= jsonLocator(textOf());
      return locate(keys);
    },
  };
}
