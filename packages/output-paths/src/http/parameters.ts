import type { Parameter } from '@tapweave/core';
import { inside, isLeftOut, keyOf, ordered, printBlock, printMember, type Spot, wireNameOf } from '../members.js';
import type { Scope } from '../scope.js';
import { printed } from '../types/types.js';

const locations = ['query', 'header', 'path', 'cookie'] as const;

/** A value in a media type is passed as its text, since the clients write none. So is one without a schema. */
export function printParameter({ type, mediaType }: Parameter, spot: Spot, scope: Scope): string {
  return mediaType !== undefined || (type.kind === 'unknown' && type.implied)
    ? 'string'
    : printed(type, spot, scope).text;
}

function printLocation(location: string, parameters: Parameter[], spot: Spot, scope: Scope): string {
  let members = '';
  let hasRequired = false;
  for (const parameter of parameters) {
    if (parameter.in !== location || isLeftOut(parameter, scope)) continue;
    const name = wireNameOf(parameter, scope);
    const place = inside(spot, name);
    const required = parameter.required || location === 'path';
    const type = scope.shared.get(`parameters ${parameter.source}`) ?? printParameter(parameter, place, scope);
    members += printMember(keyOf(name) + (required ? '' : '?'), type, place.indent, scope, parameter.docs);
    hasRequired ||= required;
  }
  const type = members ? printBlock(members, spot.indent) : 'never';
  return printMember(hasRequired ? location : `${location}?`, type, spot.indent, scope);
}

/** The member `parameters` of the path item or operation at `owner`. */
export function printParameters(parameters: Parameter[], owner: Spot, scope: Scope): string {
  const spot = inside(owner, 'parameters');
  const sorted = ordered(parameters, ({ name }) => name, scope);
  const whole = parameters.find((parameter) => parameter.in === 'querystring');
  let members = '';
  for (const location of locations) {
    const place = inside(spot, location);
    members +=
      whole && location === 'query'
        ? printMember(
            whole.required ? 'query' : 'query?',
            printed(whole.type, place, scope).text,
            place.indent,
            scope,
            whole.docs,
          )
        : printLocation(location, sorted, place, scope);
  }
  return printMember('parameters', printBlock(members, spot.indent), spot.indent, scope);
}
