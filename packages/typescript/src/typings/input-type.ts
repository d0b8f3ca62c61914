import type { Operation, ParameterLocation, Property, RequestBody, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { printType, type TypeContext } from '../printing/types.js';
import { type Body, requestBodies } from './bodies.js';

/** The key of a call's first argument for each place where parameters travel. */
export const parameterGroups: { location: ParameterLocation; key: string }[] = [
  { location: 'path', key: 'path' },
  { location: 'query', key: 'query' },
  { location: 'header', key: 'headers' },
  { location: 'cookie', key: 'cookies' },
];

const byId: TypeContext = { reference: (id) => JSON.stringify(id), compact: true };

function groupProperties({ parameters }: Operation): Property[] {
  const groups: Property[] = [];
  const whole = parameters.find((parameter) => parameter.in === 'querystring');
  for (const { location, key: name } of parameterGroups) {
    if (whole && location === 'query') {
      groups.push({ name, type: whole.type, required: whole.required, docs: whole.docs });
      continue;
    }
    const properties: Property[] = [];
    for (const parameter of parameters) {
      if (parameter.in === location)
        properties.push(parameter.fromClient ? { ...parameter, required: false } : parameter);
    }
    if (properties.length === 0) continue;
    groups.push({ name, type: { kind: 'object', properties }, required: properties.some(({ required }) => required) });
  }
  return groups;
}

const givenType = ({ form, type }: Body): Type => (form === 'jsonLines' ? { kind: 'array', items: type } : type);

/** The properties `contentType` and `body` for media types that take the same value. */
function bodyProperties(body: RequestBody, alike: [Body, ...Body[]], isDefault: boolean, isAlone: boolean): Property[] {
  const value: Property = { name: 'body', type: givenType(alike[0]), required: body.required, docs: body.docs };
  const members = alike.map(({ content: { mediaType } }): Type => {
    const star = mediaType.indexOf('*');
    if (star < 0) return { kind: 'literal', value: mediaType };
    return { kind: 'template', parts: [star === 0 ? '' : mediaType.slice(0, star), { kind: 'string' }] };
  });
  if (isAlone && members.length === 1 && members[0]?.kind === 'literal') return [value];
  return [{ name: 'contentType', type: { kind: 'union', members }, required: !isDefault }, value];
}

function bodyVariants(body: RequestBody, resolve: Resolve): Property[][] {
  const bodies = requestBodies(body, resolve);
  const groups = new Map<string, [Body, ...Body[]]>();
  for (const choice of bodies) {
    const key = bodies.length === 1 ? '' : printType(givenType(choice), byId);
    groups.set(key, [...(groups.get(key) ?? []), choice] as [Body, ...Body[]]);
  }
  return [...groups.values()].map((alike, index) => bodyProperties(body, alike, index === 0, groups.size === 1));
}

/**
 * The type of a call's first argument: an object of `path`, `query`, `headers`, `cookies` and `body`.
 * Where media types take different bodies, it is or holds a union that `contentType` tells apart.
 */
export function inputType(operation: Operation, resolve: Resolve): Type {
  const properties = groupProperties(operation);
  const variants = operation.body ? bodyVariants(operation.body, resolve) : [];
  if (variants.length > 1) {
    const members = variants.map((variant): Type => ({ kind: 'object', properties: variant }));
    const union: Type = { kind: 'union', members };
    return properties.length > 0 ? { kind: 'intersection', members: [{ kind: 'object', properties }, union] } : union;
  }
  properties.push(...(variants[0] ?? []));
  return { kind: 'object', properties, additional: { kind: 'never' } };
}
