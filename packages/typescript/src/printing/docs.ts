import type { Docs, Json } from '@tapweave/core';
import { commentText } from './escape.js';

/** A TSDoc tag without its `@`, and the text after it. */
export type DocTag = [name: string, text: string];

/** Longer examples and defaults would bury the code. */
const longestValue = 80;

function addValue(tags: DocTag[], name: string, value: Json): void {
  const text = JSON.stringify(value);
  if (text.length <= longestValue) tags.push([name, text]);
}

/** The given tags, and after them those that the docs have. */
function tagsOf(docs: Docs, given: DocTag[] | undefined): DocTag[] | undefined {
  const { default: fallback, examples, since, experimental, deprecated, links } = docs;
  if (fallback === undefined && !(examples || since || experimental || deprecated || links)) return given;
  const tags = given ? given.slice() : [];
  if (fallback !== undefined) addValue(tags, 'default', fallback);
  const example = examples?.[0];
  if (example !== undefined && typeof example !== 'object') addValue(tags, 'example', example);
  if (since) tags.push(['since', since]);
  if (experimental) tags.push(['experimental', experimental === true ? '' : experimental]);
  if (deprecated) tags.push(['deprecated', deprecated === true ? '' : deprecated]);
  if (links) for (const { url, title } of links) tags.push(['see', title ? `[${title}](${url})` : url]);
  return tags;
}

function printProse({ summary, description }: Docs): string {
  const title = summary?.trim();
  const body = description?.trim();
  if (!body) return title ? commentText(title) : '';
  return commentText(!title || body.startsWith(title) ? body : `${title}\n\n${body}`);
}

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

/** A TSDoc comment that starts with `indent` and ends in a line break, or nothing if there is nothing to say. */
export function printDocs(docs: Docs | undefined, indent = '', tags?: DocTag[]): string {
  const prose = docs ? printProse(docs) : '';
  const all = docs ? tagsOf(docs, tags) : tags;
  const count = all?.length ?? 0;
  if (count === 0 && !prose.includes('\n')) return prose && `${indent}/** ${prose} */\n`;
  const margin = `\n${indent} *`;
  let lines = prose && withMargin(margin, prose, margin);
  for (let index = 0; index < count; index++) {
    const tag = all?.[index] as DocTag;
    const text = tag[1] && commentText(tag[1].trim());
    if (count === 1 && !prose && !text.includes('\n')) return `${indent}/** @${tag[0]}${text && ` ${text}`} */\n`;
    lines += withMargin(`${margin} @${tag[0]}`, text, margin);
  }
  return `${indent}/**${lines}${margin}/\n`;
}
