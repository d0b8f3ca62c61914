import {
  type Declaration,
  type Model,
  mapDeclarationTypes,
  mapModelTypes,
  type Report,
  type Type,
} from '@tapweave/core';
import { declaredType } from '@tapweave/typescript';
import { isInt64 } from './int64.js';
import { declarationNames, unmatched } from './patterns.js';
import { problems } from './problems.js';

/** Looks names up in a table from the config, and remembers them for the warnings about its unused keys. */
interface Lookup {
  find(names: string[]): string | undefined;
  reportUnused(): void;
}

function createLookup(table: Record<string, string>, option: string, report: Report): Lookup {
  const texts = new Map(Object.entries(table));
  const asked = new Set<string>();
  return {
    find(names) {
      for (const name of names) asked.add(name);
      return names.map((name) => texts.get(name)).find((text) => text !== undefined);
    },
    reportUnused() {
      for (const key of texts.keys()) if (!asked.has(key)) report(unmatched(option, key, asked));
    },
  };
}

function replaced(type: Type, text: string | undefined): Type {
  return text === undefined ? type : { kind: 'raw', text, replaces: type, ...(type.docs && { docs: type.docs }) };
}

function formatsOf(type: Type): string[] {
  if (type.kind === 'binary') return ['binary'];
  return (type.kind === 'string' || type.kind === 'number') && type.format !== undefined ? [type.format] : [];
}

/** Gives each value of a format the TypeScript type that the table has for it. */
export function mapFormats(model: Model, table: Record<string, string>, report: Report): Model {
  const lookup = createLookup(table, 'formats', report);
  const rounded = new Set<string>();
  const result = mapModelTypes(model, (type) => {
    const text = lookup.find(formatsOf(type));
    if (text !== undefined && type.kind === 'number' && !type.exact && type.format) rounded.add(type.format);
    return replaced(type, text);
  });
  for (const format of rounded) if (isInt64(format)) report(problems['int64-type-only']({ format }));
  lookup.reportUnused();
  return result;
}

function builtInNames(type: Type): string[] {
  switch (type.kind) {
    case 'number':
      if (type.exact) return [];
      return type.integer ? ['integer', 'number'] : ['number'];
    case 'string':
    case 'boolean':
    case 'unknown':
    case 'any':
      return [type.kind];
    case 'nonPrimitive':
      return ['object'];
    case 'external':
      return [type.name];
    default:
      return [];
  }
}

function aliasOf(declaration: Declaration, text: string): Declaration {
  if (declaration.kind === 'alias') return { ...declaration, type: replaced(declaration.type, text) };
  if (declaration.kind !== 'enum') return declaration;
  const { members: _, ...rest } = declaration;
  return { ...rest, kind: 'alias', type: replaced(declaredType(declaration), text) };
}

const original = (type: Type): Type => (type.kind === 'raw' ? (type.replaces ?? type) : type);

/** A class or interface can only extend a name, so it keeps those that it had. */
function withOriginalBases(declaration: Declaration): Declaration {
  if (declaration.kind === 'interface') return { ...declaration, extends: declaration.extends.map(original) };
  if (declaration.kind !== 'class') return declaration;
  const base = declaration.extends && { extends: original(declaration.extends) };
  return { ...declaration, ...base, implements: declaration.implements.map(original) };
}

/**
 * Replaces named, global and primitive types by TypeScript text. A type of the generated code keeps its name and
 * becomes an alias of the text. A library's type exists whatever the config says, so there its uses are replaced.
 */
export function mapTypes(model: Model, table: Record<string, string>, report: Report): Model {
  const lookup = createLookup(table, 'typeMap', report);
  const textsById = new Map<string, string>();
  const change = (type: Type): Type => {
    if (type.kind === 'operator' && type.operator === 'typeof') return { ...type, operand: original(type.operand) };
    return replaced(type, type.kind === 'reference' ? textsById.get(type.id) : lookup.find(builtInNames(type)));
  };
  const texts = model.declarations.map((declaration) => {
    const text = lookup.find(declarationNames(declaration));
    if (text !== undefined && declaration.scope) textsById.set(declaration.id, text);
    return declaration.scope ? undefined : text;
  });
  const declarations = model.declarations.map((declaration, index) => {
    const text = texts[index];
    return text === undefined
      ? withOriginalBases(mapDeclarationTypes(declaration, change))
      : aliasOf(declaration, text);
  });
  const result = { ...mapModelTypes({ ...model, declarations: [] }, change), declarations };
  lookup.reportUnused();
  return result;
}
