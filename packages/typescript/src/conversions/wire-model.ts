import { type Model, mapModelTypes, type Operation, type Type } from '@tapweave/core';
import { createResolver, type Resolve } from '../printing/declarations.js';
import { membersOf, propertiesOf } from './marks.js';
import { conversionKinds } from './survey.js';

function withWireName<Named extends { name: string; wireName?: string }>(named: Named): Named {
  const { wireName, ...rest } = named;
  return wireName === undefined ? named : ({ ...rest, name: wireName } as Named);
}

function withWireTag(type: Type, resolve: Resolve): Type {
  if (type.kind !== 'union' || !type.discriminator) return type;
  const { property } = type.discriminator;
  const tag = membersOf(type, resolve)
    .flatMap((member) => propertiesOf(member, resolve))
    .find(({ name }) => name === property);
  return { ...type, discriminator: { ...type.discriminator, property: tag?.wireName ?? property } };
}

function onWire(type: Type): Type {
  if (type.kind === 'date') return { ...type, kind: 'string', format: 'date-time' };
  if (type.kind === 'object') return { ...type, properties: type.properties.map(withWireName) };
  if (type.kind !== 'number') return type;
  const { exact: _, ...plain } = type;
  return plain;
}

function withWireParameters(operation: Operation): Operation {
  const { parameters, callbacks } = operation;
  return {
    ...operation,
    parameters: parameters.map(withWireName),
    ...(callbacks && { callbacks: callbacks.map(withWireParameters) }),
  };
}

/** The model as the wire has its values: dates are text, `int64` is a number, and names are the description's. */
export function wireModel(model: Model): Model {
  if (conversionKinds(model).size === 0) return model;
  const resolve = createResolver(model);
  const tagged = mapModelTypes(model, (type) => withWireTag(type, resolve));
  const { operations, webhooks, ...rest } = mapModelTypes(tagged, onWire);
  return { ...rest, operations: operations.map(withWireParameters), webhooks: webhooks.map(withWireParameters) };
}
