import type { Operation, OperationResponse, Property, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { printDocs } from '../printing/docs.js';
import { propertyKey } from '../printing/escape.js';
import { printAnnotation, type TypeContext } from '../printing/types.js';
import { type Body, replyBodies, successResponses } from './bodies.js';
import { headerValue } from './reply-headers.js';

/** A reply of an operation, as a client reads it. */
export interface Reply {
  response: OperationResponse;
  isSuccess: boolean;
  usual: Body[];
  others: Body[];
}

/** The replies of an operation. Those to `HEAD` have no body, whatever the source says. */
export function repliesOf({ method, responses }: Operation, resolve: Resolve): Reply[] {
  const successes = successResponses(responses);
  return responses.map((response) => {
    const { usual, others } = method === 'HEAD' ? { usual: [], others: [] } : replyBodies(response, resolve);
    return { response, isSuccess: successes.includes(response), usual, others };
  });
}

/** A status as a key. A single status is a number, so that `keyof` gives one. */
export const statusKey = (status: string): string => (/^[1-9]\d\d$/.test(status) ? status : propertyKey(status));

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
  for (const { response, usual } of replies) {
    const type = printAnnotation(dataType(usual), context, '  ');
    members += `${printDocs(response.docs, '  ')}  ${statusKey(response.status)}:${type};\n`;
  }
  return `export interface ${name} {\n${members || '  default: unknown;\n'}}\n`;
}

/** The type from each media type that a caller can ask for to its data, if there are any. */
export function alternativesType(replies: Reply[]): Type | undefined {
  if (replies.every(({ others }) => others.length === 0)) return undefined;
  const byMediaType = new Map<string, Body[]>();
  for (const { isSuccess, others } of replies) {
    for (const body of isSuccess ? others : []) {
      byMediaType.set(body.content.mediaType, [...(byMediaType.get(body.content.mediaType) ?? []), body]);
    }
  }
  const properties = [...byMediaType].map(([name, bodies]) => ({ name, type: dataType(bodies), required: true }));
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
