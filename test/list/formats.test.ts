import { readFileSync } from 'node:fs';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputAxios from '@tapweave/output-axios';
import outputFetch from '@tapweave/output-fetch';
import outputMsw from '@tapweave/output-msw';
import outputQuery from '@tapweave/output-query';
import outputZod from '@tapweave/output-zod';
import transformModule from '@tapweave/transform-module';
import { parse } from 'acorn';
import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { run } from '../support/process.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { generateList, shop, within } from './lists.js';

const pets = readFileSync(new URL('../../examples/quick-start/openapi.yaml', import.meta.url), 'utf8');

async function generatePets(outputs, options) {
  const plugins = [inputSwagger(), ...outputs.map((output) => output()), transformModule(options)];
  const { files, diagnostics } = await runPlugins(plugins, { input: { text: pets } });
  expect(diagnostics).toEqual([]);
  return files;
}

const clients = {};
beforeAll(async () => {
  const all = [outputZod, outputQuery, outputMsw];
  clients.esm = await generatePets([outputFetch, ...all], { format: 'esm', target: 'es2015' });
  clients.commonjs = await generatePets([outputAxios, ...all], { format: 'commonjs', target: 'es2015' });
  clients.browser = await generatePets([outputFetch, outputQuery], { format: 'browser', globalName: 'app.pets' });
  const script = transformModule({ format: 'browser', globalName: 'shop', target: 'es2015' });
  clients.list = await generateList(shop, [outputFetch(), script]);
});

/** A project of one package type with every client in it, and further files. */
function project(type, files) {
  const placed = Object.entries(clients).flatMap(([name, client]) => within(name, client));
  return scratch(placed, { 'package.json': JSON.stringify({ type }), ...files });
}

test.each(['module', 'commonjs'])('each format loads by import and require in a project of type %s', async (type) => {
  const { url } = await loopback(() => ({ json: { id: 1, name: 'Rex', status: 'adopted' } }));
  const program = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
for (const format of ['esm', 'commonjs']) {
  for (const load of [(path) => import(path), require]) {
    const [api, zod, query, msw] = await Promise.all(
      ['index', 'zod', 'query', 'msw'].map((name) => load(\`./\${format}/\${name}.js\`)),
    );
    api.defaultClient.configure({ baseUrl: '${url}', axiosConfig: { proxy: false } });
    const input = { path: { petId: 1 } };
    const pets = [await api.getPetById(input), await query.getPetByIdQueryOptions(input).queryFn({})];
    console.log(format, ...pets.map((pet) => zod.PetSchema.parse(pet).name), String(msw.handlers.length));
  }
}
console.log(typeof require('./browser/index.js').getPetByIdQueryOptions);
`;
  const { stdout, stderr } = await run(process.execPath, ['main.mjs'], { cwd: project(type, { 'main.mjs': program }) });
  expect(stderr).not.toContain('Error');
  expect(stdout).toBe(`${'esm Rex Rex 4\n'.repeat(2)}${'commonjs Rex Rex 4\n'.repeat(2)}function\n`);
});

test('the declarations resolve from both kinds of module, and type the globals', async () => {
  const usage = (format) => `import { getPetById, type Pet } from './${format}/index.js';
import { PetSchema } from './${format}/zod.js';
export const pet: Promise<Pet> = getPetById({ path: { petId: PetSchema.parse({}).id } });
// @ts-expect-error: the id is a number
getPetById({ path: { petId: '1' } });
`;
  const page = `export const names = [app.pets.getPetById({ path: { petId: 1 } }), shop.getOrder({ shop: 1 })];
// @ts-expect-error: a need is missing
shop.getOrder({});
`;
  const files = { 'a.mts': usage('esm'), 'b.mts': usage('commonjs'), 'c.cts': usage('commonjs'), 'page.mts': page };
  const errors = await typeErrors(project('module', files), {
    options: { verbatimModuleSyntax: false, types: ['node'] },
  });
  expect(errors.filter((error) => !error.includes('node_modules/'))).toEqual([]);
});

test('msw answers a flat call whose path value is absent', async () => {
  const { url } = await loopback(() => ({ status: 500 }));
  const files = await generateList(shop, [outputFetch(), outputMsw(), transformModule({ format: 'esm' })]);
  const program = `import { setupServer } from 'msw/node';
import * as api from './index.js';
import { handlers } from './msw.js';
setupServer(...handlers).listen({ onUnhandledRequest: 'error' });
api.defaultClient.configure({ baseUrl: '${url}' });
for (const data of [{ shop: 1, order: 2 }, { shop: 1 }]) console.log(Object.keys(await api.getOrder(data)).join());
`;
  const { stdout } = await run(process.execPath, ['main.js'], { cwd: scratch(files, { 'main.js': program }) });
  expect(stdout).toBe('total\ntotal\n');
});

test.each([
  ['esm', 'module'],
  ['commonjs', 'script'],
  ['list', 'script'],
])('the %s client parses as ES2015', (name, sourceType) => {
  const scripts = clients[name].filter(({ path }) => path.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(0);
  for (const { path, text } of scripts)
    expect(() => parse(text, { ecmaVersion: 2015, sourceType }), path).not.toThrow();
});
