import type { Declaration, Member, Signature, Type } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { roots } from '../names.js';
import { type Context, companionOf } from './context.js';

const instance = t.variable('TExtension');
const lifecycle = ['onInit', 'onBeforeRendering', 'onAfterRendering', 'onExit'];

/** The ways to name an extension's class. One that has no constructor of its own inherits a protected one. */
const classTypes: Type[] = [
  t.constructs(instance),
  t.intersection(t.having('prototype', instance), t.having('getMetadata', t.external('Function'))),
];

/** The static members of `ControllerExtension`, whose types depend on their arguments. */
export function controllerExtensionMembers({ id }: Entity): Member[] {
  const extension = { name: 'TExtension', constraint: t.reference(id) };
  const use = (type: Type): Signature => ({
    docs: { description: 'Marks a member of a controller as an extension, of which the framework makes an instance.' },
    typeParameters: [extension],
    parameters: [{ name: 'extensionClass', type }],
    returns: instance,
  });
  const override = (receiver: Type): Signature => ({
    docs: { description: 'Makes a subclass of this extension in which the given members replace its own.' },
    typeParameters: [extension, { name: 'TMembers', constraint: t.object }],
    receiver,
    parameters: [{ name: 'customExtension', type: t.variable('TMembers') }],
    returns: t.constructs(t.intersection(instance, t.variable('TMembers'))),
  });
  const overrides = t.reference(`${id}#overrides`);
  return [
    { kind: 'field', name: 'overrides', static: true, optional: true, constant: true, type: overrides },
    { kind: 'method', name: 'use', static: true, signatures: classTypes.map(use) },
    { kind: 'method', name: 'override', static: true, signatures: classTypes.map(override) },
  ];
}

/** The type of the `overrides` of an extension, if the entity is `ControllerExtension`. */
export function declareOverrides(entity: Entity, context: Context): Declaration[] {
  if (entity.id !== roots.controllerExtension) return [];
  const head = companionOf(entity, 'overrides', () => 'Overrides', context);
  const docs = { description: 'The methods of a controller that an extension overrides.' };
  const controller = context.catalog.find(roots.controller);
  const hooks = lifecycle.filter((hook) => controller?.symbol.methods.some(({ name }) => name === hook));
  const properties = hooks.map((name) => ({
    name,
    type: t.indexed(t.reference(roots.controller), t.literal(name)),
    required: false,
  }));
  return [{ kind: 'alias', ...head, docs, type: { kind: 'object', properties, additional: t.any } }];
}
