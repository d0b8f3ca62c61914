import { type Diagnostic, diagnose, formatDiagnostic, type Progress } from '@tapweave/core';
import { problems } from '../problems.js';
import type { Invocation } from './arguments.js';
import { createProgressDisplay } from './progress.js';
import { detailLines, type Outcome, summaryLine } from './summary.js';
import { hasColor, print } from './terminal.js';

/** Done; bad input or drift; bad usage. */
export type ExitCode = 0 | 1 | 2;

/** All that the command says, in the form that the flags ask for. */
export interface Reporter {
  progress(progress: Progress): void;
  /** Says something that `--quiet` and `--json` leave out. */
  note(line: string): void;
  jobEnded(outcome: Outcome): void;
  /** Ends a run in which these jobs ran. `diagnostics` belong to none of them. */
  finish(outcomes: Outcome[], diagnostics: Diagnostic[]): ExitCode;
  /** Ends a run that could not start or go on. */
  refuse(diagnostics: Diagnostic[]): ExitCode;
  /** Ends a run that threw, which is a bug. */
  crash(failure: unknown): ExitCode;
}

function jsonReport(ok: boolean, outcomes: Outcome[], diagnostics: Diagnostic[], isVerbose: boolean): string {
  return JSON.stringify({
    version: 1,
    ok,
    diagnostics: [...diagnostics, ...outcomes.flatMap(({ result }) => result.diagnostics)].map((diagnostic) =>
      isVerbose ? diagnostic : { ...diagnostic, stack: undefined },
    ),
    jobs: outcomes.map(({ output, result: { ok, changes, timings } }) => ({
      output,
      ok,
      ...changes,
      ...(isVerbose && { timings }),
    })),
  });
}

export function createReporter({ command, flags }: Invocation): Reporter {
  const display = createProgressDisplay();
  // The flags are read at each use, because a config of the old UI5 parser can set them through its `logLevel`.
  const isSilent = (): boolean => flags.has('quiet') || flags.has('json');
  // The standard output of `inspect` is the model.
  const channel = command === 'inspect' ? 'stderr' : 'stdout';

  const show = (diagnostics: Diagnostic[]): void => {
    display.clear();
    if (flags.has('json')) return;
    // Under `--strict`, the warnings are why the run failed.
    const hidesWarnings = flags.has('quiet') && !diagnostics.some(({ code }) => code === 'core/strict');
    for (const diagnostic of diagnostics) {
      if (hidesWarnings && diagnostic.severity === 'warning') continue;
      const stack = flags.has('verbose') && diagnostic.stack ? `${diagnostic.stack}\n` : '';
      print('stderr', `${formatDiagnostic(diagnostic, { color: hasColor('stderr') })}\n${stack}\n`);
    }
  };
  const end = (ok: boolean, outcomes: Outcome[], diagnostics: Diagnostic[]): ExitCode => {
    show(diagnostics);
    if (flags.has('json')) print(channel, `${jsonReport(ok, outcomes, diagnostics, flags.has('verbose'))}\n`);
    if (ok) return 0;
    return diagnostics.some(({ code }) => code === 'cli/usage') ? 2 : 1;
  };

  return {
    progress(progress) {
      if (!isSilent()) display.update(progress);
    },
    note(line) {
      if (!isSilent()) print(channel, `${line}\n`);
    },
    jobEnded(outcome) {
      const { ok, diagnostics } = outcome.result;
      show(diagnostics);
      if (isSilent()) return;
      const lines = [
        ...(flags.has('verbose') ? detailLines(outcome) : []),
        ...(command === 'generate' ? [summaryLine(outcome)] : []),
      ];
      print(ok ? channel : 'stderr', lines.map((line) => `${line}\n`).join(''));
    },
    finish: (outcomes, diagnostics) =>
      end(
        outcomes.every(({ result }) => result.ok),
        outcomes,
        diagnostics,
      ),
    refuse: (diagnostics) => end(false, [], diagnostics),
    crash(failure) {
      const cause = failure instanceof Error && flags.has('verbose') ? failure.stack : String(failure);
      return end(false, [], diagnose([problems.crash({ cause })]));
    },
  };
}
