import type { ModelNode } from '@tapweave/core';
import { kebabCase } from '@tapweave/typescript';
import pluralize from 'pluralize';

/** The words of a name in any spelling, in lower case. */
export const wordsOf = (name: string): string[] =>
  kebabCase(name.replace(/^A(?=[A-Z][a-z])/, 'A '))
    .split('-')
    .filter(Boolean);

export const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Plurals that name one thing. */
const collective = setOf('settings details stats statistics preferences options metrics analytics news data metadata');

function inflectLast(words: string[], inflect: (word: string) => string): string[] {
  const last = words.at(-1) ?? '';
  return /^[a-z]{3,}$/.test(last) && !collective.has(last) ? [...words.slice(0, -1), inflect(last)] : words;
}

/** Only a final `s` is taken for a plural, since the rules for Latin would make `medium` of `media`. */
export const singular = (words: string[]): string[] =>
  inflectLast(words, (word) => (word.endsWith('s') ? pluralize.singular(word) : word));

export const plural = (words: string[]): string[] => inflectLast(words, pluralize.plural);

export const isPlural = (words: string[]): boolean => singular(words).at(-1) !== words.at(-1);

/** Whether a name holds all the words of a subject, in either number. */
export function mentions(name: string, subject: string[]): boolean {
  const own = new Set(wordsOf(name).flatMap((word) => singular([word])));
  return subject.length > 0 && subject.every((word) => own.has(singular([word])[0] ?? ''));
}

/** The document that a node came from. */
export const documentOf = ({ source = '' }: ModelNode): string => source.replace(/#.*/s, '');

/** The folders and the file that a node came from, innermost first, less the words that any description may have. */
export function placesOf(node: ModelNode): string[] {
  return documentOf(node)
    .replace(/\?.*/s, '')
    .replace(/(?:\.(?:openapi|swagger|schema))?\.(?:json[c5]?|ya?ml)$/i, '')
    .split('/')
    .filter((part) => !/^(?:\.*|https?:|openapi|swagger|index|spec|schemas?|components|api-docs)$/i.test(part))
    .reverse();
}

/** The first of these extensions that is text. */
export function statedName({ extensions }: ModelNode, keys: string[]): string | undefined {
  return keys
    .map((key) => extensions?.[key])
    .find((value): value is string => typeof value === 'string' && wordsOf(value).length > 0);
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Orders texts in the same way on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
