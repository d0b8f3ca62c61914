import { diagnose } from '@tapweave/core';
import { type Invocation, parseArguments } from './arguments.js';
import { runGenerate, runInspect } from './generate-command.js';
import { helpText } from './help.js';
import { runInit } from './init.js';
import { createReporter, type ExitCode, type Reporter } from './reporter.js';
import { reportUncaught } from './runaway-code.js';
import { print } from './terminal.js';
import { watchRuns } from './watch.js';

type ReadManifest = () => { name: string; version: string };

async function dispatch(invocation: Invocation, reporter: Reporter, readManifest: ReadManifest): Promise<ExitCode> {
  const { command, flags } = invocation;
  if (flags.has('version')) {
    print('stdout', `${readManifest().version}\n`);
    return 0;
  }
  if (flags.has('help') || command === undefined) {
    print(flags.has('help') ? 'stdout' : 'stderr', helpText(command));
    return flags.has('help') ? 0 : 2;
  }
  switch (command) {
    case 'generate':
      if (flags.has('watch')) return watchRuns(() => runGenerate(invocation, reporter), reporter);
      return (await runGenerate(invocation, reporter)).exitCode;
    case 'inspect':
      return runInspect(invocation, reporter);
    case 'init':
      return runInit(invocation, reporter, readManifest().name);
  }
}

/** Does what a command line says. It never rejects. */
export async function runCommand(args: string[], readManifest: ReadManifest): Promise<ExitCode> {
  const [first, second] = args;
  if (first === 'paths' || (first === 'help' && second === 'paths')) {
    const { runPaths } = await import('../paths/run-paths.js');
    return runPaths(first === 'help' ? ['--help'] : args.slice(1), readManifest);
  }
  const { invocation, problems } = parseArguments(args);
  const reporter = createReporter(invocation);
  reportUncaught(reporter, invocation.flags.has('watch'));
  try {
    return problems.length > 0
      ? reporter.refuse(diagnose(problems))
      : await dispatch(invocation, reporter, readManifest);
  } catch (failure) {
    return reporter.crash(failure);
  }
}
