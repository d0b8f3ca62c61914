import type {
  ClassDeclaration,
  Declaration,
  EnumDeclaration,
  FunctionDeclaration,
  InterfaceDeclaration,
  Type,
} from '@tapweave/core';
import { printDocs } from '../printing/docs.js';
import { propertyKey, valueLiteral } from '../printing/escape.js';
import { identifier } from '../printing/identifiers.js';
import {
  printAnnotation,
  printSignature,
  printType,
  printTypeParameters,
  type TypeContext,
} from '../printing/types.js';
import { printMembers, printSignatureDocs } from './members.js';

/** Where a declaration is written, and how. */
export interface Site {
  name: string;
  /** The keywords before the declaration's own, such as `export `. */
  lead: string;
  /** The same for a helper that is not meant to be used. */
  helperLead: string;
  indent: string;
  context: TypeContext;
}

/** A heritage clause cannot hold `import(…)`, which is the only way from a global to a module. So that gets a name. */
function printHeritage(
  declaration: ClassDeclaration | InterfaceDeclaration,
  site: Site,
): [helpers: string, clauses: string] {
  const { name, helperLead, indent, context } = site;
  const { typeParameters = [] } = declaration;
  let helpers = '';
  let count = 0;
  const clause = (keyword: string, types: Type[], isValue: boolean): string => {
    const printed = types.map((type) => printType(type, context, indent)).filter((text) => !/^unknown\b/.test(text));
    const names = printed.map((text) => {
      if (!text.startsWith('import(')) return text;
      const helper = `${name}$Base${count++ || ''}`;
      if (isValue) {
        helpers += `${indent}${helperLead}const ${helper}: typeof ${text};\n`;
        return helper;
      }
      const variables = printTypeParameters(
        typeParameters.map(({ name }) => ({ name })),
        context,
      );
      helpers += `${indent}${helperLead}type ${helper}${variables} = ${text};\n`;
      return helper + variables;
    });
    return names.length > 0 ? ` ${keyword} ${names.join(', ')}` : '';
  };
  const clauses =
    declaration.kind === 'interface'
      ? clause('extends', declaration.extends, false)
      : clause('extends', declaration.extends ? [declaration.extends] : [], true) +
        clause('implements', declaration.implements, false);
  return [helpers, clauses];
}

function printHolder(declaration: ClassDeclaration | InterfaceDeclaration, site: Site): string {
  const { name, lead, indent, context } = site;
  const isClass = declaration.kind === 'class';
  const keyword = isClass && declaration.abstract ? 'abstract class' : declaration.kind;
  const [helpers, clauses] = printHeritage(declaration, site);
  const head = `${lead}${keyword} ${name}${printTypeParameters(declaration.typeParameters, context, indent)}${clauses}`;
  const body = printMembers(declaration.members, isClass, context, indent);
  return `${helpers}${printDocs(declaration.docs, indent)}${indent}${head} ${body}\n`;
}

function printEnumBody({ members }: EnumDeclaration, indent: string): string {
  const inner = `${indent}  `;
  let text = '';
  for (const { name: given, value, docs } of members) {
    const name = given ?? String(value);
    // An enum cannot have a member whose name is a number.
    const key = String(Number(name)) === name && Number.isFinite(Number(name)) ? identifier(name) : propertyKey(name);
    const initializer = typeof value === 'string' || typeof value === 'number' ? ` = ${valueLiteral(value)}` : '';
    text += `${printDocs(docs, inner)}${inner}${key}${initializer},\n`;
  }
  return text ? `{\n${text}${indent}}` : '{}';
}

function printFunction({ signatures, docs }: FunctionDeclaration, { name, lead, indent, context }: Site): string {
  return signatures
    .map((signature) => {
      const comment = printSignatureDocs(signature.docs || !docs ? signature : { ...signature, docs }, indent);
      return `${comment}${indent}${lead}function ${name}${printSignature(signature, context, indent)};\n`;
    })
    .join('');
}

/** One declaration of a library. A namespace is written by the block around it, so it is nothing here. */
export function printAmbientDeclaration(declaration: Declaration, site: Site): string {
  const { name, lead, indent, context } = site;
  const start = (): string => printDocs(declaration.docs, indent) + indent + lead;
  switch (declaration.kind) {
    case 'class':
    case 'interface':
      return printHolder(declaration, site);
    case 'enum':
      return `${start()}enum ${name} ${printEnumBody(declaration, indent)}\n`;
    case 'alias': {
      const parameters = printTypeParameters(declaration.typeParameters, context, indent);
      return `${start()}type ${name}${parameters} =${printAnnotation(declaration.type, context, indent)};\n`;
    }
    case 'variable':
      return `${start()}${declaration.constant ? 'const' : 'let'} ${name}:${printAnnotation(declaration.type, context, indent)};\n`;
    case 'function':
      return printFunction(declaration, site);
    case 'namespace':
      return '';
  }
}
