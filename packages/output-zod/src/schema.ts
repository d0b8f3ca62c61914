import type { ReferenceType, Type } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { printChecks, withChecks } from './checks.js';
import type { Context, Known, Schema } from './context.js';
import { printIntersection } from './intersections.js';
import { keywordType } from './json-types.js';
import { printArray, printTuple } from './lists.js';
import { printMap, printObject } from './objects.js';
import { printLiterals, printNumber, printString } from './scalars.js';
import { printUnion } from './unions.js';

function printReference({ id }: ReferenceType, context: Context): Schema {
  const name = context.names.get(id);
  return context.defined.get(id) ?? { text: name ? `z.lazy(() => ${name})` : 'z.unknown()' };
}

function printKind(type: Type, known: Known, context: Context): Schema {
  switch (type.kind) {
    case 'unknown':
    case 'never':
    case 'boolean':
    case 'undefined':
      return { text: `z.${type.kind}()` };
    case 'binary':
      return { text: 'z.instanceof(Blob)' };
    case 'date':
      return { text: context.call('instant') };
    case 'string':
      return printString(type, context);
    case 'number':
      return printNumber(type, context);
    case 'literal':
      return printLiterals([type.value]);
    case 'array':
      return printArray(type, context);
    case 'tuple':
      return printTuple(type, context);
    case 'object':
      return printObject(type, context);
    case 'map':
      return printMap(type, context);
    case 'union':
      return printUnion(type, known, context);
    case 'intersection':
      return printIntersection(type, known, context);
    case 'reference':
      return printReference(type, context);
    case 'raw':
      return { text: type.replaces ? context.print(type.replaces, known).text : 'z.unknown()' };
    case 'template':
      return { text: 'z.string()' };
    default:
      // The kinds that describe programs have no values to check.
      return { text: 'z.unknown()' };
  }
}

/** The zod expression for a type. */
export function printSchema(type: Type, known: Known, context: Context): Schema {
  context.size++;
  let schema = printKind(type, known, context);
  const own = keywordType(type);
  // Unless it is wide, the generated type has no room for other values.
  const isAssumed = !known && !type.wide && (own === 'object' || own === 'array');
  if (own && type.implied && own !== known && !isAssumed) {
    schema = { text: context.call('ifType', stringLiteral(own), schema.text) };
  }
  return type.checks ? withChecks(schema, printChecks(type, (!type.implied && own) || known, context)) : schema;
}
