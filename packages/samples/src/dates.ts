import type { Type } from '@tapweave/core';
import { isDateTime } from './formats.js';
import { satisfies } from './satisfies.js';
import { isObject, type Sample, type Scope, targetOf, typeOfItem, typesOfKey } from './scope.js';

/** Turns the texts of an example that satisfies a type into dates, where the type has dates. */
export function withDates(value: Sample, type: Type, scope: Scope): Sample {
  if (typeof value === 'string' ? !isDateTime(value) : typeof value !== 'object') return value;
  const throughAll = (start: Sample, types: Type[]): Sample =>
    types.reduce((result, next) => withDates(result, next, scope), start);
  switch (type.kind) {
    case 'date':
      return typeof value === 'string' ? new Date(value) : value;
    case 'reference':
      return withDates(value, targetOf(type.id, scope), scope);
    case 'intersection':
      return throughAll(value, type.members);
    case 'union': {
      const member = type.members.find((candidate) => satisfies(value, candidate, scope));
      return member ? withDates(value, member, scope) : value;
    }
    case 'array':
    case 'tuple':
      return Array.isArray(value) ? value.map((item, index) => withDates(item, typeOfItem(type, index), scope)) : value;
    case 'object':
    case 'map':
      if (!isObject(value)) return value;
      return Object.fromEntries(
        Object.entries(value).map(([key, inner]) => [key, throughAll(inner, typesOfKey(type, key, scope))]),
      );
    default:
      return value;
  }
}
