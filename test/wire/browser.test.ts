import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browserPath, launchBrowser } from '../support/browser.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { bytes, clientFiles, describeApi, integer, object, outputs, partsOf, reply, text } from './clients.js';

if (!browserPath) process.stderr.write('Skipped the clients in a browser. Set CHROMIUM to run them.\n');

const description = describeApi({
  upload: {
    method: 'post',
    requestBody: reply({ 'multipart/form-data': object({ file: bytes, crop: object({ x: integer }) }) }),
    responses: { 200: reply({ 'image/png': bytes }) },
  },
  missing: { responses: { 404: reply({ 'application/json': text }) } },
  watch: { responses: { 200: reply({ 'text/event-stream': object({ x: integer }) }) } },
});

const application = `
import { missing, upload, watch } from './index.js';

export async function run() {
  const image = await upload({ body: { file: new File(['data'], 'a.txt'), crop: { x: 1 } } });
  const failure = await missing().catch(({ name, status, data }) => [name, status, data]);
  const controller = new AbortController();
  const events = [];
  try {
    for await (const { data } of await watch({}, { signal: controller.signal })) {
      events.push(data);
      controller.abort('Enough');
    }
  } catch (reason) {
    events.push(reason);
  }
  return { image: [image.type, await image.text()], failure, events };
}`;

function answer({ url }, response) {
  if (url === '/upload') return { headers: { 'content-type': 'image/png' }, body: 'png' };
  if (url === '/missing') return { status: 404, json: 'Gone' };
  if (url !== '/watch') return { headers: { 'content-type': 'text/html' } };
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: {"x":1}\n\n');
}

describe.skipIf(!browserPath)('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  test.each(Object.keys(outputs))('the %s client uploads, downloads, fails and streams', async (transport) => {
    const folder = scratch(await clientFiles(transport, description), { 'application.js': application });
    const entryPoints = [join(folder, 'application.js')];
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      globalName: 'app',
      write: false,
      tsconfigRaw: {},
    });
    const { url, requests } = await loopback(answer);
    const page = await browser.newPage();
    await page.goto(url);
    await page.addScriptTag({ content: outputFiles[0].text });
    expect(await page.evaluate('app.run()')).toEqual({
      image: ['image/png', 'png'],
      failure: ['ApiError', 404, 'Gone'],
      events: [{ x: 1 }, 'Enough'],
    });
    const parts = partsOf(requests.find((request) => request.url === '/upload'));
    expect(parts.map(({ body }) => body)).toEqual(['data', '{"x":1}']);
  });
});
