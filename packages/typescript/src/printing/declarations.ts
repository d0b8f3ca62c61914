import type { Declaration, Docs, EnumDeclaration, EnumMember, Model, Type } from '@tapweave/core';
import { printDocs } from './docs.js';
import { valueKey, valueLiteral } from './escape.js';
import { createNamer, pascalCase } from './identifiers.js';
import { printAnnotation, printType, printTypeParameters, type TypeContext } from './types.js';

/** With `const`, an enum is also an object of its values, beside the union. */
export type EnumStyle = 'union' | 'const';

/** The type that a declaration stands for as data. Classes and the like are `unknown`. */
export function declaredType(declaration: Declaration): Type {
  if (declaration.kind === 'alias') return declaration.type;
  if (declaration.kind !== 'enum') return { kind: 'unknown' };
  return { kind: 'union', members: declaration.members.map(({ value, docs }) => ({ kind: 'literal', value, docs })) };
}

/** Follows references until a type is something else. A dangling or circular one is `unknown`. */
export type Resolve = (type: Type) => Type;

/** Makes the function that follows the references of a model. */
export function createResolver(model: Model): Resolve {
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  return (type) => {
    let found = type;
    for (let steps = 0; found.kind === 'reference'; steps++) {
      const declaration = byId.get(found.id);
      if (!declaration || steps > byId.size) return { kind: 'unknown' };
      found = declaredType(declaration);
    }
    return found;
  };
}

function printAlias(name: string, type: Type, context: TypeContext, docs?: Docs): string {
  return `${printDocs(docs)}export type ${name} =${printAnnotation(type, context)};\n`;
}

/** Exports a type under a name: as an interface if it is an object, else as an alias. */
export function printNamedType(name: string, type: Type, context: TypeContext, docs?: Docs): string {
  return type.kind === 'object' && type.properties.length > 0 && !type.wide
    ? `${printDocs(docs)}export interface ${name} ${printType(type, context)}\n`
    : printAlias(name, type, context, docs);
}

function memberName({ name, value }: EnumMember): string {
  if (name) return name;
  const text = String(value);
  const word = pascalCase(text === text.toUpperCase() ? text.toLowerCase() : text);
  return word ? (text.startsWith('-') ? 'Minus' : '') + word : 'Value';
}

function printEnumObject({ members, docs }: EnumDeclaration, name: string): string {
  const keys = createNamer();
  const entries = members
    .filter(({ value }) => value !== null && (typeof value !== 'number' || Number.isFinite(value)))
    .map((member) => {
      const key = valueKey(keys.claim(memberName(member)));
      return `${printDocs(member.docs, '  ')}  ${key}: ${valueLiteral(member.value)},\n`;
    });
  return `${printDocs(docs)}export const ${name} = {\n${entries.join('')}} as const;\n`;
}

/** How declarations are written. */
export interface DeclarationStyle {
  enums?: EnumStyle | undefined;
  /** Objects are interfaces. By default they are aliases, whose values can also stand for a free-form object. */
  interfaces?: boolean;
}

/** Exports a declaration as the data type that it stands for. */
export function printDeclaration(
  declaration: Declaration,
  name: string,
  context: TypeContext,
  { enums, interfaces }: DeclarationStyle = {},
): string {
  const type = declaredType(declaration);
  if (declaration.kind === 'enum' && enums === 'const') {
    return printEnumObject(declaration, name) + printAlias(name, type, context);
  }
  const parameters = declaration.kind === 'alias' ? printTypeParameters(declaration.typeParameters, context) : '';
  return (interfaces ? printNamedType : printAlias)(name + parameters, type, context, declaration.docs);
}
