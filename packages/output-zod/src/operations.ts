import type { Operation, ParameterLocation, Property, Type } from '@tapweave/core';
import { type Body, inputType, type Reply, type Resolve, stringLiteral, valueKey } from '@tapweave/typescript';
import { withCoercion, withWireNames } from './coercion.js';
import type { Context, Schema } from './context.js';
import { defaultOf } from './defaults.js';
import { listText, objectText } from './layout.js';
import type { OperationExports } from './names.js';
import type { ZodOptions } from './options.js';

const places = new Map<string, ParameterLocation>([
  ['path', 'path'],
  ['query', 'query'],
  ['headers', 'header'],
  ['cookies', 'cookie'],
]);

/** The type with room for keys that it does not name, whatever the option `unknownKeys` says. */
function withOtherKeys(type: Type): Type {
  return type.kind === 'object' && !type.additional ? { ...type, additional: { kind: 'unknown' } } : type;
}

/** A part of the input that holds parameters, as the options want it. */
function prepareGroup(given: Property, operation: Operation, context: Context): Property {
  const place = places.get(given.name);
  const parameters = operation.parameters.filter((parameter) => parameter.in === place);
  if (parameters.length === 0 || given.type.kind !== 'object') return given;
  const { properties } = given.type;
  const group = { ...given };
  // Every request has headers and cookies that no description lists.
  if (context.unknownKeys === 'refuse' && (place === 'header' || place === 'cookie')) {
    group.type = withOtherKeys(group.type);
  }
  if (context.defaults && properties.some((property) => defaultOf(property, context) !== undefined)) {
    group.docs = { default: {} };
  }
  if (!context.coerce) return group;
  context.wrappers.set(group, (schema) => withWireNames(schema, parameters, context));
  for (const property of properties) {
    const parameter = parameters.find(({ name }) => name === property.name);
    if (parameter) context.wrappers.set(property, (schema) => withCoercion(schema, parameter, context));
  }
  return group;
}

function prepareInput(type: Type, operation: Operation, context: Context): Type {
  if (type.kind === 'intersection') {
    return { ...type, members: type.members.map((member) => prepareInput(member, operation, context)) };
  }
  if (type.kind !== 'object') return type;
  const isPlain = !context.coerce && !context.defaults && context.unknownKeys === 'keep';
  const properties = isPlain ? type.properties : type.properties.map((part) => prepareGroup(part, operation, context));
  return { kind: 'object', properties };
}

/** The schema of a call's first argument. */
export function printInput(operation: Operation, resolve: Resolve, context: Context): Schema {
  const type = prepareInput(inputType(operation, resolve), operation, context);
  // A flat call sends all of its data, also where no parameter is described.
  return (operation.flat ? context.loose() : context).print(type);
}

function printBody({ form, type }: Body, context: Context): string {
  if (form !== 'events' && form !== 'jsonLines') return context.print(type).text;
  // An event may have an id and a name that its schema leaves out.
  return context.call('streamOf', context.print(form === 'events' ? withOtherKeys(type) : type).text);
}

function printData({ usual, type }: Reply, context: Context): string {
  const distinct = [...new Set(usual.map((body) => printBody(body, context)))];
  return distinct.length > 1 ? `z.union(${listText(distinct)})` : (distinct[0] ?? context.print(type).text);
}

const isOneStatus = (status: string): boolean => /^[1-9]\d\d$/.test(status);

/** An object with the schema of each reply's data, keyed like the operation's `Responses` type. */
export function printReplies(replies: Reply[], context: Context): string {
  const entries = replies.map((reply) => {
    const { status } = reply.response;
    return `${isOneStatus(status) ? status : valueKey(status)}: ${printData(reply, context)}`;
  });
  return objectText(entries.length > 0 ? entries : ['default: z.unknown()']);
}

function replyRules(replies: Reply[], { defaults, unknownKeys }: ZodOptions): string[] {
  const entries: string[] = [];
  const success = replies.find(({ standsIn }) => standsIn)?.response.status;
  if (success && isOneStatus(success)) entries.push(`success: ${success}`);
  const successes = replies.filter(({ isSuccess }) => isSuccess);
  if (successes.length > 1 && successes.some(({ usual }) => usual.length === 0)) entries.push('mayBeEmpty: true');
  const others = replies.flatMap((reply) => reply.others.map(({ content }) => stringLiteral(content.mediaType)));
  if (others.length > 0) entries.push(`alternatives: ${listText([...new Set(others)])}`);
  if (defaults || unknownKeys === 'strip') entries.push('parsed: true');
  return entries;
}

/** The arguments of the `validation` helper. */
export function printValidation(exports: OperationExports, replies: Reply[], options: ZodOptions): string {
  const { validate } = options;
  const entries = validate === 'replies' ? [] : [`input: ${exports.input}`];
  if (validate !== 'replies' && exports.operation.flat) entries.push('flat: true');
  if (validate !== 'requests') entries.push(`replies: ${exports.replies}`, ...replyRules(replies, options));
  return `${stringLiteral(exports.function)}, ${objectText(entries)}`;
}
