import type { Declaration, EnumMember, Type, UnionType } from '@tapweave/core';
import { declaredType, pascalCase, printType } from '@tapweave/typescript';
import type { Spot } from '../members.js';
import { claim, type Scope } from '../scope.js';
import { declareEnum, declareValues, enumerationOf, isTrueEnum } from './enums.js';
import { printIntersection } from './intersections.js';
import { printArray, printTuple } from './lists.js';
import { printMap, printObject } from './objects.js';
import { type Printed, tight, unionOf, unknown } from './printed.js';

/** The type that a declaration stands for, with the members of an enum. */
export function typeOf(declaration: Declaration): Type {
  const type = declaredType(declaration);
  return declaration.kind === 'enum' && type.kind === 'union' ? { ...type, enumeration: declaration.members } : type;
}

/** Gives a declaration an alias in the file, which references to it then use. */
export function aliasOf(declaration: Declaration, scope: Scope): string {
  const name = claim(`$${pascalCase(declaration.name)}`, scope);
  scope.references.set(declaration.id, name);
  return name;
}

function printReference(id: string, scope: Scope): string {
  const known = scope.references.get(id);
  if (known !== undefined) return known;
  const declaration = scope.declarations.get(id);
  if (!declaration) {
    scope.dangling++;
    return 'unknown';
  }
  const name = aliasOf(declaration, scope);
  scope.unprinted.push({ name, declaration });
  return name;
}

/** An alias for a part of another schema must have the very enum of that part, since enums are told apart by name. */
function printEnumName(members: EnumMember[], { source }: UnionType, { trail }: Spot, scope: Scope): string {
  const original = scope.enums.get(`at ${source}`);
  if (original !== undefined && trail.startsWith('/')) return original;
  const name = declareEnum(members, trail, scope);
  if (source !== undefined && original === undefined) scope.enums.set(`at ${source}`, name);
  return name;
}

/** Prints the members of a union with `print`, each at its own place. */
export function printUnion(type: UnionType, spot: Spot, scope: Scope, print = printed): Printed {
  const { enum: enums, enumValues } = scope.options;
  const values = enums || enumValues ? enumerationOf(type) : undefined;
  if (values && isTrueEnum(values, scope)) return tight(printEnumName(values, type, spot, scope));
  const keyword = type.exclusive ? 'oneOf' : type.inclusive ? 'anyOf' : undefined;
  const union = unionOf(
    type.members.map((member, index) =>
      print(member, keyword ? { trail: `${spot.trail}/${keyword}/${index}`, indent: spot.indent } : spot, scope),
    ),
  );
  if (values && enumValues && !spot.trail.startsWith('/')) declareValues(values, union.text, spot.trail, scope);
  return union;
}

/** The type as TypeScript. */
export function printed(type: Type, spot: Spot, scope: Scope): Printed {
  switch (type.kind) {
    case 'unknown':
      return unknown;
    case 'string':
      return type.implied ? unknown : tight('string');
    case 'number':
      if (type.exact) scope.sawConversion = true;
      return type.implied ? unknown : tight('number');
    case 'date':
      scope.sawConversion = true;
      return tight('string');
    case 'reference':
      return tight(printReference(type.id, scope));
    case 'object':
      return printObject(type, spot, scope);
    case 'map':
      return printMap(type, spot, scope);
    case 'array':
      return type.implied ? unknown : printArray(type, spot, scope);
    case 'tuple':
      return type.implied ? unknown : printTuple(type, spot, scope);
    case 'union':
      return printUnion(type, spot, scope);
    case 'intersection':
      return printIntersection(type, spot, scope);
    default: {
      const shadows = (name: string): boolean => scope.names.has(name);
      const text = printType(type, { reference: (id) => printReference(id, scope), shadows }, spot.indent);
      return tight(type.kind === 'literal' || /^[\w$.]+$/.test(text) ? text : `(${text})`);
    }
  }
}
