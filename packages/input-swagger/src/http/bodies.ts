import {
  type Content,
  type FieldEncoding,
  mediaKind,
  type Property,
  type RequestBody,
  type Type,
} from '@tapweave/core';
import { noteBorrowed, type Place } from '../context.js';
import { describe } from '../docs.js';
import { isTrue } from '../fields.js';
import { followDescribed } from '../references.js';
import { readDescribedSchema } from '../schemas/schema.js';
import { readContents } from './content.js';
import { type DeclaredParameter, readValue } from './parameters.js';
import { readSerialization } from './serialization.js';

/** Whether a type is, as written, a file or a list of files. */
export function isFile(type: Type): boolean {
  return type.kind === 'array' ? isFile(type.items) : type.kind === 'string' && type.format === 'binary';
}

/** A Request Body Object of OpenAPI 3, or a reference to one. */
export function readRequestBody(start: Place): RequestBody | undefined {
  const place = followDescribed(start, 'The request body');
  // Under `lenient`, a body that cannot be found can still be sent.
  if (!place) return { required: false, contents: [{ mediaType: 'application/json', type: { kind: 'unknown' } }] };
  noteBorrowed('requestBodies', start, place);
  const contents = readContents(place);
  if (contents.length === 0 && !place.scope.run.asWritten) return undefined;
  return describe({ required: isTrue(place.node.required), contents, source: place.at }, place.node);
}

function readBodyParameter({ name, node, at, scope }: DeclaredParameter, consumes: string[]): RequestBody {
  const type =
    node.schema === undefined
      ? readDescribedSchema(node, at, scope)
      : readDescribedSchema(node.schema, `${at}/schema`, scope);
  const mediaTypes = consumes.length > 0 ? consumes : [isFile(type) ? 'application/octet-stream' : 'application/json'];
  const contents = mediaTypes.map((mediaType) => ({ mediaType, type, source: at }));
  return describe({ name, required: isTrue(node.required), contents, source: at }, node);
}

function readForm(fields: DeclaredParameter[], consumes: string[]): RequestBody {
  const encodings: FieldEncoding[] = [];
  const properties = fields.map((field) => {
    const { name, node, at } = field;
    const property: Property = { name, type: { kind: 'unknown' }, required: isTrue(node.required), source: at };
    readValue(property, field);
    const serialization = readSerialization(field, 'query');
    if (!serialization.explode && !isFile(property.type)) encodings.push({ name, serialization });
    return property;
  });
  const hasFile = properties.some(({ type }) => isFile(type));
  const mediaTypes = consumes.filter(
    (type) => mediaKind(type) === 'multipart' || (!hasFile && mediaKind(type) === 'form'),
  );
  if (mediaTypes.length === 0) mediaTypes.push(hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded');
  const type: Type = { kind: 'object', properties };
  const contents = mediaTypes.map(
    (mediaType): Content => ({ mediaType, type, ...(encodings.length > 0 && { encodings }) }),
  );
  return { required: properties.some(({ required }) => required), contents };
}

/** The body that Swagger 2.0's `body` and `formData` parameters describe. Where both occur, either can be sent. */
export function readParameterBody(parameters: DeclaredParameter[], consumes: string[]): RequestBody | undefined {
  const whole = parameters.findLast((parameter) => parameter.in === 'body');
  const fields = parameters.filter((parameter) => parameter.in === 'formData');
  if (fields.length === 0) return whole && readBodyParameter(whole, consumes);
  const form = readForm(fields, consumes);
  if (!whole) return form;
  const body = readBodyParameter(
    whole,
    consumes.filter((type) => mediaKind(type) !== 'form' && mediaKind(type) !== 'multipart'),
  );
  return { ...body, contents: [...body.contents, ...form.contents] };
}
