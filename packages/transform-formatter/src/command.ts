import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';

/** How a formatter's command is run. */
interface Command {
  /** The folder of its package, and its name under `bin` there. */
  installed: string;
  name: string;
  cwd: string;
  /** What it says of a file that it has no formatter for. */
  declines: RegExp;
}

/** Gives a function that passes a text through the command. It throws what a failed command has said. */
export function pipeThrough({
  installed,
  name,
  cwd,
  declines,
}: Command): (args: string[], text: string) => Promise<string> {
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  // Running the script itself needs neither a shell nor the .cmd files of Windows.
  const script = join(installed, typeof bin === 'string' ? bin : bin[name]);
  return async (args, text) => {
    const child = spawn(process.execPath, [script, ...args], { cwd, env: { ...process.env, NO_COLOR: '1' } });
    // A command that refuses its config ends without reading.
    child.stdin.on('error', () => undefined).end(text);
    const ended = new Promise((resolve, reject) =>
      child.on('error', reject).on('close', (code, signal) => resolve(code ?? signal)),
    );
    const [output, said, code] = await Promise.all([readAll(child.stdout), readAll(child.stderr), ended]);
    if (declines.test(said)) return text;
    if (code !== 0) throw new Error(said || `it ended with ${code}`);
    return output;
  };
}
