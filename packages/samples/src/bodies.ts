import type { Json, Operation, Type } from '@tapweave/core';
import { type Body, type Reply, type Resolve, repliesOf } from '@tapweave/typescript';
import { examplesIn } from './containers.js';
import { isObject, type Sample } from './scope.js';

/** Gives a value of a type, by preference one of the examples. */
export type SampleOf = (type: Type, examples: Sample[], name: string) => Sample;

/** A body on the wire. */
export interface BodySample {
  /** What the caller gives or gets. For a stream it is a list of its items. */
  value: Sample;
  /** What stands around it, where call policy has an envelope. `field` holds the value, if it is unwrapped. */
  envelope?: { fields: { [key: string]: Sample }; field: string | undefined };
}

/** Descriptions often give the example of a JSON body as text. */
function parsed(example: Json): Json[] {
  try {
    return typeof example === 'string' ? [example, JSON.parse(example)] : [example];
  } catch {
    return [example];
  }
}

/** The sample of a body of an operation. Only its successes have an envelope. */
export function sampleBody(
  { form, type, content }: Body,
  { name, policy }: Pick<Operation, 'name' | 'policy'>,
  sampleOf: SampleOf,
): BodySample {
  const examples = examplesIn(content.docs);
  if (form === 'jsonLines') return { value: [sampleOf(type, [], name)] };
  if (form === 'events') {
    const event = sampleOf(type, [], name);
    return { value: [isObject(event) ? { data: '', ...event } : { data: event }] };
  }
  if (form !== 'json') return { value: sampleOf(type, examples, name) };
  const given = examples.flatMap(parsed);
  const { success, unwrap } = policy?.envelope ?? {};
  // Where a client takes any value, as for a bare object under a wildcard, the described one is still the likeliest.
  const described = content.type;
  if (success === undefined && unwrap === undefined) return { value: sampleOf(described, given, name) };
  const whole = unwrap !== undefined && content.envelope ? sampleOf(content.envelope, given, name) : undefined;
  const entries = isObject(whole) ? Object.entries(whole) : [];
  const inner = entries.filter(([key]) => key === unwrap).map(([, value]) => value);
  const fields = { ...Object.fromEntries(entries.filter(([key]) => key !== unwrap)), ...success };
  return { value: sampleOf(described, [...given, ...inner], name), envelope: { fields, field: unwrap } };
}

/** The reply that a mock gives unless it is told otherwise: the success with the lowest status, if there is one. */
export function usualReply(operation: Operation, resolve: Resolve): { reply: Reply | undefined; status: number } {
  const successes = repliesOf(operation, resolve).filter(({ isSuccess }) => isSuccess);
  const [reply] = successes.sort((a, b) => (a.response.status < b.response.status ? -1 : 1));
  return { reply, status: Number(reply?.response.status.replace('XX', '00')) || 200 };
}
