import {
  type Content,
  childPointer,
  type Json,
  mediaKind,
  type OperationResponse,
  type ResponseHeader,
} from '@tapweave/core';
import { fieldsAt, noteBorrowed, type Place } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, isTrue } from '../fields.js';
import { problems } from '../problems.js';
import { follow, followDescribed, followKey } from '../references.js';
import { readDescribedSchema } from '../schemas/schema.js';
import { isFile } from './bodies.js';
import { readContents } from './content.js';
import { readValue } from './parameters.js';

const statusPattern = /^(?:[1-9](?:\d\d|XX)|default)$/;

/** What has been read for the objects that many operations refer to. */
export interface SharedResponses {
  responses: Map<Fields, OperationResponse>;
  headers: Map<Fields, ResponseHeader>;
}

export function readHeader(name: string, start: Place, shared: SharedResponses): ResponseHeader | undefined {
  const place = follow(start, 'The header');
  if (!place) return undefined;
  noteBorrowed('headers', start, place);
  let header = shared.headers.get(place.node);
  if (header?.name !== name) {
    header = { name, required: isTrue(place.node.required), type: { kind: 'unknown' }, source: place.at };
    const content = readValue(header, place);
    if (content) header.mediaType = content.mediaType;
    shared.headers.set(place.node, header);
  }
  return header;
}

function readHeaders({ node, at, scope }: Place<Fields>, shared: SharedResponses): ResponseHeader[] {
  const headers: ResponseHeader[] = [];
  if (node.headers === undefined) return headers;
  const declared = fieldsAt(node, 'headers', at, scope);
  for (const name in declared) {
    if (/^content-type$/i.test(name) && !scope.run.asWritten) continue;
    const header = readHeader(name, { node: declared[name], at: childPointer(`${at}/headers`, name), scope }, shared);
    if (header) headers.push(header);
  }
  return headers;
}

/** The contents of a Swagger 2.0 reply, which has one schema for all that its operation `produces`. */
function readProduced({ node, at, scope }: Place<Fields>, produces: string[], succeeds: boolean): Content[] {
  const examples = isFields(node.examples) ? node.examples : {};
  const isJson = (mediaType: string): boolean => mediaKind(mediaType) === 'json';
  if (node.schema == null && Object.keys(examples).length === 0) return [];
  const type = readDescribedSchema(node.schema ?? undefined, `${at}/schema`, scope);
  let mediaTypes = produces;
  if (type.kind === 'string' && isFile(type)) {
    mediaTypes = produces.filter((mediaType) => !isJson(mediaType));
    if (mediaTypes.length === 0) mediaTypes = ['application/octet-stream'];
  } else if (type.kind !== 'string' && (!succeeds || produces.some(isJson))) {
    // `produces` also lists the media types of the operation's downloads.
    mediaTypes = produces.filter((mediaType) => mediaKind(mediaType) !== 'binary');
  }
  return (mediaTypes.length > 0 ? mediaTypes : ['application/json']).map((mediaType) => ({
    mediaType,
    type,
    source: at,
    ...(Object.hasOwn(examples, mediaType) && { docs: { examples: [examples[mediaType] as Json] } }),
  }));
}

export function readResponse(
  status: string,
  start: Place,
  produces: string[],
  shared: SharedResponses,
): OperationResponse {
  const { at, scope } = start;
  const node = start.node ?? {};
  const place = followDescribed(
    { node: typeof node === 'string' ? { description: node } : node, at, scope },
    'The response',
  );
  if (!place) return { status, contents: [{ mediaType: '*/*', type: { kind: 'unknown' } }], headers: [], source: at };
  const known = shared.responses.get(place.node);
  if (known) return known.status === status ? known : { ...known, status };
  noteBorrowed('responses', start, place);
  const isProduced = place.node.content === undefined && (scope.run.version === 2 || place.node.schema !== undefined);
  const contents = isProduced ? readProduced(place, produces, status.startsWith('2')) : readContents(place);
  const response = describe({ status, contents, headers: readHeaders(place, shared), source: place.at }, place.node);
  if (!isProduced && place.node !== node) shared.responses.set(place.node, response);
  return response;
}

export function readResponses(
  operation: Place<Fields>,
  produces: string[],
  shared: SharedResponses,
): OperationResponse[] {
  const folder = followKey(operation, 'responses');
  const responses: OperationResponse[] = [];
  const { scope } = folder;
  for (const key in folder.node) {
    if (key.startsWith('x-')) continue;
    const at = childPointer(folder.at, key);
    const status = statusPattern.test(key) ? key : key.trim().toUpperCase().replace('DEFAULT', 'default');
    if (!statusPattern.test(status) || (status !== key && responses.some((known) => known.status === status))) {
      const allowed = ['three digits', 'a range such as 4XX', 'default'];
      scope.run.report(problems['unknown-value']({ field: 'status', value: key, allowed }, at));
      continue;
    }
    responses.push(
      readResponse(scope.run.asWritten ? key : status, { node: folder.node[key], at, scope }, produces, shared),
    );
  }
  return responses;
}
