const entities = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
  ['nbsp', ' '],
]);

const entity = /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi;
const inlineTag = /<\/?(?:code|b|i|em|strong|br|pre|span)\s*\/?>/gi;
const linkTag = /\{@link(?:code|plain)?\s+([^\s{}|]+)(?:[\s|]([^{}]*))?\}/g;
const markup =
  /<(\/?)([a-zA-Z][a-zA-Z\d]*)((?:\s[^<>]*)?)\/?>|\{@link(?:code|plain)?\s+([^\s{}|]+)(?:[\s|]([^{}]*))?\}/g;
const plainCode = /<code>[^<&`{\s][^<&`{\n]*(?<! )<\/code>/y;
const unusualLink = /\{@link(?! (?:#|sap\.|module:|jQuery)[^\s|}]*[ }])/;
const codeTags: ReadonlySet<string> = new Set(['code', 'kbd', 'pre', 'tt']);
const droppedTag = /^(?:span|u|sup|sub|dd|thead|tbody|caption|img|small|font)$/;
const maxListDepth = 8;

function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(entity, (whole, decimal?: string, hex?: string, name?: string) => {
    if (name !== undefined) return entities.get(name) ?? whole;
    return String.fromCodePoint(decimal === undefined ? Number.parseInt(hex ?? '', 16) : Number(decimal));
  });
}

/** The text of a name, type or piece of code into which HTML has strayed. */
export function plainText(html: string): string {
  return decodeEntities(html.includes('<') ? html.replace(inlineTag, '') : html);
}

function prose(text: string): string {
  const decoded = decodeEntities(text);
  return decoded.includes('<') ? decoded.replace(/<(?=\S)/g, '\\<') : decoded;
}

function codeSpan(html: string): string {
  const text = plainText(html.includes('{@link') ? html.replace(linkTag, '$1') : html).trim();
  if (text.includes('\n')) return codeBlock(text);
  if (text.includes('`')) return `\`\` ${text} \`\``;
  return text && `\`${text}\``;
}

/** Fences code, with a fence that is longer than any inside it. */
export function codeBlock(code: string): string {
  let fence = '```';
  for (const [run] of code.matchAll(/`{3,}/g)) if (run.length >= fence.length) fence = `${run}\``;
  return `\n\n${fence}\n${code.replace(/^\s*\n/, '').trimEnd()}\n${fence}\n\n`;
}

function addressOf(target: string): string | undefined {
  if (/^https?:/.test(target)) return target;
  if (target.startsWith('topic:')) return `https://sdk.openui5.org/topic/${target.slice('topic:'.length)}`;
  if (!target.startsWith('fiori:')) return undefined;
  const page = target.slice('fiori:'.length);
  return /^https?:/.test(page) ? page : `https://experience.sap.com/fiori-design-web${page}`;
}

function link(target: string, labelHtml: string): string {
  const label = plainText(labelHtml).trim();
  const address = addressOf(target);
  if (address !== undefined) return `[${label || address}](${address})`;
  return label ? `{@link ${target} ${label}}` : `{@link ${target}}`;
}

/** What is open at the current place of a text. */
interface State {
  /** The marker of each list, outermost first. */
  lists: string[];
  address: string | undefined;
  /** The number of cells in the first row of a table, until that row ends. */
  columns: number | undefined;
  inTable: boolean;
}

function tableTag(name: string, closing: boolean, state: State): string {
  if (name === 'table') {
    state.inTable = !closing;
    state.columns = closing ? undefined : 0;
    return '\n\n';
  }
  if (name !== 'tr') {
    if (!closing && state.columns !== undefined) state.columns++;
    return closing ? ' |' : ' ';
  }
  if (!closing) return '\n|';
  const rule = state.columns ? `\n|${' --- |'.repeat(state.columns)}` : '';
  state.columns = undefined;
  return rule;
}

/** The Markdown for a tag, or nothing if it is not HTML and so is part of the text. */
function convertTag(name: string, closing: boolean, attributes: string, state: State): string | undefined {
  switch (name) {
    case 'b':
    case 'strong':
      return '**';
    case 'i':
    case 'em':
      return '*';
    case 'br':
      return state.inTable || state.lists.length > 0 ? ' ' : '\n\n';
    case 'p':
    case 'div':
    case 'hr':
    case 'blockquote':
    case 'dl':
    case 'dt':
      return state.inTable ? ' ' : '\n\n';
    case 'ul':
    case 'ol':
      if (closing) state.lists.pop();
      else state.lists.push(name === 'ul' ? '- ' : '1. ');
      return state.lists.length === (closing ? 0 : 1) && !state.inTable ? '\n\n' : '';
    case 'li': {
      if (closing || state.inTable) return '';
      const depth = Math.min(Math.max(state.lists.length - 1, 0), maxListDepth);
      return `\n${'   '.repeat(depth)}${state.lists.at(-1) ?? '- '}`;
    }
    case 'a': {
      const { address } = state;
      state.address = closing ? undefined : addressOf(/href\s*=\s*["']?([^"'\s]*)/i.exec(attributes)?.[1] ?? '');
      if (closing) return address === undefined ? '' : `](${address})`;
      return state.address === undefined ? '' : '[';
    }
    case 'table':
    case 'tr':
    case 'td':
    case 'th':
      return tableTag(name, closing, state);
    default:
      if (/^h[1-6]$/.test(name)) return closing ? '\n\n' : `\n\n${'#'.repeat(Number(name[1]))} `;
      return codeTags.has(name) || droppedTag.test(name) ? '' : undefined;
  }
}

function convert(html: string): string {
  const state: State = { lists: [], address: undefined, columns: undefined, inTable: false };
  const unclosed = new Set<string>();
  const pieces: string[] = [];
  let position = 0;

  // White space around a block tag means nothing in HTML, but does in Markdown.
  let afterBlock = true;
  const addText = (text: string): void => {
    const piece = prose(state.inTable ? text.replace(/\s+/g, ' ') : text);
    const kept = afterBlock || (state.inTable && piece === ' ') ? piece.trimStart() : piece;
    if (kept === '') return;
    pieces.push(kept);
    afterBlock = false;
  };
  const add = (piece: string): void => {
    if (piece === '') return;
    const isBlock = piece[0] === '\n';
    while (isBlock && pieces.length > 0) {
      const last = pieces.pop() ?? '';
      if (last === '\n\n' && piece[1] !== '\n') pieces.push('\n');
      else if (last.trim() === '') continue;
      else pieces.push(last.trimEnd());
      break;
    }
    pieces.push(piece);
    afterBlock = isBlock;
  };

  // The pattern is global, so its position is set before each search.
  for (;;) {
    markup.lastIndex = position;
    const match = markup.exec(html);
    if (match === null) break;
    addText(html.slice(position, match.index));
    position = match.index + match[0].length;
    const { 0: whole, 1: slash, 2: tag, 3: attributes = '', 4: target, 5: label = '' } = match;
    if (tag === undefined) {
      add(link(target ?? '', label));
      continue;
    }
    const name = tag.toLowerCase();
    if (!slash && codeTags.has(name) && !unclosed.has(tag)) {
      const end = html.indexOf(`</${tag}>`, position);
      if (end >= 0) {
        const content = html.slice(position, end);
        add(name === 'pre' ? codeBlock(plainText(content)) : codeSpan(content));
        position = end + tag.length + '</>'.length;
        continue;
      }
      unclosed.add(tag);
    }
    const converted = convertTag(name, slash === '/', attributes, state);
    if (converted === undefined) addText(whole);
    // Markdown's emphasis does not end after a space.
    else if (slash && converted[0] === '*') pieces.push(`${pieces.pop() ?? ''}${converted}`.replace(/ (\*+)$/, '$1 '));
    else add(converted);
  }
  addText(html.slice(position));
  return pieces.join('').trim();
}

/** The Markdown of a text that has only plain code and links to symbols, as most do. */
function withPlainCode(html: string): string | undefined {
  if (html.includes('&')) return undefined;
  let text = '';
  let position = 0;
  for (let start = html.indexOf('<'); start >= 0; start = html.indexOf('<', position)) {
    plainCode.lastIndex = start;
    if (!plainCode.test(html)) return undefined;
    const end = plainCode.lastIndex;
    text += `${html.slice(position, start)}\`${html.slice(start + '<code>'.length, end - '</code>'.length)}\``;
    position = end;
  }
  text += html.slice(position);
  return text.includes('{@link') && unusualLink.test(text) ? undefined : text;
}

/** Turns the HTML and `{@link}` tags of UI5's documentation into Markdown. Links to symbols stay `{@link}` tags. */
export function toMarkdown(text: string): string {
  // JSDoc has no tags for a parameter, so UI5's sources start its description with one.
  const html = text.startsWith('@since ') ? text.replace(/^@since (\d+(?:\.\d+)*)\.?/, 'Since $1:') : text;
  return withPlainCode(html) ?? convert(html);
}
