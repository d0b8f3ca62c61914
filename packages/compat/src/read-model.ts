import { diagnose, formatDiagnostic, type Model, type Problem } from '@tapweave/core';
import { parseSwagger, type SwaggerOptions } from '@tapweave/input-swagger';

/** An error that explains each of the problems, as the command would. `text` lets it give lines. */
export function explainedError(problems: Problem[], source?: { name: string; text: string }): Error {
  const diagnostics = diagnose(problems, source ? [source] : []);
  return new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n\n'));
}

/** Reads a parsed description as forgivingly as the old tools did, and throws only if it has errors even so. */
export function readModel(data: unknown, options?: SwaggerOptions): Model {
  const errors: Problem[] = [];
  const report = (problem: Problem): void => {
    if (problem.severity === 'error') errors.push(problem);
  };
  const model = parseSwagger({ name: 'swagger', data }, { ...options, report, lenient: true });
  if (errors.length > 0) throw explainedError(errors);
  return model;
}
