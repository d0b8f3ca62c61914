import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import inputYaml from '@tapweave/input-yaml';
import outputFetch from '@tapweave/output-fetch';
import outputTemplate from '@tapweave/output-template';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { browserPath, launchBrowser } from '../support/browser.js';
import { typeErrors } from '../support/compile.js';
import { tapweave } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const example = (name) =>
  JSON.parse(readFileSync(createRequire(import.meta.url).resolve(`@readme/oas-examples/${name}.json`), 'utf8'));
const petstore = example('3.0/json/petstore');

function generate(input) {
  return runPlugins([inputSwagger(), inputYaml(), outputFetch(), outputTemplate({ reference: true })], { input });
}

function callsIn(html) {
  const entities = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#39;': "'", '&quot;': '"' };
  const blocks = [...html.matchAll(/<\/figcaption><pre><code>(.*?)<\/code>/gs)];
  return blocks.map(([, code]) => code.replace(/<\/?[bi]>/g, '').replace(/&#?\w+;/g, (entity) => entities[entity]));
}

test('each call that the page shows compiles against the generated client', async () => {
  const list =
    'api:\n  - { name: delete, url: /a }\n  - { name: get_all, url: /b }\n  - { name: editUser, url: /user/:id, method: post, needs: { id: Number, username: String } }\n';
  const names = ['3.0/json/petstore', '3.0/json/file-uploads', '3.0/json/parameters-style', '3.1/json/train-travel'];
  const runs = await Promise.all([...names.map((name) => ({ data: example(name) })), { text: list }].map(generate));
  const files = runs.flatMap((run, index) => {
    const calls = callsIn(run.text('index.html'));
    expect(calls).toHaveLength(run.model.operations.length);
    return [
      ...run.files.map(({ path, text }) => ({ path: `${index}/api/${path}`, text })),
      ...calls.map((text, number) => ({ path: `${index}/call-${number}.ts`, text })),
    ];
  });
  expect(files.at(-1).text).toContain("await editUser({ id: 1, username: 'username' });");
  expect(await typeErrors(scratch(files), { options: { noUnusedLocals: false } })).toEqual([]);
});

test('a long summary joins the description, and a body shows its example', async () => {
  const content = { 'application/json': { schema: { type: 'object' }, example: { a: '<' } } };
  const get = { summary: `**Long** ${'word '.repeat(40)}`, description: 'Short', responses: { 200: { content } } };
  const html = (await generate({ data: { ...petstore, paths: { '/a': { get } } } })).text('index.html');
  expect(html).toContain('<span class="about">Short</span>');
  expect(html).toContain('<strong>Long</strong>');
  expect(html).toContain('<pre>{\n  &quot;a&quot;: &quot;&lt;&quot;\n}</pre>');
});

test('the page tells where to get a token, and how to write a list', async () => {
  const html = (await generate({ data: petstore })).text('index.html');
  expect(html).toContain('Authorization: <code>http://petstore.swagger.io/oauth/dialog</code>');
  expect(html).toContain('<b>read:pets</b> <span>read your pets</span>');
  expect(html).toContain('repeated for each item');
});

test('the call of a GET leaves out an optional body, which fetch would refuse', async () => {
  const operation = { requestBody: { content: { 'text/plain': {} } }, responses: {} };
  const run = await generate({ data: { ...petstore, paths: { '/a': { get: operation, put: operation } } } });
  expect(callsIn(run.text('index.html')).map((call) => call.includes('body:'))).toEqual([false, true]);
});

describe.skipIf(!browserPath)('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open(data, settings = {}) {
    const folder = scratch({ 'api.json': JSON.stringify(data) });
    expect(await tapweave(folder, 'generate api.json -o docs --preset docs')).toMatchObject({ code: 0 });
    const page = await browser.newPage(settings);
    onTestFinished(() => page.close());
    const events = [];
    page.on('request', (request) => request.isNavigationRequest() || events.push(request.url()));
    page.on('console', (message) => events.push(message.text()));
    page.on('pageerror', (error) => events.push(error.message));
    await page.goto(pathToFileURL(join(folder, 'docs/index.html')).href);
    return { page, events };
  }

  test('shows operations by tag, and every link within the page leads somewhere', async () => {
    const { page, events } = await open(petstore);
    expect(await page.locator('h2').allTextContents()).toEqual(['pet', 'store', 'user', 'Models']);
    const text = await page.locator('#tag-pet #operation-getPetById').innerText();
    for (const part of ['/pet/{petId}', 'ID of pet to return', 'Pet not found', 'await getPetById({']) {
      expect(text).toContain(part);
    }
    const dead = await page.$$eval(
      'a[href^="#"]',
      (links) => links.filter((a) => !document.querySelector(a.hash)).length,
    );
    expect([dead, events]).toEqual([0, []]);
  });

  test('filters, and a link reveals a model that the filter hid', async () => {
    const { page } = await open(petstore);
    const shown = () => page.$$eval('.entry:not([hidden])', (entries) => entries.map(({ id }) => id));
    await page.keyboard.press('/');
    await page.keyboard.type('GET store order');
    expect(await shown()).toEqual(['operation-getOrderById']);
    expect(await page.locator('nav a:visible').allInnerTexts()).toEqual(['Overview', 'store\n1']);
    await page.click('#operation-getOrderById a[href="#model-Order"]');
    await page.locator('#model-Order .fields').first().waitFor();
    expect(await page.inputValue('#filter')).toBe('');
    await page.fill('#filter', 'no such thing');
    expect([await shown(), await page.innerText('#matches')]).toEqual([[], 'Nothing matches.']);
  });

  test('a large description starts closed, and a link opens its target', async () => {
    const paths = Array.from({ length: 70 }, (_, n) => [`/p${n}`, { get: { tags: ['a', 'b'], responses: {} } }]);
    const { page } = await open({ ...petstore, paths: Object.fromEntries(paths) });
    expect(await page.locator('#tag-a [open]').count()).toBe(0);
    await page.click('#tag-b a[href="#operation-getP7"]');
    await page.locator('#operation-getP7 pre').waitFor();
    expect(await page.locator('#tag-a [open]').count()).toBe(1);
  });

  test('text from the description runs nothing and loads nothing, and fits a phone in the dark', async () => {
    const text = `"'></title></summary><script>console.log(1)</script><img src=x onerror=console.log(2)>${'w'.repeat(90)}`;
    const description = `${text}\n\n[a](javascript:console.log(3)) ![b](picture.png) <iframe src=x></iframe> **bold**`;
    const schema = { type: 'string', description, format: text, pattern: text, default: text, enum: [text] };
    const content = { [`text/${text}`]: { schema: { $ref: '#/components/schemas/Model' } } };
    const operation = {
      ...{ operationId: text, summary: text, description, tags: [text], security: [{ [text]: [text] }] },
      externalDocs: { url: 'javascript:console.log(4)', description: text },
      parameters: [{ name: text, in: 'query', required: true, description, schema }],
      requestBody: { description, content },
      responses: { 200: { description, content, headers: { [text]: { schema } } } },
    };
    const document = {
      openapi: '3.1.0',
      info: { title: text, version: text, description, license: { name: text, url: 'javascript:console.log(5)' } },
      servers: [{ url: text, description }],
      tags: [{ name: text, description }],
      paths: { [`/${text}`]: { post: operation } },
      webhooks: { [text]: { post: { ...operation, operationId: undefined } } },
      components: {
        schemas: { Model: { description, properties: { [text]: schema } }, [text]: { type: 'string', pattern: text } },
        securitySchemes: { [text]: { type: 'apiKey', in: 'header', name: text, description } },
      },
    };
    const { page, events } = await open(document, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
    const found = await page.evaluate(() => ({
      title: document.title,
      active: document.querySelectorAll('main :is(script, img, iframe, [onerror], [href^="javascript"])').length,
      sections: document.querySelectorAll('main > section').length,
      bold: document.querySelector('.entry strong').textContent,
      width: document.documentElement.scrollWidth,
      background: getComputedStyle(document.body).backgroundColor,
    }));
    expect(found).toEqual({
      title: text,
      active: 0,
      sections: 3,
      bold: 'bold',
      width: 360,
      background: 'rgb(15, 18, 24)',
    });
    expect(events).toEqual([]);
  });
});
