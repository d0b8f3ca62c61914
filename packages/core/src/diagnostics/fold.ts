import type { Problem } from '../problems.js';

/** Up to `all` problems of one code are all shown; of more, only the `first`. */
const shown = { warning: { all: 5, first: 3 }, error: { all: 100, first: 100 } };

const placeOf = ({ at }: Problem): string => (typeof at === 'object' ? `${at.file}:${at.line}:${at.column}` : `${at}`);

/** Drops each problem that says what an earlier one said about the same place. */
export function withoutEchoes<Entry extends Problem>(entries: Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries.filter((entry) => {
    const key = `${entry.code} ${placeOf(entry)} ${entry.message}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** Folds warnings with equal messages, and long runs of one code, into the `repeats` of those that stay. */
export function fold<Entry extends Problem>(entries: Entry[]): (Entry & { repeats?: number })[] {
  const counts = new Map<Entry, number>();
  const kinds = new Map<string, Map<string | Entry, Entry>>();
  for (const entry of entries) {
    const kind = `${entry.severity} ${entry.code}`;
    const firsts = kinds.get(kind) ?? new Map<string | Entry, Entry>();
    const key = entry.severity === 'warning' ? entry.message : entry;
    const first = firsts.get(key) ?? entry;
    kinds.set(kind, firsts.set(key, first));
    counts.set(first, (counts.get(first) ?? 0) + 1);
  }
  for (const firsts of kinds.values()) {
    const group = [...firsts.values()];
    const { all, first } = shown[group[0]?.severity ?? 'error'];
    const last = group[first - 1];
    if (!last || last.distinct || group.length <= all) continue;
    for (const entry of group.slice(first)) {
      counts.set(last, (counts.get(last) ?? 0) + (counts.get(entry) ?? 0));
      counts.delete(entry);
    }
  }
  return [...counts].map(([entry, count]) => (count > 1 ? { ...entry, repeats: count - 1 } : entry));
}
