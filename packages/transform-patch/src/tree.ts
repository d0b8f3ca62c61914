/** The keys and indexes that lead from a document's root to one of its values. */
export type Location = readonly (string | number)[];

type Container = Record<string | number, unknown>;

/** Whether a value is an object other than a list. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function has(value: unknown, key: string | number): value is Container {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key);
}

/**
 * Gives access to the containers of a copy of `data`, copying only those on the way to an edit.
 * So the caller's objects never change, and a YAML alias is edited in one place and not in all.
 */
function draft(data: unknown): { holder: { root?: unknown }; parentOf(location: Location): Container | undefined } {
  const holder = { root: data };
  const copies = new Set<unknown>();
  const parentOf = (location: Location): Container | undefined => {
    let parent: Container = holder;
    let key: string | number = 'root';
    for (const next of location) {
      const child: unknown = parent[key];
      if (!has(child, next)) return undefined;
      // The key is an own one, so that even `__proto__` is assigned like any other.
      if (!copies.has(child)) parent[key] = Array.isArray(child) ? [...child] : { ...child };
      parent = parent[key] as Container;
      copies.add(parent);
      key = next;
    }
    return parent;
  };
  return { holder, parentOf };
}

function distinct(locations: Location[]): Location[] {
  return [...new Map(locations.map((location) => [JSON.stringify(location), location])).values()];
}

/** The data with the value at each location replaced. `change` must not mutate what it is given. */
export function changeAt(data: unknown, locations: Location[], change: (value: unknown) => unknown): unknown {
  const { holder, parentOf } = draft(data);
  // Innermost first, so that a change cannot move or multiply what is still to be changed.
  for (const location of distinct(locations).sort((a, b) => b.length - a.length)) {
    const parent = parentOf(location);
    const key = location.at(-1) ?? 'root';
    if (parent) parent[key] = change(parent[key]);
  }
  return holder.root;
}

/** The data without the values at these locations. */
export function removeAt(data: unknown, locations: Location[]): unknown {
  if (locations.some((location) => location.length === 0)) throw new Error('the whole document cannot be removed');
  const { holder, parentOf } = draft(data);
  const places = distinct(locations).map((location) => ({ parent: parentOf(location), key: location.at(-1) ?? '' }));
  const items = places.filter(({ parent }) => Array.isArray(parent)).sort((a, b) => Number(b.key) - Number(a.key));
  for (const { parent, key } of places) if (isObject(parent)) delete parent[key];
  for (const { parent, key } of items) if (Array.isArray(parent)) parent.splice(Number(key), 1);
  return holder.root;
}
