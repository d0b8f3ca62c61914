import { isUtf8 } from 'node:buffer';
import { countKeys, setKey } from './decoded.js';

type Collection = Record<string, unknown> | unknown[];

const isSpace = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;

function demand(holds: boolean): void {
  if (!holds) throw new SyntaxError('The pieces do not make JSON');
}

/**
 * Builds a JSON object from pieces of its bytes, in their order. Each byte is either parsed or checked as a separator,
 * so all that is not JSON gives a `SyntaxError`, as does a key that two pieces share.
 */
export class Assembly {
  readonly root: Record<string, unknown> = {};
  /** The offset of the comma or bracket up to which all is in the data. */
  taken = 0;
  /** How many keys the data has. */
  keys = 0;
  readonly #bytes: Buffer;
  /** The collections that are being filled, outermost first. */
  readonly #open: Collection[] = [this.root];

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get depth(): number {
    return this.#open.length;
  }

  /** Adds the members up to the comma or bracket at `end`. */
  take(end: number): void {
    if (end !== this.taken) this.#add(end, '');
    this.taken = end;
  }

  /** Adds the members up to `separator`, and goes on inside the next one, whose bracket is at `open`. */
  enter(separator: number, open: number): void {
    this.take(separator);
    this.#open.push(this.#add(open + 1, this.#bytes[open] === 0x7b ? '}' : ']') as Collection);
    this.taken = open;
  }

  /** Ends the innermost collection with its bracket at `close`. */
  leave(close: number): void {
    const bytes = this.#bytes;
    this.take(close);
    demand(bytes[close] === (Array.isArray(this.#open.pop()) ? 0x5d : 0x7d));
    do this.taken++;
    while (isSpace(bytes[this.taken]));
    const next = bytes[this.taken];
    demand(this.depth === 0 ? next === undefined : next === 0x2c || next === 0x5d || next === 0x7d);
  }

  /** Adds one or more members, and gives the value of the last. */
  #add(end: number, suffix: string): unknown {
    const target = this.#open.at(-1) as Collection;
    const text = this.#bytes.toString('utf8', this.taken + 1, end) + suffix;
    demand(!text.includes('\uFFFD') || isUtf8(this.#bytes.subarray(this.taken + 1, end)));
    const piece = JSON.parse(Array.isArray(target) ? `[${text}]` : `{${text}}`);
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
