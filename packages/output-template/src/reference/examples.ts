import type { Model, Operation } from '@tapweave/core';
import { createSamples, examplesIn, type Sample, type SampleOf, type Samples, sampleBody } from '@tapweave/samples';
import type { Body } from '@tapweave/typescript';

/** The values that a page shows. */
export interface Examples {
  /** On the wire, with only what is required. */
  brief: SampleOf;
  /** As the mocks have it, unless that is made up and long. */
  usual: SampleOf;
  /** Turns either into what a program holds. */
  held: Samples['held'];
}

const longestMadeUp = 3000;

/** `wire` is the same model without its conversions. */
export function createExamples(model: Model, wire: Model): Examples {
  const samples = createSamples(wire, { quick: true });
  const short = createSamples(wire, { brief: true, quick: true });
  const brief: SampleOf = (type, examples, name) =>
    short.valid(type, examples, name) ?? short.rough(type, examples, name);
  return {
    brief,
    usual(type, examples, name) {
      const value = samples.valid(type, examples, name);
      const isShown =
        value !== undefined && (examples.includes(value) || JSON.stringify(value).length <= longestMadeUp);
      return isShown ? value : brief(type, [], name);
    },
    held: model === wire ? (value) => value : createSamples(model).held,
  };
}

/** The whole body on the wire. `policy` is given for a success, which it may wrap. */
export function wireBody(body: Body, operation: Pick<Operation, 'name' | 'policy'>, sampleOf: SampleOf): Sample {
  const { value, envelope } = sampleBody(body, operation, sampleOf);
  if (envelope?.field !== undefined) return { ...envelope.fields, [envelope.field]: value };
  return envelope && typeof value === 'object' && !Array.isArray(value) ? { ...envelope.fields, ...value } : value;
}

/** Text such as XML that stands for an object cannot be made up, so only an example of it counts. */
export const isMadeUpText = ({ form, type, content }: Body): boolean =>
  form === 'text' && type !== content.type && !examplesIn(content.docs).some((example) => typeof example === 'string');

/** The text of a body's value. A form shows its fields as JSON. */
export function bodyText({ form }: Body, value: Sample, indent?: number): string {
  if (form === 'text') return String(value);
  if (!Array.isArray(value) || (form !== 'jsonLines' && form !== 'events')) return JSON.stringify(value, null, indent);
  const line = (inner: Sample): string => (typeof inner === 'string' ? inner : JSON.stringify(inner));
  const event = (item: Sample): string =>
    Object.entries(item ?? {})
      .map(([name, inner]) => `${name}: ${line(inner)}\n`)
      .join('');
  return value.map((item) => (form === 'events' ? event(item) : JSON.stringify(item))).join('\n');
}
