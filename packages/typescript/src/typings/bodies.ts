import { type Content, mediaKind, type OperationResponse, type RequestBody, type Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { isScalar } from '../printing/type-tests.js';

/** A body as the caller of a client meets it. */
export interface Body {
  content: Content;
  /** How the client writes or reads it. */
  form: 'json' | 'text' | 'binary' | 'form' | 'multipart' | 'jsonLines' | 'events';
  /** What the caller gives or gets, or each item of it for `jsonLines` and `events`. */
  type: Type;
}

const text: Type = { kind: 'string' };
const binary: Type = { kind: 'binary' };
const unknown: Type = { kind: 'unknown' };
const serverEvent: Type = {
  kind: 'object',
  properties: [
    { name: 'data', type: text, required: true },
    { name: 'event', type: text, required: false },
    { name: 'id', type: text, required: false },
    { name: 'retry', type: { kind: 'number', integer: true }, required: false },
  ],
};
/** Descriptions often call these a plain string, but reading them as text would destroy them. */
const neverText =
  /^(?:image|audio|video|font|model)\/|octet-stream|pdf|zip|tar\b|download|binary|proto|vnd\.(?:ms|o)|msword/i;

/** Tells whether a body is a sequence of items. */
export const isStreamed = ({ form }: Body): boolean => form === 'events' || form === 'jsonLines';

/** Tells whether a type, or each member of it, passes the test. */
export function isAll(type: Type, resolve: Resolve, test: (type: Type) => boolean, depth = 0): boolean {
  const found = resolve(type);
  if (found.kind !== 'union') return test(found);
  return depth < 4 && found.members.every((member) => isAll(member, resolve, test, depth + 1));
}

/** Tells whether every value of a resolved type is a string. */
export const isText = (type: Type): boolean =>
  (type.kind === 'string' && !type.implied) || (type.kind === 'literal' && typeof type.value === 'string');

const isBase64 = (type: Type): boolean => type.kind === 'string' && type.format === 'byte';

/**
 * What a reply under a full wildcard holds. Spring's tools describe Java's classes there and not the body: `byte[]` and
 * `Resource` stand for a file, and `Object` and a raw `ResponseEntity` for anything.
 */
function wildcardReply(content: Content, resolve: Resolve): Body {
  const found = resolve(content.type);
  const has = (key: string): boolean =>
    found.kind === 'object' && found.properties.some(({ name, wireName = name }) => wireName === key);
  const isFile = isBase64(found.kind === 'array' ? resolve(found.items) : found) || has('inputStream');
  if (isFile && !content.envelope) return { content, form: 'binary', type: binary };
  const isBare =
    found.kind === 'object' && !(found.properties.length || found.additional || found.patterns || found.keys);
  return { content, form: 'json', type: isBare || has('statusCodeValue') ? unknown : content.type };
}

function toBody(content: Content, resolve: Resolve, isReply: boolean): Body {
  const { type, mediaType } = content;
  const kind = mediaKind(mediaType);
  const found = resolve(type);
  if (found.kind === 'binary' && !content.item) return { content, form: 'binary', type: binary };
  switch (kind) {
    case 'json':
      return { content, form: 'json', type };
    case 'any':
      return isReply ? wildcardReply(content, resolve) : { content, form: 'json', type };
    case 'jsonLines': {
      const item = content.item ?? (found.kind === 'array' ? found.items : isText(found) ? unknown : type);
      return { content, form: kind, type: item };
    }
    case 'events':
      return isReply
        ? { content, form: kind, type: content.item ?? serverEvent }
        : { content, form: 'text', type: text };
    case 'form':
      return isReply || isText(found) ? { content, form: 'text', type: text } : { content, form: kind, type };
    case 'multipart':
      return isReply ? { content, form: 'binary', type: binary } : { content, form: kind, type };
    case 'text':
      return { content, form: 'text', type: isAll(type, resolve, isReply ? isText : isScalar) ? type : text };
    case 'binary':
      return isText(found) && !neverText.test(mediaType)
        ? { content, form: 'text', type }
        : { content, form: 'binary', type: binary };
  }
}

/** Plain JSON first, then its relatives, then forms, then the rest in the source's order. */
function rank({ content: { mediaType }, form }: Body): number {
  if (form === 'json') return /^application\/json\b(?!-)/i.test(mediaType) ? 0 : mediaType.includes('*') ? 2 : 1;
  return form === 'multipart' ? 3 : form === 'form' ? 4 : 5;
}

function toBodies(contents: Content[], resolve: Resolve, isReply: boolean): Body[] {
  const bodies = contents.map((content) => toBody(content, resolve, isReply));
  return bodies.length < 2 ? bodies : bodies.sort((a, b) => rank(a) - rank(b));
}

/** The bodies that a caller can send. The first is sent unless `contentType` chooses another. */
export function requestBodies(body: RequestBody, resolve: Resolve): Body[] {
  return toBodies(body.contents, resolve, false);
}

/** Tells whether HTTP forbids a reply of this status to have a body. */
export const isBodiless = ({ status }: OperationResponse): boolean =>
  status === '204' || status === '205' || status === '304';

/**
 * The bodies of a reply. A client asks for the `usual` ones, which is JSON alone where the server offers it,
 * and for one of the `others` when the caller says so.
 */
export function replyBodies(response: OperationResponse, resolve: Resolve): { usual: Body[]; others: Body[] } {
  const bodies = isBodiless(response) ? [] : toBodies(response.contents, resolve, true);
  if (bodies.length < 2 || bodies[0]?.form !== 'json') return { usual: bodies, others: [] };
  return { usual: bodies.slice(0, 1), others: bodies.slice(1) };
}

/** The replies that make a call succeed: those in the 200s, or the default reply if there are none. */
export function successResponses(responses: OperationResponse[]): OperationResponse[] {
  const successes = responses.filter(({ status }) => status.startsWith('2'));
  return successes.length > 0 ? successes : responses.filter(({ status }) => status === 'default');
}
