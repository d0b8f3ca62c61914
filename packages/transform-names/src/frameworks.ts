import type { Json, Model, ModelNode, Operation } from '@tapweave/core';
import { documentOf } from './words.js';

/** What shows only in a description as a whole. */
export interface Frameworks {
  isFastApi(node: ModelNode): boolean;
  isGrpc(node: ModelNode): boolean;
  /** Whether the operation's document has an operation of this name. */
  hasOperation(beside: Operation, name: string): boolean;
  /** The name that a rule at the root of the description gives an operation. */
  ruledName(operation: Operation): string | undefined;
}

/** The types that grpc-gateway adds to each description, under each of its naming strategies. */
export const grpcTypes = /^(?:google\.?)?(?:[pP]rotobuf\.?[A-Z]\w*|[rR]pc\.?Status)$|^runtime(?:Stream)?Error$/;

/** Speakeasy's list of `{ operationId, methodNameOverride }`, whose ids are patterns. */
function readRules(list: Json | undefined): [pattern: RegExp, name: string][] {
  return (Array.isArray(list) ? list : []).flatMap((rule): [RegExp, string][] => {
    if (typeof rule !== 'object' || rule === null || Array.isArray(rule)) return [];
    const { operationId, methodNameOverride } = rule;
    if (typeof operationId !== 'string' || typeof methodNameOverride !== 'string') return [];
    try {
      return [[new RegExp(operationId), methodNameOverride]];
    } catch {
      // A pattern in another language's syntax leaves the names as they are.
      return [];
    }
  });
}

/** Tells which framework wrote each document of a model. */
export function findFrameworks({ declarations, operations, extensions }: Model): Frameworks {
  const documentsWith = (pattern: RegExp): Set<string> =>
    new Set(declarations.filter(({ name }) => pattern.test(name)).map(documentOf));
  const fastApi = documentsWith(/^HTTPValidationError$/);
  const grpc = documentsWith(grpcTypes);
  const names = new Set(operations.map((operation) => `${documentOf(operation)}#${operation.name}`));
  const rules = readRules(extensions?.['x-speakeasy-name-override']);
  return {
    isFastApi: (node) => fastApi.has(documentOf(node)),
    isGrpc: (node) => grpc.has(documentOf(node)),
    hasOperation: (beside, name) => names.has(`${documentOf(beside)}#${name}`),
    ruledName: ({ name }) => rules.find(([pattern]) => pattern.test(name))?.[1],
  };
}
