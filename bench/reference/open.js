// Times GitHub's HTML reference in Chromium, from the request to an opened operation. See docs/templates.md.
import { execSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { generate } from '../../packages/cli/dist/index.js';

const { chromium } = createRequire(new URL('../../test/', import.meta.url))('playwright-core');
const path = fileURLToPath(new URL('../node_modules/@octokit/openapi/generated/api.github.com.json', import.meta.url));
const target = new URL('../.scratch/reference/index.html', import.meta.url);
const [{ text }] = (await generate({ input: { path }, preset: 'docs' })).files;
mkdirSync(new URL('.', target), { recursive: true });
writeFileSync(target, text);

/** Runs in the page: filters, opens the first match, and waits until that is drawn. */
async function use() {
  const box = document.getElementById('filter');
  box.value = 'create an issue';
  box.dispatchEvent(new Event('input'));
  document.querySelector('.entry:not([hidden]) > summary').click();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (!document.querySelector('.entry[open] .curl')) throw new Error('The operation did not open');
  return performance.now();
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync('command -v chromium || command -v google-chrome').toString().trim(),
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
});
const times = [];
for (let round = 0; round < 5; round++) {
  const page = await browser.newPage();
  await page.goto(target.href);
  times.push(await page.evaluate(use));
  await page.close();
}
await browser.close();
const median = times.sort((a, b) => a - b)[2];
console.log(`${(text.length / 1e6).toFixed(1)} MB, filtered and opened after ${Math.round(median)} ms (median of 5).`);
