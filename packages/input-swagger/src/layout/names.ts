import type { Place } from '../context.js';
import { keysOf } from '../pointers.js';
import { fileStem } from '../schemas/named-schemas.js';

/**
 * The name under which a part of another file joins the description's own, as bundlers choose it: its key, then with
 * the keys before it, then with its file's name, then with a number. The name is added to `taken`.
 */
export function borrowedName(place: Place, taken: Set<string>): string {
  const keys = keysOf(place).filter(Boolean);
  const candidates = keys.map((_, index) => keys.slice(-index - 1).join('-'));
  const longest = [fileStem(place.scope), ...candidates.slice(-1)].join('_');
  let name = candidates.find((candidate) => !taken.has(candidate)) ?? longest;
  for (let count = 2; taken.has(name); count++) name = `${longest}-${count}`;
  taken.add(name);
  return name;
}

/** Whether a part of another file would be given the name that it is already listed under. */
export function hasOwnName(place: Place, name: string): boolean {
  return (keysOf(place).at(-1) ?? fileStem(place.scope)) === name;
}
