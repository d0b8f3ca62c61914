import type { Declaration, InterfaceDeclaration, Member, Type } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { roots } from '../names.js';
import type { ApiSetting } from '../reading/api.js';
import { noScope } from '../types/type-resolver.js';
import { bindingInfo } from './binding-info.js';
import { type Context, companionOf } from './context.js';
import { eventType, sourceVariable } from './events.js';

const bindingString: Type = { kind: 'template', parts: ['{', t.string, '}'] };

export const settingsId = (entity: Entity): string => `${entity.id}#settings`;

/** Tells whether the entity is a managed object, even if the library of its base is missing. */
export function hasSettings(entity: Entity | undefined): entity is Entity {
  if (entity?.form !== 'class') return false;
  for (const { id, symbol } of entity.lineage) {
    if (id === roots.managedObject || symbol.settings.length > 0) return true;
    if (symbol.stereotype === 'control' || symbol.stereotype === 'element') return true;
  }
  return false;
}

function bindable(type: Type, context: Context): Type {
  const info = bindingInfo('Property', context);
  return t.union(type === t.string ? [type, info] : [type, info, bindingString]);
}

function typeOfSetting(setting: ApiSetting, context: Context): Type {
  const { kind, multiple, alternativeType, source } = setting;
  const resolve = (text: string | undefined): Type => context.types.resolve(text, 'both', noScope, source);
  const type = resolve(setting.type);
  if (kind === 'property') return bindable(type, context);
  if (kind === 'association') {
    const target = t.union([type, t.string]);
    return multiple ? t.union([t.arrayOf(target), target]) : target;
  }
  if (kind !== 'aggregation') return type;
  if (multiple) return t.union([t.arrayOf(type), type, bindingInfo('Aggregation', context), bindingString]);
  return alternativeType === undefined ? type : t.union([type, bindable(resolve(alternativeType), context)]);
}

function memberOf(setting: ApiSetting, entity: Entity, sender: Type | undefined, context: Context): Member {
  const { name, docs, source } = setting;
  if (setting.kind !== 'event') {
    return t.documented<Member>(
      { kind: 'field', name, optional: true, type: typeOfSetting(setting, context) },
      setting,
    );
  }
  // As a method and not a field, so that the settings of a class stay assignable to those of its base.
  const parameters = [{ name: 'oEvent', type: eventType(entity, name, sender) }];
  const signatures = [docs ? { parameters, returns: t.nothing, docs } : { parameters, returns: t.nothing }];
  return { kind: 'method', name, optional: true, signatures, source };
}

/** Tells whether settings have a type parameter for the source of their events. */
const areGeneric = ({ options }: Context): boolean => !options.plainSettings && !options.only;

// @ui5/ts-interface-generator finds the settings of a base class in its constructor. It passes over an instance of a
// generic interface, and imports a global `sap.m.Button.$ButtonSettings` from `sap/m/Button`. So a constructor takes
// a twin of that name, which has no type parameter and extends the root settings, as the tool also demands.

const twinId = (entity: Entity): string => `${settingsId(entity)}:plain`;

function hasTwin({ scope, lineage }: Entity, context: Context): boolean {
  const depth = lineage.findIndex(({ id }) => id === roots.managedObject);
  const root = lineage[depth];
  if (root === undefined || depth === 0 || scope.export !== 'default' || !areGeneric(context)) return false;
  // An interface cannot extend two others that disagree on a member.
  const rootNames = new Set(root.symbol.settings.map(({ name }) => name));
  const isInRoot = ({ name }: ApiSetting): boolean => rootNames.has(name);
  const isDotted = /^[A-Za-z_]\w*(?:\/[A-Za-z_]\w*)+$/.test(scope.module ?? '');
  return isDotted && !lineage.slice(0, depth).some(({ symbol }) => symbol.settings.some(isInRoot));
}

function declareTwin(entity: Entity, { name, library }: Declaration): Declaration {
  return {
    kind: 'interface',
    id: twinId(entity),
    name,
    scope: { namespace: entity.scope.module?.split('/') ?? [] },
    derived: true,
    ...(library && { library }),
    partOf: entity.id,
    extends: [t.reference(settingsId(entity)), t.reference(`${roots.managedObject}#settings`, t.reference(entity.id))],
    members: [],
  };
}

/** The type of the settings, as the constructor names it. */
export function constructorSettings(entity: Entity, context: Context): Type {
  return t.reference(hasTwin(entity, context) ? twinId(entity) : settingsId(entity));
}

/** The interface of the object that the constructor of a managed object takes, and its twin. */
export function declareSettings(entity: Entity, context: Context): Declaration[] {
  const prefix = context.options.conventions === 'named' ? 'I' : '$';
  const settings = t.uniqueByName(entity.symbol.settings.filter(({ hidden }) => !hidden));
  const { deprecated, experimental } = entity.symbol.docs ?? {};
  const variables = areGeneric(context) ? [t.variable(sourceVariable)] : [];
  const declaration: InterfaceDeclaration = {
    kind: 'interface',
    ...companionOf(entity, 'settings', (owner) => `${prefix}${owner}Settings`, context),
    docs: {
      description: `The settings that the constructor of \`${entity.name}\` takes.`,
      ...(deprecated && { deprecated }),
      ...(experimental && { experimental }),
    },
    source: entity.symbol.source,
    ...(variables.length > 0 && { typeParameters: [{ name: sourceVariable, default: t.reference(entity.id) }] }),
    extends: hasSettings(entity.base) ? [t.reference(settingsId(entity.base), ...variables)] : [],
    members: settings.map((setting) => memberOf(setting, entity, variables[0], context)),
  };
  return hasTwin(entity, context) ? [declaration, declareTwin(entity, declaration)] : [declaration];
}
