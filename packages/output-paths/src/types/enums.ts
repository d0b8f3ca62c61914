import type { EnumMember, UnionType } from '@tapweave/core';
import { printDocs, printList, propertyKey, valueLiteral } from '@tapweave/typescript';
import { fileName } from '../options.js';
import { claim, freeName, type Scope } from '../scope.js';

/** `paths//pets/get/parameters/query/sort` is `pathsPetsGetParametersQuerySort`. A schema goes by its own name. */
function nameAfter(trail: string): string {
  const [first = '', ...rest] = trail.replace('components/schemas', '').split(/[^\w$]+/);
  return first + rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('') || 'Enum';
}

function memberName(text: string): string {
  const spelt = /^[\d\s]/.test(text) ? `Value${text.replace('.', '_')}` : text.replace(/^-/, 'ValueMinus');
  return /[\w$]/.test(spelt) ? spelt.replace(/[^\w$]+/g, (signs) => (signs === '+' ? 'Plus' : '_')) : spelt;
}

export function printEnum(name: string, members: EnumMember[]): string {
  const taken = new Set<string>();
  const lines = members.map(({ name: stated, value, docs }) => {
    const key = propertyKey(freeName(memberName(stated ?? String(value)), taken));
    return `${printDocs(docs, '  ')}  ${key} = ${valueLiteral(value)},\n`;
  });
  return `export enum ${name} {\n${lines.join('')}}\n`;
}

/** The values of a union, if it is a list of texts and numbers. */
export function enumerationOf(type: UnionType): EnumMember[] | undefined {
  const members = type.enumeration;
  return members?.every(({ value }) => typeof value === 'string' || Number.isFinite(value)) ? members : undefined;
}

export function isTrueEnum(members: EnumMember[], { options }: Scope): boolean {
  if (!options.enum) return false;
  return !options.conditionalEnums || members.some(({ name, docs }) => name !== undefined || docs !== undefined);
}

const contentOf = (members: EnumMember[]): string =>
  members
    .map(({ name, value, docs }) => JSON.stringify([value, name, docs?.description]))
    .sort()
    .join();

/** The name of the enum at a place. Two places that give the same name share it only if they have the same members. */
export function declareEnum(members: EnumMember[], trail: string, scope: Scope): string {
  const wanted = nameAfter(trail).replace(/^./, (first) => first.toUpperCase());
  const identity = `enum ${scope.options.dedupeEnums ? '' : wanted} ${contentOf(members)}`;
  let name = scope.enums.get(identity);
  if (name === undefined) {
    name = claim(wanted, scope);
    scope.enums.set(identity, name);
    scope.footer.push(printEnum(name, members));
  }
  return name;
}

/** Exports the values at a place as a list of `type`. */
export function declareValues(members: EnumMember[], type: string, trail: string, scope: Scope): void {
  const wanted = nameAfter(`${trail}Values`).replace(/^./, (first) => first.toLowerCase());
  const identity = `list ${wanted} ${contentOf(members)}`;
  if (scope.enums.has(identity)) return;
  const name = claim(wanted, scope);
  scope.enums.set(identity, name);
  const head = `const ${name}: readonly (${type})[]`;
  const values = printList(members.map(({ value }) => valueLiteral(value)));
  const isAmbient = /\.d\.[cm]?ts$/.test(fileName(scope.options));
  scope.footer.push(isAmbient ? `export declare ${head};\n` : `export ${head} = ${values};\n`);
}
