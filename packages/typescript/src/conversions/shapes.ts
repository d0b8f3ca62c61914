import type { ObjectType, Property, TupleType, Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { printEntry } from '../printing/entries.js';
import { stringLiteral } from '../printing/escape.js';
import { printBraces, printList } from '../printing/layout.js';
import { marksOf, membersOf, printMarks, propertiesOf, tellingMarks } from './marks.js';
import { convertedUnder, otherTypes, type Survey } from './survey.js';

/** What a file needs to print shapes. */
export interface ShapeScope extends Survey {
  resolve: Resolve;
  /** Gives the file's name for a conversion of the runtime, or for the shape of a declaration. */
  use(name: string): string;
}

type Shape = string | undefined;

const isExact = (type: Type): boolean => type.kind === 'number' && type.exact !== undefined;
const isText = (type: Type): boolean => type.kind === 'string';
const isEmpty = (type: ObjectType): boolean =>
  type.properties.length === 0 && !type.patterns?.length && type.additional?.kind === 'never';

function printAll(shapes: Shape[], indent: string): Shape {
  const found = [...new Set(shapes.filter((shape) => shape !== undefined))];
  if (found.length < 2) return found[0];
  return printList(
    found.map((shape) => shape.replaceAll('\n', '\n  ')),
    indent,
  );
}

function printTable(entries: [key: string, value: Shape][], indent: string): Shape {
  const given = [...new Map(entries)].flatMap(([key, value]) => (value ? printEntry(key, value) : []));
  return given.length > 0 ? printBraces(given, indent) : undefined;
}

function printNames(properties: Property[], indent: string): Shape {
  const renamed = properties.filter(({ wireName }) => wireName !== undefined);
  return printTable(
    renamed.map(({ name, wireName = name }) => [wireName, stringLiteral(name)]),
    indent,
  );
}

function printObject(properties: Property[], rest: Type[], scope: ShapeScope, indent: string): Shape {
  const inner = `${indent}  `;
  const others = printUnion(rest, scope, inner);
  const at = properties.map(({ name, wireName = name, type }): [string, Shape] => [
    wireName,
    printShape(type, scope, `${inner}  `) ?? (others && 'null'),
  ]);
  return printTable(
    Object.entries({ names: printNames(properties, inner), at: printTable(at, inner), others }),
    indent,
  );
}

function printTuple({ items, rest }: TupleType, scope: ShapeScope, indent: string): Shape {
  const first = items.map((item) => printShape(item, scope, `${indent}    `) ?? 'null');
  const others = rest && printShape(rest, scope, `${indent}  `);
  if (!others && first.every((shape) => shape === 'null')) return undefined;
  return printTable(Object.entries({ positions: printList(first, `${indent}  `), items: others }), indent);
}

/** Where one member has an `int64` and another has text under the same key, digits in text have to stay text. */
function printTextPlaces(members: Type[], scope: ShapeScope, indent: string): Shape[] {
  if (!scope.kinds.has('int64')) return [];
  const keysWith = (member: Type, test: (type: Type) => boolean): string[] =>
    propertiesOf(member, scope.resolve)
      .filter(({ type }) => membersOf(type, scope.resolve).some(test))
      .map(({ name, wireName = name }) => wireName);
  const exact = new Set(members.flatMap((member) => keysWith(member, isExact)));
  return members.map((member) => {
    const keys = keysWith(member, isText).filter((key) => exact.has(key));
    const at = printTable(
      keys.map((key) => [key, scope.use('asText')]),
      `${indent}  `,
    );
    return at && printBraces([`at: ${at}`], indent);
  });
}

/** Members without a shape are listed too: a value that comes closest to one of them stays as it is. */
function printChoice(members: Type[], scope: ShapeScope, indent: string): Shape {
  if (members.length < 2) return members[0] && printShape(members[0], scope, indent);
  const inner = `${indent}      `;
  const own = members.map((member) => printShape(member, scope, inner));
  if (!own.some(Boolean)) return undefined;
  const texts = printTextPlaces(members, scope, inner);
  const marks = tellingMarks(members.map((member) => marksOf(member, scope.resolve)));
  const options = marks.map((found, index) => {
    const when = found.length > 0 ? printMarks(found, inner) : undefined;
    const is = printAll([own[index], texts[index]], inner);
    return printTable(Object.entries({ when, is }), `${indent}    `) ?? '{}';
  });
  const marked = marks.flat().flatMap((mark) => [mark, ...mark.inner].map(({ property }) => property));
  const oneOf = printList([...new Set(options)], `${indent}  `);
  return printTable(Object.entries({ names: printNames(marked, `${indent}  `), oneOf }), indent);
}

/** The members of a union, with those of the unions in it, since each has to be told from all the others. */
function spread(types: Type[], scope: ShapeScope, seen = new Set<Type>()): Type[] {
  return types.flatMap((type) => {
    const found = scope.resolve(type);
    if (seen.has(found)) return [];
    seen.add(found);
    return found.kind === 'union' ? spread(found.members, scope, seen) : type;
  });
}

function printUnion(given: Type[], scope: ShapeScope, indent: string): Shape {
  const types = given.filter(({ kind }) => kind !== 'literal');
  if (types.length < 2) return types[0] && printShape(types[0], scope, indent);
  const objects: Type[] = [];
  const lists: Type[] = [];
  const rest: Type[] = [];
  for (const member of spread(types, scope)) {
    const found = scope.resolve(member);
    // An object that can only be empty would come closest to any value that lacks a required key.
    if (found.kind === 'object' && isEmpty(found)) continue;
    const { kind } = found;
    (kind === 'array' ? lists : ['object', 'map', 'intersection'].includes(kind) ? objects : rest).push(member);
  }
  const scalars = rest.map(scope.resolve);
  // The items of several lists are one union. Named lists may hold themselves, so those stay references.
  const items = lists.flatMap((list) => (list.kind === 'array' ? list.items : []));
  const named = lists.filter(({ kind }) => kind !== 'array');
  const shapes = [
    scalars.some(isExact) && scalars.some(isText) ? scope.use('asText') : undefined,
    ...[...rest, ...named].map((member) => printShape(member, scope, indent)),
    printShape({ kind: 'array', items: { kind: 'union', members: items } }, scope, indent),
    printChoice(objects, scope, indent),
  ];
  return printAll(shapes, indent);
}

/** The code that says where the values of a type are converted, or nothing if none is. */
export function printShape(type: Type, scope: ShapeScope, indent = ''): Shape {
  switch (type.kind) {
    case 'date':
      return scope.use('asDate');
    case 'number':
      return type.exact && scope.use(type.exact === 'bigint' ? 'asBigInt' : 'asDigits');
    case 'reference': {
      const name = scope.shapes.get(type.id);
      return name && scope.use(name);
    }
    case 'array':
      return printTable([['items', printShape(type.items, scope, `${indent}  `)]], indent);
    case 'tuple':
      return printTuple(type, scope, indent);
    case 'map':
      return printObject([], [type.values], scope, indent);
    case 'object':
      return printObject(type.properties, otherTypes(type), scope, indent);
    case 'union':
      return type.members.length > 0 ? printUnion(type.members, scope, indent) : undefined;
    case 'intersection':
      return printAll(
        type.members.map((member) => printShape(member, scope, indent)),
        indent,
      );
    default: {
      const inner = convertedUnder(type, scope.kinds);
      return inner && printShape(inner, scope, indent);
    }
  }
}
