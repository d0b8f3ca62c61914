import type { Operation, Type } from '@tapweave/core';
import {
  type Conversions,
  type Imports,
  printBraces,
  type Resolve,
  repliesOf,
  requestBodies,
} from '@tapweave/typescript';
import { printStatus } from './handler.js';

/** The entries of a route that turn a request into the program's values, and its replies into the wire's. */
export function printConversions(
  operation: Operation,
  { conversions, imports, resolve }: { conversions: Conversions; imports: Imports; resolve: Resolve },
): string[] {
  function converter(helper: 'fromWire' | 'toWire', members: Type[]): string | undefined {
    const type: Type | undefined = members.length > 1 ? { kind: 'union', members } : members[0];
    const shape = type && conversions.shape(type, imports);
    return shape && `(value) => ${conversions.helper(helper, imports)}(value, ${shape.replaceAll('\n', '\n      ')})`;
  }

  const { parameters, body } = operation;
  const whole = parameters.find((parameter) => parameter.in === 'querystring')?.type;
  const properties = parameters.filter((parameter) => parameter.in === 'query');
  const query = converter('fromWire', [whole ?? { kind: 'object', properties }]);
  const given = (body ? requestBodies(body, resolve) : []).map(
    ({ form, type }): Type => (form === 'jsonLines' ? { kind: 'array', items: type } : type),
  );
  const read = converter('fromWire', given);
  const writers = repliesOf(operation, resolve).map(({ response, usual }) => ({
    status: printStatus(response.status),
    write: converter('toWire', usual[0] ? [usual[0].type] : []),
  }));
  const writes = writers.map(({ status, write }) => `${status}: ${write ?? 'null'}`);
  return [
    ...(query ? [`readQuery: ${query}`] : []),
    ...(read ? [`readBody: ${read}`] : []),
    ...(writers.some(({ write }) => write) ? [`writes: ${printBraces(writes, '    ')}`] : []),
  ];
}
