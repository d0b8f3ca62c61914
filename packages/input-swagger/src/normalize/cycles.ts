import type { Type } from '@tapweave/core';
import { type NamedSchema, type Run, referenceTo } from '../context.js';
import { problems } from '../problems.js';
import { intersectionOf, isNull } from '../schemas/combine.js';
import { deriveSchema } from '../schemas/named-schemas.js';
import { become, forEachPart } from './lookup.js';

/** Replaces the references to `id` that a type is directly made of. */
function replaceParts(type: Type, id: string, replace: (holder: Type | undefined) => Type, holder?: Type): void {
  if (type.kind === 'reference' && type.id === id) become(type, replace(holder));
  else if (type.kind === 'union' || type.kind === 'intersection') {
    for (const member of type.members) replaceParts(member, id, replace, type);
  }
}

function withoutNull(type: Type): Type {
  const [first, second] = type.kind === 'union' && type.members.length === 2 ? type.members : [];
  return first && second && isNull(second) ? first : type;
}

function hasVariants(type: Type, run: Run): boolean {
  let found = false;
  if (type.kind === 'union') forEachPart(type, run, () => (found = true));
  return found;
}

function detachFrom(parent: NamedSchema, parts: Type[], run: Run): void {
  const variants = new Set<NamedSchema>();
  for (const part of parts) if (part.kind === 'union') forEachPart(part, run, (variant) => variants.add(variant));
  for (const variant of variants) if (variant !== parent) forEachPart(variant.type, run, (part) => variants.add(part));
  if (!variants.has(parent)) return;

  const shared = parts.filter((part) => !hasVariants(part, run));
  const isEmpty = shared.every((part) => part.kind === 'object' && part.properties.length === 0);
  const base = isEmpty ? undefined : deriveSchema(parent, 'Base', intersectionOf(shared, parent.at, run));
  const replace = (holder: Type | undefined): Type => {
    if (base) return referenceTo(base);
    return holder?.kind === 'union' && shared.length === 0 ? { kind: 'never' } : { kind: 'object', properties: [] };
  };
  for (const variant of variants) if (variant !== parent) replaceParts(variant.type, parent.id, replace);
  for (const part of parts) if (part.kind === 'union') replaceParts(part, parent.id, replace);

  const whole = withoutNull(parent.type);
  if (base && whole.kind === 'intersection') {
    whole.members = [referenceTo(base), ...parts.filter((part) => !shared.includes(part))];
  }
}

/**
 * A parent that lists its children under `oneOf`, while they extend it through `allOf`, is defined as itself.
 * What the children mean to inherit is the rest of the parent, which becomes a schema of its own.
 */
function detachVariants(run: Run): void {
  const parents = new Set<NamedSchema>();
  for (const schema of run.schemas.values()) {
    const type = withoutNull(schema.type);
    forEachPart(type, run, (part) => {
      if (type.kind !== 'union' || part === schema) parents.add(part);
    });
  }
  for (const parent of parents) {
    const type = withoutNull(parent.type);
    const parts = type.kind === 'intersection' ? type.members : [type];
    if (parts.some((part) => hasVariants(part, run))) detachFrom(parent, parts, run);
  }
}

/** Lists each named schema after those that it is directly made of, and tells of the references that close a circle. */
function sortByParts(run: Run, onCircle: (schema: NamedSchema, part: NamedSchema) => void): NamedSchema[] {
  const finished = new Set<NamedSchema>();
  const entered = new Set<NamedSchema>();
  const stack = [...run.schemas.values()].reverse();
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const schema = top;
    if (entered.has(schema)) {
      finished.add(schema);
      stack.pop();
      continue;
    }
    entered.add(schema);
    forEachPart(schema.type, run, (part) => {
      if (!entered.has(part)) stack.push(part);
      else if (!finished.has(part)) onCircle(schema, part);
    });
  }
  return [...finished];
}

/** Rids the named schemas of circles that TypeScript would refuse, and lists each after those that it is made of. */
export function orderSchemas(run: Run): NamedSchema[] {
  let circles = 0;
  const order = sortByParts(run, () => circles++);
  if (circles === 0) return order;
  detachVariants(run);
  return sortByParts(run, ({ type, at }, part) => {
    run.report(problems['circular-schema']({ name: part.name }, at));
    replaceParts(type, part.id, (holder) => ({ kind: holder?.kind === 'union' ? 'never' : 'unknown' }));
  });
}
