import type { Signature } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import type { Context } from './context.js';
import { helper } from './helper-types.js';
import { withParameter } from './signatures.js';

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
    { name: 'oClassInfo', type: helper('ClassInfo', info, helper('InstanceOf', base)), optional: true },
    { name: 'FNMetaImpl', type: t.external('Function'), optional: true },
  ],
  returns: helper('Subclass', base, info),
};

const plainTypeParameters = [{ name: 'T', constraint: t.external('Record', t.string, t.unknown) }];

/** Each class has this signature for itself, and it can always stand in for that of the base. */
export const isPlainExtend = ({ typeParameters }: Signature): boolean => typeParameters === plainTypeParameters;

/**
 * The form that SAP's typings have. Beside ours, it makes TypeScript compare an override with each overload loosely,
 * so that classes which are declared in that form can extend ours.
 */
function plainExtend({ id }: Entity): Signature {
  const plain = withParameter(extendSignature, 1, helper('ClassInfo', t.variable('T'), t.reference(id)));
  return { typeParameters: plainTypeParameters, parameters: plain.parameters, returns: t.external('Function') };
}

/** The signatures of a class's static `extend`. */
export function extendSignatures(entity: Entity, documented: Signature, { options }: Context): Signature[] {
  const plain = plainExtend(entity);
  const main = options.only ? plain : extendSignature;
  const parameters = main.parameters.map((parameter, index) => {
    const docs = documented.parameters[index]?.docs;
    return docs ? { ...parameter, docs } : parameter;
  });
  const first = { ...documented, ...main, parameters };
  // Nothing of SAP's can extend a class of the named conventions, and users' replacements there rely on the text.
  return options.only || options.conventions === 'named' ? [first] : [first, plain];
}
