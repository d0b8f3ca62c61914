import { library } from '../libraries.js';

/** A legacy encoding by its usual name, the detector's name for it, and the bytes of its everyday characters. */
interface Candidate {
  name: string;
  detected: string;
  everyday: RegExp;
}

// Where short text fits several, the first wins: each has fewer everyday characters than those after it.
const candidates: Candidate[] = [
  {
    name: 'Windows-1251',
    detected: 'windows-1251',
    everyday: /[\xA8\xAA\xAF\xB2\xC0-\xDF]?[\xB3\xB8\xBA\xBF\xE0-\xFF]{2,}|\b[\xE0-\xFF](?=\s)|[\x96\x97\xAB\xBB]/g,
  },
  { name: 'EUC-KR', detected: 'EUC-KR', everyday: /(?:[\xB0-\xC8][\xA1-\xFE])+/g },
  { name: 'GBK', detected: 'GB18030', everyday: /(?:[\xA1-\xA3\xB0-\xD7][\xA1-\xFE])+/g },
  { name: 'Shift_JIS', detected: 'Shift_JIS', everyday: /(?:[\x81-\x83\x88-\x98][\x40-\xFC])+/g },
  { name: 'EUC-JP', detected: 'EUC-JP', everyday: /(?:[\xA1\xA4\xA5\xB0-\xCF][\xA1-\xFE])+/g },
  { name: 'Big5', detected: 'Big5', everyday: /(?:[\xA1-\xC6][\x40-\x7E\xA1-\xFE])+/g },
];

const highBytes = (text: string): number => text.replace(/[^\x80-\xFF]/g, '').length;

/** A Western text has its few accents inside ASCII words, while these scripts have whole words of their own. */
function hasOwnWords(text: string, { name }: Candidate): boolean {
  const words = text.match(
    name === 'Windows-1251' ? /(?<![a-z])\p{Script=Cyrillic}{2,}(?![a-z\p{Script=Cyrillic}])/giu : /[^\0-\x7F]{2,}/g,
  );
  return (words?.join('').length ?? 0) * 2 > text.replace(/[\0-\x7F]/g, '').length;
}

/**
 * The encoding of bytes that are not UTF-8, if it is other than Windows-1252. `decode` gives nothing for bytes that do
 * not fit an encoding.
 */
export function detectEncoding(
  bytes: Buffer,
  decode: (part: Buffer, name: string) => string | undefined,
): string | undefined {
  // The ASCII of keys and brackets would drown the few words that tell.
  const words = bytes.toString('latin1').match(/[A-Za-z]{0,9}(?:[\x80-\xFF][\x40-\x7E]{0,9}){1,4000}/g) ?? [];
  const raw = `${[...new Set(words)].slice(0, 5000).join(' ')} `;
  const sample = Buffer.from(raw, 'latin1');
  const fitting = candidates.filter((candidate) => hasOwnWords(decode(sample, candidate.name) ?? '', candidate));
  if (fitting.length === 0) return undefined;
  // The detector needs some sentences, so a few words are repeated, and its answer then counts for less.
  const repeats = Math.ceil(200 / highBytes(raw));
  const confidence = new Map<string, number>(
    library('chardet')
      .analyse(Buffer.from(raw.repeat(repeats), 'latin1'))
      .map(({ name, confidence }) => [name, confidence]),
  );
  const score = ({ detected, everyday }: Candidate): number => {
    const share = highBytes(raw.match(everyday)?.join('') ?? '') / highBytes(raw);
    return share + (confidence.get(detected) ?? 0) / (repeats > 4 ? 1000 : 200);
  };
  const ranked = fitting
    .map((candidate) => ({ ...candidate, score: score(candidate) }))
    .sort((a, b) => b.score - a.score);
  return ranked.find(({ name }) => decode(bytes, name) !== undefined)?.name;
}
