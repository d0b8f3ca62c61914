import { isAscii, isUtf8 } from 'node:buffer';
import { problems } from '../catalogue.js';
import { Lines } from '../diagnostics/lines.js';
import { heapHasRoom, limits } from '../limits.js';
import type { Problem, Report } from '../problems.js';
import { detectEncoding } from './legacy-encoding.js';

const marks = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
const signatures = { '1f8b08': 'a gzip archive', '504b0304': 'a zip archive', '255044462d': 'a PDF document' };

/** Names from Node and Windows that the Encoding Standard lacks. */
const labels = new Map([
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['utf16', 'utf-16le'],
  ['ucs2', 'utf-16le'],
  ['binary', 'windows-1252'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

function byPrefix(bytes: Buffer, table: Record<string, string>): string | undefined {
  const head = bytes.toString('hex', 0, 8);
  return Object.entries(table).find(([prefix]) => head.startsWith(prefix))?.[1];
}

/** The encoding that the bytes show by a mark, or by the zeros beside a first ASCII character. */
function markedEncoding(bytes: Buffer): string | undefined {
  const zeros = [0, 1, 2, 3].map((index) => (bytes[index] === 0 ? '0' : 'x')).join('');
  const byZeros: Record<string, string> = {
    x000: 'utf-32le',
    '000x': 'utf-32be',
    x0x0: 'utf-16le',
    '0x0x': 'utf-16be',
  };
  return byPrefix(bytes, marks) ?? byZeros[zeros];
}

function standardName(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  if (name === 'utf-8' || name === 'utf-32le' || name === 'utf-32be') return name;
  try {
    return new TextDecoder(labels.get(name) ?? name).encoding;
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  const units = Buffer.alloc(bytes.length);
  let length = 0;
  for (let index = 0; index + 4 <= bytes.length; index += 4) {
    const point = isLittleEndian ? bytes.readUInt32LE(index) : bytes.readUInt32BE(index);
    length += units.write(String.fromCodePoint(point), length, 'utf16le');
  }
  return units.toString('utf16le', 0, length);
}

/** Nothing if the bytes do not fit. Half a character at the end is dropped, so that a cut-off file is seen as one. */
function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === 'utf-8') {
    const text = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    if (!text.includes('\uFFFD') || isUtf8(bytes)) return text;
  }
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
    // Streaming also avoids the shortcut by which some Node versions read Windows-1252 as Latin-1.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return encoding === 'utf-8' && Buffer.byteLength(text) === text.length ? undefined : text;
  } catch {
    return undefined;
  }
}

const utf8Sequence = /([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})|[\x80-\xFF]/g;

/** The encoding that the bytes suggest. But where most of them form UTF-8, only the strays are Windows-1252. */
function decodeLegacy(bytes: Buffer): { text: string; encoding: string } {
  const western = (part: Buffer): string => decodeAs(part, 'windows-1252') ?? '';
  const raw = bytes.toString('latin1');
  let balance = 0;
  for (const [, sequence] of raw.matchAll(utf8Sequence)) balance += sequence ? 1 : -2;
  // A few East Asian characters may pass for UTF-8 by chance.
  const encoding = (balance < 2 && detectEncoding(bytes, decodeAs)) || 'Windows-1252';
  if (balance < 0 || encoding !== 'Windows-1252') return { text: decodeAs(bytes, encoding) ?? '', encoding };
  const text = raw.replace(utf8Sequence, (part, sequence) =>
    sequence ? Buffer.from(part, 'latin1').toString() : western(Buffer.from(part, 'latin1')),
  );
  return { text, encoding };
}

const firstStray = (bytes: Buffer): number => Math.max(0, bytes.toString('utf8').indexOf('\uFFFD'));

interface TextOptions {
  name: string;
  encoding?: string | undefined;
  report: Report;
}

function decodeBytes(bytes: Buffer, { name, encoding, report }: TextOptions): string | Problem {
  if (bytes.length > limits.bytes) return problems['too-large']({ name }, name);
  if (!heapHasRoom(bytes.length * 2)) return problems['too-large-for-heap']({ name }, name);
  const kind = byPrefix(bytes, signatures);
  if (kind) return problems['binary-file']({ name, kind }, name);
  const chosen = encoding === undefined ? undefined : standardName(encoding);
  if (encoding !== undefined && !chosen) return problems['unknown-encoding']({ encoding }, name);

  const known = markedEncoding(bytes) ?? chosen;
  const text = decodeAs(bytes, known ?? 'utf-8');
  const guess = text === undefined && !known ? decodeLegacy(bytes) : undefined;
  const result = text ?? guess?.text;
  if (result === undefined) return problems['wrong-encoding']({ name, encoding: known ?? 'utf-8' }, name);
  if (result.slice(0, 1024).includes('\0')) return problems['binary-file']({ name, kind: 'binary data' }, name);
  if (guess) {
    const at = new Lines(name, result).locate(firstStray(bytes));
    report(problems['guessed-encoding']({ name, encoding: guess.encoding }, at));
  }
  return result.startsWith('\uFEFF') ? result.slice(1) : result;
}

/**
 * Turns bytes into text: by their byte-order mark, else by `encoding`, else as UTF-8, else in the encoding that
 * they suggest, with a warning. There is no result if an error was reported.
 */
export function decodeText(bytes: Uint8Array, options: TextOptions): string | undefined {
  const result = decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
  if (typeof result === 'string') return result;
  options.report(result);
  return undefined;
}
