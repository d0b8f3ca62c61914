/** A line that is neither blank nor a comment. All numbers but `indent` are offsets in the text. */
export interface Line {
  start: number;
  indent: number;
  /** Where each `-` that starts a list item stands. */
  dashes: readonly number[];
  /** Where the key or, without one, the value starts. */
  content: number;
  /** Where the colon after a simple key stands; otherwise -1. */
  colon: number;
  value: number;
  end: number;
}

/** A block collection that is open, by the column of its dashes or keys. */
export interface Level {
  column: number;
  isList: boolean;
}

const [carriageReturn, space, hash, dash, colonSign] = [0x0d, 0x20, 0x23, 0x2d, 0x3a];
const noDashes: readonly number[] = [];

/** Finds the outline of block YAML in its lines, and knows only the simplest keys and values. */
export class LineScanner {
  readonly #text: string;
  readonly #key = /(?:[\w$/][^\r\n\t:#]{0,500}(?<! )|'[^'\r\n]{0,500}'|"[^"\\\r\n]{0,500}"):(?=[ \r\n]|$)/y;
  readonly #scalar =
    /(?:[\w$/][^\r\n\t:#]*(?:(?::(?=[^ \r\n\t])|(?<! )#)[^\r\n\t:#]*){0,9}(?<! )|'[^'\r\n]*'|"[^"\\\r\n]*")(?=[\r\n]|$)/y;

  constructor(text: string) {
    this.#text = text;
  }

  /** The first line with content from `from` on. */
  line(from: number): Line | undefined {
    const text = this.#text;
    for (let start = from; start < text.length; start = this.after(start)) {
      const first = this.#skipSpaces(start);
      const end = this.#lineEnd(first);
      if (first === end || text.charCodeAt(first) === hash) continue;
      let [dashes, content] = [noDashes, first];
      while (dashes.length < 8 && this.#isSign(content, dash)) {
        dashes = [...dashes, content];
        content = this.#skipSpaces(content + 1);
      }
      this.#key.lastIndex = content;
      const colon = this.#key.test(text) ? this.#key.lastIndex - 1 : -1;
      const value = colon < 0 ? content : this.#skipSpaces(colon + 1);
      return { start, indent: first - start, dashes, content, colon, value, end };
    }
    return undefined;
  }

  /** The start of the next line. */
  after(offset: number): number {
    return this.#text.indexOf('\n', offset) + 1 || this.#text.length;
  }

  /** Whether the line's value ends with the line and needs no unescaping. */
  hasSimpleValue({ value }: Line): boolean {
    this.#scalar.lastIndex = value;
    return this.#scalar.test(this.#text);
  }

  /** Where the entry that starts on this line, at this level, ends. */
  entryEnd(line: Line, { column, isList }: Level): number {
    let start = this.after(line.end);
    for (; start < this.#text.length; start = this.after(start)) {
      const first = this.#skipSpaces(start);
      if (first - start > column || first === this.#lineEnd(first)) continue;
      // A key's list, and the value of an explicit key, may stand at the key's own column.
      if (isList || first - start < column || !(this.#isSign(first, dash) || this.#isSign(first, colonSign))) break;
    }
    return start;
  }

  #isSign(offset: number, sign: number): boolean {
    return this.#text.charCodeAt(offset) === sign && ' \r\n'.includes(this.#text.charAt(offset + 1));
  }

  #skipSpaces(from: number): number {
    let offset = from;
    while (this.#text.charCodeAt(offset) === space) offset++;
    return offset;
  }

  #lineEnd(from: number): number {
    const end = this.#text.indexOf('\n', from);
    if (end < 0) return this.#text.length;
    return end > from && this.#text.charCodeAt(end - 1) === carriageReturn ? end - 1 : end;
  }
}
