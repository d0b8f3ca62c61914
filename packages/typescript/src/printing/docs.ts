import type { Docs, Json } from '@tapweave/core';
import { commentText } from './escape.js';

/** A TSDoc tag without its `@`, and the text after it. */
export type DocTag = [name: string, text: string];

/** Longer examples and defaults would bury the code. */
const longestValue = 80;

const tagLine = (name: string, text: string | true): string =>
  text === true || text === '' ? `\n@${name}` : `\n@${name} ${commentText(text.trim())}`;

function valueTag(name: string, value: Json): string {
  const text = JSON.stringify(value);
  return text.length > longestValue ? '' : tagLine(name, text);
}

function printTags(docs: Docs): string {
  let lines = '';
  if (docs.default !== undefined) lines += valueTag('default', docs.default);
  const example = docs.examples?.[0];
  if (example !== undefined && typeof example !== 'object') lines += valueTag('example', example);
  if (docs.since) lines += tagLine('since', docs.since);
  if (docs.experimental) lines += tagLine('experimental', docs.experimental);
  if (docs.deprecated) lines += tagLine('deprecated', docs.deprecated);
  if (docs.links) for (const { url, title } of docs.links) lines += tagLine('see', title ? `[${title}](${url})` : url);
  return lines;
}

function printProse({ summary, description }: Docs): string {
  const title = summary?.trim();
  const body = description?.trim();
  if (!body) return title ? commentText(title) : '';
  return commentText(!title || body.startsWith(title) ? body : `${title}\n\n${body}`);
}

/** The lines of the text from `start` on, each after the margin. Comments are most of what is printed, so nothing is copied. */
function withMargin(text: string, start: number, margin: string): string {
  if (text === '') return '';
  const lead = `${margin} `;
  let lines = '';
  for (let from = start, end = 0; end >= 0; from = end + 1) {
    end = text.indexOf('\n', from);
    const line = text.slice(from, end < 0 ? undefined : end).trimEnd();
    lines += line ? lead + line : margin;
  }
  return lines;
}

/** A TSDoc comment that starts with `indent` and ends in a line break, or nothing if there is nothing to say. */
export function printDocs(docs: Docs | undefined, indent = '', tags?: DocTag[]): string {
  let tagLines = '';
  if (tags) for (const tag of tags) tagLines += tagLine(tag[0], tag[1]);
  if (docs) tagLines += printTags(docs);
  const prose = docs ? printProse(docs) : '';
  if (!prose && !tagLines) return '';
  const only = prose && tagLines ? undefined : prose || tagLines.slice(1);
  if (only?.includes('\n') === false) return `${indent}/** ${only} */\n`;
  const margin = `\n${indent} *`;
  return `${indent}/**${withMargin(prose, 0, margin)}${withMargin(tagLines, 1, margin)}${margin}/\n`;
}
