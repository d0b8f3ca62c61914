/** The text of a type, and how tightly it holds together beside an operator. */
export interface Printed {
  text: string;
  /** `operator` is for `readonly T[]`, which only `[]` would tear apart. */
  binds: 'tight' | 'operator' | 'intersection' | 'union';
}

export const tight = (text: string): Printed => ({ text, binds: 'tight' });

export const unknown = tight('unknown');

/** Comparing longer texts would copy each nested object once for every union around it. */
const longestCompared = 200;

function distinct(members: Printed[]): Printed[] {
  const seen = new Set<string>();
  return members.filter(({ text }) => text.length > longestCompared || (!seen.has(text) && seen.add(text)));
}

export function unionOf(all: Printed[]): Printed {
  if (all.includes(unknown)) return unknown;
  const members = distinct(all);
  if (members.length < 2) return members[0] ?? tight('never');
  return { text: members.map(({ text }) => text).reduce((line, text) => `${line} | ${text}`), binds: 'union' };
}

export function intersectionOf(all: Printed[]): Printed {
  const members = distinct(all.filter((member) => member !== unknown));
  if (members.length < 2) return members[0] ?? unknown;
  const texts = members.map(({ text, binds }) => (binds === 'union' ? `(${text})` : text));
  return { text: texts.reduce((line, text) => `${line} & ${text}`), binds: 'intersection' };
}

/** The type as it stands before `[]` or `?`. */
export const operand = ({ text, binds }: Printed): string => (binds === 'tight' ? text : `(${text})`);
