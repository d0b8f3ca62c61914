import type { Operation, OperationResponse } from '@tapweave/core';
import { inputType, type Resolve, replyBodies, stringLiteral, valueKey } from '@tapweave/typescript';
import type { Context, Schema } from './context.js';
import { listText, objectText } from './layout.js';
import type { OperationExports } from './names.js';
import type { ZodOptions } from './options.js';

/** The schema of a call's first argument. */
export function printInput(operation: Operation, resolve: Resolve, context: Context): Schema {
  const type = inputType(operation, resolve);
  // The client takes more than the type names, such as a flat call's data where no parameter is described.
  return context.print(type.kind === 'object' ? { kind: 'object', properties: type.properties } : type);
}

function printData(response: OperationResponse, resolve: Resolve, context: Context): string {
  const schemas = replyBodies(response, resolve).usual.map(({ form, type }) => {
    const { text } = context.print(type);
    return form === 'events' || form === 'jsonLines' ? context.call('streamOf', text) : text;
  });
  const distinct = [...new Set(schemas)];
  return distinct.length > 1 ? `z.union(${listText(distinct)})` : (distinct[0] ?? 'z.undefined()');
}

/** An object with the schema of each reply's data, keyed like the operation's `Responses` type. */
export function printReplies({ method, responses }: Operation, resolve: Resolve, context: Context): string {
  const entries = responses.map((response) => {
    const key = /^[1-9]\d\d$/.test(response.status) ? response.status : valueKey(response.status);
    return `${key}: ${method === 'HEAD' ? 'z.undefined()' : printData(response, resolve, context)}`;
  });
  return objectText(entries.length > 0 ? entries : ['default: z.unknown()']);
}

/** The arguments of the `validation` helper. */
export function printValidation(exports: OperationExports, { validate }: ZodOptions, resolve: Resolve): string {
  const entries = validate === 'replies' ? [] : [`input: ${exports.input}`];
  if (validate !== 'replies' && exports.operation.flat) entries.push('flat: true');
  if (validate !== 'requests') {
    entries.push(`replies: ${exports.replies}`);
    const others = exports.operation.responses.flatMap((response) => replyBodies(response, resolve).others);
    const mediaTypes = new Set(others.map(({ content }) => stringLiteral(content.mediaType)));
    if (mediaTypes.size > 0) entries.push(`alternatives: ${listText([...mediaTypes])}`);
  }
  return `${stringLiteral(exports.function)}, ${objectText(entries)}`;
}
