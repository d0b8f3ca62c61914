import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listPackages, root } from '../../scripts/workspace.js';
import { typeErrors } from '../support/compile.js';
import { cleanEnv, run } from '../support/process.js';
import { writeFiles } from '../support/scratch.js';

// Outside the checkout, so that nothing can be found in its node_modules.
const place = mkdtempSync(join(tmpdir(), 'tapweave-packed-'));
const packages = listPackages();
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const tarball = (name) => join(place, 'tarballs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
const allNames = packages.map(({ manifest }) => manifest.name);
const withoutPnpm = {
  PATH: cleanEnv.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

async function succeed(program, args, cwd, env) {
  const { code, stdout, stderr } = await run(program, args, { cwd, env });
  expect(code, `${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function install(name, specifiers) {
  const folder = join(place, name);
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  cpSync(join(root, 'examples/quick-start/openapi.yaml'), join(folder, 'openapi.yaml'));
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers], folder, withoutPnpm);
  return folder;
}

/** Commits the working tree to a new repository, so that changes are tested before they are committed. */
async function commitWorkingTree() {
  const repository = join(place, 'repository');
  mkdirSync(repository);
  await succeed('git', ['init', '--quiet'], repository);
  await succeed('git', ['--work-tree', root, 'add', '--all'], repository);
  await succeed(
    'git',
    ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-qm', 'Test'],
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

const fixture = (name, prefix) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
    .replaceAll("'@tapweave/cli'", prefix === 'tapweave' ? "'tapweave'" : '$&')
    .replaceAll('@tapweave/', `${prefix}/`);

beforeAll(async () => {
  const pack = [process.env.npm_execpath, 'pack', '--pack-destination', join(place, 'tarballs')];
  await succeed(process.execPath, [...pack, '--filter', './packages/*'], root);
  await succeed(process.execPath, pack, root);
});
afterAll(() => rmSync(place, { recursive: true, force: true }));

describe.concurrent.each([
  { way: 'the packages', prefix: '@tapweave', specifiers: async () => allNames.map(tarball) },
  { way: 'the root', prefix: 'tapweave', specifiers: async () => [tarball('tapweave')] },
  { way: 'git', prefix: 'tapweave', specifiers: async () => [await commitWorkingTree()] },
])('installed from $way', ({ way, prefix, specifiers }) => {
  let folder: string;
  const command = (words) => succeed(join(folder, 'node_modules/.bin/tapweave'), words.split(' '), folder);
  beforeAll(async () => {
    folder = await install(way, await specifiers());
  }, 240_000);

  test.sequential('the command writes a config, and from it a client that calls a server', async () => {
    expect(await command('--version')).toBe(`${version}\n`);
    await command('init');
    await command('generate');
    await command('generate --check');
    await command('generate openapi.yaml -o js --format esm');
    cpSync(join(root, 'examples/quick-start/server.js'), join(folder, 'server.js'));
    writeFiles(folder, { 'call.js': fixture('call.js', prefix) });
    expect(await succeed(process.execPath, ['call.js'], folder)).toBe('Rex\n');
  });

  test.sequential('every plugin and template engine loads', async () => {
    const engines = { 'a.eta': '<%= 1 %>', 'b.hbs': '{{title}}', 'c.mustache': '{{title}}', 'd.njk': '{{ title }}' };
    writeFiles(folder, engines);
    const templates = Object.keys(engines).map((name) => `--template ${name}`);
    await command(`generate openapi.yaml -o .all -p axios --with zod,query,msw --dates ${templates.join(' ')}`);
    await command('generate openapi.yaml -o .docs -p docs');
    expect(readdirSync(join(folder, '.all'))).toEqual(
      expect.arrayContaining(['a', 'd', 'zod.ts', 'query.ts', 'msw.ts']),
    );
    expect(readdirSync(join(folder, '.docs'))).toContain('index.html');
  });

  test.sequential('a program composes built-in plugins with its own, with types', async () => {
    const program = fixture('compose.js', prefix);
    writeFiles(folder, {
      'compose.js': program,
      'typed/compose.ts': program,
      'typed/types.ts': fixture('types.ts', prefix),
    });
    expect(await succeed(process.execPath, ['compose.js'], folder)).toBe('listPets,addPet,getPetById\nrefused\n');
    expect(await typeErrors(folder, { options: { noPropertyAccessFromIndexSignature: false } })).toEqual([]);
    expect(
      await typeErrors(join(folder, 'typed'), {
        typescript: 5,
        resolution: 'bundler',
        options: { lib: ['es2022', 'dom'] },
      }),
    ).toEqual([]);
  });

  test.sequential('the old APIs load by require and by import', async () => {
    writeFiles(folder, { 'compat.cjs': fixture('compat.cjs', prefix) });
    const { stdout, stderr } = await run(process.execPath, ['compat.cjs'], { cwd: folder });
    expect({ stdout, stderr }).toEqual({ stdout: 'function function\n'.repeat(4), stderr: '' });
  });

  test.sequential('the JSON Schema lies where `init` says', async () => {
    await command('init --config other.json');
    const { $schema } = JSON.parse(readFileSync(join(folder, 'other.json'), 'utf8'));
    expect(JSON.parse(readFileSync(join(folder, $schema), 'utf8')).properties.preset.enum).toContain('axios');
  });
});

test('the example plugins pass their tests, compile and run against the packed packages', async () => {
  const folder = await install('examples', allNames.map(tarball));
  cpSync(join(root, 'examples/plugins'), folder, { recursive: true });
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  expect(await succeed(process.execPath, [vitest, 'run', '--maxWorkers', '1'], folder, { NO_COLOR: '1' })).toMatch(
    /Test Files +3 passed/,
  );

  for (const name of readdirSync(folder)) if (name.endsWith('.test.ts')) rmSync(join(folder, name));
  await succeed(join(folder, 'node_modules/.bin/tapweave'), ['generate'], folder);
  expect(readFileSync(join(folder, 'generated/operations.ts'), 'utf8')).toContain('export const listNotes');
  expect(await typeErrors(folder, { options: { exactOptionalPropertyTypes: false } })).toEqual([]);
});

test('core with one input and one output brings nothing that only the others need', async () => {
  const names = ['core', 'input-swagger', 'output-fetch', 'typescript', 'client-runtime'];
  const folder = await install(
    'minimal',
    names.map((name) => tarball(`@tapweave/${name}`)),
  );
  const needs = ({ manifest }) => Object.keys(manifest.dependencies ?? {});
  const ours = packages.filter(({ name }) => names.includes(name)).flatMap(needs);
  const theirs = packages.flatMap(needs).filter((name) => !ours.includes(name) && !name.startsWith('@tapweave/'));
  expect(theirs).toEqual(expect.arrayContaining(['esbuild', 'handlebars', 'jsonpath-plus']));
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => theirs.includes(name))).toEqual([]);
  expect(readdirSync(join(folder, 'node_modules/@tapweave')).sort()).toEqual(names.sort());

  writeFiles(folder, { 'minimal.js': fixture('minimal.js', '@tapweave') });
  expect(await succeed(process.execPath, ['minimal.js'], folder)).toBe('true\n');
});

test.each(['tapweave', ...allNames])('the tarball of %s passes publint and are-the-types-wrong', async (name) => {
  const bytes = new Uint8Array(readFileSync(tarball(name)));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  expect(messages).toEqual([]);

  // The root's wildcard export stands for these, and the bundlers' plugins have short names there.
  const subpaths = packages.flatMap(({ entries }) =>
    entries.map(({ specifier }) => specifier.replace(/^@tapweave(\/bundler(?=\/))?/, '.')),
  );
  const includeEntrypoints = name === 'tapweave' ? subpaths : [];
  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes), { includeEntrypoints });
  expect(types).toEqual({ kind: 'included' });
  // The `node16` resolution predates `require` of an ES module. `node10` ignores `exports`, but the root serves it.
  const ignored = name === 'tapweave' ? ['node16-cjs'] : ['node10', 'node16-cjs'];
  const resolutionOf = ({ resolutionKind, resolutionOption }) => resolutionKind ?? resolutionOption;
  expect(problems.filter((problem) => !ignored.includes(resolutionOf(problem)))).toEqual([]);
});
