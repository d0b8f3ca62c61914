// The short way for JSON that has nothing wrong with it. One character outside ASCII would double the size of the
// text, so the bytes are parsed as Latin-1, and the few strings that this garbles are mended afterwards.
import type { KnownText } from '../diagnostics/log.js';
import { heapHasRoom, limits } from '../limits.js';
import type { Locate } from './decoded.js';
import { jsonLocator } from './json-scan.js';

/** These escapes would look like bytes of UTF-8, or like a colon of the text. */
const misleadingEscape = /\\u00(?:[89a-f]|3a)/i;
const colonOrByte = /[:\x80-\xff]/;
const bytesOfUtf8 = /[\x80-\xff]+/g;
/** What a run can need for each byte of the densest JSON. */
const heapPerByte = 100;

/** The colons that the data accounts for. It is not a number once anything is amiss. */
interface Tally {
  colons: number;
  /** Most keys occur thousands of times, and a look-up is cheaper than a search. */
  plainKeys: Set<string>;
}

function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) count++;
  return count;
}

function mendText(text: string, tally: Tally): string {
  tally.colons += countColons(text);
  if (!/[\x80-\xff]/.test(text)) return text;
  return text.replace(bytesOfUtf8, (run) => {
    const mended = Buffer.from(run, 'latin1').toString();
    if (mended.includes('\uFFFD')) tally.colons = Number.NaN;
    return mended;
  });
}

function checkKey(key: string, tally: Tally): void {
  if (!colonOrByte.test(key)) tally.plainKeys.add(key);
  else if (mendText(key, tally) !== key) tally.colons = Number.NaN;
}

function mendItem(
  holder: Record<string, unknown>,
  key: string | number,
  item: unknown,
  depth: number,
  tally: Tally,
): void {
  if (typeof item === 'string') {
    if (colonOrByte.test(item)) holder[key] = mendText(item, tally);
  } else if (typeof item === 'object' && item !== null) mend(item as Record<string, unknown>, depth + 1, tally);
}

function mend(value: Record<string, unknown>, depth: number, tally: Tally): void {
  if (depth > limits.depth) {
    tally.colons = Number.NaN;
  } else if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) mendItem(value, index, value[index], depth, tally);
  } else {
    for (const key in value) {
      tally.colons++;
      if (!tally.plainKeys.has(key)) checkKey(key, tally);
      mendItem(value, key, value[key], depth, tally);
    }
  }
}

/** The object that the bytes hold as plain JSON in UTF-8. In any doubt there is no result, and the long way decides. */
export function readCleanJson(bytes: Buffer): object | undefined {
  if (bytes[0] !== 0x7b || bytes.length > limits.bytes || !heapHasRoom(bytes.length * heapPerByte)) return undefined;
  const text = bytes.toString('latin1');
  if (misleadingEscape.test(text)) return undefined;
  let data: Record<string, unknown>;
  try {
    data = JSON.parse(text);
  } catch {
    return undefined;
  }
  const tally: Tally = { colons: 0, plainKeys: new Set() };
  mend(data, 1, tally);
  // JSON.parse drops a repeated key in silence, but its colon stays in the text.
  return tally.colons === countColons(text) ? data : undefined;
}

/** The text of clean JSON, which is decoded when it is first needed. */
export function deferredJsonText(bytes: Buffer): KnownText {
  let text: string | undefined;
  let locate: Locate | undefined;
  const textOf = (): string => (text ??= bytes.toString());
  return {
    get text() {
      return textOf();
    },
    locate(keys) {
      locate ??= jsonLocator(textOf());
      return locate(keys);
    },
  };
}
