import type { IntersectionType, Property, Type } from '@tapweave/core';
import type { Context, Known, Schema } from './context.js';
import { jsonTypeOf, keywordType, resolve } from './json-types.js';
import { printShape } from './objects.js';

/** Extending copies the shape, which along a chain of subtypes would take quadratic time and memory. */
const widestBase = 500;

/** True if every value of the later property is sure to meet the earlier one, as when a subtype pins its tag. */
function narrows(later: Property, earlier: Property, context: Context): boolean {
  const base = resolve(earlier.type, context);
  if (base.checks || earlier.type.checks || (earlier.required && !later.required)) return false;
  if (base.kind === 'unknown') return true;
  const members = later.type.kind === 'union' ? later.type.members : [later.type];
  const isFreeText = base.kind === 'string' && !(base.format || base.pattern || base.minLength || 'maxLength' in base);
  const baseEnum = base.kind === 'reference' ? context.declarations.get(base.id) : undefined;
  const allowed = baseEnum?.kind === 'enum' ? baseEnum.members : base.kind === 'union' ? base.members : [base];
  return members.every(
    (member) =>
      member.kind === 'literal' &&
      (isFreeText
        ? typeof member.value === 'string'
        : allowed.some((candidate) => 'value' in candidate && candidate.value === member.value)),
  );
}

function extend(base: Schema, next: Schema, nextType: Type, context: Context): Schema | undefined {
  if (!base.open || !base.shape || !next.open || !next.shape) return undefined;
  if (base.shape.size > widestBase) return undefined;
  for (const [name, { property }] of next.shape) {
    const earlier = base.shape.get(name)?.property;
    if (earlier && earlier !== property && !narrows(property, earlier, context)) return undefined;
  }
  if (next.shape.size === 0) return base;
  const added = nextType.kind === 'object' ? printShape(next.shape) : `${next.text}.shape`;
  const closed = base.closed && `${base.closed}.extend(${added})`;
  return { text: `${base.text}.extend(${added})`, shape: new Map([...base.shape, ...next.shape]), open: true, closed };
}

function isClosed(type: Type, context: Context, depth = 0): boolean {
  const resolved = resolve(type, context);
  if (resolved.kind === 'object') return resolved.additional?.kind === 'never';
  if (resolved.kind !== 'union' && resolved.kind !== 'intersection') return false;
  // `both` is right for every member, so it is also the answer when the search is cut short.
  return depth > 2 || resolved.members.some((member) => isClosed(member, context, depth + 1));
}

/** `z.intersection` throws where its sides give different values. */
function changesValues({ conversions, defaults, unknownKeys }: Context): boolean {
  return conversions.has('dates') || defaults || unknownKeys !== 'keep';
}

export function printIntersection(type: IntersectionType, outer: Known, context: Context): Schema {
  const stated = type.members.find((member) => jsonTypeOf(member, context));
  const known = (outer === 'any' ? undefined : outer) ?? (stated && keywordType(resolve(stated, context))) ?? outer;
  let result: Schema | undefined;
  for (const member of type.members) {
    const next = context.print(member, known);
    const extended: Schema | undefined = result ? extend(result, next, member, context) : next;
    if (extended || !result) result = extended;
    else if (changesValues(context) || isClosed(type, context))
      result = { text: context.call('both', result.text, next.text) };
    else result = { text: `${result.text}.and(${next.text})` };
  }
  return result ?? { text: 'z.unknown()' };
}
