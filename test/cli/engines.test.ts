import { expect, test } from 'vitest';
import { commandPath, run } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { read, shelter } from './samples.js';

// What Bun 1.2 does: it gives its version as Node 22, and throws for V8's flags.
const asBun = `
  Object.defineProperty(process, 'version', { value: 'v22.6.0' });
  process.versions.bun = '1.2.10';
  require('node:v8').setFlagsFromString = () => { throw new Error('Not implemented'); };`;

test("the command runs on a runtime that claims Node's version and has no V8", async () => {
  const folder = scratch({ 'openapi.yaml': shelter, 'bun.cjs': asBun });
  const args = ['--require', './bun.cjs', commandPath, 'generate', 'openapi.yaml', '-o', 'api'];
  expect(await run(process.execPath, args, { cwd: folder })).toMatchObject({ code: 0, stderr: '' });
  expect(read(folder, 'api/operations.ts')).toContain('export const listPets');
});
