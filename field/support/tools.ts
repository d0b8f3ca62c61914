import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { findNode22 } from '../../scripts/node22.js';
import { run, tapweave } from '../../test/support/process.js';

/** A path in the field suite's own `node_modules`. */
export const installed = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

export const node22 = findNode22();

/** No tool may report home, look for updates or go through a proxy. */
export const quiet = {
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  BUN_ENABLE_CRASH_REPORTING: '0',
  NO_COLOR: '1',
  no_proxy: '*',
  NO_PROXY: '*',
};

function printedBy({ code, stdout, stderr }) {
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

/** Runs a tool that must succeed, and gives its standard output. */
export const runTool = async (cwd, program, ...args) => printedBy(await run(program, args, { cwd, env: quiet }));

/** Runs `tapweave generate`, which must succeed. */
export const generateIn = async (cwd, words) => printedBy(await tapweave(cwd, `generate ${words}`));
