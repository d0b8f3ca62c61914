import type { Docs, Json } from '@tapweave/core';
import type { Entry } from './entry.js';
import { codeBlock, plainText, toMarkdown } from './markdown.js';

export function readMarkdown(entry: Entry, key: string, value: unknown): string | undefined {
  const html = entry.asText(key, value);
  return html ? toMarkdown(html) : undefined;
}

function readNotice(entry: Entry, key: string): string | true | undefined {
  const value = entry.json(key);
  if (value === undefined || value === false) return undefined;
  if (typeof value === 'string') return toMarkdown(value) || true;
  const notice = value === true ? undefined : entry.child(key);
  const since = notice?.text('since');
  const text = notice && readMarkdown(notice, 'text', notice.data.text);
  return [since && `As of version ${since}.`, text].filter(Boolean).join(' ') || true;
}

function readExamples(entry: Entry): string[] {
  return entry.each('examples', (example) => {
    const caption = readMarkdown(example, 'caption', example.data.caption);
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
  const { data } = entry;
  let description = readMarkdown(entry, 'description', data.description);
  if (data.examples != null || data.references != null) {
    description = [description, ...readExamples(entry), readReferences(entry)].filter(Boolean).join('\n\n');
  }
  const since = entry.asText('since', data.since);
  const deprecated = data.deprecated === undefined ? undefined : readNotice(entry, 'deprecated');
  const experimental = data.experimental === undefined ? undefined : readNotice(entry, 'experimental');
  const defaultValue = (data.defaultValue ?? undefined) as Json | undefined;
  if (!description && !since && !deprecated && !experimental && defaultValue === undefined) return undefined;

  const docs: Docs = description ? { description } : {};
  if (since) docs.since = since;
  if (deprecated) docs.deprecated = deprecated;
  if (experimental) docs.experimental = experimental;
  if (defaultValue !== undefined && typeof defaultValue !== 'object') docs.default = defaultValue;
  return docs;
}
