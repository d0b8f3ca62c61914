import type { Docs, Json } from '@tapweave/core';
import { commentText } from './escape.js';

/** A TSDoc tag without its `@`, and the text after it. */
export type DocTag = [name: string, text: string];

/** Longer examples and defaults would bury the code. */
const longestValue = 80;

/** What starts each further line of a comment. */
export const marginAt = (indent: string): string => `\n${indent} *`;

/** The text with `start` before its first line and the margin before the others. Comments are most of what is printed, so nothing is copied. */
function withMargin(start: string, text: string, margin: string): string {
  let end = text.indexOf('\n');
  if (end < 0) return text ? `${start} ${text}` : start;
  let lines = '';
  for (let from = 0, lead = start; ; lead = margin) {
    const line = text.slice(from, end < 0 ? undefined : end).trimEnd();
    lines += line ? `${lead} ${line}` : lead;
    if (end < 0) return lines;
    from = end + 1;
    end = text.indexOf('\n', from);
  }
}

/** The lines of a tag, each after the margin. `head` is the tag with its `@`, and is not escaped. */
export function printTag(head: string, text: string, margin: string): string {
  return withMargin(`${margin} ${head}`, commentText(text), margin);
}

function printValue(head: string, value: Json, margin: string): string {
  const text = JSON.stringify(value);
  return text.length <= longestValue ? printTag(head, text, margin) : '';
}

function printOwnTags(
  { default: fallback, examples, since, experimental, deprecated, links }: Docs,
  indent: string,
): string {
  if (fallback === undefined && !(examples || since || experimental || deprecated || links)) return '';
  const margin = marginAt(indent);
  let tags = fallback === undefined ? '' : printValue('@default', fallback, margin);
  const example = examples?.[0];
  if (example !== undefined && typeof example !== 'object') tags += printValue('@example', example, margin);
  if (since) tags += printTag('@since', since.trim(), margin);
  if (experimental) tags += printTag('@experimental', experimental === true ? '' : experimental.trim(), margin);
  if (deprecated) tags += printTag('@deprecated', deprecated === true ? '' : deprecated.trim(), margin);
  if (links)
    for (const { url, title } of links) tags += printTag('@see', title ? `[${title}](${url})` : url.trim(), margin);
  return tags;
}

function printProse({ summary, description }: Docs): string {
  const title = summary?.trim();
  const body = description?.trim();
  if (!body) return title ? commentText(title) : '';
  return commentText(!title || body.startsWith(title) ? body : `${title}\n\n${body}`);
}

/** Like `printDocs`, with tags that `printTag` has printed. */
export function printComment(docs: Docs | undefined, indent: string, given: string): string {
  const prose = docs ? printProse(docs) : '';
  const tags = docs ? given + printOwnTags(docs, indent) : given;
  if (tags === '' && !prose.includes('\n')) return prose && `${indent}/** ${prose} */\n`;
  const margin = marginAt(indent);
  if (prose) return `${indent}/**${withMargin(margin, prose, margin)}${tags}${margin}/\n`;
  return tags.includes('\n', 1) ? `${indent}/**${tags}${margin}/\n` : `${indent}/**${tags.slice(margin.length)} */\n`;
}

/** A TSDoc comment that starts with `indent` and ends in a line break, or nothing if there is nothing to say. */
export function printDocs(docs: Docs | undefined, indent = '', tags?: DocTag[]): string {
  const given = tags?.map(([name, text]) => printTag(`@${name}`, text ? text.trim() : '', marginAt(indent))).join('');
  return printComment(docs, indent, given ?? '');
}
