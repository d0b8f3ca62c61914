import { diagnose, type Result } from '@tapweave/core';
import { createReporter, type ExitCode, type Reporter } from '../command/reporter.js';
import { reportUncaught } from '../command/runaway-code.js';
import type { Outcome } from '../command/summary.js';
import { print } from '../command/terminal.js';
import { watchRuns } from '../command/watch.js';
import { runJob } from '../job/run-job.js';
import { type PathsInvocation, parsePathsArguments } from './arguments.js';
import { pathsHelp } from './help.js';
import { type PathsJob, planPaths } from './plan.js';
import { writeSchema } from './write.js';

/** Puts the text of a job where it belongs, and adds what came of that to the result. */
function deliver(result: Result, { job, output }: PathsJob): Result {
  const [file] = result.files;
  if (!result.ok || !file) return result;
  if (output === undefined) {
    print('stdout', file.text);
    return result;
  }
  const { isChanged, problem } = writeSchema(output, file.text, job);
  return {
    ...result,
    ok: !problem,
    diagnostics: [...result.diagnostics, ...diagnose(problem ? [problem] : [])],
    changes: { written: isChanged ? [output] : [], unchanged: isChanged || problem ? [] : [output], removed: [] },
  };
}

async function runOnce(invocation: PathsInvocation, reporter: Reporter): ReturnType<Parameters<typeof watchRuns>[0]> {
  const plan = await planPaths(invocation);
  if (plan.jobs.length === 0) return { ...plan, exitCode: reporter.refuse(plan.diagnostics) };
  // With standard output taken by the types, messages go where those of `inspect` go.
  const speaker = plan.jobs[0]?.output === undefined ? createReporter({ ...invocation, command: 'inspect' }) : reporter;
  const outcomes: Outcome[] = [];
  for (const placed of plan.jobs) {
    const start = process.uptime();
    const result = deliver(await runJob(placed), placed);
    const milliseconds = (process.uptime() - start) * 1000;
    const outcome = { output: placed.output, isCheck: placed.job.check === true, result, milliseconds };
    speaker.jobEnded(outcome);
    outcomes.push(outcome);
  }
  return {
    jobs: plan.jobs,
    dependencies: [...plan.dependencies, ...outcomes.flatMap(({ result }) => result.dependencies)],
    globs: outcomes.flatMap(({ result }) => result.globs ?? []),
    exitCode: speaker.finish(outcomes, plan.diagnostics),
  };
}

/** Does what the words after `tapweave paths` say. It never rejects. */
export async function runPaths(args: string[], readManifest: () => { version: string }): Promise<ExitCode> {
  const { invocation, problems } = parsePathsArguments(args);
  const { flags } = invocation;
  const reporter = createReporter(invocation);
  reportUncaught(reporter, flags.has('watch'));
  try {
    if (problems.length > 0) return reporter.refuse(diagnose(problems));
    if (flags.has('help') || flags.has('version')) {
      print('stdout', flags.has('help') ? pathsHelp() : `${readManifest().version}\n`);
      return 0;
    }
    const run = () => runOnce(invocation, reporter);
    return flags.has('watch') ? await watchRuns(run, reporter) : (await run()).exitCode;
  } catch (failure) {
    return reporter.crash(failure);
  }
}
