import type { Declaration, Member, Signature, Type, TypeParameter } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { roots } from '../names.js';
import type { ApiFunction } from '../reading/api.js';
import { type Context, companionOf } from './context.js';
import { helper } from './helper-types.js';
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

function eventAccessor(name: string, signature: Signature): Signature | undefined {
  if (name === 'getParameters') return { ...signature, returns: parametersVariable };
  if (name === 'getSource') {
    const typeParameters = [{ name: 'T', constraint: sourceVariable, default: sourceVariable }];
    return { ...signature, typeParameters, returns: t.variable('T') };
  }
  if (name !== 'getParameter') return undefined;
  return {
    ...withParameter(signature, 0, t.variable('TName')),
    typeParameters: [{ name: 'TName', constraint: t.keyOf(parametersVariable) }],
    returns: t.indexed(parametersVariable, t.variable('TName')),
  };
}

const base = t.variable('TBase');
const info = t.variable('TInfo');

/** Some classes document their own `extend` with fewer or stricter parameters, but all run the same code. */
const extendSignature: Signature = {
  typeParameters: [
    { name: 'TInfo', constraint: t.object, default: t.object },
    { name: 'TBase', constraint: helper('AnyClass'), default: helper('AnyClass') },
  ],
  receiver: base,
  parameters: [
    { name: 'sClassName', type: t.string },
    { name: 'oClassInfo', type: helper('ClassInfo', info, t.indexed(base, t.literal('prototype'))), optional: true },
    { name: 'FNMetaImpl', type: t.external('Function'), optional: true },
  ],
  returns: helper('Subclass', base, info),
};

function extend(documented: Signature): Signature {
  const parameters = extendSignature.parameters.map((parameter, index) => {
    const docs = documented.parameters[index]?.docs;
    return docs ? { ...parameter, docs } : parameter;
  });
  return { ...documented, ...extendSignature, parameters };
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
      : taking(t.string),
    {
      ...taking(strict ? known : t.string),
      typeParameters: [{ name: 'T', constraint: root }],
      guard: { subject, type: t.variable('T') },
    },
  ];
}

/** Without a type argument the result stays as documented, so that nothing is inferred from what it is assigned to. */
function byId(signature: Signature): Signature[] | undefined {
  const members = signature.returns.kind === 'union' ? signature.returns.members : [signature.returns];
  const [found, ...others] = members.filter(({ kind }) => kind === 'reference');
  if (found === undefined || others.length > 0) return undefined;
  const returns = t.union(members.map((member) => (member === found ? t.variable('T') : member)));
  return [signature, { ...signature, typeParameters: [{ name: 'T', constraint: found }], returns }];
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
  if (entity.id === roots.event && entity.form === 'class' && !isStatic) return one(eventAccessor(name, signature));
  if (signature.typeParameters !== undefined) return undefined;
  switch (name) {
    case 'byId':
    case 'getElementById':
    case 'getComponentById':
      return byId(signature);
    case 'extend': {
      const isClassFactory = isStatic && entity.form === 'class' && parameters[0]?.type === 'string';
      return isClassFactory && context.hasCore && parameters.length > 1 ? one(extend(signature)) : undefined;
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

function controllerExtensionMembers({ id }: Entity): Member[] {
  const instance = t.variable('TExtension');
  const extension = { name: 'TExtension', constraint: t.reference(id) };
  const use: Signature = {
    docs: { description: 'Marks a member of a controller as an extension, of which the framework makes an instance.' },
    typeParameters: [extension],
    parameters: [{ name: 'extensionClass', type: t.constructs(instance) }],
    returns: instance,
  };
  const override: Signature = {
    docs: { description: 'Makes a subclass of this extension in which the given members replace its own.' },
    typeParameters: [extension, { name: 'TMembers', constraint: t.object }],
    receiver: t.constructs(instance),
    parameters: [{ name: 'customExtension', type: t.variable('TMembers') }],
    returns: t.constructs(t.intersection(instance, t.variable('TMembers'))),
  };

  return [
    {
      kind: 'field',
      name: 'overrides',
      static: true,
      optional: true,
      constant: true,
      type: t.reference(`${id}#overrides`),
    },
    { kind: 'method', name: 'use', static: true, signatures: [use] },
    { kind: 'method', name: 'override', static: true, signatures: [override] },
  ];
}

/** The types that `frameworkMembers` refers to. */
export function declareFrameworkTypes(entity: Entity, context: Context): Declaration[] {
  if (entity.id !== roots.controllerExtension) return [];
  const head = companionOf(entity, 'overrides', () => 'Overrides', context);
  const docs = { description: 'The methods of a controller that an extension overrides.' };
  return [{ kind: 'alias', ...head, docs, type: t.external('Record', t.string, t.any) }];
}

/** The members that exist by convention, and that api.json leaves out or cannot type. They replace documented ones. */
export function frameworkMembers(entity: Entity): Member[] {
  if (entity.form !== 'class') return [];
  if (entity.id === roots.controllerExtension) return controllerExtensionMembers(entity);
  const chainsSteps = /^sap\.ui\.test\.Opa5?$/.test(entity.id);
  return chainsSteps ? [{ kind: 'field', name: 'and', type: t.thisType }] : [];
}
