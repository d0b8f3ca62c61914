// Counts the mocks' replies and the factories' values that pass their zod schemas. See docs/msw.md and docs/fake.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { generate } from '../../packages/cli/dist/index.js';
import { allDescriptions, fromProviders } from './descriptions.js';
import { tour } from './fake-tour.js';

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { providers: { type: 'string', default: '300' }, part: { type: 'string', default: '1/1' } },
});
const scratch = fileURLToPath(new URL('../.scratch/mocks/', import.meta.url));
const require = createRequire(import.meta.url);
const indexes = [0, 1, 2, 13, 500, 31_337];

function load(files) {
  const text = ['index', 'msw', 'zod', 'fake', 'fake-api'].map((name) => `export * from './${name}.js';`).join('\n');
  for (const file of [...files, { path: 'all.ts', text }]) {
    mkdirSync(dirname(join(scratch, file.path)), { recursive: true });
    writeFileSync(join(scratch, file.path), file.text);
  }
  const options = { bundle: true, format: 'cjs', packages: 'external', write: false, tsconfigRaw: {} };
  const [bundle] = buildSync({ ...options, entryPoints: [join(scratch, 'all.ts')] }).outputFiles;
  // A function can be collected afterwards, which an imported module cannot.
  const module = {};
  new Function('module', 'require', bundle.text)(module, require);
  return module.exports;
}

/** Gives a verdict on each default reply, each factory, and each reply of the fake API that is JSON. */
async function* check({ path }) {
  let symbols;
  const listener = ({ hooks }) =>
    hooks.emit.tap('symbols', (context) => {
      symbols = context.symbols;
    });
  const plugins = [{ name: 'symbols', apply: listener }];
  const config = { input: { path }, with: ['zod', 'msw', 'fake'], importExtension: '.js', plugins, fold: false };
  const { files, model, diagnostics } = await generate(config);
  const warnings = new Set(diagnostics.filter(({ code }) => /^(?:msw|fake)\//.test(code)).map((one) => one.pointer));
  const api = load(files);
  const exported = (of, id, role) => api[symbols.get({ of, id, role })?.name];

  async function* judge(kind, { id, name, source }, response) {
    if (!/[/+]json$/.test(response.headers.get('content-type'))) return;
    const schemas = exported('operation', id, 'responseSchemas');
    const schema = schemas[response.status] ?? schemas[`${String(response.status)[0]}XX`] ?? schemas.default;
    // Some replies are files, whatever their media type says.
    if (schema.safeParse(new Blob()).success && !schema.safeParse({}).success) return;
    const issue = schema.safeParse(await response.json()).error?.issues[0];
    yield { kind, name, issue, warned: warnings.has(source) };
  }

  for (const operation of model.operations) {
    yield* judge('default replies', operation, await exported('operation', operation.id, 'handler')().resolver({}));
  }
  for (const { id, name, source } of model.declarations) {
    const [make, schema] = ['fake', 'schema'].map((role) => exported('declaration', id, role));
    const issue = indexes.map((index) => schema.safeParse(make(undefined, index)).error?.issues[0]).find(Boolean);
    yield { kind: 'factories', name, issue, warned: warnings.has(source) };
  }
  for await (const { operation, response } of tour(model, api, (id, role) => exported('operation', id, role))) {
    yield* judge(response.status === 404 ? '404s of the fake API' : 'successes of the fake API', operation, response);
  }
  const served = files.find((file) => file.path === 'fake-api.ts').text.match(/^ {2}actions\.set\(/gm)?.length ?? 0;
  operations.served += served;
  operations.all += model.operations.length;
}

const all = allDescriptions();
const [part, parts] = flags.part.split('/').map(Number);
const chosen = (
  filters.length > 0
    ? all.filter(({ name }) => filters.some((filter) => name.includes(filter)))
    : fromProviders(all, Number(flags.providers))
).filter((_, index) => index % parts === part - 1);
const operations = { served: 0, all: 0 };
const totals = new Map();
for (const description of chosen) {
  const told = new Set();
  for await (const { kind, name, issue, warned } of check(description)) {
    const outcome = !issue ? 'passed' : warned ? 'warned' : 'silent';
    if (!totals.has(kind)) totals.set(kind, { passed: 0, warned: 0, silent: 0 });
    totals.get(kind)[outcome]++;
    const line = issue && `${outcome} ${description.name} ${name} (${kind}): ${issue.path.join('.')} ${issue.message}`;
    if (line && told.size < told.add(line).size) console.log(line);
  }
}
console.log(
  `In ${chosen.length} descriptions, the fake API understands ${operations.served} of ${operations.all} operations.`,
);
for (const [kind, { passed, warned, silent }] of totals) {
  console.log(
    `${passed} of ${passed + warned + silent} ${kind} pass. ${warned} others had a warning, and ${silent} had none.`,
  );
  if (silent > 0) process.exitCode = 1;
}
