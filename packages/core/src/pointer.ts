import type { SourcePointer } from './model/node.js';

/** The pointer to a key or index below `parent`, which must already hold its `#`. */
export function childPointer(parent: SourcePointer, key: string | number): SourcePointer {
  if (typeof key === 'number' || !/[~/]/.test(key)) return `${parent}/${key}`;
  return `${parent}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** The keys of a JSON Pointer such as `/paths/~1pets`. */
export function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Takes a source pointer apart. Names and keys may both hold a `#`, so a known name wins. */
export function splitPointer(
  pointer: SourcePointer,
  isKnown: (name: string) => boolean,
): { name: string; keys?: string[] } {
  if (isKnown(pointer)) return { name: pointer };
  const marks = [...pointer.matchAll(/#(?=\/|$)/g)].map(({ index }) => index);
  const mark = marks.find((index) => isKnown(pointer.slice(0, index))) ?? marks[0];
  if (mark === undefined) return { name: pointer };
  return { name: pointer.slice(0, mark), keys: pointerKeys(pointer.slice(mark + 1)) };
}
