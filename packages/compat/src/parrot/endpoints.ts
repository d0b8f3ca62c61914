import {
  type Content,
  type Model,
  mapType,
  mediaKind,
  type Operation,
  type Parameter,
  type Property,
  type Type,
} from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';
import { type Note, noteKey, successStatus } from './document.js';
import type { InterfaceType, Method } from './options.js';

/** An operation, in the terms of a generated function. */
export interface Endpoint {
  method: Method;
  /** The key of the path item. */
  rawPath: string;
  /** The path with a `{name}` for each path parameter. */
  path: string;
  description: string | undefined;
  tags: string[];
  /** In the order query, path, body, formData, response. */
  types: [InterfaceType, Type][];
  /** How the lists and objects of the query are written: a separator, `repeat` or `deep`. */
  queryStyles: [name: string, style: string][];
  /** The body's media type, where axios would choose another. */
  mediaType: string | undefined;
}

const text: Type = { kind: 'string' };
const bytes: Type = { kind: 'binary' };
const separators: Partial<Record<Parameter['style'], string>> = {
  spaceDelimited: '%20',
  pipeDelimited: '|',
  tabDelimited: '%09',
};

const isForm = ({ mediaType }: Content): boolean => ['form', 'multipart'].includes(mediaKind(mediaType));
const preferJson = (contents: Content[]): Content | undefined =>
  contents.find(({ mediaType }) => mediaKind(mediaType) === 'json') ?? contents[0];

function parametersType(
  { parameters }: Operation,
  location: 'query' | 'path',
  declared: Note['pathParameters'] = [],
): Type | undefined {
  const properties = new Map<string, Property>();
  for (const { name, in: place, type, required, docs } of parameters) {
    if (place === location) properties.set(name, { name, type, required, docs });
  }
  for (const one of declared) if (!properties.has(one.name)) properties.set(one.name, { ...one, type: text });
  return properties.size > 0 ? { kind: 'object', properties: [...properties.values()] } : undefined;
}

function queryStyles({ parameters }: Operation, resolve: Resolve): Endpoint['queryStyles'] {
  const isCompound = (type: Type): boolean => ['array', 'tuple', 'object', 'map', 'intersection'].includes(type.kind);
  return parameters.flatMap(({ name, in: location, type, style, explode, mediaType }): Endpoint['queryStyles'] => {
    const found = resolve(type);
    const options = found.kind === 'union' ? found.members.map(resolve) : [found];
    if (location !== 'query' || !options.some(isCompound)) return [];
    if (mediaType) return [[name, 'json']];
    return [[name, style === 'deepObject' ? 'deep' : explode ? 'repeat' : (separators[style] ?? ',')]];
  });
}

/** The `formData` parameters of Swagger 2.0 have always been files, text or `unknown`. */
function formParametersType({ type }: Content): Type {
  if (type.kind !== 'object') return type;
  const narrow = (field: Type): Type => {
    const members = field.kind === 'union' ? field.members : [field];
    const isText = members.every(
      (one) => one.kind === 'string' || (one.kind === 'literal' && typeof one.value === 'string'),
    );
    return field.kind === 'binary' ? bytes : isText ? text : { kind: 'unknown' };
  };
  return { ...type, properties: type.properties.map((property) => ({ ...property, type: narrow(property.type) })) };
}

/** YApi calls its raw text bodies binary. */
function bodyType({ type, mediaType }: Content, resolve: Resolve): Type {
  if (resolve(type).kind !== 'binary') return type;
  return mediaKind(mediaType) === 'binary' ? { kind: 'union', members: [text, bytes] } : { ...text, docs: type.docs };
}

function statedMediaType({ mediaType, type }: Content, resolve: Resolve): string | undefined {
  const isDefault =
    mediaType === 'application/json' && ['object', 'array', 'map', 'intersection'].includes(resolve(type).kind);
  return isDefault || mediaType.includes('*') || mediaKind(mediaType) === 'multipart' ? undefined : mediaType;
}

/** Without `responseType`, axios gives the bytes of a reply as text. */
function responseType({ responses }: Operation, resolve: Resolve): Type | undefined {
  const status = successStatus(responses.map((response) => response.status));
  const content = preferJson(responses.find((response) => response.status === status)?.contents ?? []);
  if (!content) return undefined;
  if (resolve(content.type).kind === 'binary') return text;
  return mapType(content.type, (type) => (type.kind === 'binary' ? text : type));
}

function toEndpoint(operation: Operation, note: Note, skipBodyOfGet: boolean, resolve: Resolve): Endpoint {
  const { docs, tags } = operation;
  const method = operation.method.toLowerCase() as Method;
  const contents = operation.body?.contents ?? [];
  const preferred = preferJson(note.hasFormData ? contents.filter((content) => !isForm(content)) : contents);
  const isUpload = preferred && !operation.body?.name && mediaKind(preferred.mediaType) === 'multipart';
  const body = isUpload || (method === 'get' && skipBodyOfGet) ? undefined : preferred;
  const form = note.hasFormData ? contents.findLast(isForm) : undefined;
  const types: [InterfaceType, Type | undefined][] = [
    ['query', parametersType(operation, 'query')],
    ['path', parametersType(operation, 'path', note.pathParameters)],
    ['body', body && bodyType(body, resolve)],
    ['formData', isUpload ? preferred.type : form && formParametersType(form)],
    ['response', responseType(operation, resolve)],
  ];
  return {
    method,
    rawPath: note.path,
    path: operation.path,
    description: `${docs?.summary || tags.join(',')} ${docs?.description ?? ''}`.trim() || undefined,
    tags,
    types: types.filter((entry): entry is [InterfaceType, Type] => entry[1] !== undefined),
    queryStyles: queryStyles(operation, resolve),
    mediaType: body && !form ? statedMediaType(body, resolve) : undefined,
  };
}

/** The endpoints of the model of a prepared document. */
export function readEndpoints(model: Model, skipBodyOfGet: boolean, resolve: Resolve): Endpoint[] {
  return model.operations.flatMap((operation) => {
    const note = operation.extensions?.[noteKey] as Note | undefined;
    return note ? toEndpoint(operation, note, skipBodyOfGet, resolve) : [];
  });
}
