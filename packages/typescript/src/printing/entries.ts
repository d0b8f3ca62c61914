import { valueKey } from './escape.js';
import { inherited } from './objects.js';

/** An entry of an object literal that is typed as a `Record`. Under a name that all objects have, the compiler would widen a literal. */
export function printEntry(name: string, value: string): string {
  return `${valueKey(name)}: ${value}${inherited.has(name) && /^['{[]/.test(value) ? ' as const' : ''}`;
}
