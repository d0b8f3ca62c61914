import { createRequire } from 'node:module';
import { htmlText } from '@tapweave/typescript';
import type * as HtmlParser from 'htmlparser2';
import type MarkdownIt from 'markdown-it';
import { externalLink, openLink } from './links.js';

const require = createRequire(import.meta.url);
const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const keptTags = words(`b blockquote br code dd del details dl dt em hr i kbd li ol p pre s strong sub summary sup
  table tbody td tfoot th thead tr u ul`);
const emptyTags = words('br hr');
/** Wrappers that say nothing without their attributes. Their content stays. */
const droppedTags = words('article caption center font fullname important note section small span tt');
const deepestNesting = 64;

const plainSentence = /^(?!\d+[.)])[\p{L}\d][\p{L}\d ,.;'"()?!%/-]*$/u;
const embeddedImage = /^data:image\/(?:png|gif|jpe?g|webp);base64,/i;

/** The safe opening and closing text for an element. A tag that is not known, such as `<owner>`, shows as text. */
function safeElement(
  name: string,
  attributes: Record<string, string>,
  source: string,
  inList: boolean,
): [string, string | undefined] {
  const { href = '', src = '', alt = '', start = '' } = attributes;
  if (name === 'ol' && /^\d+$/.test(start)) return [`<ol start="${start}">`, '</ol>'];
  // A browser would take these for the end of the page's own element around the description.
  if (name === 'div' || (name === 'li' && !inList)) return ['<p>', '</p>'];
  if (keptTags.has(name)) return [`<${name}>`, emptyTags.has(name) ? '' : `</${name}>`];
  if (name === 'a') {
    // Relative links were written for the API's own site, and would lead nowhere.
    const opening = openLink(href);
    return opening ? [opening, '</a>'] : ['', ''];
  }
  if (name === 'img') {
    if (embeddedImage.test(src)) return [`<img src="${htmlText(src)}" alt="${htmlText(alt)}">`, ''];
    return [openLink(src) ? externalLink(src, alt || 'image') : htmlText(alt), ''];
  }
  if (/^h[1-6]$/.test(name)) return name < 'h3' ? ['<h5>', '</h5>'] : ['<h6>', '</h6>'];
  return droppedTags.has(name) ? ['', ''] : [htmlText(source), undefined];
}

/** Writes HTML anew from its parse, so that only listed tags remain, each of them closed, and nothing loads. */
function sanitize(html: string): string {
  const { Parser }: typeof HtmlParser = require('htmlparser2');
  const closers: (string | undefined)[] = [];
  let safe = '';
  const source = (): string => html.slice(parser.startIndex, parser.endIndex + 1);
  const parser: HtmlParser.Parser = new Parser({
    onopentag(name, attributes) {
      const inList = closers.slice(0, deepestNesting).some((closer) => closer === '</ul>' || closer === '</ol>');
      const [open, close] =
        closers.length < deepestNesting ? safeElement(name, attributes, source(), inList) : ['', ''];
      safe += open;
      closers.push(close);
    },
    onclosetag(name, isImplied) {
      safe += closers.pop() ?? (isImplied ? '' : htmlText(`</${name}>`));
    },
    ontext(text) {
      safe += htmlText(text);
    },
  });
  parser.end(html);
  return safe;
}

function createRenderer(): InstanceType<typeof MarkdownIt> {
  const Renderer: typeof MarkdownIt = require('markdown-it');
  const renderer = new Renderer({ html: true, linkify: true });
  renderer.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  return renderer;
}

/** Makes a function from Markdown to HTML that runs no script and loads nothing. */
export function createMarkdown(): (text: string) => string {
  const rendered = new Map<string, string>();
  let renderer: InstanceType<typeof MarkdownIt> | undefined;
  const render = (text: string): string => {
    if (text === '') return '';
    if (plainSentence.test(text)) return `<p>${htmlText(text)}</p>`;
    renderer ??= createRenderer();
    const html = sanitize(renderer.render(text)).trimEnd();
    return html.replace(
      /(?<=<blockquote>\n<p>)\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]/g,
      (_, kind: string) => `<strong>${kind.charAt(0)}${kind.slice(1).toLowerCase()}:</strong>`,
    );
  };
  return (text) => {
    const html = rendered.get(text) ?? render(text.trim());
    rendered.set(text, html);
    return html;
  };
}
