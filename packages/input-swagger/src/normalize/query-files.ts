import { type Model, mediaKind, type Operation, type Parameter, type Property, type Type } from '@tapweave/core';
import type { Run } from '../context.js';
import { problems } from '../problems.js';
import { isNull } from '../schemas/combine.js';
import { resolved } from './lookup.js';

const depthLimit = 3;

/** Whether a type is a file or a list of files or, with `inFields`, an object that has one. */
function holdsFile(written: Type, run: Run, inFields: boolean, depth = 0): boolean {
  const type = resolved(written, run);
  if (type.kind === 'string') return type.format === 'binary';
  if (depth === depthLimit) return false;
  const holds = (inner: Type): boolean => holdsFile(inner, run, inFields, depth + 1);
  if (type.kind === 'array') return holds(type.items);
  if (type.kind === 'union') return type.members.every((member) => isNull(member) || holds(member));
  return inFields && type.kind === 'object' && type.properties.some((property) => holds(property.type));
}

function asField({ name, type, required, docs, source }: Parameter): Property {
  return { name, type, required, ...(docs && { docs }), ...(source && { source }) };
}

function withFields(type: Type, properties: Property[]): Type {
  if (type.kind === 'unknown') return { kind: 'object', properties };
  if (type.kind !== 'object') return { kind: 'intersection', members: [type, { kind: 'object', properties }] };
  const others = type.properties.filter(({ name }) => !properties.some((added) => added.name === name));
  return { ...type, properties: [...others, ...properties] };
}

function takesForm({ method, body }: Operation): boolean {
  if (body) return body.contents.every(({ mediaType }) => mediaKind(mediaType) === 'multipart');
  return method === 'POST' || method === 'PUT' || method === 'PATCH';
}

function moveToBody(operation: Operation, files: Parameter[]): void {
  const { body, parameters, parameterOrder } = operation;
  const contents = body?.contents ?? [{ mediaType: 'multipart/form-data', type: { kind: 'unknown' } }];
  operation.parameters = parameters.filter((parameter) => !files.includes(parameter));
  operation.body = {
    ...body,
    required: body?.required === true || files.some(({ required }) => required),
    contents: contents.map((content) => ({ ...content, type: withFields(content.type, files.map(asField)) })),
  };
  for (const entry of parameterOrder ?? []) {
    if (entry.in === 'query' && files.some(({ name }) => name === entry.name)) entry.in = 'formData';
  }
}

/** Spring's tools describe a `@RequestParam` file as a query parameter, and Spring reads it from a multipart body. */
export function moveQueryFiles({ operations }: Model, run: Run): void {
  if (!run.seen.binary) return;
  for (const operation of operations) {
    const found = operation.parameters.filter((one) => one.in === 'query' && holdsFile(one.type, run, true));
    if (found.length === 0) continue;
    const files = takesForm(operation) ? found.filter(({ type }) => holdsFile(type, run, false)) : [];
    if (files.length > 0) moveToBody(operation, files);
    for (const parameter of found) {
      if (!files.includes(parameter)) run.report(problems['file-in-query'](parameter, parameter.source));
    }
  }
}
