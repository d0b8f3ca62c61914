import { type Model, mapModelTypes, type Report, type Type } from '@tapweave/core';
import { keywordType } from './json-types.js';
import { problems } from './problems.js';

function containerOf(type: Type): 'object' | 'array' | undefined {
  const own = type.implied && keywordType(type);
  return own === 'object' || own === 'array' ? own : undefined;
}

/** Conditions such as `if` seldom state a type, and no generated type shows them. */
function reportShown(model: Model, report: Report): void {
  const withoutChecks = mapModelTypes(model, (type) => (type.checks ? { ...type, checks: [] } : type));
  mapModelTypes(withoutChecks, (type) => {
    const container = containerOf(type);
    if (container) report(problems['no-type']({ type: container }, type.source));
    return type;
  });
}

/**
 * JSON Schema lets a string pass `{ properties: … }`. This marks each such object or list as `wide`, so that its zod
 * schema and its generated type both admit the other JSON types. Without the mark, both refuse them.
 */
export function widenUntyped(model: Model, { report }: { report: Report }): Model {
  let found = false;
  const widened = mapModelTypes(model, (type) => {
    if (!containerOf(type)) return type;
    found = true;
    return { ...type, wide: true };
  });
  if (!found) return model;
  reportShown(model, report);
  return widened;
}
