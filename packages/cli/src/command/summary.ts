import type { Diagnostic, Result } from '@tapweave/core';

/** What became of one job. */
export interface Outcome {
  /** The output folder as the user would type it. */
  output: string | undefined;
  isCheck: boolean;
  result: Result;
  milliseconds: number;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

function tally(diagnostics: Diagnostic[], severity: Diagnostic['severity']): string[] {
  const total = diagnostics.reduce((sum, each) => sum + (each.severity === severity ? 1 + (each.repeats ?? 0) : 0), 0);
  return total > 0 ? [count(total, severity)] : [];
}

/** The line that ends a job. */
export function summaryLine({ output, isCheck, result, milliseconds }: Outcome): string {
  const { ok, model, changes, diagnostics } = result;
  const problems = [...tally(diagnostics, 'error'), ...tally(diagnostics, 'warning')];
  if (!ok) {
    const differing = changes.written.length + changes.removed.length;
    return isCheck && differing > 0
      ? `${output} is out of date in ${count(differing, 'file')}.`
      : `${output ?? 'The job'} was not ${isCheck ? 'checked' : 'generated'}: ${problems.join(', ')}.`;
  }
  const files = Object.entries(changes).flatMap(([state, paths]) =>
    paths.length > 0 ? [`${count(paths.length, 'file')} ${state}`] : [],
  );
  const contents = [
    ...(model?.operations.length ? [count(model.operations.length, 'operation')] : []),
    count(model?.declarations.length ?? 0, 'type'),
  ];
  const start = isCheck ? `${output} is up to date` : `Generated ${output}`;
  return `${start} (${contents.join(', ')}) in ${duration(milliseconds)}: ${[...files, ...problems].join(', ') || 'no files'}.`;
}

/** How imports end, the files that changed, and the time of each plugin with its hooks. */
export function detailLines({ isCheck, result: { changes, timings, imports } }: Outcome): string[] {
  const plugins = [...new Set(timings.map(({ plugin }) => plugin))];
  const width = Math.max(...plugins.map(({ length }) => length));
  return [
    ...(imports ? [`  imports end in ${imports.extension || 'no extension'}, because ${imports.reason}`] : []),
    ...(isCheck ? [] : changes.written).map((path) => `  wrote ${path}`),
    ...(isCheck ? [] : changes.removed).map((path) => `  removed ${path}`),
    ...plugins.map((name) => {
      const own = timings.filter(({ plugin }) => plugin === name);
      const total = own.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
      const hooks = [...new Set(own.map(({ hook }) => hook))].join(', ');
      return `  ${name.padEnd(width)} ${total.toFixed(1).padStart(8)} ms  ${hooks}`;
    }),
  ];
}
