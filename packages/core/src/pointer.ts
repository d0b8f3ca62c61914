import type { SourcePointer } from './model/node.js';

/** The pointer to a key or index below `parent`, which must already hold its `#`. */
export function childPointer(parent: SourcePointer, key: string | number): SourcePointer {
  if (typeof key === 'number' || !/[~/]/.test(key)) return `${parent}/${key}`;
  return `${parent}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}
