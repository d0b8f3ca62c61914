import { type Model, mapModelTypes, mapType, type Type } from '@tapweave/core';
import { createResolver } from '@tapweave/typescript';

const isDateTime = (type: Type): boolean => type.kind === 'string' && type.format === 'date-time';

function asText(type: Type): Type {
  return mapType(type, (inner) => (inner.kind === 'date' ? { ...inner, kind: 'string', format: 'date-time' } : inner));
}

/** Turns `date-time` strings into dates. A plain `date` has no instant, and stays text. */
export function useDates(model: Model): Model {
  const resolve = createResolver(model);
  const isDate = (type: Type): boolean => type.kind === 'date' || isDateTime(resolve(type));

  return mapModelTypes(model, (type) => {
    if (type.kind === 'string' && isDateTime(type)) {
      const { docs, extensions, source } = type;
      return { kind: 'date', ...(docs && { docs }), ...(extensions && { extensions }), ...(source && { source }) };
    }
    if (type.kind === 'intersection' && type.members.some(isDate)) {
      // No value is both a date and a string, so the rules for its text have to go.
      return { ...type, members: type.members.filter((member) => isDate(member) || resolve(member).kind !== 'string') };
    }
    if ((type.kind === 'map' || type.kind === 'object') && type.keys) {
      return { ...type, keys: isDate(type.keys) ? { kind: 'string', format: 'date-time' } : asText(type.keys) };
    }
    return type;
  });
}
