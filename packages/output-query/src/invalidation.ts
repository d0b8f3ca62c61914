import type { Operation } from '@tapweave/core';

/** The queries that a mutation makes stale: operations by name, and `tag` for those that share a tag with it. */
export type Invalidated = string | string[];

/** What mutations invalidate: one rule for all, or a rule for each by its name. */
export type Invalidates = Invalidated | Record<string, Invalidated>;

/** An operation, the names that options may call it, and the start of its keys. */
export interface Keyed {
  operation: Operation;
  names: string[];
  key: string[];
}

const isRule = (invalidates: Invalidates): invalidates is Invalidated =>
  typeof invalidates === 'string' || Array.isArray(invalidates);

const tagsOf = ({ operation: { tags } }: Keyed): string[] => (tags.length > 0 ? tags : ['default']);

/** The names of the mutations and of the queries that the option mentions. */
export function namesIn(invalidates: Invalidates = []): { mutations: string[]; queries: string[] } {
  const rules = isRule(invalidates) ? [invalidates] : Object.values(invalidates);
  const mutations = isRule(invalidates) ? [] : Object.keys(invalidates);
  return { mutations, queries: rules.flat().filter((name) => name !== 'tag') };
}

/** The filters that select what a mutation invalidates. No query is selected twice. */
export function invalidatedKeys(mutation: Keyed, queries: Keyed[], invalidates: Invalidates = []): string[][] {
  const own = isRule(invalidates)
    ? invalidates
    : Object.entries(invalidates).find(([name]) => mutation.names.includes(name))?.[1];
  const rule = [own ?? []].flat();
  if (rule.length === 0) return [];
  const tags = rule.includes('tag') ? tagsOf(mutation) : [];
  const keys = new Map<string, string[]>();
  for (const query of queries) {
    const [group = ''] = tagsOf(query);
    const isChosen = tagsOf(query).some((tag) => tags.includes(tag)) || query.names.some((name) => rule.includes(name));
    // A key holds only the first tag, so a query that has the tag in second place goes by its own name.
    const key = tags.includes(group) ? query.key.slice(0, -1) : query.key;
    if (isChosen) keys.set(JSON.stringify(key), key);
  }
  return [...keys.values()];
}
