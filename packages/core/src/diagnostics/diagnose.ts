import { decode } from '../decoding/data.js';
import type { Decoded } from '../decoding/decoded.js';
import type { SourceText } from '../hooks.js';
import type { Diagnostic, Problem } from '../problems.js';
import { type KnownText, Log } from './log.js';

function known(source: SourceText): KnownText {
  let read: { decoded: Decoded | undefined } | undefined;
  return {
    text: source.text,
    locate(keys) {
      read ??= { decoded: decode(source, () => undefined) };
      return read.decoded?.locate(keys);
    },
  };
}

/** Folds problems and gives them their lines, columns and code frames, for callers that work outside `generate`. */
export function diagnose(problems: Problem[], sources: SourceText[] = []): Diagnostic[] {
  const log = new Log();
  for (const problem of problems) log.report(problem);
  return log.diagnostics({ texts: new Map(sources.map((source) => [source.name, known(source)])), folds: true });
}
