import type { OutputFile, Type } from '@tapweave/core';
import { declaredType, type Resolve } from '../printing/declarations.js';
import { valueLiteral } from '../printing/escape.js';
import { printBraces, printFile, printList } from '../printing/layout.js';
import type { Reply } from '../typings/replies.js';
import { otherTypes, visitLeaves } from './dated-types.js';
import { printEntry } from './entries.js';
import { printByStatus } from './reply-format.js';
import { type ClientScope, type FileScope, openFile, pure } from './scope.js';

const datesFile = 'dates.ts';

/** The keys that tell an object from others: those with listed values, and those that are required. */
function marksOf(type: Type, resolve: Resolve, depth = 0): [string, string][] {
  const found = resolve(type);
  if (found.kind === 'intersection' && depth < 8)
    return found.members.flatMap((member) => marksOf(member, resolve, depth + 1));
  if (found.kind !== 'object') return [];
  return found.properties.flatMap(({ name, type: value, required }): [string, string][] => {
    const resolved = resolve(value);
    const members = resolved.kind === 'union' ? resolved.members : [resolved];
    const values = members.flatMap((member) => (member.kind === 'literal' ? valueLiteral(member.value) : []));
    if (values.length < members.length) return required ? [[name, '[]']] : [];
    return [[name, `[${(required ? values : [...values, 'undefined']).join(', ')}]`]];
  });
}

function printAll(shapes: (string | undefined)[], indent: string): string | undefined {
  const found = [...new Set(shapes.filter((shape) => shape !== undefined))];
  return found.length > 1 ? printList(found, indent) : found[0];
}

function printPlaces(listed: [string, Type][], others: Type[], scope: FileScope, indent: string): string | undefined {
  const inner = `${indent}  `;
  const rest = printAll(
    others.map((type) => printShape(type, scope, inner)),
    inner,
  );
  const at = listed.flatMap(([key, type]) => {
    const shape = printShape(type, scope, `${inner}  `) ?? (rest && 'null');
    return shape ? printEntry(key, shape) : [];
  });
  const entries = at.length > 0 ? [`at: ${printBraces(at, inner)}`] : [];
  if (rest) entries.push(`others: ${rest}`);
  return entries.length > 0 ? printBraces(entries, indent) : undefined;
}

/** A member's dates are converted only in values that bear its marks, as another may have text in their place. */
function printAlternative(member: Type, scope: FileScope, indent: string): string | undefined {
  const shape = printShape(member, scope, `${indent}  `);
  const marks = shape ? [...new Map(marksOf(member, scope.resolve))] : [];
  if (marks.length === 0) return shape;
  const when = printBraces(
    marks.map(([key, values]) => printEntry(key, values)),
    `${indent}  `,
  );
  return printBraces([`when: ${when}`, `is: ${shape}`], indent);
}

function printShape(type: Type, scope: FileScope, indent: string): string | undefined {
  switch (type.kind) {
    case 'date':
      return "'date'";
    case 'reference': {
      const name = scope.dates.shapes().get(type.id);
      return name && scope.imports.value({ name, file: datesFile });
    }
    case 'array':
      return printPlaces([], [type.items], scope, indent);
    case 'map':
      return printPlaces([], [type.values], scope, indent);
    case 'object':
      return printPlaces(
        type.properties.map((property) => [property.name, property.type]),
        otherTypes(type),
        scope,
        indent,
      );
    case 'tuple':
      return printPlaces(
        type.items.map((item, index) => [String(index), item]),
        type.rest ? [type.rest] : [],
        scope,
        indent,
      );
    case 'union':
    case 'intersection': {
      const members = type.members.filter((member) => member.kind !== 'literal');
      const print = type.kind === 'union' && members.length > 1 ? printAlternative : printShape;
      return printAll(
        members.map((member) => print(member, scope, indent)),
        indent,
      );
    }
    default:
      return undefined;
  }
}

/** The step that converts the dates of an operation's replies, if they have any. Print their types first. */
export function printDatesStep(replies: Reply[], scope: FileScope): string | undefined {
  if (!scope.dates.wasPrinted()) return undefined;
  let found = false;
  const visit = (leaf: Type): void => {
    found ||= leaf.kind !== 'reference' || scope.dates.shapes().has(leaf.id);
  };
  for (const { usual, others } of replies) for (const { type } of usual.concat(others)) visitLeaves(type, visit);
  if (!found) return undefined;
  const shapes = replies.map(({ usual, others }) =>
    printShape({ kind: 'intersection', members: usual.concat(others).map(({ type }) => type) }, scope, '      '),
  );
  return `${pure}${scope.runtime('dates', 'reviveDates')}(${printByStatus(replies, shapes, '[]', '    ')})`;
}

/** The file with the shapes of the declarations, if any holds a date. */
export function printDatesFile(client: ClientScope): OutputFile[] {
  if (client.dates.shapes().size === 0) return [];
  const scope = openFile(datesFile, client);
  const shapeType = scope.runtimeType('dates', 'DateShape');
  const sections = client.model.declarations.flatMap((declaration) => {
    const name = client.dates.shapes().get(declaration.id);
    if (!name) return [];
    const shape = printShape(declaredType(declaration), scope, '') ?? '[]';
    return `export const ${name}: ${shapeType} = () => ${shape.startsWith('{') ? `(${shape})` : shape};\n`;
  });
  return [{ path: datesFile, text: printFile([scope.imports.print(), ...sections]) }];
}
