import type { Operation } from '@tapweave/core';
import { isPlural, plural, setOf, singular, wordsOf } from '../words.js';

/** A fixed segment of a path. */
interface Segment {
  words: string[];
  /** A parameter follows, so that it stands for one item. */
  isItem: boolean;
}

/** What a path says about its operation. */
export interface Route {
  /** Without `api` and the version. */
  segments: Segment[];
  version: string;
  /** The parameters after the last fixed segment. */
  trailing: string[];
}

const versionSegment = /^v\d+(?:[._]\d+)*(?:(?:alpha|beta)\d*)?$|^\d+(?:\.\d+)+$/i;
const readingVerbs = setOf('get list search find count export download check verify fetch query lookup');
const removingVerbs = setOf('delete remove clear cancel revoke logout unsubscribe');
const otherVerbs = setOf(
  `create add update edit set save upload import login register reset change refresh send resend accept reject refuse
  approve confirm enable disable activate deactivate start stop restart run invite join leave quit transfer publish
  submit validate generate sync subscribe move copy rename restore dissolve forgot signup signin signout`,
);

export function readRoute({ path }: Operation): Route {
  const route: Route = { segments: [], version: '', trailing: [] };
  for (const part of path.replace(/^https?:\/\/[^/]*|\.\{[^}]*\}$|[?#].*/gis, '').split(/[/:]|(\{[^}]*\})/)) {
    if (!part) continue;
    const last = route.segments.at(-1);
    if (part.startsWith('{')) {
      if (last) last.isItem = true;
      route.trailing.push(part.slice(1, -1));
    } else if (!route.version && versionSegment.test(part)) route.version = part;
    else if (last || !/^(?:api|rest)$/i.test(part)) {
      const words = wordsOf(part.replace(/\.(?:json|do|action|php)$/, '').replace(/^\*+$/, 'wildcard'));
      if (words.length === 0) continue;
      route.segments.push({ words, isItem: false });
      route.trailing = [];
    }
  }
  return route;
}

function isVerbFor(method: string, word = ''): boolean {
  if (method === 'GET') return readingVerbs.has(word) || /^(?:logout|delete|remove)$/.test(word);
  if (method === 'DELETE') return removingVerbs.has(word);
  return /^P/.test(method) && [readingVerbs, removingVerbs, otherVerbs].some((verbs) => verbs.has(word));
}

const nounsOf = (segments: Segment[]): string[] =>
  segments.flatMap(({ words, isItem }, index) => (isItem || index < segments.length - 1 ? singular(words) : words));

/** The words of a path that spells out its own verb, as `/account/create` does. */
function spokenName(method: string, { segments }: Route): string[] | undefined {
  const index = segments.findLastIndex(
    ({ words, isItem }, at) => (at > 0 || (segments.length === 1 && !isItem)) && isVerbFor(method, words[0]),
  );
  const [verb = '', ...object] = segments[index]?.words ?? [];
  if (!verb) return undefined;
  const before = nounsOf(segments.slice(0, index)).filter((word) => word !== 'auth');
  const after = [...object, ...nounsOf(segments.slice(index + 1))];
  if (after.length === 0 && verb === 'list') return [verb, ...plural(before)];
  return [verb, ...(after.length > 0 ? singular(before) : before), ...after];
}

/** A name for an operation that has none: `listOrders`, `createOrder`, `getOrder`. */
export function nameRoute({ method }: Operation, route: Route): string {
  const spoken = spokenName(method, route);
  if (spoken) return spoken.join(' ');
  const nouns = route.segments.length > 0 ? nounsOf(route.segments) : ['root'];
  const isCollection = route.trailing.length === 0 && isPlural(nouns);
  if (isCollection && method === 'POST') return ['create', ...singular(nouns)].join(' ');
  const verb = method === 'PUT' ? 'update' : isCollection && method === 'GET' ? 'list' : method.toLowerCase();
  return [verb, ...nouns].join(' ');
}
