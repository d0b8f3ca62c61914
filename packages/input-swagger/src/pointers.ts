import { childPointer } from '@tapweave/core';
import type { Place } from './context.js';

/** The keys of a JSON Pointer. The leading slash may be missing. */
export function pointerKeys(pointer: string): string[] {
  if (pointer === '') return [];
  const keys = (pointer.startsWith('/') ? pointer.slice(1) : pointer).split('/');
  return pointer.includes('~') ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) : keys;
}

/** A key as it stands in a JSON Pointer. */
export function pointerKey(key: string): string {
  return key.includes('/') || key.includes('~') ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key;
}

/** The keys that lead from the root of its document to a place. */
export function keysOf({ at, scope }: Pick<Place, 'at' | 'scope'>): string[] {
  return pointerKeys(at.slice(scope.name.length + 1));
}

/** Undoes percent-encoding. Text that is not validly encoded was not meant to be. */
export function percentDecoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** The place under an own key of an object or list. */
export function childOf({ node, at, scope }: Place, key: string): Place | undefined {
  if (typeof node !== 'object' || node === null || !Object.prototype.propertyIsEnumerable.call(node, key)) return;
  return { node: (node as Record<string, unknown>)[key], at: childPointer(at, key), scope };
}
