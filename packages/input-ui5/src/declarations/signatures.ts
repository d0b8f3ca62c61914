import type { Signature, SignatureParameter, Type, TypeParameter } from '@tapweave/core';
import * as t from '../model-types.js';
import { clashKey, identifier } from '../names.js';
import type { ApiFunction } from '../reading/api.js';
import { type Flow, noScope, type TypeScope } from '../types/type-resolver.js';
import type { Context } from './context.js';
import { expandOverloads } from './overloads.js';

/** The results of methods that document none. An override with one of these takes its base's result. */
export const undocumentedResults = { command: { kind: 'void' }, query: { kind: 'unknown' } } as const;

const chainingName = /^(?:set|add|insert|attach|detach|fire|destroy|bind|unbind)[A-Z]/;

function parametersOf(call: ApiFunction, flow: Flow, scope: TypeScope, { types }: Context): SignatureParameter[] {
  if (call.parameters.length === 0) return [];
  const names = call.parameters.length > 1 ? new Set<string>() : undefined;
  return call.parameters.map((value, index) => {
    let name = identifier(value.name);
    while (names?.has(clashKey(name))) name = `${name}_${index + 1}`;
    names?.add(clashKey(name));
    const { docs } = value;
    const type = types.ofValue(value, flow, scope);
    const parameter: SignatureParameter = docs === undefined ? { name, type } : { name, type, docs };
    if (value.repeatable && index === call.parameters.length - 1) {
      parameter.type = t.arrayOf(parameter.type);
      parameter.rest = true;
    } else if (value.optional) parameter.optional = true;
    return parameter;
  });
}

function resultOf(
  { name, returns, source }: ApiFunction,
  flow: Flow,
  scope: TypeScope,
  { types, catalog }: Context,
): Type {
  if (returns === undefined) return undocumentedResults[/^(?:get|is|has)[A-Z]/.test(name) ? 'query' : 'command'];
  const type = types.resolve(returns.type, flow, scope, source);
  if (type.kind !== 'reference' || scope.self.kind !== 'this' || scope.owner.kind !== 'reference') return type;
  // Old sources never say `this`, and name a class instead.
  const owner = catalog.find(scope.owner.id);
  if (owner === undefined || catalog.saysThis(owner.symbol.library) || catalog.find(type.id)?.form === 'interface')
    return type;
  const description = returns.description ?? '';
  const signs = [type.id === owner.id, chainingName.test(name), /\bchaining\b|^\W*this\b/i.test(description)];
  return signs.filter(Boolean).length >= 2 ? t.thisType : type;
}

/**
 * The signature that the source describes, before its optional parameters are spread over overloads.
 * `flow` is that of the arguments, which is `out` for a callback.
 */
export function signatureOf(call: ApiFunction, outer: TypeScope, context: Context, flow: Flow = 'in'): Signature {
  const { types } = context;
  const own = call.name === 'constructor' ? [] : t.uniqueByName(call.typeParameters);
  const scope =
    own.length === 0 ? outer : { ...outer, variables: [...outer.variables, ...own.map(({ name }) => name)] };
  const isOverridable = outer.self.kind === 'this';
  const parameters = parametersOf(call, isOverridable && flow === 'in' ? 'both' : flow, scope, context);
  const returns = resultOf(call, flow === 'in' ? 'out' : 'both', scope, context);
  const { docs } = call;
  const returnsDescription = call.returns?.description;
  // Nearly all have these four. An object that gets keys after it is made needs a second block of memory.
  const isUsual = docs !== undefined && returnsDescription !== undefined && returnsDescription !== '';
  const signature: Signature = isUsual ? { parameters, returns, docs, returnsDescription } : { parameters, returns };
  if (own.length > 0) {
    signature.typeParameters = own.map(({ name, constraint }): TypeParameter => {
      const bounds = { ...outer, variables: outer.variables.filter((other) => other !== name) };
      return constraint ? { name, constraint: types.resolve(constraint, 'out', bounds, call.source) } : { name };
    });
  }
  if (docs !== undefined) signature.docs = docs;
  if (returnsDescription) signature.returnsDescription = returnsDescription;
  if (call.throws.length > 0) {
    signature.throws = call.throws.map(({ type, description }) => ({
      ...(type && { type: types.resolve(type, 'out', noScope, call.source) }),
      ...(description && { description }),
    }));
  }
  return signature;
}

/** A signature for each way to call the function. */
export function overloadsOf(signature: Signature, call: ApiFunction, omissible: number[] = []): Signature[] {
  if (signature.parameters.length < 2) return [signature];
  const marked = call.parameters.flatMap((parameter, index) => (parameter.omissible ? index : []));
  const lists = expandOverloads(signature.parameters, [...omissible, ...marked]);
  return lists.length === 1 ? [signature] : lists.map((parameters) => ({ ...signature, parameters }));
}

/** The signature with other types for some of its parameters. `change` returns nothing for one that stays. */
export function withParameterTypes(
  signature: Signature,
  change: (parameter: SignatureParameter, index: number) => Type | undefined,
): Signature {
  const parameters = signature.parameters.map((parameter, index) => {
    const type = parameter.rest ? undefined : change(parameter, index);
    return type === undefined ? parameter : { ...parameter, type };
  });
  return { ...signature, parameters };
}

export function withParameter(signature: Signature, position: number, type: Type): Signature {
  return withParameterTypes(signature, (_, index) => (index === position ? type : undefined));
}
