import type { Model, Problem } from '@tapweave/core';
import { parseSwagger } from '@tapweave/input-swagger';
import { explainedError } from './explained-error.js';

const lostReference = /^swagger\/(?:dangling|circular)-ref$/;

/**
 * Reads a parsed description as forgivingly as the old tools did, and throws only if it has errors even so.
 * References that cannot be followed are a warning of the process, since these APIs have no other place for one.
 */
export function readModel(data: unknown): Model {
  const errors: Problem[] = [];
  const lost: Problem[] = [];
  const report = (problem: Problem): void => {
    if (problem.severity === 'error') errors.push(problem);
    else if (lostReference.test(problem.code)) lost.push(problem);
  };
  // The old tools gave a schema the same properties in requests and in replies.
  const model = parseSwagger({ name: 'swagger', data }, { report, lenient: true, requestShapes: false });
  if (errors.length > 0) throw explainedError(errors);
  if (lost.length > 0) {
    const summary = 'What these references name is left out or unknown. Other files are not read: bundle them first.';
    process.emitWarning(summary, { type: 'TapweaveWarning', detail: explainedError(lost).message });
  }
  return model;
}
