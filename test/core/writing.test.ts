import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { generate, writeFileAtomically } from '@tapweave/core';
import { describe, expect, test, vi } from 'vitest';
import { scratch, writeFiles } from '../support/scratch.js';

// Once `steps` changes to the disk have been made, every further one fails, as if the process were gone.
const life = vi.hoisted(() => ({ steps: Infinity }));
vi.mock('node:fs', async (original) => {
  const real = await original();
  const mortal = (name) => [
    name,
    (path, ...rest) => {
      if (life.steps-- > 0) return real[name](path, ...rest);
      if (name === 'writeFileSync' && life.steps === -1) real.writeFileSync(path, 'half');
      throw Object.assign(new Error('killed'), { code: 'EKILLED' });
    },
  ];
  const changes = ['writeFileSync', 'renameSync', 'rmSync', 'rmdirSync', 'mkdirSync', 'mkdtempSync'];
  return { ...real, ...Object.fromEntries(changes.map(mortal)) };
});

const manifest = '.tapweave-manifest.json';

async function write(cwd, files, config) {
  const apply = ({ hooks }) => {
    hooks.parse.tap('files', ({ take }) => take(() => true));
    hooks.emit.tap('files', ({ addFile }) => {
      for (const [path, text] of Object.entries(files)) addFile({ path, text });
    });
  };
  const result = await generate({
    cwd,
    input: { data: {} },
    output: 'out',
    plugins: [{ name: 'files', apply }],
    ...config,
  });
  return { ...result.changes, ok: result.ok, codes: result.diagnostics.map(({ code }) => code.replace('core/', '')) };
}

/** The visible files below `out`, with their texts. */
function contents(cwd) {
  const root = join(cwd, 'out');
  const entries = fs.readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map(({ parentPath, name }) => relative(root, join(parentPath, name)));
  return Object.fromEntries(
    paths.filter((path) => !path.startsWith('.')).map((path) => [path, fs.readFileSync(join(root, path), 'utf8')]),
  );
}

async function generated(files, config) {
  const cwd = scratch();
  await write(cwd, files, config);
  return cwd;
}

test('writes what changed, keeps the rest untouched, and removes what is stale', async () => {
  const cwd = await generated({ same: '1', changed: '1', 'old/deep/stale': '1', 'mixed/stale': '1' });
  writeFiles(cwd, { 'out/mixed/mine': 'mine' });
  fs.utimesSync(join(cwd, 'out/same'), 1, 1);
  fs.chmodSync(join(cwd, 'out/changed'), 0o755);
  expect(await write(cwd, { same: '1', changed: '2', constructor: '2' })).toEqual({
    ok: true,
    codes: [],
    written: ['changed', 'constructor'],
    unchanged: ['same'],
    removed: ['mixed/stale', 'old/deep/stale'],
  });
  expect(contents(cwd)).toEqual({ same: '1', changed: '2', constructor: '2', 'mixed/mine': 'mine' });
  expect(fs.existsSync(join(cwd, 'out/old'))).toBe(false);
  expect(fs.statSync(join(cwd, 'out/same')).mtimeMs).toBe(1000);
  expect(fs.statSync(join(cwd, 'out/changed')).mode & 0o777).toBe(0o755);
});

test('a run that changes nothing touches nothing, also after a checkout with CRLF', async () => {
  const cwd = await generated({ a: '1\n' });
  writeFiles(cwd, { 'out/a': '1\r\n' });
  life.steps = 0;
  const run = await write(cwd, { a: '1\n' });
  life.steps = Infinity;
  expect(run).toMatchObject({ ok: true, unchanged: ['a'] });
});

test('a file may become a folder, a folder a file, and a name change its case', async () => {
  const cwd = await generated({ a: '1', 'b/c/d': '1', Pet: '1' });
  expect((await write(cwd, { 'a/x': '2', b: '2', pet: '1' })).codes).toEqual([]);
  expect(contents(cwd)).toEqual({ 'a/x': '2', b: '2', pet: '1' });
});

test('check names the drift and writes nothing', async () => {
  const cwd = await generated({ a: '1', b: '1' });
  expect((await write(cwd, { a: '1', b: '1' }, { check: true })).ok).toBe(true);
  expect(await write(cwd, { a: '2', c: '2' }, { check: true })).toMatchObject({
    ok: false,
    codes: ['drift', 'drift', 'drift'],
    written: ['a', 'c'],
    removed: ['b'],
  });
  expect(contents(cwd)).toEqual({ a: '1', b: '1' });
  await write(cwd, { a: '1' }, { check: true, output: 'absent' });
  expect(fs.readdirSync(cwd)).toEqual(['out']);
});

describe("the user's files", () => {
  test('stop the whole run, unless it is forced', async () => {
    const cwd = scratch({ 'out/b': 'mine' });
    expect(await write(cwd, { a: '1', b: '1' })).toMatchObject({ codes: ['foreign-file'], written: [] });
    expect(fs.readdirSync(join(cwd, 'out'))).toEqual(['b']);
    await write(cwd, { a: '1', b: '1' }, { force: true });
    expect(contents(cwd)).toEqual({ a: '1', b: '1' });
  });

  test('are not deleted, not even by force', async () => {
    const cwd = scratch({ 'out/a/mine': 'mine', 'out/b': 'mine' });
    expect((await write(cwd, { a: '1', 'b/c': '1' }, { force: true })).codes).toEqual(['blocked-path', 'blocked-path']);
    expect((await write(cwd, { a: '1' }, { output: 'out/b' })).codes).toEqual(['blocked-path']);
    expect(contents(cwd)).toEqual({ 'a/mine': 'mine', b: 'mine' });
  });

  test('include a stale file that was edited, but not one that is still generated', async () => {
    const cwd = await generated({ a: '1', b: '1' });
    writeFiles(cwd, { 'out/a': 'edited', 'out/b': 'edited' });
    expect(await write(cwd, { a: '1' }, { strict: true })).toMatchObject({ ok: false, written: [] });
    expect(await write(cwd, { a: '1' })).toMatchObject({ ok: true, codes: ['edited-file'] });
    expect(contents(cwd)).toEqual({ a: '1', b: 'edited' });
  });
});

describe('paths', () => {
  test.each([
    '../a',
    'a/../../b',
    '/a',
    'C:/a',
    'a\\..\\b',
    'a//b',
    '',
    'a\0',
    '.git/config',
    manifest,
    'a'.repeat(256),
  ])('%j is refused', async (path) => {
    const cwd = scratch();
    expect((await write(cwd, { [path]: '1' }, { force: true })).codes).toEqual(['unsafe-path']);
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  test.each([
    ['Pet.ts', 'pet.ts'],
    ['a', './a'],
    ['A', 'a/b'],
    ['a/b', 'a'],
    ['\u00e9', 'e\u0301'],
  ])('%s and %s clash', async (first, second) => {
    expect((await write(scratch(), { [first]: '1', [second]: '2' })).codes).toEqual(['path-clash']);
  });

  test.each(['aux.ts', 'CON/a', 'a?b', 'a./b'])('%s gets a warning', async (path) => {
    expect(await write(scratch(), { [path]: '1' })).toMatchObject({ ok: true, codes: ['unportable-path'] });
  });

  test('links do not lead outside, though the output folder may be one', async () => {
    const cwd = await generated({ 'folder/a': 'mine', file: 'mine' });
    writeFiles(cwd, { 'outside/a': 'mine' });
    for (const [link, target] of Object.entries({ folder: '../outside', file: '../outside/a' })) {
      fs.rmSync(join(cwd, 'out', link), { recursive: true });
      fs.symlinkSync(target, join(cwd, 'out', link));
    }
    fs.symlinkSync('out', join(cwd, 'linked'));
    expect((await write(cwd, { 'folder/a': '2' }, { force: true })).codes).toEqual(['blocked-path']);
    expect((await write(cwd, { file: '2' })).codes).toEqual(['foreign-file']);
    expect((await write(cwd, { file: '2' }, { force: true, output: 'linked' })).written).toEqual(['file']);
    expect(fs.readFileSync(join(cwd, 'outside/a'), 'utf8')).toBe('mine');
  });
});

describe('the manifest', () => {
  test('when deleted, leaves equal files and those with the banner writable', async () => {
    const banner = '// Generated by Tapweave. Do not edit.\n';
    const cwd = await generated({ same: '1', marked: `${banner}1`, plain: '1' });
    fs.rmSync(join(cwd, 'out', manifest));
    expect((await write(cwd, { plain: '2' })).codes).toEqual(['foreign-file']);
    expect((await write(cwd, { same: '1', marked: `${banner}2` })).ok).toBe(true);
    await write(cwd, {});
    expect(contents(cwd)).toEqual({ plain: '1' });
  });

  test('is repaired when damaged, and respected when newer', async () => {
    const cwd = scratch({ [`out/${manifest}`]: '<<<<<<< HEAD' });
    expect(await write(cwd, { a: '1' })).toMatchObject({ ok: true, codes: ['damaged-manifest'] });
    expect((await write(cwd, { a: '2' })).codes).toEqual([]);
    writeFiles(cwd, { [`out/${manifest}`]: '{"version": 2}' });
    expect(await write(cwd, { b: '1' })).toMatchObject({ ok: false, codes: ['newer-manifest'] });
    expect(await write(cwd, { a: '1' }, { check: true })).toMatchObject({ codes: ['newer-manifest', 'drift'] });
  });

  test('cannot name a file outside the folder', async () => {
    const cwd = await generated({ victim: 'mine' });
    const edited = fs.readFileSync(join(cwd, 'out', manifest), 'utf8').replace('victim', '../victim');
    writeFiles(cwd, { victim: 'mine', [`out/${manifest}`]: edited });
    expect((await write(cwd, {})).removed).toEqual([]);
  });

  test('keeps the named jobs of one folder apart', async () => {
    const cwd = await generated({ a: '1', shared: '1' }, { name: 'first' });
    const second = { name: 'Second job' };
    await write(cwd, { b: '1', shared: '1' }, second);
    expect((await write(cwd, { a: '2' }, second)).codes).toEqual(['other-job']);
    await write(cwd, {}, second);
    expect(contents(cwd)).toEqual({ a: '1', shared: '1' });
  });
});

test('a run that is killed at any step leaves whole files, and the next run recovers', async () => {
  const [first, second, third] = [
    { kept: '1', stale: '1', 'turns/file': '1' },
    { kept: '2', added: '2', 'new/deep': '2', turns: '2' },
    { kept: '3', added: '3' },
  ];
  for (let steps = 0, isDone = false; !isDone; steps++) {
    const cwd = await generated(first);
    for (const attempt of [steps, steps >> 1]) {
      life.steps = attempt;
      await write(cwd, second);
      isDone ||= attempt === steps && life.steps >= 0;
      life.steps = Infinity;
      for (const [path, text] of Object.entries(contents(cwd))) expect([first[path], second[path]]).toContain(text);
    }
    expect((await write(cwd, third)).codes).toEqual([]);
    expect(contents(cwd)).toEqual(third);
    expect(fs.readdirSync(join(cwd, 'out')).filter((name) => name.startsWith('.'))).toEqual([manifest]);
  }
});

test('writeFileAtomically makes folders, and writes through a link that its caller names', () => {
  const cwd = scratch();
  writeFileAtomically(join(cwd, 'out/deep/a'), '1');
  fs.symlinkSync('out/deep/a', join(cwd, 'link'));
  writeFileAtomically(join(cwd, 'link'), '2');
  expect(contents(cwd)).toEqual({ 'deep/a': '2' });
});
