import type { SourceLocation } from '../problems.js';

const frameWidth = 100;

/** Turns offsets in a text into lines and columns. It looks only as far as it is asked to. */
export class Lines {
  readonly #file: string;
  readonly #text: string;
  readonly #starts = [0];
  readonly #lineBreak = /\r\n?|\n/g;
  #isComplete = false;

  constructor(file: string, text: string) {
    this.#file = file;
    this.#text = text;
  }

  locate(offset: number): Required<SourceLocation> {
    while ((this.#starts.at(-1) ?? 0) <= offset && this.#advance());
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.#file, line: low + 1, column: offset - (this.#starts[low] ?? 0) + 1 };
  }

  /** The line and its neighbours, with a marker under the column. Long lines are cut around the column. */
  frame(line: number, column: number | undefined): string | undefined {
    while (this.#starts.length <= line + 1 && this.#advance());
    if (this.#starts[line - 1] === undefined) return undefined;
    const skipped = column !== undefined && column > frameWidth - 20 ? column - frameWidth / 2 : 0;
    const digits = String(line + 1).length;
    const rows: string[] = [];
    for (const number of [line - 1, line, line + 1]) {
      const content = this.#excerpt(number, skipped);
      if (content === '' && number !== line) continue;
      rows.push(`${number === line ? '>' : ' '} ${String(number).padStart(digits)} | ${content}`.trimEnd());
      if (number !== line || column === undefined) continue;
      rows.push(`  ${' '.repeat(digits)} | ${' '.repeat(Math.max(0, column - 1 - skipped))}^`);
    }
    return rows.join('\n');
  }

  #excerpt(line: number, skipped: number): string {
    const start = this.#starts[line - 1];
    if (start === undefined) return '';
    const rest = this.#text.slice(start + skipped, this.#starts[line]).trimEnd();
    const shown = rest.length > frameWidth ? `${rest.slice(0, frameWidth)}…` : rest;
    return (skipped > 0 && shown ? `…${shown.slice(1)}` : shown).replace(/\p{Cc}/gu, ' ');
  }

  #advance(): boolean {
    this.#isComplete ||= !this.#lineBreak.test(this.#text);
    if (!this.#isComplete) this.#starts.push(this.#lineBreak.lastIndex);
    return !this.#isComplete;
  }
}
