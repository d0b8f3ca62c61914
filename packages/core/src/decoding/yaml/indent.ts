// YAML 1.2 wants every line of a bracketed or quoted value indented beyond its key. Older parsers do not, and
// many files rely on that. White space at the start of such a line has no meaning, so adding some is safe.

/** A text with its short lines indented. */
export interface Indented {
  text: string;
  /** The original offset for one in `text`. */
  original(offset: number): number;
  /** The values that needed it, by their original offsets. One that is never closed ends at the text's length. */
  values: { start: number; end: number }[];
  /** The original offsets of the lists whose tabs were taken for spaces. */
  tabbedLists: number[];
}

const quoted = String.raw`"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\r\n]|'')*'`;
const properties = String.raw`(?:[&!]\S*[ \t]+)*`;
const key = String.raw`(?:(?:${quoted})[ \t]*|[^\s"'[{#|>&!].*?):(?:[ \t]+|$)`;
/** What stands before a line's value: its indent, list markers and key. */
const linePrefix = new RegExp(`^( *)((?:[-?:](?: +|$))*)(${properties}${key})?${properties}`);

function quoteEnd(text: string, start: number): number {
  const mark = text[start];
  for (let index = start + 1; index < text.length; index++) {
    if (mark === '"' ? text[index] === '\\' : text.startsWith("''", index)) index++;
    else if (text[index] === mark) return index;
  }
  return text.length;
}

function lineEnd(text: string, start: number): number {
  let index = start;
  while (index < text.length && text[index] !== '\n' && text[index] !== '\r') index++;
  return index;
}

/** The offset of the bracket or quote that closes the value at `start`, or the text's length. */
function valueEnd(text: string, start: number): number {
  let depth = 0;
  let previous = ',';
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (character <= ' ') continue;
    if (character === '#' && text.charAt(index - 1) <= ' ') {
      index = lineEnd(text, index);
      continue;
    }
    if ('[{'.includes(character)) depth++;
    else if (']}'.includes(character)) depth--;
    else if (`"'`.includes(character) && '[{,:'.includes(previous)) index = quoteEnd(text, index);
    if (depth === 0) return index;
    previous = character;
  }
  return text.length;
}

/**
 * The offsets of the lines from `start` on that are plain list items behind equal tabs. Right below a key with no
 * value they have one reading, however wide a tab is.
 */
function tabbedItems(text: string, start: number): number[] {
  const item = /(?:\r\n?|\n)( *\t[ \t]*)- [^\r\n:[{"'|>]+(?=[\r\n]|$)/y;
  item.lastIndex = start;
  const starts: number[] = [];
  let match = item.exec(text);
  for (const tabs = match?.[1]; match && match[1] === tabs; match = item.exec(text)) {
    starts.push(match.index + match[0].search(/[ \t]/));
  }
  return starts;
}

/** Indents the later lines of each bracketed or quoted value, and lists behind tabs, as far as YAML 1.2 asks. */
export function repairIndentation(text: string): Indented {
  const parts: string[] = [];
  const shifts: { from: number; by: number }[] = [];
  const values: Indented['values'] = [];
  const tabbedLists: number[] = [];
  let [copied, added, parentIndent, textIndent] = [0, 0, -1, Infinity];

  /** Puts spaces in place of the first `dropped` characters of the line at `at`. */
  const pad = (at: number, spaces: number, dropped = 0): void => {
    parts.push(text.slice(copied, at), ' '.repeat(spaces));
    shifts.push({ from: at + added + spaces, by: added + spaces - dropped });
    copied = at + dropped;
    added += spaces - dropped;
  };

  const indentValue = (start: number): number => {
    const [before, end] = [added, valueEnd(text, start)];
    for (let at = lineEnd(text, start) + 1; at <= end && at < text.length && hasRoom(); at = lineEnd(text, at) + 1) {
      let present = 0;
      while (text[at + present] === ' ') present++;
      if (present <= parentIndent && lineEnd(text, at) > at) pad(at, parentIndent + 1 - present);
    }
    if (added > before) values.push({ start, end });
    return lineEnd(text, end);
  };

  const indentList = (start: number): number => {
    const items = tabbedItems(text, start);
    for (const at of items) pad(at, parentIndent + 2, text.indexOf('-', at) - at);
    tabbedLists.push(...items.slice(0, 1));
    return lineEnd(text, items.at(-1) ?? start);
  };

  // The bound stops a hostile text from growing without end.
  const hasRoom = (): boolean => added < text.length + 2 ** 20;

  for (let start = 0; start < text.length && hasRoom(); ) {
    let end = lineEnd(text, start);
    // An implicit key has at most 1024 characters.
    const line = text.slice(start, Math.min(end, start + 4096));
    const [prefix = '', spaces = '', markers = '', keyText] = linePrefix.exec(line) ?? [];
    // Lines of a block or plain scalar are text, whatever they look like.
    if (spaces.length <= textIndent && !/^\s*(?:#|$)/.test(line)) {
      if (keyText) parentIndent = spaces.length + markers.length;
      else if (markers) parentIndent = spaces.length + markers.trimEnd().length - 1;
      const rest = line.slice(prefix.length);
      textIndent = /^(?:$|[#&![{"']|---)/.test(rest) ? Infinity : parentIndent;
      if (/^[[{"']/.test(rest)) end = indentValue(start + prefix.length);
      else if (keyText && rest === '') end = indentList(end);
    }
    start = end + 1;
  }

  const original = (offset: number): number => {
    let [low, high] = [0, shifts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((shifts[middle]?.from ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return offset - (shifts[low - 1]?.by ?? 0);
  };
  return { text: parts.join('') + text.slice(copied), original, values, tabbedLists };
}
