import { diagnose, formatDiagnostic, type Problem, type SourceText } from '@tapweave/core';

/** An error that explains each of the problems, as the command would. `source` lets it give lines. */
export function explainedError(problems: Problem[], source?: SourceText): Error {
  const diagnostics = diagnose(problems, source ? [source] : []);
  return new Error(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n\n'));
}
