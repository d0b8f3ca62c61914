import { childPointer, type Report, type SourcePointer } from '@tapweave/core';
import { problems } from './problems.js';

/** A value of the list that has not been checked yet. */
export interface Entry {
  value: unknown;
  /** What messages call it. */
  subject: string;
  /** Absent for a value from the options, which has no place in a file. */
  at: SourcePointer | undefined;
  report: Report;
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function describeValue(value: unknown): string {
  if (value === null || value === undefined || value === '') return 'empty';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'a mapping';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

export function refuse({ value, subject, at, report }: Entry, expected: string): undefined {
  report(problems['invalid-value']({ subject, expected, found: describeValue(value) }, at));
  return undefined;
}

function child(parent: Entry, key: string | number, value: unknown): Entry {
  const subject = typeof key === 'string' ? `"${key}"` : `Item ${key + 1} of ${parent.subject}`;
  return { value, subject, at: parent.at && childPointer(parent.at, key), report: parent.report };
}

/** The entries of a mapping, by key. */
export function readMapping(entry: Entry): Map<string, Entry> | undefined {
  if (!isMapping(entry.value)) return refuse(entry, 'a mapping');
  return new Map(Object.entries(entry.value).map(([key, value]) => [key, child(entry, key, value)]));
}

/** The items of a list. Any other value is a list of itself. */
export function readItems(entry: Entry): Entry[] {
  return Array.isArray(entry.value) ? entry.value.map((item, index) => child(entry, index, item)) : [entry];
}

/** Text. YAML reads an unquoted `404` or `true` as something else, so those count too. */
export function readText(entry: Entry): string | undefined {
  const { value } = entry;
  const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isText ? String(value) : refuse(entry, 'text');
}

/** One of some words, in any letter case. Another word gives a warning that says how it is read. */
export function readChoice<Word extends string>(
  entry: Entry,
  known: readonly Word[],
  meaning: { subject: string; reading: string },
): Word | undefined {
  const word = readText(entry);
  if (word === undefined) return undefined;
  const choice = known.find((candidate) => candidate.toLowerCase() === word.trim().toLowerCase());
  if (choice === undefined) entry.report(problems['unknown-choice']({ word, known, ...meaning }, entry.at));
  return choice;
}

/** Warns of each key that is not known. Keys that start with `x-` are the user's own, and can hold anchors. */
export function checkKeys(entries: Map<string, Entry>, place: string, known: readonly string[]): void {
  for (const [key, { at, report }] of entries) {
    if (!known.includes(key) && !key.startsWith('x-')) report(problems['unknown-key']({ key, place, known }, at));
  }
}

/** Whether a key was written with a value. One without counts as left out. */
export function isGiven(entry: Entry | undefined): entry is Entry {
  return entry !== undefined && entry.value !== null && entry.value !== undefined;
}
