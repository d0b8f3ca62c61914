import type { LiteralType, Type, UnionType } from '@tapweave/core';
import { stringLiteral, valueLiteral } from '@tapweave/typescript';
import type { Context, Known, Schema } from './context.js';
import { jsonTypeOf, resolve } from './json-types.js';
import { listText } from './layout.js';
import { printLiterals } from './scalars.js';

const isLiteral = (type: Type): type is LiteralType => type.kind === 'literal' && !type.checks;
const isNull = (type: Type): boolean => isLiteral(type) && type.value === null;

const listOf = (schemas: Schema[]): string => listText(schemas.map(({ text }) => text));

function printTagged(type: UnionType, context: Context): Schema | undefined {
  const tags = context.tags.find(type);
  if (!tags) return undefined;
  const property = stringLiteral(tags.property);
  const members = type.members.map((member) => context.print(member, 'object'));
  if (members.every(({ shape }) => shape?.get(tags.property)?.schema.enumerable)) {
    return { text: `z.discriminatedUnion(${property}, ${listOf(members)})` };
  }
  const pairs = members.map(({ text }, index) => {
    const values = (tags.values[index] ?? []).map((value) => valueLiteral(value));
    return `[${listText(values)}, ${text}]`;
  });
  return { text: context.call('taggedUnion', property, listText(pairs)) };
}

/** False where a value cannot match two members, so that the cheaper `z.union` will do. */
function mayOverlap(members: Type[], context: Context): boolean {
  if (members.every(isLiteral)) return new Set(members.map(({ value }) => value)).size < members.length;
  const types = members.map((member) => jsonTypeOf(member, context));
  return types.includes(undefined) || new Set(types).size < types.length;
}

/** An `int64` that is held as a string can no longer be told from text, which another member may have in its place. */
function holdsDigits(type: Type, context: Context, depth = 0): boolean {
  const found = resolve(type, context);
  if (found.kind === 'number') return found.exact === 'string';
  const holds = (inner: Type): boolean => depth < 3 && holdsDigits(inner, context, depth + 1);
  if (found.kind === 'object') return found.properties.some((property) => holds(property.type));
  if (found.kind === 'array' || found.kind === 'map') return holds(found.kind === 'map' ? found.values : found.items);
  return 'members' in found && found.members.some(holds);
}

function printNullable(type: UnionType, known: Known, context: Context): Schema | undefined {
  const members = type.members.filter((member) => !isNull(member));
  if (members.length === 0 || members.length !== type.members.length - 1) return undefined;
  const rest: UnionType = { kind: 'union', members };
  if (type.exclusive) rest.exclusive = true;
  if (type.discriminator) rest.discriminator = type.discriminator;
  const mayMatchNullTwice =
    type.exclusive &&
    context.exclusiveUnions &&
    !members.every((member) => jsonTypeOf(member, context)) &&
    !context.tags.find(rest);
  return mayMatchNullTwice ? undefined : { text: `${printUnion(rest, known, context).text}.nullable()` };
}

export function printUnion(type: UnionType, known: Known, context: Context): Schema {
  const { members } = type;
  if (members.length === 1 && members[0]) return context.print(members[0], known);
  const isExclusive =
    type.exclusive &&
    context.exclusiveUnions &&
    mayOverlap(members, context) &&
    !(context.conversions.has('int64') && holdsDigits(type, context));
  if (!isExclusive && members.every(isLiteral)) return printLiterals(members.map(({ value }) => value));
  const special = printNullable(type, known, context) ?? printTagged(type, context);
  if (special) return special;
  const schemas = members.map((member) => context.print(member, known));
  return { text: `z.${isExclusive ? 'xor' : 'union'}(${listOf(schemas)})` };
}
