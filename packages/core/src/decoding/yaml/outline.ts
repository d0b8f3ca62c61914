import type { Locate } from '../decoded.js';

// Each entry is three numbers.
const [offsetField, keyLengthField, endField, fields] = [0, 1, 2, 3];

/**
 * Where each node of a YAML document starts, as numbers in document order. Keeping them costs far less than parsing
 * a large document again for one warning. Entry 0 is the root.
 */
export class Outline {
  readonly #text: string;
  /** The keys that the text does not simply have at their offset. */
  readonly #spelledKeys = new Map<number, string>();
  readonly #aliases = new Map<number, number>();
  readonly #scans = new Map<number, { next: number; children: Map<string, number> }>();
  #table = new Int32Array(fields * 64);
  #size = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Adds an entry, which is a list item if it has no key. */
  open(key: string | undefined, offset: number): number {
    const entry = this.#size++;
    if (entry * fields === this.#table.length) {
      const longer = new Int32Array(this.#table.length * 2);
      longer.set(this.#table);
      this.#table = longer;
    }
    this.#table[entry * fields + offsetField] = offset;
    this.#table[entry * fields + keyLengthField] = key?.length ?? -1;
    if (key && !this.#text.startsWith(key, offset)) this.#spelledKeys.set(entry, key);
    return entry;
  }

  /** Notes that an entry's descendants end here. */
  close(entry: number): void {
    this.#table[entry * fields + endField] = this.#size;
  }

  /** Makes what lies below an alias be looked up below its anchor. */
  link(alias: number, anchor: number): void {
    if (alias >= 0 && anchor >= 0) this.#aliases.set(alias, anchor);
  }

  /** Where a mapping that is still open first has this key. */
  firstOffset(entry: number, key: string): number {
    return this.#get(this.#children(entry, this.#size).get(key) ?? entry, offsetField);
  }

  locator(original: (offset: number) => number): Locate {
    return (keys) => {
      let entry = 0;
      for (const key of keys) {
        const child = this.#find(entry, key);
        if (child === undefined) break;
        entry = child;
      }
      return original(Math.max(0, this.#get(entry, offsetField)));
    };
  }

  #get(entry: number, field: number): number {
    return this.#table[entry * fields + field] ?? 0;
  }

  #keyOf(entry: number): string | undefined {
    const [offset, length] = [this.#get(entry, offsetField), this.#get(entry, keyLengthField)];
    return length < 0 ? undefined : (this.#spelledKeys.get(entry) ?? this.#text.slice(offset, offset + length));
  }

  #children(entry: number, end = this.#get(entry, endField)): Map<string, number> {
    const scan = this.#scans.get(entry) ?? { next: entry + 1, children: new Map<string, number>() };
    this.#scans.set(entry, scan);
    for (; scan.next < end; scan.next = this.#get(scan.next, endField) || scan.next + 1) {
      const key = this.#keyOf(scan.next) ?? String(scan.children.size);
      if (!scan.children.has(key)) scan.children.set(key, scan.next);
    }
    return scan.children;
  }

  /** The child with this key, also where a merge brought it in. */
  #find(entry: number, key: string): number | undefined {
    const holders = new Set([this.#aliases.get(entry) ?? entry]);
    for (const holder of holders) {
      const children = this.#children(holder);
      if (children.has(key)) return children.get(key);
      const merge = children.get('<<');
      if (merge === undefined) continue;
      const source = this.#aliases.get(merge) ?? merge;
      const isList = this.#get(source, endField) > source + 1 && this.#keyOf(source + 1) === undefined;
      for (const one of isList ? this.#children(source).values() : [source]) holders.add(this.#aliases.get(one) ?? one);
    }
    return undefined;
  }
}
