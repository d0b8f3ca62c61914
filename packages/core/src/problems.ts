import type { SourcePointer } from './model/node.js';

/** An error stops the run once its stage has ended; a warning does so only under `strict`. */
export type Severity = 'error' | 'warning';

/** A place in a text file, counted from 1. */
export interface SourceLocation {
  file: string;
  line?: number;
  column?: number;
}

/** Something wrong with the user's input, as a plugin reports it. */
export interface Problem {
  /** `<catalogue>/<name>`, such as `swagger/dangling-ref`. */
  code: string;
  severity: Severity;
  /** The cause. */
  message: string;
  /** What to do about it. */
  fix: string;
  at?: SourcePointer | SourceLocation;
  /** Each message of this code is news, so only equal ones are folded. */
  distinct?: true;
}

/** Takes a problem. It never throws, so that one run finds them all. */
export type Report = (problem: Problem) => void;

/** A problem as the user sees it, with its place worked out. */
export interface Diagnostic extends Omit<Problem, 'at' | 'distinct'> {
  location?: SourceLocation;
  pointer?: SourcePointer;
  /** The lines around the location, with a marker under the column. */
  frame?: string;
  plugin?: string;
  hook?: string;
  /** How many more problems of this code were folded into this one. */
  repeats?: number;
  /** Where a plugin threw, for its author. */
  stack?: string;
}

/** One kind of problem: its severity, and its cause and fix for the details at hand. */
export interface ProblemKind<Details> {
  severity: Severity;
  /** Each message of this kind is news, so only equal ones are folded. */
  distinct?: true;
  explain(details: Details): { message: string; fix: string };
}

/** For each kind of a catalogue, a function that makes the problem. */
export type Catalogue<Kinds> = {
  [Name in keyof Kinds]: Kinds[Name] extends ProblemKind<infer Details>
    ? (details: Details, at?: Problem['at']) => Problem
    : never;
};

/** Declares the problems that a package can report. Each code is `<prefix>/<key>`. */
export function defineProblems<Kinds extends Record<string, ProblemKind<never>>>(
  prefix: string,
  kinds: Kinds,
): Catalogue<Kinds> {
  const makers = Object.entries(kinds).map(([name, { severity, distinct, explain }]) => [
    name,
    (details: never, at?: Problem['at']): Problem => ({
      code: `${prefix}/${name}`,
      severity,
      ...explain(details),
      ...(at === undefined ? {} : { at }),
      ...(distinct && { distinct }),
    }),
  ]);
  return Object.fromEntries(makers) as Catalogue<Kinds>;
}
