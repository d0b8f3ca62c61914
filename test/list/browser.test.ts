import { join } from 'node:path';
import jsApiGenerator from '@tapweave/compat/js-api-generator';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import transformModule, { convertModules } from '@tapweave/transform-module';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { browserPath, launchBrowser } from '../support/browser.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { generateList } from './lists.js';

if (!browserPath)
  process.stderr.write('Skipped the tests of browser scripts: Chromium was not found. Set CHROMIUM to run them.\n');

const listFor = (otherOrigin) => ({
  api: [
    { name: 'upload', url: '/upload', method: 'post', dataType: 'FormData', needs: { file: 'Blob' } },
    { name: 'slow', url: '/slow', timeout: 300 },
    { name: 'own', url: '/cookie' },
    { name: 'omitted', url: '/cookie', credentials: 'omit' },
    { name: 'foreign', url: '/cookie', rootUrl: otherOrigin, mode: 'cors' },
    { name: 'included', url: '/cookie', rootUrl: otherOrigin, mode: 'cors', credentials: 'include' },
    { name: 'forbidden', url: '/cookie', rootUrl: otherOrigin },
  ],
  config: { timeout: 60_000, headers: {} },
});

const script = { format: 'browser', globalName: 'myApi', target: 'es2015', declarations: false };
const indexOf = (files) => files.find(({ path }) => path === 'index.js').text;
const builders = {
  fetch: async (list) =>
    indexOf(await generateList(list, [outputFetch(), transformModule(script)], { lang: 'chinese' })),
  axios: async (list) => {
    const files = await generateList(list, [outputAxios()], { lang: 'chinese' });
    return indexOf(convertModules(files, { ...script, cwd: import.meta.dirname, report: expect.unreachable }));
  },
  'the old API': (list) => {
    const target = join(scratch({ 'api.yml': JSON.stringify(list) }), 'api.yml');
    return jsApiGenerator({ target, browser: 'myApi', lang: 'chinese' });
  },
};

describe.skipIf(!browserPath)('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  test.each(Object.keys(builders))('the script of %s uploads, times out and sends cookies', async (kind) => {
    const echoCookie = ({ headers }) => ({
      json: headers.cookie ?? 'none',
      headers: { 'access-control-allow-origin': headers.origin ?? '', 'access-control-allow-credentials': 'true' },
    });
    const other = await loopback(echoCookie);
    const source = await builders[kind](listFor(other.url));
    let slow;
    const site = await loopback(async (request, response) => {
      if (request.url === '/api.js') return { body: source, headers: { 'content-type': 'text/javascript' } };
      if (request.url === '/cookie') return echoCookie(request);
      if (request.url === '/slow') slow = response;
      else if (request.url === '/upload') {
        const form = await new Response(request.bytes, { headers: request.headers }).formData();
        return { json: [form.get('file').name, await form.get('file').text(), form.get('note')] };
      } else {
        const headers = { 'content-type': 'text/html; charset=utf-8', 'set-cookie': 'id=7' };
        return { headers, body: '<script src="/api.js"></script><input type="file">' };
      }
    });
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(site.url);
    const outcome = (call) => page.evaluate(`myApi.${call}.catch((error) => ['rejected', error.name ?? error])`);

    await page.setInputFiles('input', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('hello') });
    const upload = "upload({ file: document.querySelector('input').files[0], note: 'hi' })";
    expect(await outcome(upload)).toEqual(['a.txt', 'hello', 'hi']);

    expect(await outcome('slow()')).toEqual(['rejected', '响应超时']);
    await vi.waitFor(() => expect(slow?.destroyed ?? true).toBe(true), 10_000);

    expect([await outcome('own()'), await outcome('foreign()'), await outcome('included()')]).toEqual([
      'id=7',
      'none',
      'id=7',
    ]);
    // XMLHttpRequest, which axios uses, can neither omit a page's own cookies nor refuse another origin.
    if (kind === 'axios') return;
    expect([await outcome('omitted()'), await outcome('forbidden()')]).toEqual(['none', ['rejected', 'TypeError']]);
  });
});
