// YAML 1.2 wants every line of a bracketed or quoted value indented beyond its key. Older parsers do not, and
// many files rely on that. White space at the start of such a line has no meaning, so adding some is safe.

/** A text with its short lines indented. */
export interface Indented {
  text: string;
  /** The original offset for one in `text`. */
  original(offset: number): number;
  /** The values that needed it, by their original offsets. One that is never closed ends at the text's length. */
  values: { start: number; end: number }[];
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

/** Indents the later lines of each bracketed or quoted value as far as YAML 1.2 asks. */
export function indentFlowValues(text: string): Indented {
  const parts: string[] = [];
  const shifts: { from: number; by: number }[] = [];
  const values: Indented['values'] = [];
  let [copied, added, parentIndent, textIndent] = [0, 0, -1, Infinity];

  const indent = (start: number, end: number): void => {
    const before = added;
    for (let at = lineEnd(text, start) + 1; at <= end && at < text.length; at = lineEnd(text, at) + 1) {
      let present = 0;
      while (text[at + present] === ' ') present++;
      const missing = parentIndent + 1 - present;
      if (missing <= 0 || lineEnd(text, at) === at) continue;
      parts.push(text.slice(copied, at), ' '.repeat(missing));
      shifts.push({ from: at + added + missing, by: added + missing });
      copied = at;
      added += missing;
    }
    if (added > before) values.push({ start, end });
  };

  // The bound stops a hostile text from growing without end.
  for (let start = 0; start < text.length && added < text.length + 2 ** 20; ) {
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
      if (/^[[{"']/.test(rest)) {
        const close = valueEnd(text, start + prefix.length);
        indent(start + prefix.length, close);
        end = lineEnd(text, close);
      }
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
  return { text: parts.join('') + text.slice(copied), original, values };
}
