import { limits } from '../../limits.js';
import { backslash, braceBit, closeBrace, colon, comma, openBrace, quote, space } from './signs.js';

const fourSpaces = 0x20202020;

/** Finds the places where the bytes of a JSON object can be cut. It starts after the first brace, and checks nothing. */
export class Cursor {
  /** How many collections are open. */
  depth = 1;
  /** How many colons it has passed outside strings. */
  colons = 0;
  #at = 1;
  /** The bracket of each open collection, outermost first. */
  readonly #opens = new Int32Array(limits.depth);
  /** The last comma so far of each open collection, or else its bracket. */
  readonly #separators = new Int32Array(limits.depth);

  /**
   * Moves to the next cut in the collection at depth `floor`: its first comma beyond `near`, or its closing bracket.
   * Beyond `far`, a comma at any depth will do.
   */
  advance(bytes: Buffer, floor: number, near: number, far: number): 'comma' | 'close' | 'end' | 'too-deep' {
    const opens = this.#opens;
    const separators = this.#separators;
    const end = bytes.length;
    const words = new DataView(bytes.buffer, bytes.byteOffset, end);
    let { depth, colons } = this;
    let at = this.#at;
    let byte = 0;
    for (; at < end; at++) {
      byte = bytes[at] as number;
      if (byte <= space) {
        // Half of an indented text is spaces.
        while (at + 4 < end && words.getInt32(at + 1) === fourSpaces) at += 4;
      } else if (byte === quote) {
        let close = at + 1;
        for (; close < end; close++) {
          const inner = bytes[close];
          if (inner === quote) break;
          if (inner === backslash) close++;
        }
        if (close >= end) break;
        at = close;
      } else if (byte === colon) colons++;
      else if (byte === comma) {
        if (at > (depth === floor ? near : far)) break;
        separators[depth - 1] = at;
      } else if ((byte | braceBit) === closeBrace) {
        if (depth === floor) break;
        depth--;
      } else if ((byte | braceBit) === openBrace) {
        if (depth === opens.length) return 'too-deep';
        opens[depth] = separators[depth] = at;
        depth++;
      }
    }
    this.#at = at;
    this.depth = depth;
    this.colons = colons;
    if (at === end || byte === quote) return 'end';
    return byte === comma ? 'comma' : 'close';
  }

  /** For the open collection that `outer` others hold: where its member starts, and where its bracket is. */
  entryOf(outer: number): [separator: number, open: number] {
    return [this.#separators[outer - 1] as number, this.#opens[outer] as number];
  }

  /** Steps over the comma at which it stopped, and gives its offset. */
  passComma(): number {
    this.#separators[this.depth - 1] = this.#at;
    return this.#at++;
  }

  /** Steps over the bracket at which it stopped, and gives its offset. */
  passClose(): number {
    this.depth--;
    return this.#at++;
  }

  /** Follows the bytes when `count` of them are dropped from their start. */
  shift(count: number): void {
    this.#at -= count;
    for (const offsets of [this.#opens, this.#separators]) {
      for (let index = 0; index < this.depth; index++) offsets[index] = (offsets[index] as number) - count;
    }
  }
}
