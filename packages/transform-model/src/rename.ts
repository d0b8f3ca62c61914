import type { Declaration, Model, Operation, Report, Tag } from '@tapweave/core';
import { camelCase, pascalCase } from '@tapweave/typescript';
import { declarationNames, namePattern, operationNames, unmatched } from './patterns.js';
import { problems } from './problems.js';

/**
 * New names by old ones, or a function that gives a new name or nothing.
 * Each `*` in a key stands for any text, which the `*` in the same position of the value repeats.
 */
export type Renaming<Node> = Record<string, string> | ((name: string, node: Node) => string | undefined);

/** What to rename. */
export interface RenameOptions {
  operations?: Renaming<Operation>;
  /** The groups of operations. Tags that get the same name become one. */
  tags?: Renaming<Tag>;
  types?: Renaming<Declaration>;
}

interface Named {
  name: string;
  originalName?: string;
  derived?: true;
}

/** The new name of each node that gets one. An exact key wins over those with a `*`, and among those the first. */
function newNames<Node extends Named>(
  nodes: Node[],
  namesOf: (node: Node) => string[],
  renaming: Renaming<Node>,
  { option, report }: { option: string; report: Report },
): Map<Node, string> {
  const entries = new Map(typeof renaming === 'function' ? [] : Object.entries(renaming));
  const wildcards = [...entries.keys()]
    .filter((key) => key.includes('*'))
    .map((key) => [key, namePattern(key)] as const);
  const unused = new Set(entries.keys());
  const lookUp = (names: string[]): string | undefined => {
    const exact = names.find((name) => entries.has(name));
    if (exact !== undefined) {
      unused.delete(exact);
      return entries.get(exact);
    }
    for (const [key, pattern] of wildcards) {
      const pieces = names.map((name) => pattern.exec(name)?.slice(1)).find(Boolean);
      if (!pieces) continue;
      unused.delete(key);
      return entries.get(key)?.replace(/\*+/g, () => pieces.shift() ?? '');
    }
    return undefined;
  };
  const result = new Map<Node, string>();
  for (const node of nodes) {
    const name: unknown = typeof renaming === 'function' ? renaming(node.name, node) : lookUp(namesOf(node));
    if (name === undefined || name === node.name) continue;
    if (typeof name === 'string' && name !== '') result.set(node, name);
    else report(problems['bad-name']({ option, from: node.name }));
  }
  for (const key of unused) report(unmatched(option, key, nodes.flatMap(namesOf)));
  return result;
}

function renamed<Node extends Named>(node: Node, name: string | undefined): Node {
  if (name === undefined) return node;
  const { derived: _, ...chosen } = node;
  return { ...chosen, name, originalName: node.originalName ?? node.name } as Node;
}

function reportClashes<Node extends Named>(
  nodes: Node[],
  names: Map<Node, string>,
  identifierOf: (name: string, node: Node) => string,
  { option, report }: { option: string; report: Report },
): void {
  const counts = new Map<string, number>();
  for (const node of nodes) {
    if (node.derived && !names.has(node)) continue;
    const identifier = identifierOf(names.get(node) ?? node.name, node);
    counts.set(identifier, (counts.get(identifier) ?? 0) + 1);
  }
  for (const [node, to] of names) {
    if (counts.get(identifierOf(to, node)) !== 1) report(problems['name-clash']({ option, from: node.name, to }));
  }
}

function renameOperations(model: Model, renaming: Renaming<Operation>, report: Report): Model {
  const context = { option: 'rename.operations', report };
  const names = newNames([...model.operations, ...model.webhooks], operationNames, renaming, context);
  const calls = new Map([...names].filter(([operation]) => !model.webhooks.includes(operation)));
  reportClashes(model.operations, calls, (name) => camelCase(name), context);
  const rename = (operation: Operation): Operation => renamed(operation, names.get(operation));
  return { ...model, operations: model.operations.map(rename), webhooks: model.webhooks.map(rename) };
}

function renameTags(model: Model, renaming: Renaming<Tag>, report: Report): Model {
  const tags = new Map(model.tags.map((tag) => [tag.name, tag]));
  for (const name of [...model.operations, ...model.webhooks].flatMap((operation) => operation.tags)) {
    if (!tags.has(name)) tags.set(name, { name });
  }
  const names = newNames([...tags.values()], ({ name }) => [name], renaming, { option: 'rename.tags', report });
  const byOldName = new Map([...names].map(([{ name: from }, to]) => [from, to]));
  const retag = (operation: Operation): Operation => ({
    ...operation,
    tags: [...new Set(operation.tags.map((tag) => byOldName.get(tag) ?? tag))],
  });
  const declared = new Map<string, Tag>();
  for (const tag of model.tags.map((tag) => renamed(tag, names.get(tag)))) {
    if (!declared.has(tag.name)) declared.set(tag.name, tag);
  }
  const { operations, webhooks } = model;
  return { ...model, tags: [...declared.values()], operations: operations.map(retag), webhooks: webhooks.map(retag) };
}

function renameTypes(model: Model, renaming: Renaming<Declaration>, report: Report): Model {
  const context = { option: 'rename.types', report };
  // What a library exports at run time has the name that it has.
  const free = model.declarations.filter(({ kind, scope }) => !scope || kind === 'alias' || kind === 'interface');
  const names = newNames(free, declarationNames, renaming, context);
  const identifierOf = (name: string, { scope }: Declaration): string =>
    scope ? JSON.stringify([scope.module, scope.namespace, name]) : pascalCase(name);
  reportClashes(model.declarations, names, identifierOf, context);
  const changes = new Map([...names].map(([{ id, name: from }, to]) => [id, { from, to }]));
  const declarations = model.declarations.map((declaration) => {
    const base = declaration.requestShapeOf === undefined ? undefined : changes.get(declaration.requestShapeOf);
    if (!base || names.has(declaration)) return renamed(declaration, names.get(declaration));
    const { name, originalName = name } = declaration;
    return { ...declaration, name: name.replace(base.from, () => base.to), originalName };
  });
  return { ...model, declarations };
}

/** Renames operations, tags and types. Ids stay, and so do all references. */
export function renameInModel(model: Model, { operations, tags, types }: RenameOptions, report: Report): Model {
  let result = model;
  if (operations) result = renameOperations(result, operations, report);
  if (tags) result = renameTags(result, tags, report);
  return types ? renameTypes(result, types, report) : result;
}
