// What the comparisons share: the data, SAP's packages, a scratch folder, the command and the compiler.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const packages = { '1.136.1': '@openui5/types', '1.152.0': 'openui5-types-1.152' };
export const versions = Object.keys(packages);

const packageOf = (version) => realpathSync(here(`../node_modules/${packages[version]}`));
const filesIn = (folder, pattern) =>
  readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));

export const apiFiles = (version) => filesIn(here(`../../../shared/ui5/${version}`), /\.api\.json$/);

/** The file of each library in a folder of typings. */
export const libraryFiles = (folder) => filesIn(folder, /^(?!index\.).*\.d\.ts$/);

/** The folder of SAP's typings. */
export const theirFolder = (version) => join(packageOf(version), 'types');

export const scratch = mkdtempSync(join(tmpdir(), 'tapweave-ui5-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Generates typings into a new folder, and gives its path. */
export function generate(inputs, ...flags) {
  const output = mkdtempSync(join(scratch, 'types-'));
  const command = [
    here('../../packages/cli/bin/tapweave.js'),
    'generate',
    ...inputs,
    '-o',
    output,
    '--quiet',
    ...flags,
  ];
  execFileSync(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] });
  return output;
}

/** Makes a project of typings and sources, with the jQuery and QUnit that SAP's typings use, and gives its folder. */
export function project(typings, sources = {}) {
  const folder = mkdtempSync(join(scratch, 'project-'));
  const typeRoots = [join(packageOf(versions[0]), '../../@types')];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'preserve',
    typeRoots,
    types: ['jquery', 'qunit'],
  };
  const config = JSON.stringify({ compilerOptions, files: typings, include: ['*.ts'] });
  for (const [path, text] of Object.entries({ 'tsconfig.json': config, ...sources })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** The compiler's errors in a project, its typings included. */
export function errorsIn(folder) {
  const command = [here('../../node_modules/typescript/bin/tsc'), '--pretty', 'false'];
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return `${stdout}${stderr}`.split(/\n(?! )/).filter(Boolean);
}

/** Prints a result, and what is wrong with it. Anything wrong fails the run. */
export function report(title, faults) {
  console.log(`${faults.length === 0 ? 'ok    ' : 'FAILED'} ${title}`);
  for (const fault of faults.slice(0, 20)) console.log(`         ${fault.slice(0, 240)}`);
  if (faults.length > 0) process.exitCode = 1;
}
