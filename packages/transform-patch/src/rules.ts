import type { Json, Report, SourcePointer } from '@tapweave/core';
import picomatch from 'picomatch';
import { type Edit, reasonOf } from './edit.js';
import { merge } from './merge.js';
import { problems } from './problems.js';
import { compileScriptPath } from './script-path.js';
import { changeAt, removeAt } from './tree.js';

/** An edit of the values that a JSONPath selects. It has exactly one of `set`, `merge`, `remove` and `script`. */
export interface PatchRule {
  /** What diagnostics call the rule. */
  name?: string;
  /** A JSONPath. Its filters are JavaScript. */
  path: string;
  /** A glob for the names of the documents to edit, referenced ones included. By default, every input. */
  documents?: string;
  /** Replaces each value. */
  set?: Json;
  /** Is merged into each value, as an overlay's `update` is. */
  merge?: Json;
  /** Removes each value from its object or list. */
  remove?: boolean;
  /** A function, or the body of a function of `val`, that changes a copy of each value or returns another. */
  script?: string | ((value: never) => unknown);
  /** Where the rule is written, for diagnostics. */
  source?: SourcePointer;
}

function compileChange(rule: PatchRule): Edit['change'] {
  const { set, merge: update, remove, script } = rule;
  const given = [set, update, remove || undefined, script].filter((value) => value !== undefined).length;
  if (given !== 1) throw new Error(given === 0 ? 'it changes nothing' : 'it has several changes');
  if (remove) return removeAt;
  if (set !== undefined) return (data, locations) => changeAt(data, locations, () => set);
  if (script === undefined) {
    return (data, locations) => changeAt(data, locations, (value) => merge(value, update, 'replace'));
  }
  const run = typeof script === 'string' ? new Function('val', `${script}\n;return val;`) : script;
  return (data, locations) =>
    changeAt(data, locations, (value) => {
      const copy = structuredClone(value);
      const result: unknown = run(copy as never);
      return result === undefined ? copy : result;
    });
}

/** Turns rules into edits, and reports those that cannot be parsed. */
export function compileRules(rules: PatchRule[], report: Report): Edit[] {
  return rules.flatMap((rule, index): Edit[] => {
    const label = rule.name === undefined ? `Patch rule ${index + 1}` : `The patch rule "${rule.name}"`;
    const { path, documents, source: at } = rule;
    try {
      const isChosen = documents === undefined ? undefined : picomatch(documents, { dot: true });
      return [
        {
          label,
          path,
          at,
          appliesTo: ({ name, role }) => (isChosen ? isChosen(name) : role === 'input'),
          select: compileScriptPath(path),
          change: compileChange(rule),
          explainFailure: (reason, document) => problems['failed-rule']({ label, reason, document }, at),
        },
      ];
    } catch (error) {
      report(problems['bad-rule']({ label, reason: reasonOf(error) }, at));
      return [];
    }
  });
}
