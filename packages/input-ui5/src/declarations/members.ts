import type { FieldMember, Member, MethodMember, Signature } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import { mergedNames, nestedValues } from '../catalog/nesting.js';
import * as t from '../model-types.js';
import type { ApiFunction, ApiValue } from '../reading/api.js';
import type { TypeScope } from '../types/type-resolver.js';
import { nameListFields, withCheckedName } from './checked-names.js';
import type { Context } from './context.js';
import { eventMethodSignatures } from './events.js';
import { frameworkMembers, frameworkSignatures } from './framework.js';
import { overloadsOf, signatureOf } from './signatures.js';

export function signaturesOf(entity: Entity, method: ApiFunction, scope: TypeScope, context: Context): Signature[] {
  const signature = withCheckedName(entity, method, signatureOf(method, scope, context), context);
  const hasEventTypes = entity.form === 'class' || entity.form === 'singleton';
  const forEvent = hasEventTypes ? eventMethodSignatures(entity, method, signature, scope.self, context) : undefined;
  if (forEvent !== undefined) return forEvent;
  const special = frameworkSignatures(entity, method, signature, context);
  return special?.flatMap((each) => overloadsOf(each, method)) ?? overloadsOf(signature, method);
}

function withModifiers<Made extends Member>(
  member: Made,
  from: ApiFunction | ApiValue,
  { form }: Entity,
  { options }: Context,
): Made {
  if (from.static && form === 'class') member.static = true;
  if (from.optional) member.optional = true;
  // These two are documented as protected, yet are how applications reach a property by name. Their names are checked.
  const isEnforced = options.strict && form === 'class' && from.name !== 'getProperty' && from.name !== 'setProperty';
  if (from.protected) member.protected = isEnforced ? 'enforced' : 'advised';
  return member;
}

export function methodOf(entity: Entity, method: ApiFunction, scope: TypeScope, context: Context): MethodMember {
  const signatures = signaturesOf(entity, method, scope, context);
  return withModifiers(
    { kind: 'method', name: method.name, signatures, source: method.source },
    method,
    entity,
    context,
  );
}

export function fieldOf(entity: Entity, property: ApiValue, scope: TypeScope, context: Context): FieldMember {
  // A property whose source names no type is documented as `undefined`. Constants of that kind are strings.
  const unnamed = property.name === property.name.toUpperCase() ? t.string : t.any;
  const type = property.type === 'undefined' ? unnamed : context.types.ofValue(property, 'out', scope);
  const field: FieldMember = { kind: 'field', name: property.name, type };
  return withModifiers(t.documented(field, property), property, entity, context);
}

/** The members of a class, singleton or interface. `variables` are the type parameters of a class. */
export function membersOf(entity: Entity, variables: string[], context: Context): Member[] {
  const { id, form, symbol } = entity;
  const owner = t.reference(id);
  const instanceScope: TypeScope = { self: t.thisType, owner, variables };
  const staticScope: TypeScope = { self: owner, owner, variables: [] };
  const scopeOf = (from: { static: boolean }): TypeScope =>
    from.static && form === 'class' ? staticScope : instanceScope;

  const members: Member[] = [];
  const names = { static: new Set(['prototype', 'constructor']), instance: new Set(['constructor']) };
  const claim = (name: string, isStatic: boolean | undefined): boolean => {
    const taken = isStatic && form === 'class' ? names.static : names.instance;
    return !taken.has(name) && Boolean(taken.add(name));
  };

  for (const member of [...nameListFields(entity, context), ...frameworkMembers(entity)]) {
    if (claim(member.name, member.static)) members.push(member);
  }
  for (const name of form === 'class' ? entity.lineage.flatMap(mergedNames) : mergedNames(entity)) claim(name, true);
  for (const { name, entity: nested } of nestedValues(entity)) {
    if (!claim(name, true)) continue;
    const field: FieldMember = { kind: 'field', name, type: t.typeOf(nested.id) };
    if (form === 'class') field.static = true;
    members.push(t.documented(field, nested.symbol));
  }
  // An instance has no static side, so its own members win over static ones of the same name.
  const methods = form === 'class' ? symbol.methods : symbol.methods.toSorted((a, b) => +a.static - +b.static);
  const declared = methods.filter((method) => claim(method.name, method.static));
  for (const property of symbol.properties) {
    if (claim(property.name, property.static)) members.push(fieldOf(entity, property, scopeOf(property), context));
  }
  for (const method of declared) members.push(methodOf(entity, method, scopeOf(method), context));
  return members;
}
