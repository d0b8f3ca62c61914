import { readFileSync } from 'node:fs';
import { runCommand } from './command/run-command.js';

// This file is built to `dist/main.js` of both packages that have the command.
const readManifest = (): { name: string; version: string } =>
  JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

process.exitCode = await runCommand(process.argv.slice(2), readManifest);
