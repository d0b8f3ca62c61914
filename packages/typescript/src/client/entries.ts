import { valueKey } from '../printing/escape.js';
import { inherited } from '../printing/objects.js';

/** An entry of a table by name. Under a name that all objects have, the compiler would widen a literal. */
export function printEntry(name: string, value: string): string {
  return `${valueKey(name)}: ${value}${inherited.has(name) && /^['{[]/.test(value) ? ' as const' : ''}`;
}
