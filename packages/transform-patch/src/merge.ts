import { isObject } from './tree.js';

/** What to do where the two sides hold values of different kinds. */
export type Mismatch = 'replace' | 'refuse';

/** The three kinds of value that merging tells apart, as a sentence names them. */
export function kindOf(value: unknown): 'a list' | 'an object' | 'a primitive' {
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : 'a primitive';
}

function mergeValues(target: unknown, update: unknown, mismatch: Mismatch, place: string): unknown {
  if (Array.isArray(target) && Array.isArray(update)) return target.concat(update);
  if (isObject(target) && isObject(update)) {
    const merged = new Map(Object.entries(target));
    for (const [key, value] of Object.entries(update)) {
      merged.set(key, merged.has(key) ? mergeValues(merged.get(key), value, mismatch, `\`${key}\``) : value);
    }
    return Object.fromEntries(merged);
  }
  if (kindOf(target) === kindOf(update)) return update;
  // A YAML key with nothing after it is a placeholder, on either side.
  if (update === null || target === null) return update ?? target;
  if (mismatch === 'replace') return update;
  throw new Error(`${place} is ${kindOf(target)}, and the new value is ${kindOf(update)}`);
}

/** Merges as an overlay does: objects by key, lists by appending, primitives by replacing. Mutates neither side. */
export function merge(target: unknown, update: unknown, mismatch: Mismatch): unknown {
  return Array.isArray(target) ? target.concat(update) : mergeValues(target, update, mismatch, 'the target');
}
