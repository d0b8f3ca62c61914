import type { Declaration, DeclarationNode, Scope } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import { scopeWithin } from '../catalog/placement.js';
import * as t from '../model-types.js';
import { dottedName, identifier } from '../names.js';
import type { ApiFunction, ApiNode, ApiValue } from '../reading/api.js';
import { noScope } from '../types/type-resolver.js';
import { type Context, headOf } from './context.js';
import { fieldOf, signaturesOf } from './members.js';

const maxSegments = 8;

/** A function or constant that is documented as a member of a namespace can be the whole value of another module. */
function headInOwnModule(
  { name, ownModule: module, source }: ApiFunction | ApiValue,
  entity: Entity,
  { options, catalog }: Context,
): DeclarationNode | undefined {
  if (!module?.includes('/') || module === entity.symbol.module || options.globals || options.conventions === 'named')
    return undefined;
  const place = catalog.placer.claim({ name: identifier(name), scope: { module, export: 'default' } });
  return { id: `${entity.id}#module:${module}:${place.name}`, ...place, library: entity.symbol.library, source };
}

/** The functions and constants of a namespace or of a library's module. */
export function declareNamespace(entity: Entity, context: Context): Declaration[] {
  const { id, form, symbol } = entity;
  const { catalog } = context;
  const within = scopeWithin(entity);
  const declarations: Declaration[] = form === 'namespace' ? [{ kind: 'namespace', ...headOf(entity) }] : [];
  const taken = new Set<string>();

  // A name such as `require.toUrl` is that of a function on a function.
  const headFor = ({ name, source }: ApiNode, isFunction: boolean): DeclarationNode | undefined => {
    const path = name.split('.', maxSegments).map(identifier);
    const key = path.join('.');
    const namespace = [...(within.namespace ?? []), ...path.slice(0, -1)];
    const scope: Scope = namespace.length > 0 ? { ...within, namespace } : within;
    const place = { name: path.at(-1) ?? '', scope };
    const merges = isFunction && catalog.find(`${dottedName(id)}.${name}`)?.form === 'namespace';
    if (taken.has(key) || (catalog.placer.isTaken(place) && !merges)) return undefined;
    taken.add(key);
    if (!isFunction || path.length === 1) catalog.placer.claim(place);
    for (let length = 1; length < path.length; length++) taken.add(`${path.slice(0, length).join('.')}.`);
    if (!isFunction && taken.has(`${key}.`)) return undefined;
    return { id: `${id}#member:${key}`, ...place, library: symbol.library, partOf: id, source };
  };

  for (const method of symbol.methods) {
    const head = headInOwnModule(method, entity, context) ?? headFor(method, true);
    if (head)
      declarations.push({ kind: 'function', ...head, signatures: signaturesOf(entity, method, noScope, context) });
  }
  for (const property of symbol.properties) {
    const named = { ...property, name: identifier(property.name) };
    for (const head of [headFor(named, false), headInOwnModule(property, entity, context)]) {
      if (head === undefined) continue;
      const { type } = fieldOf(entity, property, noScope, context);
      declarations.push(t.documented<Declaration>({ kind: 'variable', ...head, constant: true, type }, property));
    }
  }
  return declarations;
}

export function declareFunction(entity: Entity, context: Context): Declaration[] {
  const { call } = entity.symbol;
  const { docs: _, ...head } = headOf(entity);
  return [{ kind: 'function', ...head, signatures: call ? signaturesOf(entity, call, noScope, context) : [] }];
}
