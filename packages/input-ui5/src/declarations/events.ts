import type { Declaration, FieldMember, Signature, SignatureParameter, Type } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { capitalize, identifier, roots } from '../names.js';
import type { ApiEvent, ApiFunction } from '../reading/api.js';
import { noScope } from '../types/type-resolver.js';
import { type Context, companionOf } from './context.js';
import { overloadsOf, withParameter } from './signatures.js';

/** The type variable of events and settings that stands for the object to which a handler is attached. */
export const sourceVariable = 'TSource';

const eventId = (owner: Entity, event: string): string => `${owner.id}#event:${event}`;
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

const typeOfEvent = (id: string, source: Type | undefined): Type =>
  source ? t.reference(id, source) : t.reference(id);

/** The type of the event of this name, as the entity or its nearest base declares it. */
export function eventType(entity: Entity, name: string, source: Type | undefined): Type {
  const found = findEvent(entity, name);
  return found === undefined ? t.any : typeOfEvent(eventId(found.owner, found.event.name), source);
}

/** `X$YEventParameters` and `X$YEvent` for each event of a class or singleton. */
export function declareEvents(entity: Entity, context: Context): Declaration[] {
  const { options, types, catalog } = context;
  const hasEventClass = catalog.find(roots.event)?.form === 'class';
  // In SAP's typings an event has no type parameter, and its source must be an event provider.
  const fixed = entity.lineage.some(({ id }) => id === roots.eventProvider) ? [t.reference(entity.id)] : [];
  const source = options.only ? fixed : [t.variable(sourceVariable)];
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
      ...(!options.only && { typeParameters: [{ name: sourceVariable, default: t.reference(entity.id) }] }),
      type: hasEventClass ? t.reference(roots.event, t.reference(parameters.id), ...source) : t.any,
    };
    return [parameters, t.documented(alias, event)];
  });
}

function handlerOf(parameters: SignatureParameter[], takesAnyFunction: boolean): Type {
  const handler: Type = { kind: 'function', signature: { parameters, returns: t.nothing } };
  return takesAnyFunction ? t.union([handler, t.external('Function')]) : handler;
}

const handlerPosition = ({ parameters }: ApiFunction): number =>
  parameters.findIndex(({ type }) => /^function\b/i.test(type ?? ''));

function attachesData({ lineage }: Entity, name: string): boolean {
  const attach = `attach${name}`;
  return lineage.some(({ symbol }) =>
    symbol.methods.some((each) => each.name === attach && handlerPosition(each) === 1),
  );
}

/** Tells whether a handler is documented to get a typedef, and so no `sap.ui.base.Event`. */
function takesPlainObject(handler: Type | undefined, { catalog }: Context): boolean {
  const given = handler?.kind === 'function' ? handler.signature.parameters[0]?.type : undefined;
  return given?.kind === 'reference' && catalog.find(given.id)?.form === 'alias';
}

/** One overload without the optional data before the handler, and one whose handler gets that data. */
function attaching(method: ApiFunction, signature: Signature, event: Type, takesAnyFunction: boolean): Signature[] {
  const position = handlerPosition(method);
  const oEvent = { name: 'oEvent', type: event };
  const plain = withParameter(signature, position, handlerOf([oEvent], takesAnyFunction));
  const given = signature.parameters[position - 1];
  if (!given?.optional) return overloadsOf(plain, method);
  const { optional: _, ...required } = given;
  const type = t.variable('TData');
  const { parameters } = withParameter(
    signature,
    position,
    handlerOf([oEvent, { name: 'oData', type }], takesAnyFunction),
  );
  const withData: Signature = {
    ...signature,
    typeParameters: [...(signature.typeParameters ?? []), { name: 'TData' }],
    parameters: parameters.with(position - 1, { ...required, type }),
  };
  return [
    ...overloadsOf(
      { ...plain, parameters: plain.parameters.toSpliced(position - 1, 1) },
      { ...method, parameters: [] },
    ),
    ...overloadsOf(withData, method),
  ];
}

/** `attachEvent` and `attachEventOnce` cannot know the event's parameters, but do know its source. */
function attachingByName(
  entity: Entity,
  method: ApiFunction,
  signature: Signature,
  { catalog }: Context,
): Signature[] | undefined {
  const isProvider = entity.id === roots.eventProvider && entity.form === 'class' && !method.static;
  const fits = isProvider && handlerPosition(method) === 2 && method.typeParameters.length === 0;
  if (!fits || catalog.find(roots.event)?.form !== 'class') return undefined;
  return attaching(method, signature, t.reference(roots.event, t.any, t.thisType), true);
}

/** The signatures of `attachX`, `detachX` or `fireX`, or nothing if the method is none of these. */
export function eventMethodSignatures(
  entity: Entity,
  method: ApiFunction,
  signature: Signature,
  self: Type,
  context: Context,
): Signature[] | undefined {
  const verb = /^(?:attach|detach|fire)(?=[A-Z])/.exec(method.name)?.[0];
  if (verb === undefined) return undefined;
  const name = method.name.slice(verb.length);
  const found = findEvent(entity, name);
  if (found === undefined && /^attachEvent(?:Once)?$/.test(method.name))
    return attachingByName(entity, method, signature, context);
  if (!found?.event.standard) return undefined;
  const { owner, event } = found;

  if (verb === 'fire') {
    if (event.parameters.length === 0 || !/^(?:object|map)$/i.test(method.parameters[0]?.type ?? '')) return undefined;
    const listed = t.reference(parametersId(owner, event.name));
    // A method that lists no parameters is written by hand, and passes on more than the event documents.
    const isOpen = !context.options.strict && method.parameters[0]?.properties.length === 0;
    const type = isOpen ? t.union([listed, t.intersection(listed, t.external('Record', t.string, t.unknown))]) : listed;
    return overloadsOf(withParameter(signature, 0, type), method);
  }

  const position = handlerPosition(method);
  if (position < 0 || position > 1 || signature.typeParameters) return undefined;
  if (takesPlainObject(signature.parameters[position]?.type, context)) return undefined;
  const id = eventId(owner, event.name);
  // Events outside the metadata are often documented in part, so applications bring types of their own for them.
  const isInFull = (): boolean => entity.form === 'class' && event.parameters.length > 0 && attachesData(entity, name);
  const isVague = !context.options.strict && !event.managed && !isInFull();
  const takesAnyFunction = isVague && method.parameters[position]?.type === 'function';
  // This is the event as SAP's typings have it. It serves a union of controls, and a handler that several kinds share.
  const isBare = event.parameters.length === 0 && context.catalog.find(roots.event)?.form === 'class';
  const shared = isBare ? t.reference(roots.event, t.reference(parametersId(owner, event.name))) : t.reference(id);
  const oEvent = { name: 'oEvent', type: shared };
  if (verb === 'detach') {
    // A handler that was attached with data must be accepted when it is detached.
    const data = { name: 'data', type: t.arrayOf({ kind: 'never' }), rest: true } as const;
    return overloadsOf(withParameter(signature, position, handlerOf([oEvent, data], takesAnyFunction)), method);
  }
  const type = typeOfEvent(id, context.options.only ? undefined : self);
  const signatures = attaching(method, signature, type, takesAnyFunction);
  const [first] = signatures;
  if (first === undefined || takesAnyFunction || entity.form !== 'class') return signatures;
  const handler = signature.parameters[position]?.name;
  const parameters = first.parameters.map(({ docs: _, ...each }) =>
    each.name === handler ? { ...each, type: handlerOf([oEvent], false) } : each,
  );
  const { deprecated } = first.docs ?? {};
  return [...signatures, { parameters, returns: first.returns, ...(deprecated && { docs: { deprecated } }) }];
}
