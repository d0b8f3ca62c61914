import type { OutputFile, Report, SourcePointer } from '@tapweave/core';
import picomatch from 'picomatch';
import { problems } from './problems.js';

/** A replacement in generated files. It has either `search` or `pattern`. */
export interface ReplaceRule {
  /** What diagnostics call the rule. */
  name?: string;
  /** Globs from the output folder; one that starts with `!` leaves files out. By default, every file. */
  files?: string | string[];
  /** Text, of which every occurrence is replaced. */
  search?: string;
  /** A regular expression, or its source. */
  pattern?: string | RegExp;
  /** The flags of a `pattern` that is given as a string; by default `g`. */
  flags?: string;
  /** As in `String.replace`: text in which `$1`, `$&` and `$$` are special, or a function. */
  replace: string | ((match: string, ...groups: string[]) => string);
  /** Where the rule is written, for diagnostics. */
  source?: SourcePointer;
}

function compileSearch({ search, pattern, flags = 'g' }: ReplaceRule): RegExp {
  if (search !== undefined && pattern !== undefined) throw new Error('it has both `search` and `pattern`');
  if (pattern instanceof RegExp) return new RegExp(pattern);
  if (pattern) return new RegExp(pattern, flags);
  if (search) return new RegExp(search.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'g');
  throw new Error('it has nothing to search for');
}

function compileGlobs(globs: string[]): (path: string) => boolean {
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  return picomatch(wanted.length > 0 ? wanted : '**', { dot: true, ignore });
}

function applyRule(files: OutputFile[], rule: ReplaceRule, label: string, report: Report): OutputFile[] {
  const globs = [rule.files ?? '**'].flat();
  let expression: RegExp;
  let isChosen: (path: string) => boolean;
  try {
    expression = compileSearch(rule);
    isChosen = compileGlobs(globs);
  } catch (error) {
    report(problems['bad-rule']({ label, reason: (error as Error).message }, rule.source));
    return files;
  }
  const chosen = files.filter(({ path }) => isChosen(path));
  const matched = new Set(chosen.filter(({ text }) => text.search(expression) >= 0));
  if (chosen.length === 0) {
    report(problems['no-file']({ label, files: globs.join(', ') }, rule.source));
  } else if (matched.size === 0) {
    const search = rule.search === undefined ? String(expression) : JSON.stringify(rule.search);
    report(problems['no-match']({ label, search }, rule.source));
  }
  return files.map((file) => {
    if (!matched.has(file)) return file;
    // A sticky expression would go on from where it stopped in the file before.
    expression.lastIndex = 0;
    return { ...file, text: file.text.replace(expression, rule.replace as string) };
  });
}

/** Applies the rules in order, each to the result of the one before. What it is given stays unchanged. */
export function replaceInFiles(
  files: OutputFile[],
  { rules, report }: { rules: ReplaceRule[]; report: Report },
): OutputFile[] {
  return rules.reduce((current, rule, index) => {
    const label = rule.name === undefined ? `Replace rule ${index + 1}` : `The replace rule "${rule.name}"`;
    return applyRule(current, rule, label, report);
  }, files);
}
