import { cpSync, existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createShelter } from '../../examples/quick-start/server.js';
import { listPackages, root } from '../../scripts/workspace.js';
import { commandPath, run } from '../support/process.js';
import { writeFiles } from '../support/scratch.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const setUpLine = /^\s*(?:npm (?:install|i)|pnpm|npx --yes pnpm\S*|git)\b.*$/gm;
const shellFunctions = `
tapweave() { node "${commandPath}" "$@"; }
tsx() { node "${here}run-typescript.js" "$@"; }
tsc() { node "${root}node_modules/typescript/bin/tsc" "$@"; }
vitest() { node "${root}node_modules/vitest/vitest.mjs" "$@" --root . --config "${here}sample.vitest.config.js"; }
npx() { "$@"; }
`;

/** Makes `tapweave` and its subpaths lead to the workspace's packages, which spares the tests a release build. */
function linkRootPackage(folder) {
  const entries = listPackages().flatMap(({ name, entries }) =>
    entries.map(({ specifier, stem }) => [
      name === 'cli' ? '.' : specifier.replace(/^@tapweave(?:\/bundler)?/, '.'),
      `./packages/${name}/dist/${stem}.js`,
    ]),
  );
  const manifest = { name: 'tapweave', type: 'module', exports: Object.fromEntries(entries) };
  writeFiles(folder, { 'node_modules/tapweave/package.json': JSON.stringify(manifest) });
  symlinkSync(join(root, 'packages'), join(folder, 'node_modules/tapweave/packages'), 'junction');
}

/** Fills a new folder with what a page's samples may take for granted. */
export function seedFolder(folder, checkout, pageName, localize) {
  const description = readFileSync(join(checkout, 'examples/quick-start/openapi.yaml'), 'utf8');
  writeFiles(folder, { 'package.json': '{ "type": "module" }\n', 'openapi.yaml': localize(description) });
  const fixtures = join(checkout, 'test/docs/fixtures', pageName);
  if (existsSync(fixtures)) cpSync(fixtures, folder, { recursive: true });
  linkRootPackage(folder);
}

/** Answers with the folder's files, and with the API that `openapi.yaml` describes. */
export function serveFolder(folder) {
  const shelter = createShelter();
  return (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, pathname);
    if (pathname.startsWith('/pets')) shelter(request, response).catch(() => response.writeHead(400).end());
    else if (statSync(file, { throwIfNoEntry: false })?.isFile()) response.end(readFileSync(file));
    else response.writeHead(404).end();
  };
}

/** Runs the commands of an `sh` fence, without those that install something. */
export function runShell(folder, text) {
  const env = {
    NODE_OPTIONS: `--require "${here}loopback-only.cjs"`,
    NO_COLOR: '1',
    XDG_CACHE_HOME: join(folder, 'node_modules/.cache'),
    no_proxy: '*',
  };
  return run('bash', ['-e', '-c', `exec 2>&1\n${shellFunctions}${text.replaceAll(setUpLine, '')}`], {
    cwd: folder,
    env,
  });
}
