import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The built command. */
export const commandPath = fileURLToPath(new URL('../../packages/cli/bin/tapweave.js', import.meta.url));

/** The environment without what pnpm and vitest would pass on to a child. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:VITEST|NODE_PATH$|NODE_ENV$|(?:NO|FORCE)_COLOR$)/.test(name)),
);

/** Runs a program to its end, and gives its exit code and what it printed. */
export function run(program, args, { cwd, env = {}, stdin = '' } = {}) {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...cleanEnv, ...env }, maxBuffer: 2 ** 28 };
    const child = execFile(program, args, options, (failure, stdout, stderr) =>
      resolve({ code: failure ? (failure.code ?? failure.signal) : 0, stdout, stderr }),
    );
    // A program that never reads its input may close it first.
    child.stdin.on('error', () => {}).end(stdin);
  });
}

/** Runs the built command in a folder. `words` is a list, or text that is split at spaces. */
export function tapweave(cwd, words, options = {}) {
  const args = Array.isArray(words) ? words : words.split(' ').filter(Boolean);
  return run(process.execPath, [commandPath, ...args], { cwd, ...options });
}
