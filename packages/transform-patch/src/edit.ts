import type { Problem, Report, SourceDocument } from '@tapweave/core';
import { problems } from './problems.js';
import type { Location } from './tree.js';

/** A rule or an overlay's action, ready to run. Both of its steps may throw. */
export interface Edit {
  /** How a diagnostic names it. */
  label: string;
  path: string;
  at: Problem['at'];
  appliesTo(document: SourceDocument): boolean;
  select(data: unknown): Location[];
  change(data: unknown, locations: Location[]): unknown;
  explainFailure(reason: string, document: string): Problem;
}

/** Runs edits on the documents of one run. */
export interface Editor {
  edit(document: SourceDocument): SourceDocument;
  /** Reports the edits that matched nothing in any document. */
  finish(): void;
}

/** The first line of what was thrown. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\n.*/s, '');
}

/** Makes an editor that runs the edits in order. One that fails on a document leaves it as it was. */
export function createEditor(edits: Edit[], report: Report): Editor {
  const unmatched = new Set(edits);
  return {
    edit(document) {
      let { data } = document;
      for (const edit of edits) {
        if (!edit.appliesTo(document)) continue;
        try {
          const locations = edit.select(data);
          if (locations.length === 0) continue;
          data = edit.change(data, locations);
        } catch (error) {
          report(edit.explainFailure(reasonOf(error), document.name));
        }
        unmatched.delete(edit);
      }
      return data === document.data ? document : { ...document, data };
    },
    finish() {
      for (const edit of unmatched) report(problems['no-match'](edit, edit.at));
    },
  };
}
