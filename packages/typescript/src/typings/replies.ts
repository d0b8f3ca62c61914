import type { Operation, OperationResponse, Property, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { printDocs } from '../printing/docs.js';
import { propertyKey } from '../printing/escape.js';
import { printAnnotation, type TypeContext } from '../printing/types.js';
import { type Body, isBodiless, isStreamed, replyBodies, successResponses } from './bodies.js';
import { headerValue } from './reply-headers.js';

/** A reply of an operation, as a client reads it. */
export interface Reply {
  response: OperationResponse;
  isSuccess: boolean;
  /** A success whose status is not described is read as this reply, and never as `default` beside it. */
  standsIn: boolean;
  /** The bodies that a plain call may get. */
  usual: Body[];
  /** Those that a caller can ask for instead. */
  others: Body[];
  /** What a plain call gives. Without a body it is `undefined`, or `unknown` where one may come that is not described. */
  type: Type;
}

/** The reply for every success in the 200s, else the lowest with a body, else the lowest that may have one. */
function standIn(successes: Reply[]): Reply | undefined {
  if (successes.length < 2) return successes[0];
  const sorted = successes.toSorted((a, b) => (a.response.status < b.response.status ? -1 : 1));
  return (
    sorted.find(({ response }) => response.status === '2XX') ??
    sorted.find(({ type }) => type.kind !== 'undefined') ??
    sorted[0]
  );
}

/**
 * The type and the reading of each reply of an operation, in the order of its responses. Types, clients, validators
 * and mocks all follow this. Replies to `HEAD` have no body, whatever the source says.
 */
export function repliesOf({ method, responses }: Operation, resolve: Resolve): Reply[] {
  const succeeding = successResponses(responses);
  const replies = responses.map((response): Reply => {
    const { usual, others } = method === 'HEAD' ? { usual: [], others: [] } : replyBodies(response, resolve);
    return {
      response,
      isSuccess: succeeding.includes(response),
      standsIn: false,
      usual,
      others,
      type: dataType(usual),
    };
  });
  const successes = replies.filter(({ isSuccess }) => isSuccess);
  if (method !== 'HEAD' && successes.every(({ type }) => type.kind === 'undefined' || type.kind === 'unknown')) {
    for (const reply of successes) if (!isBodiless(reply.response)) reply.type = { kind: 'unknown' };
  }
  const chosen = standIn(successes);
  if (chosen) chosen.standsIn = true;
  return replies;
}

/** A status as a key. A single status is a number, so that `keyof` gives one. */
export const statusKey = (status: string): string => (/^[1-9]\d\d$/.test(status) ? status : propertyKey(status));

/** Tells whether any of the replies may be a sequence of items. */
export const hasStream = (replies: Reply[]): boolean =>
  replies.some(({ usual, others }) => usual.some(isStreamed) || others.some(isStreamed));

function dataType(bodies: Body[]): Type {
  const members = bodies.map(
    ({ form, type }): Type =>
      form === 'events' || form === 'jsonLines' ? { kind: 'external', name: 'AsyncIterable', arguments: [type] } : type,
  );
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? { kind: 'undefined' });
}

/** The interface from each status to its data. */
export function printResponses(name: string, replies: Reply[], context: TypeContext): string {
  let members = '';
  for (const { response, type: data } of replies) {
    const type = printAnnotation(data, context, '  ');
    members += `${printDocs(response.docs, '  ')}  ${statusKey(response.status)}:${type};\n`;
  }
  return `export interface ${name} {\n${members || '  default: unknown;\n'}}\n`;
}

/** The bodies of the successes, by each media type that a caller can ask for instead of the usual ones. */
export function alternativesOf(replies: Reply[]): Map<string, [Body, ...Body[]]> {
  const byMediaType = new Map<string, [Body, ...Body[]]>();
  for (const { isSuccess, others } of replies) {
    for (const body of isSuccess ? others : []) {
      if (!byMediaType.get(body.content.mediaType)?.push(body)) byMediaType.set(body.content.mediaType, [body]);
    }
  }
  return byMediaType;
}

/** The type from each of those media types to its data, if there are any. */
export function alternativesType(replies: Reply[]): Type | undefined {
  if (replies.every(({ others }) => others.length === 0)) return undefined;
  const properties = [...alternativesOf(replies)].map(([name, bodies]) => ({
    name,
    type: dataType(bodies),
    required: true,
  }));
  return properties.length > 0 ? { kind: 'object', properties } : undefined;
}

/** The interface from each status to its headers. */
export function printHeaders(name: string, replies: Reply[], context: TypeContext, resolve: Resolve): string {
  let members = '';
  for (const { response } of replies) {
    if (response.headers.length === 0) continue;
    const properties = response.headers.map(
      (header): Property => ({ ...header, type: headerValue(header, resolve).type }),
    );
    members += `  ${statusKey(response.status)}:${printAnnotation({ kind: 'object', properties }, context, '  ')};\n`;
  }
  return `export interface ${name} {\n${members}}\n`;
}
