import { isUtf8 } from 'node:buffer';
import { countKeys, setKey } from '../decoded.js';
import { braceBit, closeBrace, openBrace } from './signs.js';

type Collection = Record<string, unknown> | unknown[];

function demand(holds: boolean): void {
  if (!holds) throw new SyntaxError('The pieces do not make JSON');
}

/**
 * Builds a JSON object from pieces of its bytes, in their order, and overwrites them. Each byte is either parsed or checked as a separator,
 * so all that is not JSON gives a `SyntaxError`, as does a key that two pieces share.
 */
export class Assembly {
  readonly root: Record<string, unknown> = {};
  /** The offset of the comma or bracket up to which all is in the data. */
  taken = 0;
  /** How many keys the data has. */
  keys = 0;
  /** A collection has just ended, so the next comma or bracket must be the next cut. */
  isAfterValue = false;
  #bytes: Buffer;
  /** The collections that are being filled, outermost first. */
  readonly #open: Collection[] = [this.root];

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get depth(): number {
    return this.#open.length;
  }

  /** Goes on in bytes that start at the offset `taken`. */
  restart(bytes: Buffer): void {
    this.#bytes = bytes;
    this.taken = 0;
  }

  /** Adds the members up to the comma or bracket at `end`. */
  take(end: number): void {
    if (this.isAfterValue)
      demand(end > this.taken && /^[ \t\r\n]*$/.test(this.#bytes.toString('latin1', this.taken + 1, end)));
    else if (end !== this.taken) this.#add(end);
    this.isAfterValue = false;
    this.taken = end;
  }

  /** Adds the members up to `separator`, and goes on inside the next one, whose bracket is at `open`. */
  enter(separator: number, open: number): void {
    this.take(separator);
    this.#open.push(this.#add(open, this.#bytes[open] === openBrace ? '{}' : '[]') as Collection);
    this.taken = open;
  }

  /** Ends the innermost collection with its bracket at `close`. */
  leave(close: number): void {
    this.take(close);
    demand(this.#bytes[close] === (Array.isArray(this.#open.pop()) ? closeBrace ^ braceBit : closeBrace));
    this.isAfterValue = true;
  }

  /** The bytes from `taken` to `end`, with brackets in place of the first and last. Adding them to the text would copy it. */
  #bracketed(end: number, brackets: string): string {
    const bytes = this.#bytes;
    const last = bytes[end] as number;
    bytes[this.taken] = brackets.charCodeAt(0);
    bytes[end] = brackets.charCodeAt(1);
    const text = bytes.toString('utf8', this.taken, end + 1);
    bytes[end] = last;
    demand(!text.includes('\uFFFD') || isUtf8(bytes.subarray(this.taken, end)));
    return text;
  }

  /** Adds one or more members, and gives the value of the last. If that is cut off at `end`, it is the `empty` one. */
  #add(end: number, empty?: string): unknown {
    const target = this.#open.at(-1) as Collection;
    const text = this.#bracketed(end, Array.isArray(target) ? '[]' : '{}');
    const piece = JSON.parse(empty ? text.slice(0, -1) + empty + text.slice(-1) : text);
    this.keys += countKeys(piece);
    let last: unknown;
    if (Array.isArray(target)) for (last of piece) target.push(last);
    else {
      for (const key in piece) {
        demand(!Object.hasOwn(target, key));
        last = piece[key];
        setKey(target, key, last);
      }
    }
    demand(last !== undefined);
    return last;
  }
}
