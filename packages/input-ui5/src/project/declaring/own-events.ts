import type { Member, Signature, SignatureParameter, Type } from '@tapweave/core';
import * as t from '../../model-types.js';
import { capitalize, identifier, roots } from '../../names.js';
import type { MetadataMember } from '../reading/metadata.js';
import { type Accessors, docsFor } from './accessors.js';
import type { Resolve } from './metadata-types.js';
import type { OwnNames, Placed } from './own-names.js';

const handlerOf = (...parameters: SignatureParameter[]): Type => ({
  kind: 'function',
  signature: { parameters, returns: t.nothing },
});

/** Declares `X$YEventParameters` and `X$YEvent`, and gives the methods that use them. */
export function eventAccessors(member: MetadataMember, placed: Placed, resolve: Resolve, names: OwnNames): Accessors {
  const { script } = placed;
  const name = capitalize(member.name);
  const typeName = identifier(`${placed.name}$${name}Event`);
  const parameters = names.add(script, {
    kind: 'interface',
    ...names.head(script, `${typeName}Parameters`),
    docs: docsFor('The parameters of the event', member),
    extends: [],
    members: member.parameters.map(({ name, type = 'any', start, docs }) => ({
      kind: 'field',
      name,
      optional: true,
      type: resolve(type, start),
      docs,
    })),
  });
  const hasEventClass = names.surroundings.libraries.has(roots.event);
  const type = names.add(script, {
    kind: 'alias',
    ...names.head(script, typeName),
    docs: docsFor('What a handler gets from the event', member),
    type: hasEventClass ? t.reference(roots.event, parameters, names.refer(placed)) : t.any,
  });

  const event = { name: 'event', type };
  const data = { name: 'data', type: t.variable('TData') };
  const listener = { name: 'listener', type: t.object, optional: true } as const;
  const plain = { parameters: [{ name: 'handler', type: handlerOf(event) }, listener], returns: t.thisType };
  const withData: Signature = {
    typeParameters: [{ name: 'TData', constraint: t.object }],
    parameters: [data, { name: 'handler', type: handlerOf(event, data) }, listener],
    returns: t.thisType,
  };
  const fire: Signature = {
    parameters: [{ name: 'parameters', type: parameters, optional: true }],
    returns: member.allowsPreventDefault ? t.boolean : t.thisType,
    ...(member.allowsPreventDefault && { returnsDescription: '`false` if a handler has prevented the default.' }),
  };
  const method = (verb: string, action: string, ...signatures: Signature[]): Member => ({
    kind: 'method',
    name: verb + name,
    signatures,
    docs: docsFor(action, member),
  });
  return {
    setting: handlerOf(event),
    methods: [
      method('attach', 'Attaches a handler to the event', plain, withData),
      method('detach', 'Detaches a handler from the event', plain),
      method('fire', 'Fires the event', fire),
    ],
  };
}
