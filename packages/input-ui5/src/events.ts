import type { Declaration, FieldMember, Signature, SignatureParameter, Type } from '@tapweave/core';
import type { ApiEvent, ApiFunction } from './api.js';
import type { Entity } from './catalog.js';
import { type Context, companionOf } from './context.js';
import * as t from './model-types.js';
import { capitalize, identifier, roots } from './names.js';
import { overloadsOf, withParameter } from './signatures.js';
import { noScope } from './types.js';

/** The type variable of events and settings that stands for the object to which a handler is attached. */
export const sourceVariable = 'TSource';

const parametersId = (owner: Entity, event: string): string => `${owner.id}#parameters:${event}`;

function eventsOf({ form, symbol }: Entity): ApiEvent[] {
  // The handlers of a plain object's events get what its `attach` methods say.
  return form === 'class' ? symbol.events : symbol.events.filter((event) => event.standard);
}

function findEvent(entity: Entity | undefined, name: string): { owner: Entity; event: ApiEvent } | undefined {
  const wanted = capitalize(name);
  const isWanted = (event: ApiEvent): boolean => event.name.length === name.length && capitalize(event.name) === wanted;
  for (const owner of entity?.lineage ?? []) {
    const event = eventsOf(owner).find(isWanted);
    if (event !== undefined) return { owner, event };
  }
  return undefined;
}

/** The type of the event of this name, as the entity or its nearest base declares it. */
export function eventType(entity: Entity, name: string, source: Type): Type {
  const found = findEvent(entity, name);
  return found === undefined ? t.any : t.reference(`${found.owner.id}#event:${found.event.name}`, source);
}

/** `X$YEventParameters` and `X$YEvent` for each event of a class or singleton. */
export function declareEvents(entity: Entity, context: Context): Declaration[] {
  const { options, types, catalog } = context;
  const hasEventClass = catalog.find(roots.event)?.form === 'class';
  return t.uniqueByName(eventsOf(entity)).flatMap((event): Declaration[] => {
    const name = (owner: string): string => identifier(`${owner}$${capitalize(event.name)}Event`);
    const inherited = findEvent(entity.base, event.name);
    const members = t.uniqueByName(event.parameters).map((parameter) => {
      const member: FieldMember = {
        kind: 'field',
        name: parameter.name,
        type: types.ofValue(parameter, event.managed ? 'both' : 'out', noScope),
      };
      if (parameter.optional || !options.strict) member.optional = true;
      return t.documented(member, parameter);
    });
    const { description: _, ...status } = event.docs ?? {};
    const parameters: Declaration = {
      kind: 'interface',
      ...companionOf(entity, `parameters:${event.name}`, (owner) => `${name(owner)}Parameters`, context),
      docs: { ...status, description: `The parameters of the \`${event.name}\` event.` },
      source: event.source,
      extends: inherited ? [t.reference(parametersId(inherited.owner, inherited.event.name))] : [],
      members,
    };
    const alias: Declaration = {
      kind: 'alias',
      ...companionOf(entity, `event:${event.name}`, name, context),
      typeParameters: [{ name: sourceVariable, default: t.reference(entity.id) }],
      type: hasEventClass ? t.reference(roots.event, t.reference(parameters.id), t.variable(sourceVariable)) : t.any,
    };
    return [parameters, t.documented(alias, event)];
  });
}

function handler(parameters: SignatureParameter[]): Type {
  return { kind: 'function', signature: { parameters, returns: t.nothing } };
}

/** The signatures of `attachX`, `detachX` or `fireX`, or nothing if the method is none of these. */
export function eventMethodSignatures(
  entity: Entity,
  method: ApiFunction,
  signature: Signature,
  self: Type,
  { options }: Context,
): Signature[] | undefined {
  const verb = /^(?:attach|detach|fire)(?=[A-Z])/.exec(method.name)?.[0];
  if (verb === undefined) return undefined;
  const name = method.name.slice(verb.length);
  const found = findEvent(entity, name);
  if (!found?.event.standard) return undefined;
  const { owner, event } = found;

  if (verb === 'fire') {
    if (event.parameters.length === 0 || !/^(?:object|map)$/i.test(method.parameters[0]?.type ?? '')) return undefined;
    const type = t.reference(parametersId(owner, event.name));
    return overloadsOf(withParameter(signature, 0, type), method);
  }

  const position = method.parameters.findIndex(({ type }) => /^function\b/i.test(type ?? ''));
  if (position < 0 || position > 1 || signature.typeParameters) return undefined;
  const oEvent = { name: 'oEvent', type: eventType(entity, name, self) };
  // Events outside the metadata are often documented in part, so applications bring types of their own for them.
  const isInFull = entity.form === 'class' && position === 1 && event.parameters.length > 0;
  const isVague = !options.strict && !event.managed && !isInFull;
  const others = isVague && method.parameters[position]?.type === 'function' ? [t.external('Function')] : [];
  const handling = (...parameters: SignatureParameter[]): Signature =>
    withParameter(signature, position, t.union([handler(parameters), ...others]));
  // A handler that was attached with data must be accepted when it is detached.
  if (verb === 'detach')
    return overloadsOf(handling(oEvent, { name: 'data', type: t.arrayOf({ kind: 'never' }), rest: true }), method);

  const plain = handling(oEvent);
  const first = signature.parameters[0];
  if (position === 0 || !first?.optional) return overloadsOf(plain, method);
  const { optional: _, ...required } = first;
  const data = t.variable('TData');
  const rest = handling(oEvent, { name: 'oData', type: data }).parameters.slice(1);
  return [
    ...overloadsOf({ ...plain, parameters: plain.parameters.slice(1) }, { ...method, parameters: [] }),
    ...overloadsOf(
      { ...signature, typeParameters: [{ name: 'TData' }], parameters: [{ ...required, type: data }, ...rest] },
      method,
    ),
  ];
}
