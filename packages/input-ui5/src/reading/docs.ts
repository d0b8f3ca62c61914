import type { Docs } from '@tapweave/core';
import type { Entry } from './entry.js';
import { codeBlock, plainText, toMarkdown } from './markdown.js';

export function readMarkdown(entry: Entry, key: string): string | undefined {
  const html = entry.text(key);
  return html ? toMarkdown(html) : undefined;
}

function readNotice(entry: Entry, key: string): string | true | undefined {
  const value = entry.json(key);
  if (value === undefined || value === false) return undefined;
  if (typeof value === 'string') return toMarkdown(value) || true;
  const notice = value === true ? undefined : entry.child(key);
  const since = notice?.text('since');
  const text = notice && readMarkdown(notice, 'text');
  return [since && `As of version ${since}.`, text].filter(Boolean).join(' ') || true;
}

function readExamples(entry: Entry): string[] {
  return entry.each('examples', (example) => {
    const caption = readMarkdown(example, 'caption');
    return `${caption ? `Example: ${caption}` : 'Example:'}${codeBlock(plainText(example.text('text') ?? '')).trimEnd()}`;
  });
}

function readReferences(entry: Entry): string {
  const links = entry
    .texts('references')
    .map((text) => toMarkdown(/^[^\s{}<]+$/.test(text) ? `{@link ${text}}` : text));
  return links.length > 0 ? `See ${links.join(', ')}` : '';
}

export function readDocs(entry: Entry): Docs | undefined {
  let description = readMarkdown(entry, 'description');
  if (entry.json('examples') !== undefined || entry.json('references') !== undefined) {
    description = [description, ...readExamples(entry), readReferences(entry)].filter(Boolean).join('\n\n');
  }
  const since = entry.text('since');
  const deprecated = readNotice(entry, 'deprecated');
  const experimental = readNotice(entry, 'experimental');
  const defaultValue = entry.json('defaultValue');
  if (!description && !since && !deprecated && !experimental && defaultValue === undefined) return undefined;

  const docs: Docs = description ? { description } : {};
  if (since) docs.since = since;
  if (deprecated) docs.deprecated = deprecated;
  if (experimental) docs.experimental = experimental;
  if (defaultValue !== undefined && typeof defaultValue !== 'object') docs.default = defaultValue;
  return docs;
}
