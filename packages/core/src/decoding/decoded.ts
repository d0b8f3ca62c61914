import { problems } from '../catalogue.js';
import type { Lines } from '../diagnostics/lines.js';
import type { Problem } from '../problems.js';

/** The offset of what the keys lead to, or else of the nearest thing above it that the text has. */
export type Locate = (keys: string[]) => number | undefined;

/** A text's data, and the way back from the data to the text. */
export interface Decoded {
  data: unknown;
  locate: Locate;
}

/** A key that one object has twice, by the offsets of the two. */
interface RepeatedKey {
  key: string;
  first: number;
  second: number;
  /** The values are equal, so nothing is ambiguous. */
  isHarmless: boolean;
}

/** The problem for a repeated key: a warning if it changes nothing. */
export function repeatedKeyProblem({ key, first, second, isHarmless }: RepeatedKey, lines: Lines): Problem {
  const problem = problems['repeated-key']({ key, line: lines.locate(first).line }, lines.locate(second));
  return isHarmless ? { ...problem, severity: 'warning' } : problem;
}

/** Sets a key, also one called `__proto__`. */
export function setKey(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** How many keys the objects in some data have. */
export function countKeys(value: object): number {
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === 'object' && item !== null) count += countKeys(item);
    return count;
  }
  for (const key in value) {
    const item: unknown = value[key as keyof object];
    count += typeof item === 'object' && item !== null ? 1 + countKeys(item) : 1;
  }
  return count;
}

/** Ends the decoding of a text that cannot be read any further. It never leaves this folder. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** Decoding gives up at this many repeated keys, so that a file made of them cannot fill the memory with problems. */
export const maxRepeatedKeys = 10_000;
