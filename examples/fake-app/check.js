// Uses the built app in Chromium. The only server is the one that hands out its files.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

test('the app lists, pages, filters, creates, edits and deletes', async (context) => {
  const files = await preview({ preview: { host: '127.0.0.1', port: 0 } });
  context.after(() => files.close());
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? String(execSync('command -v chromium || command -v google-chrome')).trim(),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
  context.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 940, height: 560 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const sees = (text) => page.getByText(text, { exact: true }).waitFor();
  const press = (name, within = page) => within.getByRole('button', { name }).click();
  const row = (name) => page.getByRole('row', { name });

  await page.goto(files.resolvedUrls.local[0]);
  await sees('42 customers, page 1 of 6');
  if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE });
  await press('Next');
  await row('Maya Patel').waitFor({ state: 'detached' });
  assert.equal(await page.locator('tbody tr').count(), 8);

  await page.getByLabel('Filter').selectOption('team');
  await sees('14 customers, page 1 of 2');
  await press('New customer');
  await page.getByLabel('name').fill('Test Customer');
  await page.getByLabel('email').fill('test@example.com');
  await page.getByLabel('city').fill('Oslo');
  await page.getByLabel('plan').selectOption('team');
  await press('Save');
  await sees('15 customers, page 1 of 2');

  await press('Next');
  await press('Edit', row('Test Customer'));
  await page.getByLabel('city').fill('Bergen');
  await press('Save');
  await sees('Bergen');

  await press('Delete', row('Test Customer'));
  await sees('14 customers, page 2 of 2');
  assert.equal(await row('Test Customer').count(), 0);
  assert.deepEqual(errors, []);
});
