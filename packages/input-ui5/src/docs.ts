import type { Docs } from '@tapweave/core';
import type { Entry } from './entry.js';
import { codeBlock, toMarkdown } from './markdown.js';

/** Reads documentation. Generated accessors repeat the same texts many times, so each is converted once. */
export class DocsReader {
  readonly #converted = new Map<string, string>();

  markdown(entry: Entry, key: string): string | undefined {
    const html = entry.text(key);
    if (!html) return undefined;
    let markdown = this.#converted.get(html);
    if (markdown === undefined) {
      markdown = toMarkdown(html);
      this.#converted.set(html, markdown);
    }
    return markdown;
  }

  read(entry: Entry): Docs | undefined {
    let description = this.markdown(entry, 'description');
    if (entry.json('examples') !== undefined || entry.json('references') !== undefined) {
      description = [description, ...this.#examples(entry), this.#references(entry)].filter(Boolean).join('\n\n');
    }
    const since = entry.text('since');
    const deprecated = this.#notice(entry, 'deprecated');
    const experimental = this.#notice(entry, 'experimental');
    const defaultValue = entry.json('defaultValue');
    if (!description && !since && !deprecated && !experimental && defaultValue === undefined) return undefined;

    const docs: Docs = {};
    if (description) docs.description = description;
    if (since) docs.since = since;
    if (deprecated) docs.deprecated = deprecated;
    if (experimental) docs.experimental = experimental;
    if (defaultValue !== undefined && typeof defaultValue !== 'object') docs.default = defaultValue;
    return docs;
  }

  #notice(entry: Entry, key: string): string | true | undefined {
    const value = entry.json(key);
    if (value === undefined || value === false) return undefined;
    if (typeof value === 'string') return toMarkdown(value) || true;
    const notice = value === true ? undefined : entry.child(key);
    const since = notice?.text('since');
    const text = notice && this.markdown(notice, 'text');
    return [since && `As of version ${since}.`, text].filter(Boolean).join(' ') || true;
  }

  #examples(entry: Entry): string[] {
    return entry.each('examples', (example) => {
      const caption = this.markdown(example, 'caption');
      return `${caption ? `Example: ${caption}` : 'Example:'}${codeBlock(example.text('text') ?? '').trimEnd()}`;
    });
  }

  #references(entry: Entry): string {
    const links = entry
      .texts('references')
      .map((text) => toMarkdown(/^[^\s{}<]+$/.test(text) ? `{@link ${text}}` : text));
    return links.length > 0 ? `See ${links.join(', ')}` : '';
  }
}
