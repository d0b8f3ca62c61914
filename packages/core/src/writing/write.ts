import { chmodSync, closeSync, mkdirSync, mkdtempSync, openSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { problems } from '../catalogue.js';
import type { Config, Result } from '../config.js';
import { digest } from '../digest.js';
import { failureCode, failureText } from '../failure.js';
import { chunksOf } from '../file-builder.js';
import type { OutputFile } from '../hooks.js';
import type { Report } from '../problems.js';
import { nameOf } from '../sources/disk.js';
import { Folder } from './folder.js';
import { manifestName, printManifest } from './manifest.js';
import { foldersOf } from './paths.js';
import { discard, rename } from './patient.js';
import { type Plan, planWrite, type Writer } from './plan.js';

interface WriteOptions extends Pick<Config, 'name' | 'force' | 'check'> {
  cwd: string;
  output: string;
  report: Report;
  /** Asked once all problems are known and before anything changes. */
  mayGoOn(): boolean;
  /** The manifest of these files as a formatter has laid it out. */
  manifest?: string | undefined;
}

const abandonedAfter = 10 * 60_000;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (failure) {
    return failureCode(failure) === 'EPERM';
  }
}

/** Removes the staging folders of runs that were killed. */
function sweep(folder: Folder): void {
  for (const name of folder.names) {
    const pid = /^\.tapweave-staging-(\d+)-\w+$/.exec(name)?.[1];
    if (pid === undefined) continue;
    const age = Date.now() - (folder.stat(name)?.mtimeMs ?? 0);
    if (age <= abandonedAfter && isRunning(Number(pid))) continue;
    discard(join(folder.root, name));
  }
}

function writeChunks(path: string, chunks: Uint8Array[]): void {
  const file = openSync(path, 'w');
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

function removeStale(root: string, paths: string[]): void {
  for (const path of paths) discard(join(root, path));
  for (const folder of [...new Set(paths.flatMap(foldersOf))].sort().reverse()) {
    try {
      rmdirSync(join(root, folder));
    } catch {
      // It still holds something.
    }
  }
}

/**
 * Writes all new content to a staging folder, so that a full disk changes nothing, and then only removes and
 * renames. The manifest names the pending files first, so that a run after a kill knows them for its own.
 */
function carryOut({ write, remove, before, after }: Plan, folder: Folder, { name: job, manifest }: WriteOptions): void {
  const { root } = folder;
  const done = manifest ?? printManifest({ job, files: after, pending: new Map() });
  sweep(folder);
  const isRecorded =
    folder.read(manifestName(job))?.toString().replaceAll('\r\n', '\n') === done.replaceAll('\r\n', '\n');
  if (write.length === 0 && remove.length === 0 && isRecorded) return;

  mkdirSync(root, { recursive: true });
  const staging = mkdtempSync(join(root, `.tapweave-staging-${process.pid}-`));
  const record = (text: string): void => {
    writeFileSync(join(staging, 'manifest'), text);
    rename(join(staging, 'manifest'), join(root, manifestName(job)));
  };
  try {
    for (const [index, { chunks, mode }] of write.entries()) {
      writeChunks(join(staging, String(index)), chunks);
      if (mode !== undefined) chmodSync(join(staging, String(index)), mode);
    }
    record(printManifest({ job, files: before, pending: after }));
    removeStale(root, remove);
    const parents = new Set(write.map(({ path }) => dirname(join(root, path))));
    for (const parent of parents) mkdirSync(parent, { recursive: true });
    for (const [index, { path }] of write.entries()) {
      // The plan allows a folder in a file's place only if no file is left in it.
      if (folder.stat(path)?.isDirectory()) discard(join(root, path));
      rename(join(staging, String(index)), join(root, path));
    }
    record(done);
  } finally {
    discard(staging);
  }
}

function reportDrift({ write, remove }: Plan, folder: Folder, { report, show }: Writer): void {
  for (const { path } of write) {
    report(problems.drift({ path: show(path), state: folder.stat(path) ? 'is out of date' : 'is missing' }));
  }
  for (const path of remove) report(problems.drift({ path: show(path), state: 'is stale: it is no longer generated' }));
}

/** The manifest that writing these files will leave. */
export function manifestOf(files: OutputFile[], job: string | undefined): OutputFile {
  const hashes = new Map(files.map((file) => [file.path, digest(chunksOf(file))]));
  return { path: manifestName(job), text: printManifest({ job, files: hashes, pending: new Map() }) };
}

/** Brings the output folder in line with the files, or under `check` reports how it differs. */
export function writeOutput(files: OutputFile[], options: WriteOptions): Result['changes'] {
  const { cwd, name: job, force = false, check = false, report } = options;
  const root = resolve(cwd, options.output.replaceAll('\\', '/'));
  const writer: Writer = { job, force, check, report, show: (path) => nameOf(cwd, join(root, path)) };
  try {
    if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false) {
      report(problems['blocked-path']({ path: writer.show(''), cause: 'is not a folder' }));
    }
    const folder = new Folder(root);
    const plan = planWrite(files, folder, writer);
    if (check) reportDrift(plan, folder, writer);
    const mayWrite = options.mayGoOn() && !check;
    if (mayWrite) carryOut(plan, folder, options);
    const written = plan.write.map(({ path }) => path);
    if (mayWrite || check) return { written, unchanged: plan.unchanged, removed: plan.remove };
  } catch (failure) {
    if (failureCode(failure) === undefined) throw failure;
    report(problems['write-failed']({ path: writer.show(''), cause: failureText(failure) }));
  }
  return { written: [], unchanged: [], removed: [] };
}
