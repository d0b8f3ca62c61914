import type { Check, Type } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import type { Context } from './context.js';
import { listText, objectText } from './layout.js';
import { problems } from './problems.js';
import { printPattern } from './scalars.js';

type Unevaluated = Extract<Check, { kind: 'unevaluatedProperties' | 'unevaluatedItems' }>;

/** Shared parts are written out at each use, so a dense composition must be cut off somewhere. */
const mostParts = 500;
const largestStatement = 10_000;
const everything = "{ keys: 'all' }";

/** False for the type of a position about which the source says nothing. */
const isStated = (type: Type | undefined): boolean => type !== undefined && !(type.kind === 'unknown' && type.implied);

const keysPart = (keys: string[]): string[] => (keys.length > 0 ? [`{ keys: ${listText(keys)} }`] : []);

function ownProperties(type: Type, context: Context): string[] {
  if (type.kind === 'map') return isStated(type.values) ? [everything] : [];
  if (type.kind !== 'object') return [];
  if (isStated(type.additional)) return [everything];
  const names = type.properties.filter((property) => isStated(property.type)).map(({ name }) => stringLiteral(name));
  const patterns = (type.patterns ?? []).map(({ pattern }) => printPattern(pattern, type.source, context));
  return patterns.every((pattern) => pattern !== undefined) ? keysPart([...names, ...patterns]) : [everything];
}

function ownItems(type: Type, context: Context): string[] {
  if (type.kind !== 'array' && type.kind !== 'tuple') return [];
  if (isStated(type.kind === 'array' ? type.items : type.rest)) return [everything];
  const positions = type.kind === 'tuple' ? keysPart(type.items.map((_, index) => String(index))) : [];
  return type.contains ? [...positions, `{ matching: ${context.print(type.contains.type).text} }`] : positions;
}

/** What the rest of a check's owner accounts for, which may depend on the value. Nothing if that is too much to list. */
function evaluatedParts(check: Unevaluated, owner: Type, context: Context): string[] | undefined {
  const isItems = check.kind === 'unevaluatedItems';
  let budget = mostParts;

  const guarded = (guard: 'when' | 'unless', condition: Type, parts: string[]): string[] =>
    parts.length > 0 ? [objectText([`${guard}: ${context.print(condition).text}`, `parts: ${listText(parts)}`])] : [];

  function ofCheck(other: Check): string[] {
    if (other.kind === 'matches') return partsOf(other.type);
    if (other.kind !== 'if') return other !== check && other.kind === check.kind ? [everything] : [];
    return [
      ...guarded('when', other.condition, [...partsOf(other.condition), ...partsOf(other.whenTrue)]),
      ...guarded('unless', other.condition, partsOf(other.whenFalse)),
    ];
  }

  function ofShape(type: Type): string[] {
    if (type.kind === 'intersection') return type.members.flatMap(partsOf);
    if (type.kind === 'union') return type.members.flatMap((member) => guarded('when', member, partsOf(member)));
    if (type.kind === 'raw') return partsOf(type.replaces);
    if (type.kind !== 'reference') return isItems ? ownItems(type, context) : ownProperties(type, context);
    const declaration = context.declarations.get(type.id);
    return declaration?.kind === 'alias' ? partsOf(declaration.type) : [];
  }

  function partsOf(type: Type | undefined): string[] {
    return type && --budget >= 0 ? [...ofShape(type), ...(type.checks ?? []).flatMap(ofCheck)] : [];
  }

  const parts = partsOf(owner);
  return budget < 0 ? undefined : parts;
}

export function printUnevaluated(check: Unevaluated, owner: Type, context: Context): string | undefined {
  if (check.type.kind === 'unknown' && !check.type.checks) return undefined;
  // Printing a schema adds its helpers to the file, so first find out whether the check is printed at all.
  const silent: Context = { ...context, print: () => ({ text: '' }) };
  const outline = context.statement.size > largestStatement ? undefined : evaluatedParts(check, owner, silent);
  if (!outline) context.report(problems['not-enforced']({ keyword: check.kind }, owner.source));
  if (!outline || outline.includes(everything)) return undefined;
  const what = check.kind === 'unevaluatedItems' ? "'items'" : "'properties'";
  const parts = evaluatedParts(check, owner, context) ?? [];
  return context.call('unevaluated', what, context.print(check.type).text, listText(parts));
}
