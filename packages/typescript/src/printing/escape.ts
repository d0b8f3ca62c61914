// Every piece of a description that reaches generated text passes through one of these functions.
import type { Json } from '@tapweave/core';

const plainKey = /^[A-Za-z_$][\w$]*$/;
const plainString = /^[ -&(-;=-[\]-~]*$/;
const plainTemplate = /^[ -#%-;=-[\]-_a-~]*$/;
/** Controls, line separators, marks that reorder what a reader sees, and halves of surrogate pairs. */
const invisible = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff\ufffd-\uffff]/gu;
const shortEscapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  return shortEscapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Also breaks up what would end a `<script>` element around the code. */
function escapeQuoted(text: string, special: RegExp): string {
  return text
    .replace(special, '\\$&')
    .replace(invisible, escapeCharacter)
    .replace(/<(?=\/script|!--)/gi, '\\u003c');
}

/** The text as a string literal. */
export function stringLiteral(text: string): string {
  return plainString.test(text) ? `'${text}'` : `'${escapeQuoted(text, /['\\]/g)}'`;
}

/** The text as it may stand between the backticks of a template literal. */
export function templateText(text: string): string {
  return plainTemplate.test(text) ? text : escapeQuoted(text, /[`\\$]/g);
}

/** The name as a key in a type, quoted if it must be. */
export function propertyKey(name: string): string {
  return plainKey.test(name) ? name : stringLiteral(name);
}

/** The name as a key in an object literal, where a bare `__proto__` would set the prototype. */
export function valueKey(name: string): string {
  return name === '__proto__' ? "['__proto__']" : propertyKey(name);
}

/** What follows an expression to read its property: `.name` or `['name']`. */
export function memberAccess(name: string): string {
  return plainKey.test(name) ? `.${name}` : `[${stringLiteral(name)}]`;
}

/** The value as an expression on one line. */
export function valueLiteral(value: Json): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(valueLiteral).join(', ')}]`;
  const entries = Object.entries(value).map(([key, item]) => `${valueKey(key)}: ${valueLiteral(item)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

const plainLines = /^[\n -~]*$/;

/**
 * The text as it may stand in a block comment, with `\n` as its only line end.
 * It can neither close the comment nor start a tag or a compiler directive.
 */
export function commentText(text: string): string {
  let safe = text;
  if (!plainLines.test(safe)) {
    safe = safe
      .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
      .replace(invisible, (character) => ('\n\t'.includes(character) ? character : escapeCharacter(character)));
  }
  if (safe.includes('*/')) safe = safe.replaceAll('*/', '*\\/');
  if (safe.includes('@')) safe = safe.replace(/@(?<=(?:^|[\s*]|(?<!\w)\/)@)(?=\S)/g, '\\@');
  return safe;
}

/** The text as it may stand in an HTML element or a quoted attribute. */
export function htmlText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => htmlEntities[character] ?? character);
}

const htmlEntities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** An expression for the regular expression: a literal where the compiler, which is stricter than engines, takes one. */
export function regexLiteral({ source, flags }: RegExp): string {
  if (flags.includes('u') && !/[^ -~]|\\[pPk]|\(\?<\w|<!--/.test(source)) {
    return `/${source}/${flags}`.replace(/<(?=\/script)/gi, '\\x3c');
  }
  return `new RegExp(${stringLiteral(source)}${flags && `, '${flags}'`})`;
}
