import { spawn } from 'node:child_process';
import { cleanEnv } from '../../test/support/process.js';

/** Starts a program that prints `listening on <port>`, and gives its URL and a way to stop it. */
export function startServer(program, args, { cwd, env = {}, ready = /listening on (\d+)/ } = {}) {
  const child = spawn(program, args, { cwd, env: { ...cleanEnv, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  return new Promise((resolve, reject) => {
    let printed = '';
    const read = (chunk) => {
      printed += chunk;
      const port = ready.exec(printed)?.[1];
      if (port) resolve({ url: `http://127.0.0.1:${port}`, stop: () => child.kill('SIGKILL'), printed: () => printed });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject).on('exit', () => reject(new Error(`${program} ended:\n${printed}`)));
  });
}
