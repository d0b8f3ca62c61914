import type { Type } from '@tapweave/core';
import {
  camelCase,
  commentText,
  htmlText,
  identifier,
  kebabCase,
  pascalCase,
  propertyKey,
  stringLiteral,
} from '@tapweave/typescript';
import { type Helper, Markup } from './engines/engine.js';
import { createMarkdown } from './markdown.js';
import type { TypeTools } from './type-text.js';

const snakeCase = (text: string): string => kebabCase(text).replaceAll('-', '_');

/** A backslash at the end would, in C and its relatives, draw the next line into the comment. */
function lineComment(text: string, marker = '//'): string {
  if (text.trim() === '') return '';
  const lines = text.trim().split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/);
  return lines
    .map((line) =>
      `${marker} ${line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ')}`
        .trimEnd()
        .replace(/(?:\\|\?\?\/)$/, '$&.'),
    )
    .join('\n');
}

function indentText(text: string, width: number | string = 2): string {
  return text.replace(/^(?=.)/gm, typeof width === 'number' ? ' '.repeat(width) : width);
}

/** A declaration stands for its name, a parameter or property for its type, and the lack of a body for `void`. */
function asType(value: unknown, helper: string): Type {
  if (value === null) return { kind: 'void' };
  const { kind, id, name, type } = Object(value) as Record<string, unknown>;
  if (typeof kind === 'string') {
    return typeof id === 'string' && typeof name === 'string' ? { kind: 'reference', id } : (value as Type);
  }
  if (typeof type === 'object') return asType(type, helper);
  const given = value === undefined ? 'nothing' : typeof value === 'object' ? 'another value' : `a ${typeof value}`;
  throw new Error(`${helper} needs a type, such as a parameter's "type", but got ${given}.`);
}

/** The built-in helpers. No name is that of a field of a context, which a helper would hide in Handlebars. */
export function createHelpers(types: TypeTools): Record<string, Helper> {
  const markdown = createMarkdown();
  const onText: Record<string, (text: string, argument?: never) => unknown> = {
    camelCase,
    pascalCase,
    kebabCase,
    snakeCase,
    constantCase: (text) => snakeCase(text).toUpperCase(),
    upperCase: (text) => text.toUpperCase(),
    lowerCase: (text) => text.toLowerCase(),
    toIdentifier: identifier,
    stringLiteral,
    propertyKey,
    commentText,
    lineComment,
    indentText,
    htmlText: (text) => new Markup(htmlText(text)),
    markdownHtml: (text) => new Markup(markdown(text)),
  };
  const textHelpers = Object.entries(onText).map(([name, helper]) => [
    name,
    (value: unknown, argument?: never): unknown => helper(String(value ?? ''), argument),
  ]);
  return {
    ...Object.fromEntries(textHelpers),
    jsonText: (value: unknown, indent?: number): string => JSON.stringify(value ?? null, null, indent),
    typeText: (type: unknown): string => types.convert(asType(type, 'typeText')),
    resolveType: (type: unknown): Type => types.resolve(asType(type, 'resolveType')),
    eq: (a: unknown, b: unknown): boolean => a === b,
  };
}
