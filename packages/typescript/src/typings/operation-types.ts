import type { Model, Operation } from '@tapweave/core';
import { printNamedType, type Resolve } from '../printing/declarations.js';
import type { ModelNames, OperationNames } from '../printing/model-names.js';
import type { TypeContext } from '../printing/types.js';
import { inputType } from './input-type.js';
import { alternativesType, printHeaders, printResponses, type Reply, repliesOf } from './replies.js';

/** What printing the types of operations needs. */
export interface OperationScope {
  names: ModelNames;
  resolve: Resolve;
  types: TypeContext;
}

/** The types of one operation. */
export interface OperationTypes {
  text: string;
  /** Their names: input and responses, then headers and alternatives where it has them. */
  names: [input: string, responses: string, headers: string | undefined, alternatives: string | undefined];
  replies: Reply[];
}

/** The names of an operation of the model that `names` was made for. */
export function namesOf(operation: Operation, names: ModelNames): OperationNames {
  const found = names.operations.get(operation.id);
  if (!found) throw new Error(`The operation ${operation.id} is not in the model`);
  return found;
}

/** Prints the types of an operation. `documented` puts its docs on its input, for want of a function. */
export function printOperationTypes(operation: Operation, scope: OperationScope, documented = false): OperationTypes {
  const { names, resolve, types } = scope;
  const { input, responses } = namesOf(operation, names);
  const claim = (suffix: string): string => names.namer.claim(responses.replace(/Responses\d*$/, suffix));
  const replies = repliesOf(operation, resolve);
  let text = printNamedType(input, inputType(operation, resolve), types, documented ? operation.docs : undefined);
  text += `\n${printResponses(responses, replies, types)}`;
  const headers = replies.some(({ response }) => response.headers.length > 0) ? claim('Headers') : undefined;
  if (headers) text += `\n${printHeaders(headers, replies, types, resolve)}`;
  const others = alternativesType(replies);
  const alternatives = others && claim('Alternatives');
  if (others && alternatives) text += `\n${printNamedType(alternatives, others, types)}`;
  return { text, names: [input, responses, headers, alternatives], replies };
}

/** The requests that the API sends to its users: its webhooks, and the callbacks of its operations. */
export function incomingOperations({ operations, webhooks }: Model): Operation[] {
  const callbacksOf = ({ callbacks = [] }: Operation): Operation[] =>
    callbacks.flatMap((callback) => [callback, ...callbacksOf(callback)]);
  return [...webhooks, ...[...operations, ...webhooks].flatMap(callbacksOf)];
}
