import type { Model, Operation, Symbols } from '@tapweave/core';
import { createNamer, type Namer, nameModel, pascalCase } from '@tapweave/typescript';
import type { ZodOptions } from './options.js';

export const zodFile = 'zod.ts';

/** The exports for one operation. A request that the API sends has only `input`. */
export interface OperationExports {
  operation: Operation;
  /** The name of the client's function. */
  function: string;
  input: string;
  replies?: string;
  step?: string;
}

/** The exports of `zod.ts`. */
export interface Exports {
  declarations: Map<string, string>;
  operations: OperationExports[];
  namer: Namer;
}

const withCallbacks = (operation: Operation): Operation[] => [
  operation,
  ...(operation.callbacks ?? []).flatMap(withCallbacks),
];

/** Names the exports of `zod.ts`, and publishes them. A client takes a published step into its operation. */
export function declareExports(model: Model, symbols: Symbols, { validate = 'none' }: ZodOptions): Exports {
  const types = nameModel(model);
  const namer = createNamer();
  const claim = (of: 'declaration' | 'operation', id: string, role: string, wanted: string): string => {
    const name = namer.claim(wanted);
    symbols.set({ of, id, role }, { name, file: zodFile });
    return name;
  };
  const declarations = new Map(
    Array.from(types.declarations, ([id, name]) => [id, claim('declaration', id, 'schema', `${name}Schema`)]),
  );
  const called = new Set(model.operations);
  const operations = [...model.operations, ...model.webhooks].flatMap(withCallbacks).flatMap((operation) => {
    const { id } = operation;
    const names = types.operations.get(id);
    if (!names) return [];
    const input = claim('operation', id, 'inputSchema', `${names.input}Schema`);
    const exports: OperationExports = { operation, function: names.function, input };
    if (!called.has(operation)) return exports;
    const stem = pascalCase(names.function);
    exports.replies = claim('operation', id, 'responseSchemas', `${stem}ResponseSchemas`);
    if (validate !== 'none') exports.step = claim('operation', id, 'step', `validate${stem}`);
    return exports;
  });
  return { declarations, operations, namer };
}
