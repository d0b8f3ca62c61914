import type { Locate } from './decoded.js';

/**
 * Where each node of a YAML document starts, in three flat lists in document order. Keeping it costs far less
 * than parsing a large document again for one warning. Entry 0 is the root.
 */
export class Outline {
  readonly #keys: (string | number)[];
  readonly #offsets: Int32Array;
  /** The entry after each entry's last descendant; 0 while it has none or is open. */
  readonly #ends: Int32Array;
  readonly #aliases = new Map<number, number>();
  readonly #scans = new Map<number, { next: number; children: Map<string, number> }>();
  #size = 0;

  constructor(capacity: number) {
    this.#keys = new Array(capacity);
    this.#offsets = new Int32Array(capacity);
    this.#ends = new Int32Array(capacity);
  }

  open(key: string | number, offset: number): number {
    this.#keys[this.#size] = key;
    this.#offsets[this.#size] = offset;
    return this.#size++;
  }

  close(entry: number): void {
    this.#ends[entry] = this.#size;
  }

  /** Makes what lies below an alias be looked up below its anchor. */
  link(alias: number, anchor: number): void {
    if (alias >= 0 && anchor >= 0) this.#aliases.set(alias, anchor);
  }

  /** Where a mapping that is still open first has this key. */
  firstOffset(entry: number, key: string): number {
    return this.#offsets[this.#children(entry, this.#size).get(key) ?? entry] ?? 0;
  }

  locator(original: (offset: number) => number): Locate {
    return (keys) => {
      let entry = 0;
      for (const key of keys) {
        const child = this.#find(entry, key);
        if (child === undefined) break;
        entry = child;
      }
      return original(Math.max(0, this.#offsets[entry] ?? 0));
    };
  }

  #children(entry: number, end = this.#ends[entry] ?? 0): Map<string, number> {
    const scan = this.#scans.get(entry) ?? { next: entry + 1, children: new Map<string, number>() };
    this.#scans.set(entry, scan);
    for (; scan.next < end; scan.next = this.#ends[scan.next] || scan.next + 1) {
      const key = String(this.#keys[scan.next]);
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
      const isList = this.#ends[source] && this.#keys[source + 1] === 0;
      for (const one of isList ? this.#children(source).values() : [source]) holders.add(this.#aliases.get(one) ?? one);
    }
    return undefined;
  }
}
