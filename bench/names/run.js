// Compares the SDK's names for GitHub with Octokit's, and checks on the corpus that tidy names do not follow the order.
import { readFileSync } from 'node:fs';
import { generate } from '../../packages/cli/dist/index.js';
import { allDescriptions, fromProviders } from '../corpus/descriptions.js';

const octokitFile = '../node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js';

/** For each of the SDK's methods, its dotted path and its route, as `sdk.ts` documents it. */
function methodsOf({ files }) {
  const [type] = /^export interface Sdk .*?^\}/ms.exec(files.find(({ path }) => path === 'sdk.ts')?.text) ?? [''];
  const methods = [];
  const groups = [];
  let route;
  for (const line of type.split('\n')) {
    const [, indent, name, value] = /^( +)readonly (.+?): (\{|typeof)/.exec(line) ?? [];
    route = /^ +(?:\/\*)?\* `([A-Z]+ .*)`(?: \*\/)?$/.exec(line)?.[1] ?? route;
    if (!name) continue;
    groups.splice(indent.length / 2 - 1, groups.length, name);
    if (value === 'typeof') methods.push({ route, name: groups.join('.') });
  }
  return methods;
}

async function compareWithOctokit(github) {
  const { default: endpoints } = await import(octokitFile);
  const theirs = new Map();
  for (const [group, methods] of Object.entries(endpoints)) {
    for (const [method, [template]] of Object.entries(methods)) {
      const route = template.replace(/\{\?.*\}$/, '');
      theirs.set(route, [...(theirs.get(route) ?? []), `${group}.${method}`]);
    }
  }
  for (const names of ['source', 'tidy']) {
    const ours = methodsOf(await generate({ input: github.path, cwd: '/', with: ['sdk'], names }));
    const shared = ours.filter(({ route }) => theirs.has(route));
    const others = shared.filter(({ route, name }) => !theirs.get(route).includes(name));
    console.log(
      `--names ${names}: ${shared.length - others.length} of the ${shared.length} routes that both have are named as in Octokit.`,
    );
    for (const { route, name } of others) console.log(`  ${name} is ${theirs.get(route).join(' or ')}`);
  }
}

const reversed = (record) => record && Object.fromEntries(Object.entries(record).reverse());

function reorder({ paths, definitions, components, ...rest }) {
  return {
    ...rest,
    paths: reversed(paths),
    ...(definitions && { definitions: reversed(definitions) }),
    ...(components && { components: { ...components, schemas: reversed(components.schemas) } }),
  };
}

async function namesOf(data) {
  const result = await generate({ input: { data }, lenient: true, names: 'tidy', enums: 'all', with: ['sdk'] });
  if (!result.ok) return undefined;
  const { operations, declarations } = result.model;
  return new Set([
    ...operations.map(({ method, path, name }) => `${name} for ${method} ${path}`),
    ...declarations.map(({ source, name }) => `${name} for ${source}`),
    ...methodsOf(result).map(({ route, name }) => `sdk.${name} for ${route}`),
  ]);
}

async function checkOrder(descriptions) {
  let [read, total, moved] = [0, 0, 0];
  for (const { name, path } of descriptions) {
    const data = JSON.parse(readFileSync(path, 'utf8'));
    const [before, after] = [await namesOf(data), await namesOf(reorder(data))];
    if (!before || !after) {
      console.log(`  ${name} fails`);
      continue;
    }
    const changed = [...before].filter((one) => !after.has(one));
    if (changed.length > 0) console.log(`  ${name}: ${changed.length}, such as ${changed[0]}`);
    [read, total, moved] = [read + 1, total + before.size, moved + changed.length];
  }
  console.log(`Reversing the paths and schemas of ${read} descriptions changes ${moved} of ${total} names.`);
}

const all = allDescriptions();
await compareWithOctokit(all.find(({ name }) => name === 'github'));
await checkOrder(
  fromProviders(
    all.filter(({ size }) => size < 500_000),
    Number(process.argv[2] ?? 300),
  ),
);
