import { library } from './libraries.js';

/** What a source may hold. The figures are explained in docs/sources.md. */
export const limits = {
  bytes: 256 * 2 ** 20,
  depth: 500,
  /** What aliases, or an object that stands in several places, may add to a document. */
  repeatedValues: 1_000_000,
  repeatedCharacters: 50_000_000,
  downloads: 5_000,
  redirects: 20,
} as const;

/** Whether the heap has room for this many more bytes. Running out would end the process with no explanation. */
export function heapHasRoom(bytes: number): boolean {
  if (bytes < 100 * 2 ** 20) return true;
  const { heap_size_limit, used_heap_size } = library('node:v8').getHeapStatistics();
  return bytes < (heap_size_limit - used_heap_size) * 0.8;
}
