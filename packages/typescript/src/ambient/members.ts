import type { Member, Signature, SignatureParameter } from '@tapweave/core';
import { type DocTag, printDocs } from '../printing/docs.js';
import { propertyKey } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import { printAnnotation, printParameters, printSignature, type TypeContext } from '../printing/types.js';

/** The comment of one overload. */
export function printSignatureDocs(signature: Signature, indent: string, isProtected = false): string {
  const tags: DocTag[] = [];
  const { parameters } = signature;
  for (let index = 0; index < parameters.length; index++) {
    const { name, docs } = parameters[index] as SignatureParameter;
    if (!docs?.description) continue;
    const fallback = docs.default === undefined ? '' : ` (default: \`${docs.default}\`)`;
    tags.push(['param', `${identifier(name)}${fallback} ${docs.description}`]);
  }
  if (signature.returnsDescription) tags.push(['returns', signature.returnsDescription]);
  if (signature.throws)
    for (const { description } of signature.throws) if (description) tags.push(['throws', description]);
  if (isProtected) tags.push(['protected', '']);
  return printDocs(signature.docs, indent, tags);
}

const protectedTag: DocTag[] = [['protected', '']];

function printMember(member: Member, inClass: boolean, context: TypeContext, indent: string): string {
  const isEnforced = inClass && member.protected === 'enforced';
  const isAdvised = member.protected !== undefined && !isEnforced;
  const modifiers = indent + (isEnforced ? 'protected ' : '') + (inClass && member.static ? 'static ' : '');
  // In an interface, a bare `new` would start a construct signature.
  const key = (member.name === 'new' ? "'new'" : propertyKey(member.name)) + (member.optional ? '?' : '');
  if (member.kind === 'field') {
    const docs = printDocs(member.docs, indent, isAdvised ? protectedTag : undefined);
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
