import type { Check, Type } from '@tapweave/core';
import type { Context, Known, Schema } from './context.js';
import { problems } from './problems.js';
import { printUnevaluated } from './unevaluated.js';

/** The argument of a helper that takes bounds, or no argument. */
export function printBounds(min: number | undefined, max: number | undefined): string[] {
  const bounds = [...(min === undefined ? [] : [`min: ${min}`]), ...(max === undefined ? [] : [`max: ${max}`])];
  return bounds.length > 0 ? [`{ ${bounds.join(', ')} }`] : [];
}

export function withChecks(schema: Schema, checks: string[], context: Context): Schema {
  if (checks.length === 0) return schema;
  const { text, shape } = schema;
  if (shape?.size) return { text: context.call('withRules', text, ...checks), shape };
  return { text: text + checks.map((check) => `.check(${check})`).join('') };
}

function printCheck(check: Check, owner: Type, known: Known, context: Context): string | undefined {
  const print = (type: Type | undefined): string => (type ? context.print(type, known ?? 'any').text : 'undefined');
  switch (check.kind) {
    case 'matches':
    case 'not':
      return context.call(check.kind, print(check.type));
    case 'if': {
      const { condition, whenTrue, whenFalse } = check;
      if (whenFalse) return context.call('when', print(condition), print(whenTrue), print(whenFalse));
      return whenTrue && context.call('when', print(condition), print(whenTrue));
    }
    case 'unevaluatedProperties':
    case 'unevaluatedItems':
      return printUnevaluated(check, owner, context);
    case 'unsupported':
      context.report(problems['not-enforced']({ keyword: check.keyword }, owner.source));
      return undefined;
  }
}

/** The rules of a type that leave its static type as it is. */
export function printChecks(type: Type, known: Known, context: Context): string[] {
  return (type.checks ?? []).flatMap((check) => printCheck(check, type, known, context.loose()) ?? []);
}
