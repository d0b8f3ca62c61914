import type { Event } from 'js-yaml';
import { problems } from '../../catalogue.js';
import { Lines } from '../../diagnostics/lines.js';
import type { SourceText } from '../../hooks.js';
import { library } from '../../libraries.js';
import { heapHasRoom, limits } from '../../limits.js';
import type { Problem, Report } from '../../problems.js';
import { type Decoded, Refusal } from '../decoded.js';
import { type Indented, repairIndentation } from './indent.js';
import { eventSize, Irregular, streamEvents } from './stream.js';
import { YamlValues } from './values.js';

interface Fault {
  reason: string;
  offset: number;
}

const fixes: [reason: RegExp, fix: string][] = [
  [/^tab /, 'Indent with spaces.'],
  [/indentation/, 'Line the entry up with its neighbours, and put a value that holds ": " in quotes.'],
  [/escape|hexadecimal/, 'Write a backslash as \\\\, or use single quotes.'],
  [/mapping (?:key|entry)/, 'Check that each key on this and the previous line has a colon and a space after it.'],
];

function parse(text: string): Event[] | Fault {
  const { parseEvents, YAMLException } = library('js-yaml');
  try {
    return parseEvents(text, { maxDepth: limits.depth + 3 });
  } catch (failure) {
    if (!(failure instanceof YAMLException)) throw failure;
    return { reason: failure.reason, offset: failure.mark?.position ?? 0 };
  }
}

function explain({ name, text }: SourceText, fault: Fault, indented: Indented): Problem {
  const lines = new Lines(name, text);
  const offset = Math.min(indented.original(fault.offset), text.length);
  const at = lines.locate(offset);
  if (fault.reason.includes('maxDepth')) return problems['too-deep']({ name }, at);
  const open = indented.values.find(({ start, end }) => start < offset && lines.locate(end).line >= at.line);
  if (open) {
    const cause = `the ${text[open.start]} that opens here is not closed, or its value has a mistake on line ${at.line} (${fault.reason})`;
    return problems.syntax({ format: 'YAML', cause, fix: 'Close the bracket or quote.' }, lines.locate(open.start));
  }
  const inside = /^unexpected end of the stream within (.+)/.exec(fault.reason)?.[1];
  if (inside) return problems['cut-off']({ name, inside }, lines.locate(text.trimEnd().length));
  const isLastWord = offset >= text.length && !/[\r\n]$/.test(text);
  const cause = isLastWord ? `${fault.reason}; the file ends here, and may be cut off` : fault.reason;
  return problems.syntax({ format: 'YAML', cause, fix: fixes.find(([test]) => test.test(fault.reason))?.[1] }, at);
}

/** An upper bound on the nodes of a text. */
function countNodes(text: string): number {
  if (text.length < 2 ** 19) return text.length;
  const nodeEnd = /[\n,[{]|:\s|[-?] /g;
  let nodes = 0;
  while (nodeEnd.test(text)) nodes++;
  return nodes;
}

/** The quick way. It reports nothing unless it comes to the end. */
function decodeStream(source: SourceText, report: Report): Decoded | undefined {
  const { text } = source;
  const found: Problem[] = [];
  try {
    const parsed = { text, nextEvent: streamEvents(text), original: (offset: number) => offset };
    const decoded = new YamlValues(source, parsed, (problem) => found.push(problem)).read();
    for (const problem of found) report(problem);
    return decoded;
  } catch (failure) {
    if (failure instanceof Irregular) return undefined;
    throw failure;
  }
}

function decodeWhole(source: SourceText, report: Report): Decoded {
  const { name, text } = source;
  const read = (events: Event[], parsed: Pick<Indented, 'text' | 'original'>): Decoded => {
    events.reverse();
    return new YamlValues(source, { ...parsed, nextEvent: () => events.pop() }, report).read();
  };
  const events = parse(text);
  if (Array.isArray(events)) return read(events, { text, original: (offset) => offset });

  const indented = repairIndentation(text);
  // Pasted prose often holds control characters. Values are cut from the unmasked text, so they keep them.
  const retried = parse(indented.text.replace(/[^\P{Cc}\0\t\n\r]|[\uFFFE\uFFFF]/gu, '_'));
  if (!Array.isArray(retried)) throw new Refusal(explain(source, retried, indented));
  const lines = new Lines(name, text);
  for (const offset of indented.tabbedLists) report(problems['tab-indent']({}, lines.locate(offset)));
  return read(retried, indented);
}

/** Reads one YAML document, as leniently as older parsers do. */
export function decodeYaml(source: SourceText, report: Report): Decoded {
  const { name, text } = source;
  const nodes = countNodes(text);
  const needRoom = (bytesPerNode: number): void => {
    if (heapHasRoom(text.length * 2 + nodes * bytesPerNode)) return;
    throw new Refusal(problems['too-large-for-heap']({ name }, name));
  };
  needRoom(80);
  const streamed = decodeStream(source, report);
  if (streamed) return streamed;
  needRoom(eventSize);
  return decodeWhole(source, report);
}
