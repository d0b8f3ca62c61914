import type { ApiInput, ApiStep } from '../base/types.js';
import { isFile } from '../base/values.js';
import { fieldOf } from '../flat/fields.js';

const kinds = {
  string: (value: unknown): boolean => typeof value === 'string',
  number: (value: unknown): boolean => typeof value === 'number',
  bigint: (value: unknown): boolean => typeof value === 'bigint',
  boolean: (value: unknown): boolean => typeof value === 'boolean',
  null: (value: unknown): boolean => value === null,
  array: (value: unknown): boolean => Array.isArray(value),
  object: (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value),
  blob: (value: unknown): boolean => isFile(value) || 'uri' in Object(value),
};

/** A value that a call needs. */
export interface Need {
  /** The part of the input that holds it. Without one, it is a key of a flat call's data. */
  in?: Exclude<keyof ApiInput, 'contentType'>;
  /** Without one, the need is for the whole part. */
  name?: string;
  /** Without them, any value will do. */
  is?: (keyof typeof kinds)[];
  optional?: boolean;
}

/** The messages with which a check fails. */
export interface CheckMessages {
  missingArgument: string;
  wrongType: string;
}

function faultOf({ in: part, name, is, optional }: Need, input: ApiInput): keyof CheckMessages | undefined {
  const holders = part ? [input[part]] : [input.query, input.body, input.path];
  // An optional body may be left out, and one that is already written cannot be looked into.
  const isOpaque = Object.prototype.toString.call(input.body) !== '[object Object]';
  if (part === 'body' && name !== undefined && isOpaque) return undefined;
  const values = name === undefined ? holders : holders.map((holder) => fieldOf(holder, name));
  const value = values.find((found) => found !== undefined);
  if (value === undefined) return optional ? undefined : 'missingArgument';
  return !is || is.some((kind) => kinds[kind](value)) ? undefined : 'wrongType';
}

/** Makes steps that fail a call at the first need that it does not meet, before anything is sent. */
export function argumentChecks(messages: CheckMessages): (needs: Need[]) => ApiStep {
  return (needs) => async (call, next) => {
    for (const need of needs) {
      const fault = faultOf(need, call.input);
      if (!fault) continue;
      const place = need.name === undefined ? need.in : `${need.in}.${need.name}`;
      throw new Error(need.in ? `${messages[fault]}: ${place}` : messages[fault]);
    }
    return next(call);
  };
}
