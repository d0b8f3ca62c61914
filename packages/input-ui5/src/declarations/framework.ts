import type { Member, Signature, Type, TypeParameter } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { roots } from '../names.js';
import type { ApiFunction } from '../reading/api.js';
import type { Context } from './context.js';
import { controllerExtensionMembers } from './controller-extension.js';
import { extendSignatures } from './extend.js';
import { genericGetters, helper } from './helper-types.js';
import { hasSettings, settingsId } from './settings.js';
import { withParameter, withParameterTypes } from './signatures.js';

// The few methods whose types depend on their arguments, which api.json cannot say.

const parametersVariable = t.variable('ParamsType');
const sourceVariable = t.variable('SourceType');

/** The type parameters of `sap.ui.base.Event`, in every version. */
export function eventTypeParameters({ catalog }: Context): TypeParameter[] {
  const provider = catalog.find(roots.eventProvider)?.form === 'class' ? t.reference(roots.eventProvider) : t.object;
  return [
    { name: 'ParamsType', default: t.object },
    { name: 'SourceType', default: provider },
  ];
}

function eventAccessor(name: string, signature: Signature): Signature[] | undefined {
  if (name === 'getParameters') return [{ ...signature, returns: parametersVariable }];
  if (name === 'getSource') {
    const typeParameters = [{ name: 'T', constraint: sourceVariable, default: sourceVariable }];
    // The source is often known to be a subclass of the class that a handler asks for.
    const proof = t.conditional(sourceVariable, t.variable('T'), t.unknown, { kind: 'never' });
    return [
      {
        ...signature,
        typeParameters: [{ name: 'T', default: sourceVariable }],
        receiver: proof,
        returns: t.variable('T'),
      },
      { ...signature, typeParameters, returns: t.variable('T') },
    ];
  }
  if (name !== 'getParameter') return undefined;
  const typeParameters = [{ name: 'TName', constraint: t.keyOf(parametersVariable) }];
  const returns = t.indexed(parametersVariable, t.variable('TName'));
  return [{ ...withParameter(signature, 0, t.variable('TName')), typeParameters, returns }];
}

function isA(signature: Signature, isStatic: boolean, strict: boolean): Signature[] {
  const subject = isStatic ? (signature.parameters[0]?.name ?? '') : 'this';
  const taking = (name: Type): Signature =>
    withParameter(
      isStatic ? withParameter(signature, 0, t.unknown) : signature,
      isStatic ? 1 : 0,
      t.union([name, t.arrayOf(name)]),
    );
  const known = t.keyOf(helper('ClassesByName'));
  const name = t.variable('TName');
  const root = t.reference(roots.object);
  return [
    {
      ...taking(name),
      typeParameters: [{ name: 'TName', constraint: known }],
      guard: { subject, type: t.indexed(helper('ClassesByName'), name) },
    },
    strict
      ? { ...taking(helper('KnownName', name, known)), typeParameters: [{ name: 'TName', constraint: t.string }] }
      : isStatic
        ? withParameter(taking(t.string), 0, t.union([root, t.literal(null), t.undefinedType]))
        : taking(t.string),
    {
      ...taking(strict ? known : t.string),
      typeParameters: [{ name: 'T', constraint: root }],
      guard: { subject, type: t.variable('T') },
    },
  ];
}

/**
 * Lets the caller say which subclass a getter gives. Without a type argument the result stays as documented, so that
 * nothing is inferred from what it is assigned to.
 */
function withResultArgument(signature: Signature): Signature[] | undefined {
  const { returns } = signature;
  const promised = returns.kind === 'external' && returns.name === 'Promise' ? returns.arguments?.[0] : undefined;
  const value = promised ?? returns;
  const members = value.kind === 'union' ? value.members : [value];
  const found = members.filter(({ kind }) => kind === 'reference' || kind === 'array');
  if (found.length === 0) return undefined;
  const result = t.union([t.variable('T'), ...members.filter((member) => !found.includes(member))]);
  const typeParameters = [{ name: 'T', constraint: t.union(found) }];
  return [signature, { ...signature, typeParameters, returns: promised ? t.external('Promise', result) : result }];
}

function suggestingModules(signature: Signature): Signature {
  // The intersection keeps `string` from swallowing the names that the editor should offer.
  const other = t.intersection(t.string, t.external('NonNullable', t.unknown));
  const modules = t.arrayOf(t.union([t.keyOf(helper('IUI5DefineDependencyNames')), other]));
  const suggest = (type: Type): Type => (type.kind === 'array' && type.items === t.string ? modules : type);
  return withParameterTypes(signature, ({ type }) =>
    t.union((type.kind === 'union' ? type.members : [type]).map(suggest)),
  );
}

/** The signatures of a method on which the framework's conventions rest, or nothing for any other method. */
export function frameworkSignatures(
  entity: Entity,
  { name, static: isStatic, parameters }: ApiFunction,
  signature: Signature,
  context: Context,
): Signature[] | undefined {
  const one = (only: Signature | undefined): Signature[] | undefined => only && [only];
  if (entity.id === roots.event && entity.form === 'class' && !isStatic) return eventAccessor(name, signature);
  if (signature.typeParameters !== undefined) return undefined;
  if (genericGetters.includes(name)) return withResultArgument(signature);
  switch (name) {
    case 'load':
      return entity.id === 'sap.ui.core.Fragment' ? withResultArgument(signature) : undefined;
    case 'extend': {
      const isClassFactory = isStatic && entity.form === 'class' && parameters[0]?.type === 'string';
      return isClassFactory && context.hasCore && parameters.length > 1
        ? extendSignatures(entity, signature, context)
        : undefined;
    }
    case 'isA':
    case 'isObjectA': {
      const fits = entity.id === roots.object && entity.form === 'class' && parameters.length === (isStatic ? 2 : 1);
      return fits && context.hasCore ? isA(signature, isStatic, context.options.strict === true) : undefined;
    }
    case 'define':
    case 'require':
      return entity.id === 'sap.ui' && context.hasCore ? one(suggestingModules(signature)) : undefined;
    case 'applySettings':
      return hasSettings(entity) ? one(withParameter(signature, 0, t.reference(settingsId(entity)))) : undefined;
    default:
      return undefined;
  }
}

/** The members that exist by convention, and that api.json leaves out or cannot type. They replace documented ones. */
export function frameworkMembers(entity: Entity): Member[] {
  if (entity.form !== 'class') return [];
  if (entity.id === roots.controllerExtension) return controllerExtensionMembers(entity);
  const chainsSteps = /^sap\.ui\.test\.Opa5?$/.test(entity.id);
  return chainsSteps ? [{ kind: 'field', name: 'and', type: t.thisType }] : [];
}
