import type { Declaration, Member, Type } from '@tapweave/core';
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
  return t.union([type, bindingInfo('Property', context), ...(type === t.string ? [] : [bindingString])]);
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

function memberOf(setting: ApiSetting, entity: Entity, context: Context): Member {
  const { name, docs, source } = setting;
  if (setting.kind !== 'event') {
    return t.documented<Member>(
      { kind: 'field', name, optional: true, type: typeOfSetting(setting, context) },
      setting,
    );
  }
  // As a method and not a field, so that the settings of a class stay assignable to those of its base.
  const parameters = [{ name: 'oEvent', type: eventType(entity, name, t.variable(sourceVariable)) }];
  const signatures = [{ parameters, returns: t.nothing, ...(docs && { docs }) }];
  return { kind: 'method', name, optional: true, signatures, source };
}

/** The interface of the object that the constructor of a managed object takes. */
export function declareSettings(entity: Entity, context: Context): Declaration {
  const prefix = context.options.conventions === 'named' ? 'I' : '$';
  const settings = t.uniqueByName(entity.symbol.settings.filter(({ hidden }) => !hidden));
  const { deprecated, experimental } = entity.symbol.docs ?? {};
  return {
    kind: 'interface',
    ...companionOf(entity, 'settings', (owner) => `${prefix}${owner}Settings`, context),
    docs: {
      description: `The settings that the constructor of \`${entity.name}\` takes.`,
      ...(deprecated && { deprecated }),
      ...(experimental && { experimental }),
    },
    source: entity.symbol.source,
    typeParameters: [{ name: sourceVariable, default: t.reference(entity.id) }],
    extends: hasSettings(entity.base) ? [t.reference(settingsId(entity.base), t.variable(sourceVariable))] : [],
    members: settings.map((setting) => memberOf(setting, entity, context)),
  };
}
