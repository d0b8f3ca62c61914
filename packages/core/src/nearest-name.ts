import { library } from './libraries.js';

const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
const letters = (name: string): string => [...name].sort().join('');

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearestName(word: string, candidates: Iterable<string>): string | undefined {
  const { distance } = library('fastest-levenshtein');
  const wanted = plain(word);
  let nearest: string | undefined;
  let least = Math.min(Math.max(1, Math.floor(wanted.length / 3)), 4) + 1;
  for (const candidate of candidates) {
    const offered = plain(candidate);
    if (Math.abs(offered.length - wanted.length) >= least) continue;
    let edits = distance(wanted, offered);
    // Two swapped letters are one slip.
    if (edits === 2 && letters(wanted) === letters(offered)) edits = 1;
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}
