import type { Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';

/** Deeper compositions count as any value, which also ends cycles. */
const deepest = 6;

/** The kinds of value that a type has on the wire, as the runtime names them, or nothing if it admits any. */
export function wireKinds(type: Type, resolve: Resolve, depth = 0): string[] | undefined {
  const found = resolve(type);
  if (found.wide || depth > deepest) return undefined;
  switch (found.kind) {
    case 'string':
    case 'number':
      return found.implied ? undefined : [found.kind];
    case 'boolean':
    case 'array':
    case 'object':
    case 'undefined':
      return [found.kind];
    case 'literal':
      return [found.value === null ? 'null' : typeof found.value];
    case 'tuple':
      return ['array'];
    case 'map':
      return ['object'];
    case 'date':
      return ['string'];
    case 'binary':
      return ['blob'];
    // The user's own type may correct the description, but text must not be taken for a number.
    case 'raw':
      return found.replaces && resolve(found.replaces).kind === 'string' ? ['string'] : undefined;
    case 'union': {
      const members = found.members.map((member) => wireKinds(member, resolve, depth + 1));
      return members.every((kinds) => kinds !== undefined) ? [...new Set(members.flat())] : undefined;
    }
    case 'intersection': {
      const members = found.members.map((member) => wireKinds(member, resolve, depth + 1)).filter((kinds) => !!kinds);
      return members[0]?.filter((kind) => members.every((kinds) => kinds.includes(kind)));
    }
    default:
      return undefined;
  }
}
