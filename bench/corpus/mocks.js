// Counts the default replies of the MSW handlers that pass their zod schemas. See docs/msw.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { generate } from '../../packages/cli/dist/index.js';
import { allDescriptions, fromProviders } from './descriptions.js';

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { providers: { type: 'string', default: '300' } },
});
const scratch = fileURLToPath(new URL('../.scratch/mocks/', import.meta.url));
const require = createRequire(import.meta.url);

function load(files) {
  const entry = { path: 'all.ts', text: "export * from './msw.js'; export * from './zod.js';" };
  for (const { path, text } of [...files, entry]) {
    mkdirSync(dirname(join(scratch, path)), { recursive: true });
    writeFileSync(join(scratch, path), text);
  }
  const options = { bundle: true, format: 'cjs', packages: 'external', write: false, tsconfigRaw: {} };
  const [{ text }] = buildSync({ ...options, entryPoints: [join(scratch, entry.path)] }).outputFiles;
  // A function can be collected afterwards, which an imported module cannot.
  const module = {};
  new Function('module', 'require', text)(module, require);
  return module.exports;
}

/** For each operation whose default reply is JSON, whether its schema accepts that reply, and if not, why. */
async function check({ path }) {
  let symbols;
  const listener = ({ hooks }) =>
    hooks.emit.tap('symbols', (context) => {
      symbols = context.symbols;
    });
  const plugins = [{ name: 'symbols', apply: listener }];
  const { files, model, diagnostics } = await generate({ input: { path }, with: ['zod', 'msw'], plugins, fold: false });
  const warned = new Set(diagnostics.filter(({ code }) => code === 'msw/no-sample').map(({ pointer }) => pointer));
  const exports = load(files);
  const verdicts = [];
  for (const { id, name, source } of model.operations) {
    const nameOf = (role) => symbols.get({ of: 'operation', id, role }).name;
    const response = await exports[`${nameOf('function').replace(/_$/, '')}Handler`]().resolver({});
    if (!/[/+]json$/.test(response.headers.get('content-type'))) continue;
    const schemas = exports[nameOf('responseSchemas')];
    const schema = schemas[response.status] ?? schemas['2XX'] ?? schemas.default;
    // Some replies are files, whatever their media type says.
    if (schema.safeParse(new Blob()).success && !schema.safeParse({}).success) continue;
    verdicts.push({
      name,
      issue: schema.safeParse(await response.json()).error?.issues[0],
      warned: warned.has(source),
    });
  }
  return verdicts;
}

const all = allDescriptions();
const chosen =
  filters.length > 0
    ? all.filter(({ name }) => filters.some((filter) => name.includes(filter)))
    : fromProviders(all, Number(flags.providers));
const totals = { passed: 0, warned: 0, silent: 0 };
for (const description of chosen) {
  for (const { name, issue, warned } of await check(description)) {
    const outcome = !issue ? 'passed' : warned ? 'warned' : 'silent';
    totals[outcome]++;
    if (issue) console.log(`${outcome} ${description.name} ${name}: ${issue.path.join('.')} ${issue.message}`);
  }
}
const { passed, warned, silent } = totals;
console.log(`${passed} of ${passed + warned + silent} replies in ${chosen.length} descriptions pass their schema.`);
console.log(`Of the others, ${warned} had a warning and ${silent} had none.`);
process.exitCode = silent > 0 ? 1 : 0;
