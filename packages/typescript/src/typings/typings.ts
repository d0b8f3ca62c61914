import type { Declaration, Model, Operation, OutputFile, Symbols } from '@tapweave/core';
import { createResolver, printDeclaration, type Resolve } from '../printing/declarations.js';
import { buildFile } from '../printing/layout.js';
import { type ModelNames, nameModel } from '../printing/model-names.js';
import type { TypeContext } from '../printing/types.js';
import { nameFlatCalls } from './flat-names.js';
import { printFlatDeclaration } from './flat-types.js';
import { incomingOperations, namesOf, printOperationTypes } from './operation-types.js';

/** The context of the file that holds the model's declarations. One that has a scope is out of its reach. */
export function localTypes({ declarations, namer }: ModelNames, resolve: Resolve): TypeContext {
  return { reference: (id) => declarations.get(id) ?? 'unknown', shadows: namer.has, resolve };
}

/** Publishes the names of the declarations without a scope and of the operations' types, and gives their printer. */
export function prepareTypings(model: Model, file: string, symbols: Symbols): () => OutputFile {
  const names = nameModel(model);
  const operations = [...model.operations, ...incomingOperations(model)];
  for (const [id, name] of names.declarations) symbols.set({ of: 'declaration', id, role: 'type' }, { name, file });
  for (const operation of operations) {
    for (const role of ['input', 'responses'] as const) {
      symbols.set({ of: 'operation', id: operation.id, role }, { name: namesOf(operation, names)[role], file });
    }
  }
  const flatNames = nameFlatCalls(model, names);
  return () => {
    const resolve = createResolver(model);
    const scope = { names, resolve, types: localTypes(names, resolve) };
    const print = (node: Declaration | Operation): string => {
      if (!('method' in node)) return printDeclaration(node, scope.types.reference(node.id), scope.types);
      const flatName = flatNames.get(node.id);
      const flat = flatName === undefined ? '' : `${printFlatDeclaration(node, flatName, scope)}\n`;
      return flat + printOperationTypes(node, scope, true).text;
    };
    const nodes = [...model.declarations.filter(({ id }) => names.declarations.has(id)), ...operations];
    return buildFile(file, nodes, print, () => (nodes.length > 0 ? '' : 'export {};\n'));
  };
}
