import type { Operation, Property, RequestBody, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { valueLiteral } from '../printing/escape.js';
import { requestBodies } from '../typings/bodies.js';
import { parameterGroups } from '../typings/input-type.js';

/** Deeper compositions are left unchecked, which also ends cycles. */
const deepest = 4;

/** The kinds of value that a type admits, as the runtime names them, or nothing if it admits any. */
function kindsOf(type: Type, resolve: Resolve, depth = 0): string[] | undefined {
  const found = resolve(type);
  if (found.implied || depth > deepest) return undefined;
  switch (found.kind) {
    case 'string':
    case 'boolean':
    case 'array':
    case 'object':
      return [found.kind];
    case 'number':
      return [found.exact ?? 'number'];
    case 'literal':
      return [found.value === null ? 'null' : typeof found.value];
    case 'tuple':
      return ['array'];
    case 'map':
    case 'date':
      return ['object'];
    case 'nonPrimitive':
      return ['object', 'array'];
    case 'binary':
      return ['blob'];
    case 'union': {
      const members = found.members.map((member) => kindsOf(member, resolve, depth + 1));
      return members.every((kinds) => kinds !== undefined) ? [...new Set(members.flat())] : undefined;
    }
    case 'intersection':
      return found.members.map((member) => kindsOf(member, resolve, depth + 1)).find(Boolean);
    default:
      return undefined;
  }
}

/** The properties that every object of a type has to answer for. */
export function propertiesOf(type: Type, resolve: Resolve, depth = 0): Property[] {
  const found = resolve(type);
  if (found.kind === 'object') return found.properties;
  if (found.kind !== 'intersection' || depth > deepest) return [];
  return found.members.flatMap((member) => propertiesOf(member, resolve, depth + 1));
}

interface Need {
  part?: string;
  name?: string;
  type: Type;
  required: boolean;
}

function bodyNeeds(body: RequestBody, resolve: Resolve): Need[] {
  const [only, ...others] = requestBodies(body, resolve);
  const isData = only && others.length === 0 && ['json', 'form', 'multipart'].includes(only.form);
  // A form may also be given as text or as a `FormData`.
  const type: Type = isData && only.form === 'json' ? only.type : { kind: 'unknown' };
  const fields = isData ? propertiesOf(only.type, resolve).filter(({ readOnly }) => !readOnly) : [];
  return [{ part: 'body', type, required: body.required }, ...fields.map((field) => ({ ...field, part: 'body' }))];
}

function needsOf({ flat, parameters, body }: Operation, resolve: Resolve): Need[] {
  if (flat) return propertiesOf(flat.type, resolve);
  const named = parameterGroups.flatMap(({ location, key: part }) =>
    parameters
      .filter((parameter) => parameter.in === location)
      .map((parameter) => ({ ...parameter, part, required: parameter.required && !parameter.fromClient })),
  );
  return [...named, ...(body ? bodyNeeds(body, resolve) : [])];
}

/** What a call of the operation is checked for, in order, each as the runtime takes it. */
export function printNeeds(operation: Operation, resolve: Resolve): string[] {
  return needsOf(operation, resolve).flatMap(({ part, name, type, required }) => {
    const is = kindsOf(type, resolve);
    if (!is && !required) return [];
    return valueLiteral({
      ...(part !== undefined && { in: part }),
      ...(name !== undefined && { name }),
      ...(is && { is }),
      ...(!required && { optional: true }),
    });
  });
}
