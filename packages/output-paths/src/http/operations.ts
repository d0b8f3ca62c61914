import type { Operation, Parameter } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { inside, isLeftOut, keyOf, ordered, printBlock, printMember, type Spot } from '../members.js';
import type { Scope } from '../scope.js';
import { messageKey, printBody, printResponse } from './messages.js';
import { printParameters } from './parameters.js';

const usualMethods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** The name that the source gives an operation, if it gives one that no earlier operation has. */
export function statedName({ derived, name, originalName }: Operation): string | undefined {
  return derived ? undefined : (originalName ?? name);
}

/** With a layout, a path parameter without a source is one that the input made up for a placeholder. */
function describedParameters({ parameters, route }: Operation, { options }: Scope): Parameter[] {
  if (route === undefined || options.generatePathParams) return parameters;
  return parameters.filter((parameter) => parameter.in !== 'path' || parameter.source !== undefined);
}

function printRequestBody({ body }: Operation, owner: Spot, scope: Scope): string {
  const spot = inside(owner, 'requestBody');
  const type = body ? (scope.shared.get(messageKey('requestBodies', body)) ?? printBody(body, spot, scope)) : 'never';
  return printMember(body?.required ? 'requestBody' : 'requestBody?', type, spot.indent, scope, body?.docs);
}

function printResponses({ responses }: Operation, owner: Spot, scope: Scope): string {
  const spot = inside(owner, 'responses');
  let members = '';
  for (const response of ordered(responses, ({ status }) => status, scope)) {
    const place = inside(spot, response.status);
    const shared = scope.shared.get(messageKey('responses', response));
    const type = shared ?? printResponse(response, place, scope);
    members += printMember(keyOf(response.status), type, place.indent, scope, shared ? undefined : response.docs);
  }
  return printMember('responses', members ? printBlock(members, spot.indent) : 'never', spot.indent, scope);
}

/** The type of an operation. One with a name goes into `operations`, and is referred to. */
export function printOperation(operation: Operation, given: Spot, scope: Scope): string {
  const key = statedName(operation)?.replaceAll('#', '/');
  const isNamed = key !== undefined && !scope.operationKeys.has(key);
  const spot = isNamed ? { trail: given.trail, indent: '  ' } : given;
  const members =
    printParameters(describedParameters(operation, scope), spot, scope) +
    printRequestBody(operation, spot, scope) +
    printResponses(operation, spot, scope);
  const type = printBlock(members, spot.indent);
  if (!isNamed) return type;
  scope.operationKeys.add(key);
  scope.operations.append(printMember(keyOf(key), type, spot.indent, scope));
  return `operations[${stringLiteral(key)}]`;
}

/** A path or webhook: its own parameters, and a key for each usual method and for any other that it has. */
export function printPathItem(parameters: Parameter[], operations: Operation[], spot: Spot, scope: Scope): string {
  const byMethod = new Map(operations.map((operation) => [operation.method.toLowerCase(), operation]));
  let members = printParameters(parameters, { trail: `${spot.trail}/parameters`, indent: spot.indent }, scope);
  for (const method of new Set([...usualMethods, ...byMethod.keys()])) {
    const operation = byMethod.get(method);
    const place = inside(spot, method);
    members +=
      operation && !isLeftOut(operation, scope)
        ? printMember(keyOf(method), printOperation(operation, place, scope), place.indent, scope, operation.docs)
        : printMember(`${keyOf(method)}?`, 'never', place.indent, scope);
  }
  return printBlock(members, spot.indent);
}
