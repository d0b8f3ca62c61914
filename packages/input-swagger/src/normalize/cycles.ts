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
export function detachVariants(run: Run): void {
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

/** Lists each named schema after those that it is directly made of, and cuts the references that close a circle. */
export function orderSchemas(run: Run): NamedSchema[] {
  const finished = new Set<NamedSchema>();
  const open = new Set<NamedSchema>();
  const stack = [...run.schemas.values()].reverse();
  for (let schema = stack.at(-1); schema; schema = stack.at(-1)) {
    if (open.delete(schema) || finished.has(schema)) {
      finished.add(schema);
      stack.pop();
      continue;
    }
    open.add(schema);
    const { type, at } = schema;
    forEachPart(type, run, (part) => {
      if (!open.has(part)) {
        if (!finished.has(part)) stack.push(part);
        return;
      }
      run.report(problems['circular-schema']({ name: part.name }, at));
      replaceParts(type, part.id, (holder) => ({ kind: holder?.kind === 'union' ? 'never' : 'unknown' }));
    });
  }
  return [...finished];
}
