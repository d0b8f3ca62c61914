import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { cleanEnv, commandPath, tapweave } from '../support/process.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { sdk, ui5Yaml } from './project.js';

const control = (property) => `import Control from 'sap/ui/core/Control';
export default class Box extends Control { static metadata = { properties: { ${property}: 'int' } }; }`;
const withTask = `${ui5Yaml()}---\nspecVersion: "4.0"\nkind: extension\ntype: task\nmetadata:\n  name: task\n`;

it('is found by init, and --check notices changed metadata', async () => {
  const { root } = await sdk();
  const cwd = scratch({
    'ui5.yaml': withTask,
    'ui5-dist.yaml': ui5Yaml(),
    'test/fixtures/ui5.yaml': ui5Yaml(),
    'webapp/Box.ts': control('size'),
  });
  await tapweave(cwd, 'init --config tapweave.config.json');
  const config = JSON.parse(readFileSync(join(cwd, 'tapweave.config.json'), 'utf8'));
  expect(config).toMatchObject({ input: 'ui5.yaml', output: 'types' });

  expect((await tapweave(cwd, `generate --ui5-root ${root}`)).code).toBe(0);
  const check = () => tapweave(cwd, `generate --ui5 1.136.1 ui5.yaml -o types --ui5-root ${root} --check`);
  expect((await check()).code).toBe(0);
  writeFiles(cwd, { 'webapp/Box.ts': control('width') });
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('project/my/app/Box.d.ts') });
});

it('follows new, changed and removed sources under --watch', async () => {
  const { root } = await sdk();
  const cwd = scratch({ 'ui5.yaml': ui5Yaml(), 'webapp/control/readme.txt': '' });
  const args = [commandPath, 'generate', 'ui5.yaml', '-o', 'types', '--watch', '--ui5-root', root];
  const child = spawn(process.execPath, args, { cwd, env: cleanEnv });
  onTestFinished(() => child.kill());
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  const typings = join(cwd, 'types/project/my/app/control/new/Box.d.ts');
  const after = async (change) => {
    log = '';
    change();
    await expect.poll(() => log, { timeout: 20_000 }).toContain('Watching');
    return existsSync(typings) ? readFileSync(typings, 'utf8') : '';
  };
  const write = (property) => () => writeFiles(cwd, { 'webapp/control/new/Box.ts': control(property) });

  expect(await after(() => {})).toBe('');
  expect(await after(write('size'))).toContain('getSize');
  expect(await after(write('width'))).toContain('getWidth');
  expect(await after(() => rmSync(join(cwd, 'webapp/control/new'), { recursive: true }))).toBe('');
});
