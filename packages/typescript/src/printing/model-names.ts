import type { Declaration, Model, Operation } from '@tapweave/core';
import { camelCase, createNamer, type Namer, pascalCase } from './identifiers.js';

/** The exports that belong to one operation. Webhooks and callbacks have only the types. */
export interface OperationNames {
  function: string;
  input: string;
  responses: string;
}

/** The identifiers of a model, which are the same in every TypeScript output. */
export interface ModelNames {
  /** By id, for the declarations without a scope. */
  declarations: Map<string, string>;
  /** By id, for operations, webhooks and callbacks. */
  operations: Map<string, OperationNames>;
  /** Holds all of the above, and hands out further names beside them. */
  namer: Namer;
}

/** What every client exports under a name that nothing from a description can take. */
const fixedExports = ['ApiError', 'createClient', 'defaultClient'];

type Named = Declaration | Operation;

/** Those that are already spelt right choose first, then the source's other names, then the derived ones. */
function claimAll(nodes: Named[], spell: (name: string) => string, namer: Namer): Map<string, string> {
  const names = new Map<string, string>();
  let wishes = nodes.map((node) => ({ node, wanted: spell(node.name) }));
  const grant = (mayChoose: (node: Named, wanted: string) => boolean): void => {
    wishes = wishes.filter(({ node, wanted }) => {
      if (!mayChoose(node, wanted)) return true;
      if (!names.has(node.id)) names.set(node.id, namer.claim(wanted));
      return false;
    });
  };
  grant((node, wanted) => !node.derived && wanted === node.name && !namer.has(wanted));
  grant((node, wanted) => !node.derived && !namer.has(wanted));
  grant((node) => !node.derived);
  grant(() => true);
  return names;
}

/** Names the declarations and operations of a model. */
export function nameModel(model: Model): ModelNames {
  const namer = createNamer(fixedExports);
  const exported = model.declarations.filter((declaration) => !declaration.scope);
  const declarations = claimAll(exported, (name) => pascalCase(name) || 'Unnamed', namer);
  const functions = claimAll(model.operations, (name) => camelCase(name) || 'unnamed', namer);
  const operations = new Map<string, OperationNames>();
  const nameIncoming = (operation: Operation, owner: string, kind: string): void => {
    const stem = owner + pascalCase(operation.name);
    const base = stem.endsWith(kind) ? stem : stem + kind;
    const input = namer.claim(`${base}Request`);
    operations.set(operation.id, { function: camelCase(base), input, responses: namer.claim(`${base}Responses`) });
    for (const callback of operation.callbacks ?? []) nameIncoming(callback, stem, 'Callback');
  };
  for (const operation of model.operations) {
    const name = functions.get(operation.id) ?? '';
    const stem = pascalCase(name);
    // A tidy `createUser` often meets a schema `CreateUserInput`, and a number would not tell the two apart.
    const input = namer.claim(stem + (operation.member && namer.has(`${stem}Input`) ? 'CallInput' : 'Input'));
    operations.set(operation.id, { function: name, input, responses: namer.claim(`${stem}Responses`) });
    for (const callback of operation.callbacks ?? []) nameIncoming(callback, callback.derived ? stem : '', 'Callback');
  }
  for (const webhook of model.webhooks) nameIncoming(webhook, '', 'Webhook');
  return { declarations, operations, namer };
}
