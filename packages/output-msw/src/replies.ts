import type { Json, Operation, OperationResponse, Type } from '@tapweave/core';
import { examplesIn, isObject, type Sample } from '@tapweave/samples';
import { type Body, type Resolve, replyBodies, successResponses } from '@tapweave/typescript';

/** What a handler answers unless it is told otherwise. */
export interface DefaultReply {
  response: OperationResponse | undefined;
  status: number;
  headers: [name: string, value: string][];
  form?: Body['form'];
  body?: Sample;
  /** The fields around the body of a success. */
  envelope?: { fields: Sample; field: string | undefined };
}

/** Gives a value of a type, by preference one of the examples. */
export type SampleOf = (type: Type, examples: Sample[], name: string) => Sample;

/** These say how the body travels, so a made-up value would break the reply. */
const transportHeaders = /^(?:content-(?:type|length|encoding)|transfer-encoding|connection)$/i;

/** Descriptions often give the example of a JSON body as text. */
function parsed(example: Json): Json[] {
  try {
    return typeof example === 'string' ? [example, JSON.parse(example)] : [example];
  } catch {
    return [example];
  }
}

function sampleBody({ form, type, content }: Body, inner: Sample[], name: string, sampleOf: SampleOf): Sample {
  const examples = examplesIn(content.docs);
  if (form === 'json') return sampleOf(type, [...examples.flatMap(parsed), ...inner], name);
  if (form === 'jsonLines') return [sampleOf(type, [], name)];
  if (form !== 'events') return sampleOf(type, examples, name);
  const event = sampleOf(type, [], name);
  return [isObject(event) ? { data: '', ...event } : { data: event }];
}

function sampleHeaders({ headers }: OperationResponse, sampleOf: SampleOf): DefaultReply['headers'] {
  return headers.flatMap(({ name, required, type, docs }): DefaultReply['headers'] => {
    if (!required || transportHeaders.test(name) || !/^[\w-]+$/.test(name)) return [];
    const value = sampleOf(type, examplesIn(docs), name);
    const text = value instanceof Date ? value.toISOString() : String(isObject(value) ? Object.entries(value) : value);
    return [[name, text.replace(/[^ -~]/g, '?')]];
  });
}

/** The fields of a whole body, where the caller gets only one of them. */
function sampleEnvelope({ policy, name }: Operation, body: Body | undefined, sampleOf: SampleOf): [string, Sample][] {
  if (policy?.envelope?.unwrap === undefined || !body?.content.envelope) return [];
  const whole = sampleOf(body.content.envelope, examplesIn(body.content.docs).flatMap(parsed), name);
  return isObject(whole) ? Object.entries(whole) : [];
}

/** The success with the lowest status, or an empty one if the operation describes none. */
export function defaultReply(operation: Operation, resolve: Resolve, sampleOf: SampleOf): DefaultReply {
  const response = successResponses(operation.responses).toSorted((a, b) => (a.status < b.status ? -1 : 1))[0];
  if (!response) return { response, status: 200, headers: [] };
  const [body] = operation.method === 'HEAD' ? [] : replyBodies(response, resolve).usual;
  const { success, unwrap } = operation.policy?.envelope ?? {};
  const whole = sampleEnvelope(operation, body, sampleOf);
  const inner = whole.filter(([key]) => key === unwrap).map(([, value]) => value);
  const fields = { ...Object.fromEntries(whole.filter(([key]) => key !== unwrap)), ...success };
  const isWrapped = body?.form === 'json' && (success !== undefined || unwrap !== undefined);
  return {
    response,
    status: Number(response.status.replace('XX', '00')) || 200,
    headers: sampleHeaders(response, sampleOf),
    form: body?.form,
    body: body && sampleBody(body, inner, operation.name, sampleOf),
    envelope: isWrapped ? { fields, field: unwrap } : undefined,
  };
}
