import {
  type Content,
  type FieldEncoding,
  type IntersectionType,
  type Model,
  mediaKind,
  type Property,
  type Type,
  type UnionType,
} from '@tapweave/core';
import { type NamedSchema, type Run, referenceTo } from '../context.js';
import { deriveSchema } from '../schemas/named-schemas.js';
import { forEachOperation, resolved } from './lookup.js';

const depthLimit = 16;
const eventFields = new Set(['data', 'event', 'id', 'retry']);

/** The named schemas as they are in a multipart body, where that differs. */
interface Forms {
  run: Run;
  /** How many multipart bodies are exactly a reference to each schema. */
  uses: Map<string, number>;
  converted: Map<NamedSchema, Type | undefined>;
  /** Likewise inside a field. */
  nested: Map<NamedSchema, Type | undefined>;
}

function mapped<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  const changed = items.map(change);
  return changed.some((item, index) => item !== items[index]) ? changed : items;
}

/** The type with bytes in place of binary strings, where they are the value itself or the items of a list. */
function withBytes(type: Type, run: Run, depth = 0): Type {
  const target = resolved(type, run);
  if (target.kind === 'string' && target.format === 'binary')
    return { kind: 'binary', ...(type.docs && { docs: type.docs }) };
  if (depth === 3) return type;
  if (target.kind === 'array') {
    const items = withBytes(target.items, run, depth + 1);
    return items === target.items ? type : { ...target, items };
  }
  if (target.kind !== 'union') return type;
  const members = mapped(target.members, (member) => withBytes(member, run, depth + 1));
  return members === target.members ? type : { kind: 'union', members };
}

function namedPart(schema: NamedSchema, forms: Forms, depth: number): Type | undefined {
  if (!forms.nested.has(schema)) {
    forms.nested.set(schema, undefined);
    const type = withNestedFiles(schema.type, forms, depth + 1);
    if (type !== schema.type) forms.nested.set(schema, referenceTo(deriveSchema(schema, 'Part', type)));
  }
  return forms.nested.get(schema);
}

/** Below a field, a binary string is a file in a part of its own, or else text in the field's JSON. */
function withNestedFiles(type: Type, forms: Forms, depth: number): Type {
  const target = resolved(type, forms.run);
  if (target.kind === 'string' && target.format === 'binary')
    return { kind: 'union', members: [{ kind: 'binary' }, type] };
  if (depth >= depthLimit) return type;
  const inner = (child: Type): Type => withNestedFiles(child, forms, depth + 1);
  if (type.kind === 'reference') {
    const schema = forms.run.schemas.get(type.id);
    return (schema && namedPart(schema, forms, depth)) ?? type;
  }
  if (type.kind === 'array') {
    const items = inner(type.items);
    return items === type.items ? type : { ...type, items };
  }
  return type.kind === 'union' || type.kind === 'intersection' ? withMembers(type, inner) : withFields(type, inner);
}

function withMembers(type: UnionType | IntersectionType, change: (member: Type) => Type): Type {
  const members = mapped(type.members, change);
  return members === type.members ? type : { ...type, members };
}

function withFields(type: Type, change: (field: Type) => Type): Type {
  if (type.kind === 'map') {
    const values = change(type.values);
    return values === type.values ? type : { ...type, values };
  }
  if (type.kind !== 'object') return type;
  const properties = mapped(type.properties, (property) => withType(property, change(property.type)));
  const additional = type.additional && change(type.additional);
  if (properties === type.properties && additional === type.additional) return type;
  return { ...type, properties, ...(additional && { additional }) };
}

function namedForm(schema: NamedSchema, forms: Forms, depth: number): Type | undefined {
  if (!forms.converted.has(schema)) {
    forms.converted.set(schema, undefined);
    const type = withFiles(schema.type, forms, depth + 1);
    const isOnlyForm = schema.uses <= (forms.uses.get(schema.id) ?? 0);
    if (type !== schema.type && isOnlyForm) schema.type = type;
    else if (type !== schema.type) forms.converted.set(schema, referenceTo(deriveSchema(schema, 'Form', type)));
  }
  return forms.converted.get(schema);
}

/** The type of a multipart body with bytes in the fields that are files. */
function withFiles(type: Type, forms: Forms, depth = 0): Type {
  const { run } = forms;
  if (depth === depthLimit) return type;
  switch (type.kind) {
    case 'reference': {
      const schema = run.schemas.get(type.id);
      return (schema && namedForm(schema, forms, depth)) ?? type;
    }
    case 'union':
    case 'intersection':
      return withMembers(type, (member) => withFiles(member, forms, depth + 1));
    case 'object':
    case 'map':
      return withFields(type, (field) => {
        const bytes = withBytes(field, run);
        return bytes === field ? withNestedFiles(field, forms, depth) : bytes;
      });
    default:
      return withBytes(type, run);
  }
}

function withType(property: Property, type: Type): Property {
  return type === property.type ? property : { ...property, type };
}

/** OpenAPI 3.1 marks a file by the media type of its part alone. */
function withEncodedFiles(type: Type, encodings: FieldEncoding[]): Type {
  if (type.kind !== 'object') return type;
  const properties = mapped(type.properties, (property) => {
    const mediaType = encodings.find(({ name }) => name === property.name)?.mediaType;
    if (mediaType === undefined || mediaKind(mediaType) !== 'binary') return property;
    const { type: own } = property;
    if (own.kind === 'array' && own.items.kind === 'unknown')
      return withType(property, { ...own, items: { kind: 'binary' } });
    return own.kind === 'unknown' ? withType(property, { kind: 'binary' }) : property;
  });
  return properties === type.properties ? type : { ...type, properties };
}

/** Tells whether a type describes whole events, which have these fields, and not their `data`. */
function isEvent(type: Type, fields: string[], run: Run): boolean {
  const names = new Set<string>();
  const parts = new Set([resolved(type, run)]);
  for (const part of parts) {
    if (part.kind === 'object') for (const { name } of part.properties) names.add(name);
    else if (part.kind === 'union' || part.kind === 'intersection') {
      for (const member of part.members) parts.add(resolved(member, run));
    }
  }
  return fields.every((name) => names.has(name)) && names.size > 0 && [...names].every((name) => eventFields.has(name));
}

function eventOf(payload: Type, run: Run): Type {
  const target = resolved(payload, run);
  const isText = target.kind === 'unknown' || (target.kind === 'string' && target.format === 'binary');
  const text: Type = { kind: 'string' };
  const properties: Property[] = [
    { name: 'data', type: isText ? text : payload, required: true },
    { name: 'event', type: text, required: false },
    { name: 'id', type: text, required: false },
    { name: 'retry', type: { kind: 'number', integer: true }, required: false },
  ];
  return { kind: 'object', properties };
}

/** `itemSchema` is meant to describe events and `schema` often their data, but descriptions have both ways with each. */
function eventType({ type, item }: Content, run: Run): Type {
  const target = resolved(type, run);
  const stated = item ?? (target.kind === 'array' ? target.items : type);
  return isEvent(stated, item ? [] : ['event', 'data'], run) ? stated : eventOf(stated, run);
}

function typeContent(content: Content, forms: Forms): void {
  const { run } = forms;
  const kind = mediaKind(content.mediaType);
  if (kind === 'form' || (kind === 'json' && !run.seen.binary)) return;
  const target = resolved(content.type, run);
  switch (kind) {
    case 'json':
      // Frameworks describe a download under each media type that they know.
      if (target.kind === 'string') content.type = withBytes(content.type, run);
      return;
    case 'multipart':
      if (run.seen.binary) content.type = withFiles(content.type, forms);
      if (content.encodings) content.type = withEncodedFiles(content.type, content.encodings);
      return;
    case 'events':
      content.item = eventType(content, run);
      return;
    case 'jsonLines':
      // A string here describes the whole stream as text, and says nothing of its lines.
      content.item ??=
        target.kind === 'array' ? target.items : target.kind === 'string' ? { kind: 'unknown' } : content.type;
      return;
    case 'binary':
    case 'text':
    case 'any':
      content.type = kind === 'binary' && target.kind === 'unknown' ? { kind: 'binary' } : withBytes(content.type, run);
  }
}

/** Gives each body the type that its media type can carry: bytes where they are not JSON, and items for a stream. */
export function typeContents(model: Model, run: Run): void {
  const contents = new Set<Content>();
  const collect = (operation: Model['operations'][number]): void => {
    for (const content of operation.body?.contents ?? []) contents.add(content);
    for (const response of operation.responses) for (const content of response.contents) contents.add(content);
  };
  forEachOperation([...model.operations, ...model.webhooks], false, collect);

  const forms: Forms = { run, uses: new Map(), converted: new Map(), nested: new Map() };
  for (const { mediaType, type } of run.seen.binary ? contents : []) {
    if (type.kind !== 'reference') continue;
    // In Swagger 2.0, one reference serves every media type of a body.
    const count = mediaKind(mediaType) === 'multipart' ? 1 : -Infinity;
    forms.uses.set(type.id, (forms.uses.get(type.id) ?? 0) + count);
  }
  for (const content of contents) typeContent(content, forms);
}
