import type { Model } from '@tapweave/core';
import { declaredType } from '../printing/declarations.js';
import { printShape, type ShapeScope } from './shapes.js';
import type { ConversionKind } from './survey.js';

/** The part of the runtime that exports each name. */
export const conversionExports: ReadonlyMap<string, string> = new Map(
  Object.entries({
    conversion: ['fromWire', 'toWire', 'asText'],
    'date-conversion': ['asDate'],
    'int64-conversion': ['asBigInt', 'asDigits', 'parseJson', 'stringifyJson'],
  }).flatMap(([part, names]) => names.map((name): [string, string] => [name, part])),
);

/** The parts of the runtime that serve these conversions. */
export function conversionParts(kinds: ReadonlySet<ConversionKind>): string[] {
  const parts = ['conversion'];
  if (kinds.has('dates')) parts.push('date-conversion');
  if (kinds.has('int64')) parts.push('int64-conversion');
  return parts;
}

/** A constant for each declaration that has a shape. `shapeType` is the file's name for the type `Shape`. */
export function printDeclaredShapes({ declarations }: Model, scope: ShapeScope, shapeType: string): string[] {
  return declarations.flatMap((declaration) => {
    const name = scope.shapes.get(declaration.id);
    if (!name) return [];
    const shape = printShape(declaredType(declaration), scope) ?? '[]';
    return `export const ${name}: ${shapeType} = () => ${shape.startsWith('{') ? `(${shape})` : shape};\n`;
  });
}
