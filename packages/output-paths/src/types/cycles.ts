import type { Declaration, Type } from '@tapweave/core';

/** The declarations that the compiler must know before it knows this type. It puts off only what stands in an object. */
function needs(type: Type): string[] {
  switch (type.kind) {
    case 'reference':
      return [type.id];
    case 'array':
      return needs(type.items);
    case 'tuple':
      return [...type.items, ...(type.rest ? [type.rest] : [])].flatMap(needs);
    case 'union':
    case 'intersection':
      return type.members.flatMap(needs);
    default:
      return [];
  }
}

/** Takes out, one after another, the keys that lead nowhere or only to keys that have been taken out. */
function trim(edges: Map<string, string[]>): Map<string, string[]> {
  const sources = new Map<string, string[]>([...edges.keys()].map((id) => [id, []]));
  const open = new Map<string, number>();
  for (const [id, targets] of edges) {
    const known = targets.filter((target) => edges.has(target));
    for (const target of known) sources.get(target)?.push(id);
    open.set(id, known.length);
  }
  const ended = [...open.keys()].filter((id) => open.get(id) === 0);
  for (const id of ended) {
    for (const source of sources.get(id) ?? []) {
      const left = (open.get(source) ?? 0) - 1;
      open.set(source, left);
      if (left === 0) ended.push(source);
    }
    sources.delete(id);
  }
  return sources;
}

/**
 * The ids of the declarations on or between circles that pass through no object, as in `Tree = string | Tree[]`.
 * A property cannot have such a type of itself, while an alias can.
 */
export function selfContaining(declarations: Declaration[]): Set<string> {
  const edges = new Map<string, string[]>();
  for (const declaration of declarations) {
    const ids = declaration.kind === 'alias' ? needs(declaration.type) : [];
    if (ids.length > 0) edges.set(declaration.id, ids);
  }
  // `trim` gives the edges reversed, so the second pass takes out what only leads into a circle.
  return new Set(trim(trim(edges)).keys());
}
