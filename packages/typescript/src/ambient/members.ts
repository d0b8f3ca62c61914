import type { Member, Signature, SignatureParameter } from '@tapweave/core';
import { marginAt, printComment, printTag } from '../printing/docs.js';
import { propertyKey } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import { printAnnotation, printParameters, printSignature, type TypeContext } from '../printing/types.js';

const protectedTag = (indent: string): string => printTag('@protected', '', marginAt(indent));

/** The comment of one overload. */
export function printSignatureDocs(signature: Signature, indent: string, isProtected = false): string {
  const margin = marginAt(indent);
  const { parameters, returnsDescription, throws } = signature;
  let tags = '';
  for (let index = 0; index < parameters.length; index++) {
    const { name, docs } = parameters[index] as SignatureParameter;
    if (!docs?.description) continue;
    const text = docs.default === undefined ? docs.description : `(default: \`${docs.default}\`) ${docs.description}`;
    tags += printTag(`@param ${identifier(name)}`, text.trimEnd(), margin);
  }
  if (returnsDescription) tags += printTag('@returns', returnsDescription.trim(), margin);
  if (throws)
    for (const { description } of throws) if (description) tags += printTag('@throws', description.trim(), margin);
  if (isProtected) tags += protectedTag(indent);
  return printComment(signature.docs, indent, tags);
}

function printMember(member: Member, inClass: boolean, context: TypeContext, indent: string): string {
  const isEnforced = inClass && member.protected === 'enforced';
  const isAdvised = member.protected !== undefined && !isEnforced;
  const modifiers = indent + (isEnforced ? 'protected ' : '') + (inClass && member.static ? 'static ' : '');
  // In an interface, a bare `new` would start a construct signature.
  const key = (member.name === 'new' ? "'new'" : propertyKey(member.name)) + (member.optional ? '?' : '');
  if (member.kind === 'field') {
    const docs = printComment(member.docs, indent, isAdvised ? protectedTag(indent) : '');
    return `${docs}${modifiers}${member.constant ? 'readonly ' : ''}${key}:${printAnnotation(member.type, context, indent)};\n`;
  }
  let text = '';
  const { signatures } = member;
  for (let index = 0; index < signatures.length; index++) {
    const signature = signatures[index] as Signature;
    const call =
      member.kind === 'constructor'
        ? `constructor${printParameters(signature, context, indent)}`
        : key + printSignature(signature, context, indent);
    const documented = signature.docs || !member.docs ? signature : { ...signature, docs: member.docs };
    text += `${printSignatureDocs(documented, indent, isAdvised)}${modifiers}${call};\n`;
  }
  return text;
}

/** The body of a class or interface, with its braces. `indent` is that of the declaration. */
export function printMembers(members: Member[], inClass: boolean, context: TypeContext, indent: string): string {
  if (members.length === 0) return '{}';
  const inner = `${indent}  `;
  let text = '{\n';
  for (const member of members) text += printMember(member, inClass, context, inner);
  return `${text}${indent}}`;
}
