import type { SourcePointer, Type } from '@tapweave/core';
import { type Run, referenceTo } from '../context.js';
import { nameType } from '../schemas/named-schemas.js';
import { become, forEachChild } from './lookup.js';

/** How many nodes a type may have and still be written out in several places. */
const sizeLimit = 400;
const depthLimit = 400;

/**
 * Merging copies parts of named schemas. A copy that lands inside its own original would be endless, and copies of
 * copies can double at each step, so such parts get a name. `merged` has the types that hold copies.
 */
export function nameRunawayCopies(merged: Map<Type, SourcePointer>, run: Run): void {
  const sizes = new Map<Type, number>();
  const open = new Set<Type>();
  const unfinished = new Set<Type>();

  function name(type: Type, at: SourcePointer): Type {
    const original = { ...type };
    become(type, referenceTo(nameType(original, at, run)));
    sizes.set(type, 1);
    return original;
  }

  function measure(type: Type, at: SourcePointer): number {
    if (type.kind === 'reference' && !type.checks) return 1;
    if (open.has(type)) {
      unfinished.add(type);
      return 1;
    }
    const known = sizes.get(type);
    if (known !== undefined && known <= sizeLimit) return known;
    if (known !== undefined || open.size === depthLimit) {
      merged.set(name(type, at), at);
      return 1;
    }
    let size = 1;
    open.add(type);
    forEachChild(type, (child) => {
      size += measure(child, at);
    });
    open.delete(type);
    if (unfinished.has(type)) {
      name(type, at);
      return 1;
    }
    // A list of values, however long, cannot multiply.
    if (type.kind === 'union' && size === type.members.length + 1) size = 1;
    sizes.set(type, size);
    return size;
  }

  for (const [type, at] of merged) if (!sizes.has(type)) measure(type, at);
}
