// Passes over JSON text that build no values. They accept comments, and end on any text, valid or not.
import { limits } from '../../limits.js';
import type { Locate } from '../decoded.js';
import { backslash, braceBit, closeBrace, colon, comma, openBrace, quote, slash, space } from './signs.js';

/** The offset of the quote that closes the string at `start`, or the text's length. */
function stringEnd(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === backslash) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

/** The offset of the last character of the comment at `start`; `start` itself if there is none. */
function commentEnd(text: string, start: number): number {
  if (text[start + 1] === '*') {
    const end = text.indexOf('*/', start + 2);
    return end < 0 ? text.length : end + 1;
  }
  let end = start;
  if (text[start + 1] === '/') while (end + 1 < text.length && text[end + 1] !== '\n' && text[end + 1] !== '\r') end++;
  return end;
}

/** The offset of the next character that is neither white space nor comment. */
export function nextToken(text: string, start: number): number {
  let index = start;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const end = code === slash ? commentEnd(text, index) : index;
    if (end === index && code > space) break;
    index = end;
  }
  return index;
}

/** What a text holds, as far as it decides whether parsing is safe. */
interface Survey {
  keys: number;
  collections: number;
  commas: number;
  /** How many collections are still open at the end. */
  unclosed: number;
  /** The offset at which nesting passes the limit. */
  tooDeepAt?: number;
}

/** Counts what is in a JSON text. */
export function survey(text: string): Survey {
  let [keys, collections, commas, depth] = [0, 0, 0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= space) continue;
    if (code === quote) index = stringEnd(text, index);
    else if (code === colon) keys++;
    else if (code === comma) commas++;
    else if ((code | braceBit) === closeBrace) depth = Math.max(0, depth - 1);
    else if ((code | braceBit) === openBrace) {
      collections++;
      if (++depth > limits.depth) return { keys, collections, commas, unclosed: depth, tooDeepAt: index };
    } else if (code === slash) index = commentEnd(text, index);
  }
  return { keys, collections, commas, unclosed: depth };
}

/** The text with spaces in place of its comments and trailing commas. */
export function withoutExtras(text: string): string {
  const parts: string[] = [];
  let copied = 0;
  let previous = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const end = code === slash ? commentEnd(text, index) : index;
    const isAfterValue = previous !== comma && (previous | braceBit) !== openBrace;
    const isTrailing =
      code === comma && isAfterValue && (text.charCodeAt(nextToken(text, index + 1)) | braceBit) === closeBrace;
    if (isTrailing || (end > index && end < text.length)) {
      parts.push(text.slice(copied, index));
      copied = end + 1;
    } else if (code > space) previous = code;
    index = code === quote ? stringEnd(text, index) : end;
  }
  return [...parts, text.slice(copied)].join(' ');
}

/** The offset of the comma or bracket that follows the value at `start`. */
function valueEnd(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= space) continue;
    if (code === quote) index = stringEnd(text, index);
    else if ((code | braceBit) === openBrace) depth++;
    else if ((code | braceBit) === closeBrace ? depth-- === 0 : code === comma && depth === 0) return index;
    else if (code === slash) index = commentEnd(text, index);
  }
  return text.length;
}

/** A member of an object or array: where it starts, and where its value does. */
interface Member {
  key: string;
  start: number;
  value: number;
}

function* members(text: string, open: number): Generator<Member, undefined> {
  if ((text.charCodeAt(open) | braceBit) !== openBrace) return;
  let end = open;
  for (let count = 0; end === open || text[end] === ','; count++) {
    const start = nextToken(text, end + 1);
    if (start >= text.length || (text.charCodeAt(start) | braceBit) === closeBrace) return;
    const member = { key: String(count), start, value: start };
    if (text[open] === '{') {
      const keyEnd = stringEnd(text, start) + 1;
      member.key = JSON.parse(text.slice(start, keyEnd));
      member.value = nextToken(text, nextToken(text, keyEnd) + 1);
    }
    yield member;
    end = valueEnd(text, member.value);
  }
}

/** Finds keys in valid JSON. Each collection is scanned once, and only up to the last member that is asked for. */
export function jsonLocator(text: string): Locate {
  const scans = new Map<number, { seen: Map<string, Member>; rest: Generator<Member, undefined> }>();
  const find = (open: number, key: string): Member | undefined => {
    const scan = scans.get(open) ?? { seen: new Map<string, Member>(), rest: members(text, open) };
    scans.set(open, scan);
    while (!scan.seen.has(key)) {
      const member = scan.rest.next().value;
      if (!member) break;
      scan.seen.set(member.key, member);
    }
    return scan.seen.get(key);
  };
  return (keys) => {
    const root = nextToken(text, 0);
    let place: Member = { key: '', start: root, value: root };
    for (const key of keys) {
      const member = find(place.value, key);
      if (!member) break;
      place = member;
    }
    return place.start;
  };
}

/** Each key that an object of valid JSON has twice, with the offsets of both and the text of both values. */
export function* repeatedKeys(
  text: string,
): Generator<{ key: string; first: number; second: number; values: string[] }> {
  const open: (Map<string, Member> | undefined)[] = [];
  const valueText = ({ value }: Member): string => text.slice(value, valueEnd(text, value));
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if ((code | braceBit) === openBrace) open.push(code === openBrace ? new Map() : undefined);
    else if ((code | braceBit) === closeBrace) open.pop();
    else if (code === slash) index = commentEnd(text, index);
    else if (code === quote) {
      const start = index;
      index = stringEnd(text, start);
      const next = nextToken(text, index + 1);
      if (text[next] !== ':') continue;
      const member: Member = { key: JSON.parse(text.slice(start, index + 1)), start, value: next + 1 };
      const earlier = open.at(-1)?.get(member.key);
      open.at(-1)?.set(member.key, member);
      if (!earlier) continue;
      yield { key: member.key, first: earlier.start, second: start, values: [earlier, member].map(valueText) };
    }
  }
}
