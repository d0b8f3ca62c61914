import type { ClassDeclaration, Declaration, Member, Signature, TypeParameter } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { dottedName, identifier, roots } from '../names.js';
import type { ApiFunction } from '../reading/api.js';
import { noScope } from '../types/type-resolver.js';
import { type Context, headOf } from './context.js';
import { declareEvents } from './events.js';
import { declareFrameworkTypes, eventTypeParameters } from './framework.js';
import { membersOf } from './members.js';
import { declareSettings, hasSettings, settingsId } from './settings.js';
import { overloadsOf, signatureOf, withParameterTypes } from './signatures.js';

function typeParametersOf({ id, symbol }: Entity, context: Context): TypeParameter[] {
  if (id === roots.event) return eventTypeParameters(context);
  return t.uniqueByName(symbol.call?.typeParameters ?? []).map(({ name, default: text }) => ({
    name,
    default: context.types.resolve(text, 'out', noScope, symbol.source),
  }));
}

function constructorSignatures(entity: Entity, call: ApiFunction, variables: string[], context: Context): Signature[] {
  const owner = t.reference(entity.id);
  const signature = { ...signatureOf(call, { self: owner, owner, variables }, context), returns: t.nothing };
  if (!hasSettings(entity)) return overloadsOf(signature, call);

  const settings = t.reference(settingsId(entity));
  if (call.parameters.length === 0) {
    signature.parameters = [
      { name: 'sId', type: t.string, optional: true },
      { name: 'mSettings', type: settings, optional: true },
    ];
  }
  const typed = withParameterTypes(signature, ({ name, type }, index) => {
    const written = call.parameters[index];
    if (!/^[mo]?Settings$/i.test(name) || !/^(?:object|map)$/i.test(written?.type ?? 'object')) return undefined;
    return written?.properties.length ? t.union([settings, type]) : settings;
  });
  const [first] = typed.parameters;
  // The full form comes last, since that is the one from which TypeScript infers.
  return overloadsOf(typed, call, first?.optional && /^s?Id$/i.test(first.name) ? [0] : []).reverse();
}

function constructorOf(entity: Entity, variables: string[], context: Context): Member[] {
  const { call, hidesConstructor } = entity.symbol;
  const head = { kind: 'constructor', name: 'constructor' } as const;
  if (hidesConstructor)
    return [{ ...head, protected: 'enforced', signatures: [{ parameters: [], returns: t.nothing }] }];
  if (call === undefined) return [];
  const signatures = constructorSignatures(entity, call, variables, context);
  return [{ ...head, signatures, source: call.source, ...(call.protected && { protected: 'advised' }) }];
}

function interfacesOf({ symbol }: Entity, { catalog }: Context): Entity[] {
  const found = symbol.implements.map((name) => {
    const entity = catalog.find(name) ?? catalog.findShort(name);
    if (entity === undefined) catalog.noteMissing(name, `${symbol.source}/implements`);
    return entity;
  });
  return [...new Set(found)].filter((entity): entity is Entity => entity?.form === 'interface');
}

export function declareClass(entity: Entity, context: Context): Declaration[] {
  const typeParameters = typeParametersOf(entity, context);
  const variables = typeParameters.map(({ name }) => name);
  const declaration: ClassDeclaration = {
    kind: 'class',
    ...headOf(entity),
    implements: interfacesOf(entity, context).map(({ id }) => t.reference(id)),
    members: [...constructorOf(entity, variables, context), ...membersOf(entity, variables, context)],
  };
  if (entity.symbol.abstract) declaration.abstract = true;
  if (typeParameters.length > 0) declaration.typeParameters = typeParameters;
  if (entity.base !== undefined) declaration.extends = t.reference(entity.base.id);
  else if (entity.symbol.extends === 'Error' || entity.symbol.extends === 'Date')
    declaration.extends = t.external(entity.symbol.extends);
  const settings = hasSettings(entity) ? [declareSettings(entity, context)] : [];
  return [declaration, ...settings, ...declareEvents(entity, context), ...declareFrameworkTypes(entity, context)];
}

function interfaceOf(entity: Entity, members: Member[]): Declaration {
  return { kind: 'interface', ...headOf(entity), extends: entity.base ? [t.reference(entity.base.id)] : [], members };
}

export function declareInterface(entity: Entity, context: Context): Declaration[] {
  // Without this field, every object would satisfy an interface that has no methods.
  const marker: Member = { kind: 'field', name: identifier(`__implements__${dottedName(entity.id)}`), type: t.boolean };
  return [interfaceOf(entity, t.uniqueByName([marker, ...membersOf(entity, [], context)]))];
}

export function declareSingleton(entity: Entity, context: Context): Declaration[] {
  const { id } = entity;
  return [
    interfaceOf(entity, membersOf(entity, [], context)),
    { kind: 'variable', ...headOf(entity), id: `${id}#value`, partOf: id, constant: true, type: t.reference(id) },
    ...declareEvents(entity, context),
  ];
}
