import { readFileSync } from 'node:fs';
import { runCommand } from './command/run-command.js';
import { flush } from './command/terminal.js';

/** Milliseconds for which work that a config or plugin left running may delay the end. */
const grace = 1000;

// This file is built to `dist/main.js` of both packages that have the command.
const readManifest = (): { name: string; version: string } =>
  JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

process.exitCode = await runCommand(process.argv.slice(2), readManifest);
// With nothing left to do, this spares Node taking its heap apart.
process.once('beforeExit', () => process.exit());
// An open timer or socket would otherwise hang a build for ever.
setTimeout(() => flush().then(() => process.exit()), grace).unref();
