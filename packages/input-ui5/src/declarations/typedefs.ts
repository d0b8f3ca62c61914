import type { AliasDeclaration, Declaration, Report, Type } from '@tapweave/core';
import { type Entity, maxChain } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { ifLoadedId } from '../names.js';
import { problems } from '../problems.js';
import { noScope } from '../types/type-resolver.js';
import { type Context, headOf } from './context.js';
import { overloadsOf, signatureOf } from './signatures.js';

function typeOfAlias({ symbol }: Entity, context: Context): Type {
  const { types } = context;
  const { kind, call, properties, source } = symbol;
  // Old sources describe data types as empty namespaces, and nearly all of those are strings.
  if (kind === 'namespace') return types.resolve(symbol.extends ?? 'string', 'out', noScope, source);
  if (call !== undefined && properties.length === 0) {
    const { docs: _, ...signature } = signatureOf(call, noScope, context, 'out');
    return { kind: 'function', signature: overloadsOf(signature, call)[0] ?? signature };
  }
  const base = symbol.extends ?? (properties.length === 0 ? (symbol.type ?? 'object') : undefined);
  const inherited = base === undefined ? undefined : types.resolve(base, 'both', noScope, source);
  if (inherited !== undefined && properties.length === 0) return inherited;
  const shape = types.shapeOf(properties, 'both', noScope);
  const isUnknown = inherited === t.any || (inherited?.kind === 'reference' && inherited.id === ifLoadedId);
  return inherited === undefined || isUnknown ? shape : t.intersection(inherited, shape);
}

export function declareAlias(entity: Entity, context: Context): Declaration[] {
  const { type } = entity.symbol;
  const target = type === undefined ? undefined : context.catalog.find(type);
  const aliased = target?.form === 'enum' ? t.reference(target.id) : typeOfAlias(entity, context);
  return [{ kind: 'alias', ...headOf(entity), type: aliased }];
}

/** The declarations that TypeScript must resolve to know what an alias is. Objects, lists and functions can wait. */
function neededAtOnce(type: Type): string[] {
  if (type.kind === 'reference') return [type.id];
  if (type.kind === 'union' || type.kind === 'intersection') return type.members.flatMap(neededAtOnce);
  const isAlias = type.kind === 'external' && (type.name === 'Record' || type.name === 'Partial');
  return isAlias ? (type.arguments ?? []).flatMap(neededAtOnce) : [];
}

/** Makes `any` of an alias through which others lead back to themselves. */
export function cutAliasCycles(declarations: Map<string, Declaration>, report: Report): void {
  const done = new Set<AliasDeclaration>();
  const open = new Set<AliasDeclaration>();
  const visit = (alias: AliasDeclaration): void => {
    open.add(alias);
    for (const id of neededAtOnce(alias.type)) {
      const next = declarations.get(id);
      if (next?.kind !== 'alias' || done.has(next)) continue;
      if (!open.has(next) && open.size < maxChain) {
        visit(next);
        continue;
      }
      alias.type = t.any;
      report(problems.circular({ name: alias.id, limit: maxChain }, alias.source));
      break;
    }
    open.delete(alias);
    done.add(alias);
  };
  for (const declaration of declarations.values()) {
    if (declaration.kind === 'alias' && !done.has(declaration)) visit(declaration);
  }
}
