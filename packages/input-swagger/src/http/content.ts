import { type Content, childPointer, type FieldEncoding, mediaKind, type Type } from '@tapweave/core';
import { fieldsAt, type Place } from '../context.js';
import { describe, describeExamples } from '../docs.js';
import { type Fields, isFields } from '../fields.js';
import { follow } from '../references.js';
import { readDescribedSchema } from '../schemas/schema.js';
import { readEventSchema } from './events.js';
import { readSerialization } from './serialization.js';

function readEncodings({ node, at, scope }: Place<Fields>): FieldEncoding[] {
  return Object.entries(fieldsAt(node, 'encoding', at, scope)).flatMap(([name, field]) => {
    if (!isFields(field)) return [];
    const encoding: FieldEncoding = { name };
    if (typeof field.contentType === 'string') encoding.mediaType = field.contentType;
    if (field.style !== undefined || field.explode !== undefined || field.allowReserved !== undefined) {
      const place = { node: field, at: childPointer(`${at}/encoding`, name), scope };
      encoding.serialization = readSerialization(place, 'query');
    }
    return encoding.mediaType === undefined && !encoding.serialization ? [] : encoding;
  });
}

function readContent(mediaType: string, place: Place<Fields>): Content {
  const { node, at, scope } = place;
  const kind = mediaKind(mediaType);
  const type: Type = readDescribedSchema(node.schema, `${at}/schema`, scope);
  const content: Content = describe({ mediaType, type, source: at }, node);
  describeExamples(content, place);
  if (node.itemSchema !== undefined) {
    const read = kind === 'events' ? readEventSchema : readDescribedSchema;
    content.item = read(node.itemSchema, `${at}/itemSchema`, scope);
  }
  if (kind === 'form' || kind === 'multipart') {
    const encodings = readEncodings(place);
    if (encodings.length > 0) content.encodings = encodings;
  }
  return content;
}

/** Authors leave out `schema`, and put the reference in its place. */
function isSchemaReference(node: unknown): boolean {
  return isFields(node) && typeof node.$ref === 'string' && node.$ref.includes('#/components/schemas/');
}

/** The `content` of a body, reply, parameter or header. */
export function readContents({ node, at, scope }: Place<Fields>): Content[] {
  const contents: Content[] = [];
  const declared = fieldsAt(node, 'content', at, scope);
  for (const mediaType in declared) {
    const start = { node: declared[mediaType] ?? {}, at: childPointer(`${at}/content`, mediaType), scope };
    if (scope.run.asWritten && isSchemaReference(start.node)) {
      contents.push({ mediaType, type: readDescribedSchema(start.node, start.at, scope), source: start.at });
      continue;
    }
    contents.push(readContent(mediaType, follow(start, 'The media type') ?? { ...start, node: {} }));
  }
  return contents;
}
