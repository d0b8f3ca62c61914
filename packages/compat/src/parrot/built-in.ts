import { mapType, type Type } from '@tapweave/core';
import {
  printBraces,
  printDeclaration,
  printDocs,
  stringLiteral,
  type TypeContext,
  valueKey,
} from '@tapweave/typescript';
import type { Endpoint } from './endpoints.js';
import type { Group } from './groups.js';
import type { NamedType } from './names.js';
import type { InterfaceType } from './options.js';
import { queryStylesCode, withMediaTypeCode } from './runtime.js';

/** The text of each type of a function. */
export type TypeTexts = Partial<Record<InterfaceType, string>>;

const argumentNames: [InterfaceType, string][] = [
  ['path', 'path'],
  ['query', 'params'],
  ['body', 'data'],
  ['formData', 'formData'],
];
const longestSignature = 100;

/** YApi embeds screenshots in descriptions, which would bury the code. */
const docsOf = (description = ''): string =>
  printDocs({ description: description.replace(/\bdata:[\w/+.-]+;base64,[\w+/=]{100,}/g, 'data:…') });

/** An index signature would refuse the interface-typed values that callers have always passed for a bare object. */
function openObjects(root: Type): Type {
  return mapType(root, (type) =>
    type.kind === 'object' && type.properties.length === 0 && !type.additional ? { kind: 'nonPrimitive' } : type,
  );
}

/** Exports a type, and under `itemNames` the items of its root array. */
export function printTypes({ kind, name, itemNames, type }: NamedType, context: TypeContext): string {
  const declare = (declared: Type): string =>
    `\n${printDeclaration({ kind: 'alias', id: name, name, type: declared, docs: type.docs }, name, context, { interfaces: true })}`;
  const [itemName, ...deeper] = itemNames;
  if (itemName === undefined || type.kind !== 'array') return declare(kind === 'response' ? type : openObjects(type));
  const item = printTypes({ kind, name: itemName, itemNames: deeper, type: type.items }, context);
  return item + declare({ kind: 'array', items: { kind: 'raw', text: itemName } });
}

/** A function that calls the header's `request`. */
export function printFunction(endpoint: Endpoint, name: string, types: TypeTexts, modifier = ''): string {
  const given = argumentNames.filter(([kind]) => types[kind] !== undefined);
  const parameters = [
    ...given.map(([kind, argument]) => `${argument}: ${types[kind]}${kind === 'formData' ? ' | FormData' : ''}`),
    'options: Partial<RequestConfig> = {}',
  ];
  const styles = endpoint.queryStyles.map(([key, style]) => `${valueKey(key)}: ${stringLiteral(style)}`);
  const config = [
    `url: ${stringLiteral(endpoint.path)}`,
    `method: '${endpoint.method}'`,
    ...given.map(([, argument]) => argument),
    ...(styles.length > 0 ? [`...queryStyles(${printBraces(styles, '    ')})`] : []),
    endpoint.mediaType ? `...withMediaType(${stringLiteral(endpoint.mediaType)}, options)` : '...options',
  ];
  const head = `${modifier}function ${name}(`;
  const fits = head.length + parameters.join(', ').length < longestSignature;
  const signature = head + (fits ? parameters.join(', ') : `\n  ${parameters.join(',\n  ')},\n`);
  // The result's type is left to `request`, which a user's header may define otherwise.
  const call = `return request<${types.response ?? 'void'}>(${printBraces(config, '  ')});`;
  return `\n${docsOf(endpoint.description)}${signature}) {\n  ${call}\n}\n`;
}

/** The helpers that the built-in functions of these endpoints call. */
export function printHelpers(endpoints: Endpoint[]): string {
  return (
    (endpoints.some(({ queryStyles }) => queryStyles.length > 0) ? queryStylesCode : '') +
    (endpoints.some(({ mediaType }) => mediaType) ? withMediaTypeCode : '')
  );
}

/** A line for each tag of a group. */
export function describeGroup({ tags }: Group): string {
  return tags.map(({ name, description }) => `${name} ${description}`.trim()).join('\n');
}

/** The object of a group's functions. */
export function printObject(group: Group, functions: string[]): string {
  return `\n${docsOf(describeGroup(group))}export const ${group.key} = ${printBraces(functions.map(member))};\n`;
}

const member = (name: string): string => (name === '__proto__' ? `${valueKey(name)}: ${name}` : name);

/** The namespace around a group's rendered functions. */
export function printNamespace(group: Group, methods: string[]): string {
  const body = methods.join('\n').replace(/^(?=.)/gm, '  ');
  return `\n${docsOf(describeGroup(group))}export namespace ${group.key} {\n${body}\n}\n`;
}

/** Makes types of the top level reachable through a group's name too. */
export function printTypeNamespace({ key }: Group, names: string[]): string {
  return names.length > 0 ? `\nexport declare namespace ${key} {\n  export type ${printBraces(names, '  ')};\n}\n` : '';
}
