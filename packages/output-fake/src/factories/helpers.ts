// The declarations below are copied into `fake.ts` as text.

/** Any part of a value. Objects may be given in part, and lists, dates and files only whole. */
export type Overrides<Value> = Value extends readonly unknown[] | Date | Blob
  ? Value
  : Value extends object
    ? { [Key in keyof Value]?: Overrides<Value[Key]> }
    : Value;

/** A value that depends on its overrides, or on how deep it stands. */
type Pending = (given: unknown, depth: number) => unknown;

function isPlain(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function several(index: number, min: number, max: number, make: (index: number) => unknown): unknown[] {
  return Array.from({ length: min + (index % (max - min + 1)) }, (_, position) => make(index * max + position));
}

/** A value that would close a cycle or is large. It is made only at the top, or where overrides reach into it. */
export function spare(make: () => unknown, otherwise?: unknown): Pending {
  return (given, depth) => (depth < 2 || given !== undefined ? make() : otherwise);
}

/** The member whose turn it is, unless the overrides agree better with another. */
export function either(index: number, members: (() => unknown)[]): Pending {
  return (given) => {
    const turn = members[index % members.length]?.();
    if (!isPlain(given)) return turn;
    const agreement = (value: unknown): number => {
      if (typeof value === 'function') return agreement((value as Pending)(given, 2));
      if (!isPlain(value)) return -1;
      return Object.keys(given).reduce((sum, key) => sum + (value[key] === given[key] ? 3 : Number(key in value)), 0);
    };
    return members
      .map((make) => make())
      .reduce((best, next) => (agreement(next) > agreement(best) ? next : best), turn);
  };
}

function settled(value: unknown, given: unknown, depth: number): unknown {
  if (given !== undefined && !isPlain(given)) return given;
  if (typeof value === 'function') return settled((value as Pending)(given, depth), given, 2);
  if (!isPlain(value))
    return given ?? (Array.isArray(value) ? value.map((item) => settled(item, undefined, 2)) : value);
  const own = new Map(Object.entries(value));
  const changes = new Map(Object.entries(given ?? {}));
  const entries = [...new Set([...own.keys(), ...changes.keys()])].map((key): [string, unknown] => {
    const change = changes.get(key);
    return [key, changes.has(key) && change === undefined ? undefined : settled(own.get(key), change, depth + 1)];
  });
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

export function finished<Value>(value: unknown, overrides?: Overrides<Value>): Value {
  return settled(value, overrides, 0) as Value;
}
