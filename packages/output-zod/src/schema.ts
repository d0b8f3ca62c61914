import type { Type } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { printChecks, withChecks } from './checks.js';
import type { Context, Known, Schema } from './context.js';
import { printIntersection } from './intersections.js';
import { keywordType } from './json-types.js';
import { printArray, printTuple } from './lists.js';
import { printNumber } from './numbers.js';
import { printMap, printObject } from './objects.js';
import { printReference } from './references.js';
import { printDescription, printLiterals, printString } from './scalars.js';
import { printUnion } from './unions.js';
import { printAsWhole } from './unknown-keys.js';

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
      return { text: context.call('instant', ...(context.localTimes ? ["'optional'"] : [])) };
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
      return printReference(type, known, context);
    case 'raw':
      return { text: type.replaces ? context.print(type.replaces, known).text : 'z.unknown()' };
    case 'template':
      return { text: 'z.string()' };
    default:
      // The kinds that describe programs have no values to check.
      return { text: 'z.unknown()' };
  }
}

function printChecked(type: Type, known: Known, context: Context): Schema {
  let schema = printKind(type, known, context);
  const own = keywordType(type);
  // Unless it is wide, the generated type has no room for other values.
  const isAssumed = !known && !type.wide && (own === 'object' || own === 'array');
  if (own && type.implied && own !== known && !isAssumed) {
    const held = (type.kind === 'number' && type.exact) || own;
    schema = { text: context.call('ifType', stringLiteral(held), schema.text) };
  }
  if (!type.checks) return schema;
  return withChecks(schema, printChecks(type, (!type.implied && own) || known, context), context);
}

/** The zod expression for a type. */
export function printSchema(type: Type, known: Known, context: Context): Schema {
  context.statement.size++;
  const hasParts = context.unknownKeys !== 'keep' && (type.checks || 'members' in type);
  const schema = hasParts
    ? printAsWhole(type, context, (inner) => printChecked(type, known, inner))
    : printChecked(type, known, context);
  const description = printDescription(type.docs, context);
  return description ? { ...schema, text: schema.text + description } : schema;
}
