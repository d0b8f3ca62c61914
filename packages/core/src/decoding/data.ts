import { problems } from '../catalogue.js';
import { Lines } from '../diagnostics/lines.js';
import type { SourceText } from '../hooks.js';
import type { Problem, Report } from '../problems.js';
import { type Decoded, Refusal } from './decoded.js';
import { decodeJson } from './json/json.js';
import { decodeYaml } from './yaml/yaml.js';

function refuseMarkup({ name, text }: SourceText): never {
  const head = text.slice(0, 4096);
  const at = { file: name, line: 1, column: 1 };
  if (/^\s*<\?xml/.test(head) && !/<html/i.test(head)) {
    const details = {
      format: 'JSON or YAML',
      cause: 'this is XML',
      fix: 'Give the JSON or YAML form of the document.',
    };
    throw new Refusal(problems.syntax(details, at));
  }
  const title = /<title[^>]*>\s*([^<]{1,80})/i.exec(head)?.[1]?.trim();
  throw new Refusal(problems['html-page']({ name, title }, at));
}

/** Leftovers that a parser stumbles over somewhere else, or cannot name. */
const leftovers: [sign: RegExp, cause: string, fix: string][] = [
  [/^<{7} /m, 'this is a merge conflict marker', 'Resolve the conflict.'],
  [/^```/m, 'this is a Markdown code fence', 'Remove the fences, and any text outside them.'],
  [/\u00A0(?<=^[ -]{0,99}(?:[\w"'$/-]{1,99}:)?.)/m, 'this is a no-break space', 'Replace each with an ordinary space.'],
];

function likeliestCause({ name, text }: SourceText, problem: Problem): Problem {
  for (const [sign, cause, fix] of problem.code === 'core/syntax' ? leftovers : []) {
    const offset = text.search(sign);
    if (offset < 0) continue;
    return problems.syntax({ format: 'JSON or YAML', cause, fix }, new Lines(name, text).locate(offset));
  }
  return problem;
}

/** The content decides the format. The name counts only where a text that starts like JSON is not JSON. */
function decodeByContent(source: SourceText, report: Report): Decoded {
  const start = source.text.search(/\S/);
  if (start < 0) throw new Refusal(problems['empty-file'](source, source.name));
  const head = source.text.slice(start, start + 1024);
  if (/^<[!?a-z]/i.test(head)) refuseMarkup(source);
  if (!/^(?:[[{]|\/[/*])/.test(head)) return decodeYaml(source, report);
  try {
    return decodeJson(source, report);
  } catch (failure) {
    if (!(failure instanceof Refusal) || failure.problem.code.startsWith('core/too-')) throw failure;
    // YAML reads many JSON mistakes as something else, so it gets a turn only when there is a sign of it.
    if (/^[[{][\s[{]*[\p{L}_$'#]/u.test(head)) return decodeYaml(source, report);
    if (!/\.ya?ml$/i.test(source.name) || failure.problem.code === 'core/empty-file') throw failure;
    try {
      return decodeYaml(source, report);
    } catch (second) {
      // Neither reads it, and it looks like JSON, so the cause is told in JSON's words.
      throw second instanceof Refusal ? failure : second;
    }
  }
}

/** Like `decodeData`, and keeps the way back to the text. Under `lenient`, the last of repeated keys wins. */
export function decode(source: SourceText, report: Report, lenient = false): Decoded | undefined {
  let failed = false;
  const text = source.text.startsWith('\uFEFF') ? source.text.slice(1) : source.text;
  try {
    const decoded = decodeByContent({ name: source.name, text }, (problem) => {
      failed ||= problem.severity === 'error' && !lenient;
      report(lenient ? { ...problem, severity: 'warning' } : problem);
    });
    return failed ? undefined : decoded;
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    report(likeliestCause({ name: source.name, text }, failure.problem));
    return undefined;
  }
}

/** Reads JSON, with or without comments, or YAML. There is no result if an error was reported. */
export function decodeData(source: SourceText, report: Report): { data: unknown } | undefined {
  const decoded = decode(source, report);
  return decoded && { data: decoded.data };
}
