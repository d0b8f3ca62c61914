import type { Member, Signature } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { roots } from '../names.js';
import type { ApiFunction } from '../reading/api.js';
import type { Context } from './context.js';
import { helper } from './helper-types.js';
import { withParameter } from './signatures.js';

// Under `strict`, each class lists the names of its properties and events in a field that exists only as a type.
// The methods that take such a name look it up through `this`, so no subclass has to repeat them.
// An application's class has no such field, so its names are found from its methods or its metadata.

const lists = [
  {
    field: '__properties',
    root: roots.managedObject,
    own: helper('OwnNames', t.thisType, t.literal('set'), t.literal('properties')),
    methods: /^(?:get|set|bind|unbind|reset)Property$|^isPropertyInitial$/,
    namesOf: ({ symbol }: Entity): string[] =>
      symbol.settings
        .filter(({ kind, alternativeType }) => kind === 'property' || alternativeType)
        .map(({ name }) => name),
  },
  {
    field: '__events',
    root: roots.eventProvider,
    own: helper('OwnNames', t.thisType, t.literal('attach'), t.literal('events')),
    methods: /^(?:attach|detach|fire)Event$|^attachEventOnce$/,
    namesOf: ({ symbol }: Entity): string[] => symbol.events.map(({ name }) => name),
  },
];

function listsOf(entity: Entity, { options, hasCore }: Context): typeof lists {
  const applies = options.strict && hasCore && entity.form === 'class';
  return applies ? lists.filter(({ root }) => entity.lineage.some(({ id }) => id === root)) : [];
}

/** The fields that list names, where the class has some of its own. */
export function nameListFields(entity: Entity, context: Context): Member[] {
  return listsOf(entity, context)
    .filter(({ root, namesOf }) => entity.id === root || namesOf(entity).length > 0)
    .map(({ field, namesOf }) => {
      const names = new Set(entity.lineage.flatMap(namesOf));
      const type = t.external('Record', t.union([...names].map(t.literal)), t.literal(true));
      const docs = { description: 'The names that are checked. This field does not exist at run time.' };
      return { kind: 'field', name: field, constant: true, type, docs };
    });
}

/** Lets a method that takes the name of a property or event refuse an unknown one. */
export function withCheckedName(
  entity: Entity,
  method: ApiFunction,
  signature: Signature,
  context: Context,
): Signature {
  if (!context.options.strict || method.static || method.parameters[0]?.type !== 'string') return signature;
  const list = listsOf(entity, context).find(({ methods }) => methods.test(method.name));
  if (list === undefined || signature.typeParameters !== undefined) return signature;
  const listed = t.indexed(t.thisType, t.literal(list.field));
  const known = t.intersection(t.union([t.keyOf(listed), t.keyOf(list.own)]), t.string);
  const type = helper('KnownName', t.variable('TName'), known);
  return {
    ...withParameter(signature, 0, type),
    typeParameters: [{ name: 'TName', constraint: t.string }],
  };
}
