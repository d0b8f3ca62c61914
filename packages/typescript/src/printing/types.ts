import type { Signature, SignatureParameter, TupleType, Type, TypeParameter } from '@tapweave/core';
import { printDocs } from './docs.js';
import { stringLiteral, templateText } from './escape.js';
import { identifier } from './identifiers.js';
import { lineWidth } from './layout.js';
import { printListedKeys } from './listed-keys.js';
import { printObject } from './objects.js';
import { withoutRedundant } from './redundant-members.js';
import { spelledOut } from './wide-types.js';

/** What the place where a type is printed knows. */
export interface TypeContext {
  /** The text that names the declaration with this id. */
  reference(id: string): string;
  /** Tells whether a global such as `Blob` is hidden by a declaration of the same name. */
  shadows?(name: string): boolean;
  /**
   * Follows references. Without it, the keys of a map are narrowed only where they are listed in place, and a union
   * keeps the members that add nothing.
   */
  resolve?: ((type: Type) => Type) | undefined;
  /** Keeps the whole type on one line, without docs. */
  compact?: boolean;
  /** Is called for each `Date` that is printed. */
  onDate?(): void;
}

/** The text that names a global, also where a declaration hides it. */
export function printGlobal(name: string, context: TypeContext): string {
  return context.shadows?.(name) ? `globalThis.${name}` : name;
}

function asPrinted(given: Type, context: TypeContext): Type {
  if (given.kind !== 'union' && !given.wide) return given;
  const type = spelledOut(given);
  const reduced = type.kind === 'union' && context.resolve ? withoutRedundant(type, context.resolve) : type;
  return reduced === type ? type : spelledOut(reduced);
}

/** The type as TypeScript. `indent` is that of the line on which it starts. */
export function printType(given: Type, context: TypeContext, indent = ''): string {
  return printAsItIs(asPrinted(given, context), context, indent);
}

function printAsItIs(type: Type, context: TypeContext, indent: string): string {
  switch (type.kind) {
    case 'reference':
      return context.reference(type.id) + printArguments(type.arguments, context, indent);
    case 'string':
      return type.implied ? 'unknown' : type.kind;
    case 'number':
      return type.implied ? 'unknown' : (type.exact ?? type.kind);
    case 'boolean':
    case 'unknown':
    case 'never':
    case 'any':
    case 'void':
    case 'undefined':
    case 'symbol':
    case 'bigint':
    case 'this':
      return type.kind;
    case 'literal':
      if (typeof type.value === 'string') return stringLiteral(type.value);
      return typeof type.value === 'number' && !Number.isFinite(type.value) ? 'number' : String(type.value);
    case 'object':
      return (type.keys && printListedKeys(type, context, indent)) ?? printObject(type, context, indent);
    case 'array':
      return `${printOperand(type.items, context, indent)}[]`;
    case 'union':
      return inLine(printAlternatives(type.members, context, indent));
    case 'intersection':
      return printIntersection(type.members, context, indent);
    // `Record` would make a recursive alias circular.
    case 'map':
      return printListedKeys(type, context, indent) ?? `{ [key: string]: ${printType(type.values, context, indent)} }`;
    case 'tuple':
      return printTuple(type, context, indent);
    case 'binary':
      return printGlobal('Blob', context);
    case 'date':
      context.onDate?.();
      return printGlobal('Date', context);
    case 'nonPrimitive':
      return 'object';
    case 'raw':
      return type.text;
    case 'external':
      return printExternal(type.name, context) + printArguments(type.arguments, context, indent);
    case 'function':
      return (type.construct ? 'new ' : '') + printCall(type.signature, context, indent, ' => ');
    case 'variable':
      return (type.infer ? 'infer ' : '') + identifier(type.name);
    case 'operator': {
      const print = type.operand.kind === 'operator' ? printType : printOperand;
      return `${type.operator} ${print(type.operand, context, indent)}`;
    }
    case 'indexed':
      return `${printOperand(type.object, context, indent)}[${printType(type.index, context, indent)}]`;
    case 'template': {
      const parts = type.parts.map((part) =>
        typeof part === 'string' ? templateText(part) : `\${${printType(part, context, indent)}}`,
      );
      return `\`${parts.join('')}\``;
    }
    case 'conditional': {
      const [subject, bound] = [type.subject, type.extends].map((part) => printMember(part, context, indent));
      const [yes, no] = [type.whenTrue, type.whenFalse].map((part) => printType(part, context, indent));
      return `${subject} extends ${bound} ? ${yes} : ${no}`;
    }
  }
}

/** The type as it follows `:` or `=`: after a space, or one member a line if it is a long union. */
export function printAnnotation(given: Type, context: TypeContext, indent = ''): string {
  const type = asPrinted(given, context);
  if (type.kind !== 'union') return ` ${printAsItIs(type, context, indent)}`;
  const members = printAlternatives(type.members, context, indent);
  return printStacked(type.members, members, context, indent) ?? ` ${inLine(members)}`;
}

/** `join` would copy a nested object's text once for each union around it. */
function inLine(members: string[]): string {
  let line = members[0] as string;
  for (let index = 1; index < members.length; index++) line += ` | ${members[index]}`;
  return line;
}

const isDocumentedValue = (type: Type): boolean => type.kind === 'literal' && Boolean(type.docs);

function printStacked(types: Type[], members: string[], context: TypeContext, indent: string): string | undefined {
  if (context.compact || members.length < 2) return undefined;
  const documented = types.length === members.length && types.some(isDocumentedValue);
  let width = indent.length + 20;
  for (const member of members) width += member.length + 3;
  if ((width <= lineWidth && !documented) || types.some(spansLines)) return undefined;
  const inner = `${indent}  `;
  if (!documented) return `\n${inner}| ${members.join(`\n${inner}| `)}`;
  return members.map((member, index) => `\n${printDocs(types[index]?.docs, inner)}${inner}| ${member}`).join('');
}

/** Tells whether the type holds an inline object, without printing it. */
export function spansLines(type: Type): boolean {
  switch (type.kind) {
    case 'object':
      return type.properties.length > 0;
    case 'array':
      return spansLines(type.items);
    case 'map':
      return spansLines(type.values);
    case 'tuple':
      return type.items.some(spansLines) || (type.rest !== undefined && spansLines(type.rest));
    case 'union':
    case 'intersection':
      return type.members.some(spansLines);
    default:
      return false;
  }
}

function printAlternatives(types: Type[], context: TypeContext, indent: string): string[] {
  if (types.length === 0) return ['never'];
  const members = types.map((member) => printMember(member, context, indent));
  const areDistinct = (members.length === 2 && members[0]?.length !== members[1]?.length) || types.some(spansLines);
  return areDistinct ? members : [...new Set(members)];
}

function printIntersection(types: Type[], context: TypeContext, indent: string): string {
  const members = types
    .map((member) => asPrinted(member, context))
    .map((member) => {
      const text = printMember(member, context, indent);
      return member.kind === 'union' ? `(${text})` : text;
    })
    .filter((text) => text !== 'unknown');
  const distinct = context.resolve && !types.some(spansLines) ? [...new Set(members)] : members;
  return distinct.length === 0 ? 'unknown' : distinct.join(' & ');
}

/** The type as a member of a union. */
function printMember(type: Type, context: TypeContext, indent: string): string {
  const text = printType(type, context, indent);
  const isLoose = type.kind === 'function' || type.kind === 'conditional' || (type.kind === 'raw' && !isAtom(text));
  return isLoose ? `(${text})` : text;
}

const isAtom = (text: string): boolean => /^[\w$.]+(?:<[^()]*>)?(?:\[\])*$/.test(text) && !/[|&]/.test(text);

/** The type as it stands before `[]` or after `keyof`. */
function printOperand(given: Type, context: TypeContext, indent: string): string {
  const type = asPrinted(given, context);
  if (type.kind === 'union') {
    const members = printAlternatives(type.members, context, indent);
    const stacked = printStacked(type.members, members, context, indent);
    return stacked ? `(${stacked}\n${indent})` : `(${inLine(members)})`;
  }
  const text = printMember(type, context, indent);
  const isLoose = type.kind === 'intersection' || type.kind === 'operator' || (type.kind === 'variable' && type.infer);
  return isLoose ? `(${text})` : text;
}

function printTuple({ items, rest, minItems = 0 }: TupleType, context: TypeContext, indent: string): string {
  const positions = items.map((item, index) =>
    index < minItems ? printType(item, context, indent) : `${printOperand(item, context, indent)}?`,
  );
  if (rest && rest.kind !== 'never') positions.push(`...${printOperand(rest, context, indent)}[]`);
  return `[${positions.join(', ')}]`;
}

function printExternal(name: string, context: TypeContext): string {
  const [root = '', ...path] = name.split('.');
  const members = path.map((member) => (/^[A-Za-z_$][\w$]*$/.test(member) ? member : identifier(member)));
  return [root === 'globalThis' ? root : printGlobal(identifier(root), context), ...members].join('.');
}

function printArguments(types: Type[] | undefined, context: TypeContext, indent: string): string {
  if (!types?.length) return '';
  let list = '';
  for (const type of types) list += (list && ', ') + printType(type, context, indent);
  return `<${list}>`;
}

/** `<T extends U = V>`, or nothing if there are no type parameters. */
export function printTypeParameters(
  parameters: TypeParameter[] | undefined,
  context: TypeContext,
  indent = '',
): string {
  if (!parameters?.length) return '';
  const texts = parameters.map(
    (parameter) =>
      identifier(parameter.name) +
      (parameter.constraint ? ` extends ${printType(parameter.constraint, context, indent)}` : '') +
      (parameter.default ? ` = ${printType(parameter.default, context, indent)}` : ''),
  );
  return `<${texts.join(', ')}>`;
}

/** A signature up to its closing parenthesis, as a constructor has it. */
export function printParameters(signature: Signature, context: TypeContext, indent = ''): string {
  const { parameters, receiver, typeParameters } = signature;
  let list = '';
  for (let index = 0; index < parameters.length; index++) {
    const { name, type, optional, rest } = parameters[index] as SignatureParameter;
    const head = rest ? `...${identifier(name)}: ` : identifier(name) + (optional ? '?: ' : ': ');
    list += (list && ', ') + head + printType(type, context, indent);
  }
  if (receiver) list = `this: ${printType(receiver, context, indent)}${list && ', '}${list}`;
  return typeParameters ? `${printTypeParameters(typeParameters, context, indent)}(${list})` : `(${list})`;
}

function printCall(signature: Signature, context: TypeContext, indent: string, arrow: string): string {
  const { guard } = signature;
  const subject = guard && `${guard.subject === 'this' ? 'this' : identifier(guard.subject)} is `;
  const result = printType(guard?.type ?? signature.returns, context, indent);
  return printParameters(signature, context, indent) + arrow + (subject ?? '') + result;
}

/** A signature as it follows the name of a method or function: `(a: A): R`. */
export function printSignature(signature: Signature, context: TypeContext, indent = ''): string {
  return printCall(signature, context, indent, ': ');
}
