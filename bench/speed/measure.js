import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { here, node, tools } from './tools.js';

/** Holds all that a run of the benchmarks writes. */
export const workFolder = here('.scratch');

/** Runs one process, and gives its wall time in seconds and its peak memory in MB, or why it failed. */
export function runProcess(args, binary = node) {
  const start = performance.now();
  const run = spawnSync(binary, ['--require', here('peak-memory.cjs'), ...args], {
    cwd: workFolder,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 300_000,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) return { failure: `${run.stderr}${run.stdout}`.trim().slice(0, 400) || String(run.error) };
  return { seconds, megabytes: Number.parseInt(run.output[3], 10) / 1024 };
}

/** Runs a tool into `out`, which is emptied first. */
export function generateInto(out, tool, inputs) {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  const run = runProcess(tools[tool](inputs, out));
  return tool !== 'floor' && !run.failure && readdirSync(out).length === 0 ? { failure: 'It wrote nothing.' } : run;
}

/** Makes the function that runs a tool once, into a new folder. */
export const generating = (tool, inputs) => () => {
  const out = mkdtempSync(join(workFolder, 'out-'));
  const run = generateInto(out, tool, inputs);
  rmSync(out, { recursive: true });
  return run;
};

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Runs the named functions in turn, round after round, so that a slow spell of the machine hits all alike. */
export function interleave(runners, rounds) {
  const samples = new Map(Object.keys(runners).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, runs] of samples) if (!runs.at(-1)?.failure) runs.push(runners[name]());
  }
  const summarise = (runs) =>
    runs.find((run) => run.failure) ?? {
      seconds: median(runs.map((run) => run.seconds)),
      megabytes: median(runs.map((run) => run.megabytes)),
    };
  return Object.fromEntries([...samples].map(([name, runs]) => [name, summarise(runs)]));
}
