import type { Declaration, Model, Operation } from '@tapweave/core';
import { camelCase, pascalCase } from '@tapweave/typescript';
import { findFrameworks } from './frameworks.js';
import { followRenames, planOperations, planWebhooks } from './operations/operation-names.js';
import { mergeEqualTypes } from './types/merge-equal.js';
import { planTypes } from './types/type-names.js';

/** Merges equal types and chooses the tidy names, but renames nothing, so that other transforms can use either name. */
export function planNames(model: Model): Model {
  const frameworks = findFrameworks(model);
  const merged = mergeEqualTypes(model);
  const planned = { ...merged, operations: planOperations(merged, frameworks), webhooks: planWebhooks(merged) };
  return { ...planned, declarations: planTypes(planned, frameworks) };
}

/** A name that the user chose stays, and a planned one gives way to it. */
function applyTo<Node extends Operation | Declaration>(nodes: Node[], spell: (name: string) => string): Node[] {
  const chosen = new Set(nodes.filter((node) => node.originalName !== undefined).map(({ name }) => spell(name)));
  return nodes.map((node) => {
    const { plannedName, ...rest } = node;
    if (plannedName === undefined) return node;
    if (node.originalName !== undefined) return rest as Node;
    if (chosen.has(plannedName)) return { ...rest, derived: true } as Node;
    return (plannedName === node.name ? rest : { ...rest, name: plannedName, originalName: node.name }) as Node;
  });
}

/** A title that became the name says nothing more. */
function withoutRepeatedTitle(declaration: Declaration): Declaration {
  const { summary, ...docs } = declaration.docs ?? {};
  const isRepeated = declaration.originalName !== undefined && pascalCase(summary ?? '') === declaration.name;
  return isRepeated ? { ...declaration, docs } : declaration;
}

/** Gives each node its planned name. */
export function applyNames(model: Model): Model {
  return {
    ...model,
    operations: applyTo(model.operations.map(followRenames), camelCase),
    webhooks: applyTo(model.webhooks, camelCase),
    declarations: applyTo(model.declarations, pascalCase).map(withoutRepeatedTitle),
  };
}
