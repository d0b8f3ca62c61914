import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { readFences } from '../../test/docs/fences.js';
import { launchBrowser } from '../../test/support/browser.js';
import { typeErrors } from '../../test/support/compile.js';
import { writeFiles } from '../../test/support/scratch.js';
import { scratch } from '../support/scratch.js';
import { startServer } from '../support/start.js';
import { installed, quiet } from '../support/tools.js';

test("the guide's app pages in Chromium, and follows its description", async () => {
  const fences = readFences(readFileSync(join(root, 'docs/guide.md'), 'utf8')).filter(({ title }) => title);
  const description = readFileSync(join(root, 'examples/quick-start/openapi.yaml'), 'utf8');
  const cwd = scratch(Object.fromEntries(fences.map(({ title, text }) => [title, text])), {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "allowImportingTsExtensions": true, "noEmit": true } }',
    'index.html': '<body><script type="module" src="/src/main.ts"></script></body>',
    'openapi.yaml': description,
  });
  cpSync(installed('msw/lib/mockServiceWorker.js'), join(cwd, 'public/mockServiceWorker.js'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/tapweave'));
  const args = [installed('vite/bin/vite.js'), '--host', '127.0.0.1', '--port', '0'];
  const vite = await startServer(process.execPath, args, { cwd, env: quiet, ready: /127\.0\.0\.1:(\d+)/ });
  onTestFinished(vite.stop);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  await page.goto(vite.url);
  for (const count of [10, 20, 25]) {
    await expect.poll(() => page.locator('li').count(), { timeout: 60_000 }).toBe(count);
    await page.getByRole('button').click();
  }
  await page.getByRole('button').waitFor({ state: 'detached' });

  writeFiles(cwd, { 'openapi.yaml': description.replaceAll(/available|adopted/g, 'asleep-$&') });
  await page.getByText('asleep-').first().waitFor({ timeout: 60_000 });
  const options = { allowImportingTsExtensions: true, skipLibCheck: true };
  expect(await typeErrors(cwd, { resolution: 'bundler', options })).toEqual([]);
}, 240_000);
