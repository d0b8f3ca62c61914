import type { Operation } from '@tapweave/core';
import { plural, setOf, singular, wordsOf } from '../words.js';
import type { Route } from './routes.js';

const verbs = setOf(
  `get list find read fetch retrieve show query search page count create add save store insert post update edit modify
  put patch upsert delete del remove destroy enable disable export import upload download select`,
);
const fillers = setOf('all one many by id ids batch page paged list detail details info index partial');
const manyWords = setOf('all many list page paged search count batch ids index query export import');

/** The group that the description states for an SDK, outermost first. */
export function statedGroup({ extensions }: Operation): string | undefined {
  const stated = [extensions?.['x-speakeasy-group'] ?? extensions?.['x-fern-sdk-group-name']].flat();
  return stated.filter((part) => typeof part === 'string').join(' ') || undefined;
}

/** The first tag, without the number that sorts it, the kind of class that it was made from or a translation. */
export function tidyTag({ tags }: Operation): string | undefined {
  const tag = tags.find((one) => !/^deprecated$/i.test(one)) ?? tags[0];
  return tag
    ?.replace(/^\d+(?:\.\d+)*\s*[-.、:)]\s*(?=\p{L})/u, '')
    .replace(/^([A-Za-z][\w ]*?)\s*[-:|(（]\s*[^\p{ASCII}\p{Script=Latin}].*$/u, '$1')
    .replace(/(?<=[a-z\d])(?:(?:Rest)?Controller|Service|[- _](?:rest[- _])?[cC]ontroller|-resource)(?:-impl)?$/, '');
}

/** What an operation is about: its group or, where that is missing or in another script than its name, its path. */
export function subjectOf(group: string | undefined, name: string, route: Route): string[] {
  if (group && /^[\p{ASCII}\p{Script=Latin}]+$/u.test(group) && group !== 'default') return wordsOf(group);
  const own = new Set(wordsOf(name));
  return route.segments.flatMap(({ words }) => (words.every((word) => own.has(word)) ? [] : words));
}

/** Whether a name such as `create` or `findById` would fit any resource. */
export function isGeneric(name: string): boolean {
  const words = wordsOf(name);
  return words.length > 0 && words.every((word, index) => fillers.has(word) || (index === 0 && verbs.has(word)));
}

/** Whether a name is one that nearly every resource has. */
export const isBasic = (name: string): boolean =>
  /^(?:create|add|save|get|read|find|list|update|remove|delete)(?: all| one| by id)?$/.test(wordsOf(name).join(' '));

/** Puts the subject where a person would: `findUserById`, `listAllUsers`. */
export function withSubject(name: string, subject: string[]): string {
  const words = wordsOf(name);
  const nouns = words.some((word) => manyWords.has(word)) ? plural(subject) : singular(subject);
  if (!verbs.has(words[0] ?? '')) return [...singular(subject), ...words].join(' ');
  const at = /^(?:all|one|many)$/.test(words[1] ?? '') ? 2 : 1;
  const isQualifier = /^(?:list|page|details?|info)$/.test(words[at] ?? '');
  return [...words.slice(0, at), ...(isQualifier ? singular(subject) : nouns), ...words.slice(at)].join(' ');
}
