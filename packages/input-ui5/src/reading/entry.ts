import { childPointer, type Json, type Report, type SourcePointer } from '@tapweave/core';
import { problems } from '../problems.js';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isSet = (flag: unknown): boolean => flag === true || flag === 'true';

/** Most lists of an api.json are absent, and share this one. It is frozen, so a reader that adds to a list copies it. */
export const none = Object.freeze([]) as never[];

/** The ends of pointers into lists. The model keeps a pointer for each member, and a shared end halves its size. */
const steps = Array.from({ length: 200 }, (_, index) => `/${index}`);

/** An object of an api.json. Reading a key checks it: a value of the wrong kind is reported, and counts as absent. */
export class Entry {
  readonly source: SourcePointer;
  /** Most keys are absent, and a look by name tells that several times as fast as the readers below. */
  readonly data: Record<string, unknown>;
  readonly #report: Report;

  constructor(data: Record<string, unknown>, source: SourcePointer, report: Report) {
    this.source = source;
    this.data = data;
    this.#report = report;
  }

  refuse(key: string, expected: string): undefined {
    const at = Object.hasOwn(this.data, key) ? childPointer(this.source, key) : this.source;
    this.#report(problems.malformed({ what: `\`${key}\``, expected }, at));
    return undefined;
  }

  json(key: string): Json | undefined {
    const value = this.data[key];
    // Of the keys that are read, only `constructor` is also inherited.
    return typeof value === 'function' ? undefined : ((value as Json | undefined) ?? undefined);
  }

  flag(key: string): boolean {
    return isSet(this.data[key]);
  }

  text(key: string): string | undefined {
    return this.asText(key, this.json(key));
  }

  /** Like `text`, for a value that has been looked up. */
  asText(key: string, value: unknown): string | undefined {
    if (typeof value === 'string') return value;
    if (value === undefined || value === null) return undefined;
    return typeof value === 'number' ? String(value) : this.refuse(key, 'text');
  }

  texts(key: string): string[] {
    const value = this.json(key);
    if (value === undefined) return none;
    const list = Array.isArray(value) ? value : [value];
    return list.every((item) => typeof item === 'string') ? list : (this.refuse(key, 'a list of texts') ?? []);
  }

  child(key: string): Entry | undefined {
    const value = this.json(key);
    if (value === undefined) return undefined;
    return isObject(value) ? new Entry(value, `${this.source}/${key}`, this.#report) : this.refuse(key, 'an object');
  }

  /** Reads each object of a list, or of an object that lists them by name, and keeps what `read` returns. */
  each<Item>(key: string, read: (entry: Entry, key?: string) => Item | undefined): Item[] {
    const value = this.json(key);
    if (value === undefined || value === null) return none;
    if (typeof value !== 'object') return this.refuse(key, 'a list') ?? none;
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    const list: unknown[] = Array.isArray(value) ? value : Object.values(value);
    const parent = `${this.source}/${key}`;
    // A list of the exact size, since `push` leaves room to grow in tens of thousands of them.
    const items = new Array<Item>(list.length);
    let count = 0;
    for (let index = 0; index < list.length; index++) {
      const data = list[index];
      const name = names?.[index];
      const source = name === undefined ? parent + (steps[index] ?? `/${index}`) : childPointer(parent, name);
      let item: Item | undefined;
      if (isObject(data)) item = read(new Entry(data, source, this.#report), name);
      else this.#report(problems.malformed({ what: `An entry of \`${key}\``, expected: 'an object' }, source));
      if (item !== undefined) items[count++] = item;
    }
    if (count < items.length) items.length = count;
    return items;
  }
}
