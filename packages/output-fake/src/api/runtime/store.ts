// The declarations below are copied into `fake-api.ts` as text.
import { type Data, isData, valueAt } from './rules.js';

export interface Collection {
  /** Its key in the seed. */
  name: string;
  make(index: number): unknown;
  /** The field whose value stands in the path of an item. */
  key?: string;
  /** The fields that say when an item was created, and when it was last changed. */
  created?: string[];
  updated?: string[];
  /** Nothing lists or creates its items, so any that is asked for exists. */
  isOpen?: true;
}

export interface Entry {
  key: string;
  index: number;
  value: unknown;
  /** The other list that it was made for, such as that of one user's posts. */
  under?: string;
  /** Given by the seed or by a request, and not made up. */
  isGiven?: boolean;
  /** It stays in its place, so that cursors keep their meaning and its key is not used again. */
  isDeleted?: boolean;
}

/** The entries of a collection below one parent. */
export interface Table {
  collection: Collection;
  entries: Entry[];
  /** The next index to try, and what is added to it so that parents do not all have the same children. */
  next: number;
  shift: number;
  isSeeded: boolean;
  /** The lists that have got their first entries. */
  filled: Set<string>;
}

/** The text of a path parameter for each field that repeats one. */
export type Links = [field: string, text: string][];

export function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

export function hashOf(text: string): number {
  return [...text].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % 499, 0);
}

/** Writes texts from a URL into fields, with the types that these have. */
export function linked(value: unknown, links: Links): unknown {
  const typed = ([field, text]: Links[number]): [string, unknown] => {
    const old = valueAt(value, [field]);
    if (typeof old === 'bigint' && /^-?\d+$/.test(text)) return [field, BigInt(text)];
    return [field, typeof old === 'number' ? Number(text) : text];
  };
  return isData(value) ? { ...value, ...Object.fromEntries(links.map(typed)) } : value;
}

export function keyOf({ key }: Collection, value: unknown): string | undefined {
  const found = key === undefined ? undefined : valueAt(value, [key]);
  return found === undefined || found === null ? undefined : textOf(found);
}

export function entryAt({ entries }: Table, key: string): Entry | undefined {
  const found = entries.filter((entry) => entry.key === key);
  return found.find(({ isDeleted }) => !isDeleted) ?? found[0];
}

/** A made-up entry with a key that none has had, unless the keys run out. */
export function freshEntry(table: Table, links: Links, taken: Set<string>): Entry | undefined {
  const { collection, shift } = table;
  for (let tries = taken.size + 20; tries > 0; tries--) {
    const number = table.next++;
    const first = collection.make(number);
    const key = keyOf(collection, first) ?? String(number + 1);
    if (taken.has(key)) continue;
    taken.add(key);
    const own: Links = collection.key === undefined ? [] : [[collection.key, key]];
    const value = shift === 0 ? linked(first, links) : linked(collection.make(number + shift), [...links, ...own]);
    return { key, index: number + shift, value };
  }
  return undefined;
}

export function fill(table: Table, count: number, links: Links, under?: string): void {
  if (table.isSeeded || table.filled.has(under ?? '')) return;
  table.filled.add(under ?? '');
  const taken = new Set(table.entries.map(({ key }) => key));
  for (let left = count; left > 0; left--) {
    const entry = freshEntry(table, links, taken);
    if (!entry) break;
    table.entries.push(under === undefined ? entry : { ...entry, under });
  }
}

/** Sets times to now, each in the form that it has. */
export function stamped(value: Data, fields: string[] = []): Data {
  const now = new Date();
  const like = (old: unknown): unknown => {
    if (old instanceof Date) return now;
    if (typeof old === 'number') return old > 1e11 ? now.getTime() : Math.floor(now.getTime() / 1000);
    if (typeof old !== 'string' || !/^\d{4}-/.test(old)) return old;
    return /(?:Z|:\d\d[+-].*)$/.test(old) ? now.toISOString() : now.toISOString().slice(0, old.length > 10 ? 19 : 10);
  };
  return { ...value, ...Object.fromEntries(fields.map((field) => [field, like(value[field])])) };
}

/** Objects are merged, and all else is replaced. */
export function merged(old: unknown, changes: unknown): unknown {
  if (!isData(old) || !isData(changes)) return changes;
  const entries = Object.entries(changes).map(([key, change]) => [key, merged(valueAt(old, [key]), change)] as const);
  return { ...old, ...Object.fromEntries(entries) };
}
