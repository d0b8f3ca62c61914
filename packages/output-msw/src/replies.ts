import type { Operation, OperationResponse, Type } from '@tapweave/core';
import {
  type BodySample,
  examplesIn,
  isObject,
  type Sample,
  type SampleOf,
  sampleBody,
  usualReply,
} from '@tapweave/samples';
import type { Body, Resolve } from '@tapweave/typescript';

/** What a handler answers unless it is told otherwise. */
export interface DefaultReply {
  response: OperationResponse | undefined;
  status: number;
  headers: [name: string, value: string][];
  form?: Body['form'];
  /** As a program holds it. */
  body?: Sample;
  envelope?: BodySample['envelope'];
}

/** Where the values of a reply come from. */
export interface ReplySamples {
  sampleOf: SampleOf;
  held(value: Sample, type: Type): Sample;
}

/** These say how the body travels, so a made-up value would break the reply. */
const transportHeaders = /^(?:content-(?:type|length|encoding)|transfer-encoding|connection)$/i;

/** MSW fails a request whose reply sets a cookie without a name, or one for another domain. */
const asCookie = (text: string): string =>
  /^[^=;]+=/.test(text) ? text.replace(/;\s*domain=[^;]*/gi, '') : `session=${encodeURIComponent(text)}`;

function sampleHeaders({ headers }: OperationResponse, { sampleOf, held }: ReplySamples): DefaultReply['headers'] {
  return headers.flatMap(({ name, required, type, docs }): DefaultReply['headers'] => {
    if (!required || transportHeaders.test(name) || !/^[\w-]+$/.test(name)) return [];
    const sample = sampleOf(type, examplesIn(docs), name);
    const value = isObject(sample) ? Object.entries(sample) : held(sample, type);
    const text = (value instanceof Date ? value.toISOString() : String(value)).replace(/[^ -~]/g, '?');
    return [[name, /^set-cookie$/i.test(name) ? asCookie(text) : text]];
  });
}

/** The type of a whole body, which for a stream is the list of its items. */
export const wholeType = ({ form, type }: Body): Type =>
  form === 'jsonLines' || form === 'events' ? { kind: 'array', items: type } : type;

/** The success with the lowest status, or an empty one if the operation describes none. */
export function defaultReply(operation: Operation, resolve: Resolve, samples: ReplySamples): DefaultReply {
  const { reply, status } = usualReply(operation, resolve);
  if (!reply) return { response: undefined, status, headers: [] };
  const { response, usual } = reply;
  const headers = sampleHeaders(response, samples);
  const [body] = usual;
  if (!body) return { response, status, headers };
  const { value, envelope } = sampleBody(body, operation, samples.sampleOf);
  return { response, status, headers, form: body.form, body: samples.held(value, wholeType(body)), envelope };
}
