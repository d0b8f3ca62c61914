import { problems } from '../catalogue.js';
import { limits } from '../limits.js';
import { childPointer } from '../pointer.js';
import type { Report } from '../problems.js';
import { Refusal, setKey } from './decoded.js';

/**
 * Copies the caller's object as JSON would, so that it is never changed and the rest of the run sees a tree within
 * the limits. There is no result if an error was reported.
 */
export function copyData(name: string, data: unknown, report: Report): { data: unknown } | undefined {
  const path: (string | number)[] = [];
  const isOpen = new Map<object, boolean>();
  const repeated = { values: 0, characters: 0 };
  const here = (): string => path.reduce<string>(childPointer, `${name}#`);

  function copyAt(key: string | number, value: unknown, isRepeat: boolean): unknown {
    if (isRepeat) {
      repeated.characters += String(key).length + (typeof value === 'string' ? value.length : 0);
      if (++repeated.values > limits.repeatedValues || repeated.characters > limits.repeatedCharacters) {
        throw new Refusal(problems['too-many-aliases']({ name }, here()));
      }
    }
    path.push(key);
    const result = copy(value);
    path.pop();
    return result;
  }

  function copy(value: unknown): unknown {
    if (typeof value === 'bigint') return Number(value);
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (isOpen.get(value)) throw new Refusal(problems['circular-data']({ what: 'This object' }, here()));
    if (path.length >= limits.depth) throw new Refusal(problems['too-deep']({ name }, name));
    const isRepeat = isOpen.has(value);
    isOpen.set(value, true);
    const result = Array.isArray(value)
      ? Array.from(value, (item, index) => copyAt(index, item, isRepeat) ?? null)
      : copyObject(value, isRepeat);
    isOpen.set(value, false);
    return result;
  }

  function copyObject(value: object, isRepeat: boolean): object {
    const result: Record<string, unknown> = {};
    for (const [key, item] of Object.entries(value)) {
      const copied = copyAt(key, item, isRepeat);
      if (copied !== undefined) setKey(result, key, copied);
    }
    return result;
  }

  try {
    return { data: copy(data) };
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    report(failure.problem);
    return undefined;
  }
}
