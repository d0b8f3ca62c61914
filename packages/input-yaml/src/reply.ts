import type { Content, Envelope, OperationResponse, Property, Type } from '@tapweave/core';
import type { Settings } from './settings.js';

/** The rules by which a reply is judged and cut down, if there are any. */
export function describeEnvelope({ isSuccess, success, fail, ignoreResponse }: Settings): Envelope | undefined {
  const hasConditions = Object.keys(isSuccess).length > 0;
  if (!hasConditions && success.length === 0) return undefined;
  // Results have always had their keys in reverse order, which shows when they are serialised.
  return {
    ...(hasConditions && { success: isSuccess }),
    ...(success.length > 0 && { pick: success.toReversed() }),
    ...(hasConditions && fail.length > 0 && { pickOnFailure: fail.toReversed() }),
    ...(ignoreResponse && { allowMissing: true }),
  };
}

/** The successful reply: `isSuccess` gives the values of some fields, and `success` the keys that the caller gets. */
export function describeResponse({ isSuccess, success, ignoreResponse }: Settings): OperationResponse {
  const fields = new Map<string, Property>();
  for (const name of success) fields.set(name, { name, type: { kind: 'unknown' }, required: !ignoreResponse });
  for (const [name, value] of Object.entries(isSuccess)) {
    fields.set(name, { name, type: { kind: 'literal', value }, required: true });
  }
  const properties = [...fields.values()];
  const whole: Type =
    fields.size > 0 ? { kind: 'object', properties, additional: { kind: 'unknown' } } : { kind: 'unknown' };
  const picked: Type = { kind: 'object', properties: properties.filter(({ name }) => success.includes(name)) };
  const body: Omit<Content, 'mediaType'> = success.length > 0 ? { type: picked, envelope: whole } : { type: whole };
  return { status: '2XX', contents: [{ mediaType: 'application/json', ...body }], headers: [] };
}
