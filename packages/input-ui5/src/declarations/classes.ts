import type {
  ClassDeclaration,
  Declaration,
  FieldMember,
  Member,
  Signature,
  Type,
  TypeParameter,
} from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { dottedName, identifier, roots } from '../names.js';
import type { ApiFunction } from '../reading/api.js';
import { noScope } from '../types/type-resolver.js';
import { type Context, headOf } from './context.js';
import { declareOverrides } from './controller-extension.js';
import { declareEvents } from './events.js';
import { eventTypeParameters } from './framework.js';
import { membersOf } from './members.js';
import { constructorSettings, declareSettings, hasSettings } from './settings.js';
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

  const settings = constructorSettings(entity, context);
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
  const member: Member = { ...head, signatures, source: call.source };
  // An application makes its elements itself, as a view does, even if their source says otherwise.
  const isAdvice = context.options.conventions === 'named' || entity.lineage.some(({ id }) => id === roots.element);
  if (call.protected) member.protected = isAdvice ? 'advised' : 'enforced';
  return [member];
}

function interfacesOf({ symbol }: Entity, { catalog }: Context): Entity[] {
  const found = symbol.implements.map((name) => {
    const entity = catalog.find(name) ?? catalog.findShort(name);
    if (entity === undefined) catalog.noteMissing(name, `${symbol.source}/implements`);
    return entity;
  });
  return [...new Set(found)].filter((entity): entity is Entity => entity?.form === 'interface');
}

/** Without this field, every object would satisfy an interface that has no methods. */
function markerOf(name: string): FieldMember {
  return { kind: 'field', name: identifier(`__implements__${dottedName(name)}`), type: t.boolean };
}

/** A class fits an interface of a library that is not loaded, should other typings declare it. */
function absentMarkers({ symbol }: Entity, { catalog }: Context): Member[] {
  return t.uniqueByName(symbol.implements.filter((name) => catalog.absentLibraryOf(name)).map(markerOf));
}

/** OPA5's matchers that have no base are documented as classes, but are functions that return a predicate. */
function declareMatcherFactory(entity: Entity, context: Context): Declaration[] | undefined {
  const { id, symbol } = entity;
  const isFactory =
    id.startsWith('sap.ui.test.matchers.') && symbol.extends === undefined && symbol.methods.length === 0;
  if (!isFactory || symbol.call === undefined || context.options.conventions === 'named') return undefined;
  const element = context.types.resolve(roots.element, 'out', noScope, symbol.source);
  const predicate = { parameters: [{ name: 'oControl', type: element }], returns: t.boolean };
  const calls = constructorSignatures(entity, symbol.call, [], context).flatMap((each): Type[] => {
    const signature = { ...each, returns: t.reference(id) };
    return [
      { kind: 'function', signature, construct: true },
      { kind: 'function', signature },
    ];
  });
  return [
    { kind: 'alias', ...headOf(entity), type: { kind: 'function', signature: predicate } },
    {
      kind: 'variable',
      ...headOf(entity),
      id: `${id}#value`,
      partOf: id,
      constant: true,
      type: t.intersection(...calls),
    },
  ];
}

export function declareClass(entity: Entity, context: Context): Declaration[] {
  const factory = declareMatcherFactory(entity, context);
  if (factory !== undefined) return factory;
  const typeParameters = typeParametersOf(entity, context);
  const variables = typeParameters.map(({ name }) => name);
  const declaration: ClassDeclaration = {
    kind: 'class',
    ...headOf(entity),
    implements: interfacesOf(entity, context).map(({ id }) => t.reference(id)),
    members: [
      ...absentMarkers(entity, context),
      ...constructorOf(entity, variables, context),
      ...membersOf(entity, variables, context),
    ],
  };
  if (entity.symbol.abstract) declaration.abstract = true;
  if (typeParameters.length > 0) declaration.typeParameters = typeParameters;
  if (entity.base !== undefined) declaration.extends = t.reference(entity.base.id);
  else if (entity.symbol.extends === 'Error' || entity.symbol.extends === 'Date')
    declaration.extends = t.external(entity.symbol.extends);
  const settings = hasSettings(entity) ? declareSettings(entity, context) : [];
  return [declaration, ...settings, ...declareEvents(entity, context), ...declareOverrides(entity, context)];
}

function interfaceOf(entity: Entity, members: Member[]): Declaration {
  return { kind: 'interface', ...headOf(entity), extends: entity.base ? [t.reference(entity.base.id)] : [], members };
}

/** The framework asks a class's metadata for the interfaces that a library lists or a class names, and only calls the others. */
function isForPlainObjects({ id, symbol }: Entity, { catalog }: Context): boolean {
  if (symbol.methods.length + symbol.properties.length === 0 || symbol.module?.endsWith('/library')) return false;
  return !catalog.implemented.has(id);
}

export function declareInterface(entity: Entity, context: Context): Declaration[] {
  const marker = markerOf(entity.id);
  if (isForPlainObjects(entity, context)) marker.optional = true;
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
