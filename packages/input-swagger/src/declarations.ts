import type { Declaration, DeclarationNode, EnumMember, LiteralType, Type } from '@tapweave/core';
import type { NamedSchema } from './context.js';
import { describe } from './docs.js';
import { type Fields, isFields, textOf } from './fields.js';

function isPlainLiteral(type: Type): type is LiteralType {
  return type.kind === 'literal' && !type.checks;
}

/** What the extensions of several generators say about the value at `index` of an enum. */
function annotation(node: Fields, keys: string[], index: number, value: unknown): string | undefined {
  for (const key of keys) {
    const notes = node[key];
    if (Array.isArray(notes)) return textOf(notes[index]);
    if (isFields(notes) && Object.hasOwn(notes, String(value))) return textOf(notes[String(value)]);
  }
  return undefined;
}

export function enumMembers(literals: LiteralType[], node: Fields, listed: unknown[]): EnumMember[] {
  const indexes = new Map(listed.map((value, index) => [textOf(value), index]));
  const azure = isFields(node['x-ms-enum']) ? node['x-ms-enum'].values : undefined;
  const azureNotes = new Map(Array.isArray(azure) ? azure.filter(isFields).map((note) => [note.value, note]) : []);
  return literals.map(({ value }) => {
    const index = indexes.get(textOf(value)) ?? -1;
    const note = azureNotes.get(value);
    const name =
      annotation(node, ['x-enum-varnames', 'x-enumNames', 'x-enum-names'], index, value) ?? textOf(note?.name);
    const description =
      annotation(node, ['x-enum-descriptions', 'x-enumDescriptions'], index, value) ?? textOf(note?.description);
    return { ...(name && { name }), value, ...(description && { docs: { description } }) };
  });
}

export function declarationOf(schema: NamedSchema): Declaration {
  const { id, name, derived, requestShapeOf, listings, type, node, at, scope } = schema;
  const common: DeclarationNode = { id, name, source: at };
  if (derived) common.derived = true;
  if (requestShapeOf !== undefined) common.requestShapeOf = requestShapeOf;
  if (listings) common.listings = listings;
  if (!isFields(node)) return { kind: 'alias', ...common, type };
  describe(common, node);
  const members = type.kind === 'union' && !type.checks ? type.members : [type];
  return Array.isArray(node.enum) && !scope.run.asWritten && members.every(isPlainLiteral)
    ? { kind: 'enum', ...common, members: enumMembers(members, node, node.enum) }
    : { kind: 'alias', ...common, type };
}
