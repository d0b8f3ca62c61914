import { type Diagnostic, diagnose, formatDiagnostic, type Progress } from '@tapweave/core';
import { withoutBundles } from '../config/script.js';
import { problems } from '../problems.js';
import type { Invocation } from './arguments.js';
import { createProgressDisplay } from './progress.js';
import { detailLines, type Outcome, summaryLine } from './summary.js';
import { hasColor, print } from './terminal.js';

/** Done; bad input or drift; bad usage. */
export type ExitCode = 0 | 1 | 2;

/** All that the command says, in the form that the flags ask for. */
export interface Reporter {
  /** Starts another run, after one has ended. */
  restart(): void;
  progress(progress: Progress): void;
  /** Says something that `--quiet` and `--json` leave out. */
  note(line: string): void;
  jobEnded(outcome: Outcome): void;
  /** Ends a run in which these jobs ran. `diagnostics` belong to none of them. */
  finish(outcomes: Outcome[], diagnostics: Diagnostic[]): ExitCode;
  /** Ends a run that could not start. */
  refuse(diagnostics: Diagnostic[]): ExitCode;
  /** Ends a run that threw, which is a bug. */
  crash(failure: unknown): ExitCode;
  /** Fails the current run for what the user's code threw outside a hook. Between runs, it gets a report of its own. */
  uncaught(failure: unknown): ExitCode;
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
  const uncaught: Diagnostic[] = [];
  let hasEnded = false;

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
  const end = (hasSucceeded: boolean, outcomes: Outcome[], given: Diagnostic[]): ExitCode => {
    const ok = hasSucceeded && uncaught.length === 0;
    const diagnostics = [...given, ...uncaught.splice(0)];
    hasEnded = true;
    show(diagnostics);
    if (flags.has('json')) print(channel, `${jsonReport(ok, outcomes, diagnostics, flags.has('verbose'))}\n`);
    if (ok) return 0;
    return diagnostics.some(({ code }) => code === 'cli/usage') ? 2 : 1;
  };

  return {
    restart() {
      hasEnded = false;
    },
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
    uncaught(failure) {
      const stack = failure instanceof Error ? failure.stack : undefined;
      uncaught.push(...diagnose([problems.uncaught({ failure })]).map((each) => withoutBundles({ ...each, stack })));
      return hasEnded ? end(false, [], []) : 1;
    },
  };
}
