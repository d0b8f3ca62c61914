import { isDeepStrictEqual } from 'node:util';
import { problems } from '../../catalogue.js';
import { Lines } from '../../diagnostics/lines.js';
import type { SourceText } from '../../hooks.js';
import { library } from '../../libraries.js';
import { heapHasRoom } from '../../limits.js';
import type { Problem, Report } from '../../problems.js';
import { countKeys, type Decoded, maxRepeatedKeys, Refusal, repeatedKeyProblem } from '../decoded.js';
import { jsonLocator, nextToken, repeatedKeys, survey, withoutExtras } from './scan.js';

const causes: Record<string, [cause: string, fix: string]> = {
  InvalidSymbol: ['this word or sign is not JSON', 'Put text in straight double quotes, or remove it.'],
  PropertyNameExpected: ['a key was expected', 'Put a key in double quotes here, or remove the extra comma.'],
  ValueExpected: ['a value was expected', 'Add the value, or remove the extra comma.'],
  ColonExpected: ['a colon was expected', 'Put a colon between the key and its value.'],
  CommaExpected: ['a comma was expected', 'Add the comma or closing bracket that is missing before this place.'],
  CloseBraceExpected: ['a closing brace was expected', 'Close the object with }.'],
  CloseBracketExpected: ['a closing bracket was expected', 'Close the list with ].'],
  EndOfFileExpected: ['text follows the end of the document', 'Remove it, or the closing bracket that came too early.'],
  UnexpectedEndOfString: ['a string is not closed on its line', 'Add the closing quote, and write line breaks as \\n.'],
  InvalidEscapeCharacter: ['a string has an unknown escape', 'Write a backslash as \\\\.'],
  InvalidUnicode: [
    'a string has a bad \\u escape',
    'Give \\u four hexadecimal digits, or write the backslash as \\\\.',
  ],
  InvalidCharacter: ['a string holds a control character', 'Write it as an escape, such as \\t.'],
};

/** V8 often gives no position for an error, so another parser finds it. */
function syntaxProblem({ name, text }: SourceText): Problem {
  const { visit, printParseErrorCode } = library('jsonc-parser');
  const lines = new Lines(name, text);
  const onError = (code: number, offset: number, length: number): never => {
    const kind = printParseErrorCode(code);
    const last = text.trimEnd().length;
    if (offset + length >= last && survey(text).unclosed > 0 && !/^[\]}]$/.test(text.slice(offset, last))) {
      const inside = kind === 'UnexpectedEndOfString' ? 'a JSON string' : 'a JSON object or list';
      throw new Refusal(problems['cut-off']({ name, inside }, lines.locate(last)));
    }
    const [cause, fix] = causes[kind] ?? ['this is not a valid value'];
    throw new Refusal(problems.syntax({ format: 'JSON', cause, fix }, lines.locate(offset)));
  };
  if (nextToken(text, 0) === text.length) return problems['empty-file']({ name }, name);
  visit(text, { onError }, { allowTrailingComma: true });
  return problems.syntax({ format: 'JSON', cause: 'it holds a character that JSON does not allow' }, name);
}

function parse(source: SourceText): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    try {
      return JSON.parse(withoutExtras(source.text));
    } catch {
      throw new Refusal(syntaxProblem(source));
    }
  }
}

/** Reads JSON that starts with a bracket or comment. Comments and trailing commas are allowed. */
export function decodeJson(source: SourceText, report: Report): Decoded {
  const { name, text } = source;
  const lines = new Lines(name, text);
  const { keys, collections, commas, tooDeepAt } = survey(text);
  if (tooDeepAt !== undefined) throw new Refusal(problems['too-deep']({ name }, lines.locate(tooDeepAt)));
  // The estimate is for the whole run: the data, its model and the output.
  const items = Math.max(0, commas + collections - keys);
  if (!heapHasRoom(text.length * 3 + collections * 180 + keys * 48 + items * 100)) {
    throw new Refusal(problems['too-large-for-heap']({ name }, name));
  }
  const data = parse(source);
  // JSON.parse drops a repeated key in silence, but then the data has fewer keys than the text.
  if (typeof data === 'object' && data !== null && countKeys(data) !== keys) {
    let count = 0;
    for (const { values, ...repeat } of repeatedKeys(text)) {
      const [first, second] = values.map((value) => JSON.parse(withoutExtras(`[${value}]`)));
      if (++count === maxRepeatedKeys) throw new Refusal(repeatedKeyProblem({ ...repeat, isHarmless: false }, lines));
      report(repeatedKeyProblem({ ...repeat, isHarmless: isDeepStrictEqual(first, second) }, lines));
    }
  }
  return { data, locate: jsonLocator(text) };
}
