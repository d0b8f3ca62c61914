import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import {
  type Diagnostic,
  decodeText,
  diagnose,
  type Problem,
  type SourceLocation,
  type SourceText,
} from '@tapweave/core';
import { isScript } from './config-file.js';
import { shownPath } from './shown-path.js';

/** Headers, or a URL with credentials or a query. Such a file gets no code frames, since they end up in logs. */
const mayHoldSecret = /\bheaders?\b|:\/\/[^\s/]*@|:\/\/\S*\?/i;

/** A script has no positions for its values. The last key that it spells just once is as near as one can tell. */
function locateInScript({ name, text }: SourceText, pointer: string): SourceLocation {
  const keys = pointer
    .slice(name.length)
    .split('/')
    .filter((key) => /^[a-z]\w*$/i.test(key));
  for (const key of keys.reverse()) {
    const [match, another] = text.matchAll(new RegExp(`\\b${key}(?=["']?\\s*:)`, 'g'));
    if (!match || another) continue;
    const before = text.slice(0, match.index).split('\n');
    return { file: name, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
  }
  return { file: name };
}

function readSource(path: string): SourceText[] {
  try {
    const name = shownPath(path);
    return [{ name, text: decodeText(readFileSync(path), { name, report() {} }) ?? '' }];
  } catch {
    // The problem is still worth showing without its code frame.
    return [];
  }
}

/** Gives the problems of a config, and of the scripts that it loads, their lines and code frames. */
export function locateProblems(problems: Problem[], config: SourceText | undefined): Diagnostic[] {
  const sources = config ? [config] : [];
  const placed = problems.map(({ at, ...problem }): Problem => {
    if (typeof at === 'string') {
      return config ? { ...problem, at: isScript(config.name) ? locateInScript(config, at) : at } : problem;
    }
    if (!at || !isAbsolute(at.file)) return { ...problem, at };
    sources.push(...readSource(at.file));
    return { ...problem, at: { ...at, file: shownPath(at.file) } };
  });
  const sensitive = new Set(sources.filter(({ text }) => mayHoldSecret.test(text)).map(({ name }) => name));
  return diagnose(placed, sources).map(({ frame, ...diagnostic }) =>
    frame === undefined || sensitive.has(diagnostic.location?.file ?? '') ? diagnostic : { ...diagnostic, frame },
  );
}
