import { childPointer } from '@tapweave/core';
import type { Place, Scope } from './context.js';
import { type Fields, isFields } from './fields.js';

const dataKeywords = new Set(['const', 'enum', 'example', 'examples']);

function joined(reference: string, base: string): string {
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : reference;
}

function baseWithin(node: unknown, base: string): string {
  return isFields(node) && typeof node.$id === 'string' ? joined(node.$id, base) : base;
}

function documentBase({ name, data }: Scope): string {
  const base = joined(name, 'file:///');
  return isFields(data) && typeof data.$self === 'string' ? joined(data.$self, base) : base;
}

function indexIdentified(scope: Scope): Map<string, Place> {
  const root = { node: scope.data, at: `${scope.name}#`, scope };
  const index = new Map<string, Place>([[documentBase(scope), root]]);
  const visited = new Set<unknown>();
  const queue = [{ node: root.node, at: root.at, base: documentBase(scope) }];
  for (const { node, at, base: outer } of queue) {
    if (typeof node !== 'object' || node === null || visited.has(node)) continue;
    visited.add(node);
    const base = baseWithin(node, outer);
    const fields = node as Fields;
    if (base !== outer) index.set(base, { node, at, scope });
    for (const anchor of [fields.$anchor, fields.$dynamicAnchor]) {
      if (typeof anchor === 'string') index.set(joined(`#${anchor}`, base), { node, at, scope });
    }
    for (const [key, child] of Object.entries(fields)) {
      if (typeof child === 'object' && !dataKeywords.has(key))
        queue.push({ node: child, at: childPointer(at, key), base });
    }
  }
  return index;
}

/** The schema of a document that has this URI as its `$id` or anchor, seen from inside `ancestors`. */
export function findIdentified(uri: string, ancestors: Place[], scope: Scope): Place | undefined {
  scope.identified ??= indexIdentified(scope);
  const base = ancestors.reduce((outer, { node }) => baseWithin(node, outer), documentBase(scope));
  return scope.identified.get(joined(uri, base));
}
