import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { run } from '../support/process.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { readFences } from './fences.js';
import { runShell, seedFolder, serveFolder } from './sample-folder.js';

/** The pages of a checkout that have samples. */
export function pagesWithSamples(checkout) {
  const docs = readdirSync(join(checkout, 'docs'), { recursive: true }).map((name) => `docs/${name}`);
  return [...readdirSync(checkout), ...docs.sort()]
    .filter((name) => name.endsWith('.md'))
    .map((page) => ({
      page,
      checkout,
      fences: readFences(readFileSync(join(checkout, page), 'utf8')).filter((fence) => !fence.isSkipped),
    }))
    .filter(({ fences }) => fences.some(({ language, title }) => title || ['sh', 'ts'].includes(language)));
}

/** Checks samples against the packages' sources. */
export async function sampleTypeErrors(folder, files) {
  const paths = { tapweave: [`${root}packages/cli/src/index.ts`] };
  for (const name of ['esbuild', 'rollup', 'rspack', 'vite', 'webpack'])
    paths[`tapweave/${name}`] = [`${root}packages/bundler/src/${name}.ts`];
  for (const prefix of ['@tapweave', 'tapweave']) {
    paths[`${prefix}/core/testing`] = [`${root}packages/core/src/testing.ts`];
    paths[`${prefix}/compat/*`] = [`${root}packages/compat/src/*/index.ts`];
    paths[`${prefix}/*`] = [`${root}packages/*/src/index.ts`];
  }
  const compilerOptions = {
    paths,
    noUnusedLocals: false,
    noUnusedParameters: false,
    allowJs: true,
    allowImportingTsExtensions: true,
    moduleDetection: 'force',
  };
  const config = { extends: `${root}tsconfig.json`, compilerOptions, include: [`${root}scripts/raw.d.ts`], files };
  writeFiles(folder, { 'samples.tsconfig.json': JSON.stringify(config) });
  const compiler = `${root}node_modules/typescript/bin/tsc`;
  const { stdout, stderr } = await run(process.execPath, [compiler, '-p', 'samples.tsconfig.json'], { cwd: folder });
  return stdout + stderr;
}

/** Runs a page from top to bottom, and gives the paths of its TypeScript samples. */
export async function runPage({ page, fences, checkout }) {
  const samples = [];
  const folder = join(scratch(), basename(page, '.md'));
  const server = createServer(serveFolder(folder));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const localize = (text) =>
    text.replaceAll(/https:\/\/(?:[\w-]+\.)*example\.com/g, `http://127.0.0.1:${server.address().port}`);
  seedFolder(folder, checkout, basename(page, '.md'), localize);

  let printed = '';
  for (const { language, title, text, line, exitCode, isOutput } of fences) {
    const path = title ?? (language === 'ts' ? `line-${line}.ts` : undefined);
    if (path) {
      writeFiles(folder, { [path]: localize(text) });
      if (language !== 'ts') continue;
      // A copy beside it is checked, since a later fence may replace the file.
      const copy = path.replace(/(?<=^|\/)(?=[^/]+$)/, title ? `line-${line}.` : '');
      writeFiles(folder, { [copy]: localize(text) });
      samples.push(join(folder, copy));
    } else if (language === 'sh') {
      const { code, stdout } = await runShell(folder, localize(text));
      expect(code, `${page}:${line}\n${stdout}`).toBe(exitCode);
      printed = stdout;
    } else if (isOutput) {
      const withoutTimes = (output) => output.replaceAll(/ +[\d.]+ m?s\b/g, ' (time)');
      for (const expected of withoutTimes(localize(text)).split('\n')) {
        expect(withoutTimes(printed), `${page}:${line}`).toContain(expected.trim());
      }
    }
  }
  return samples;
}
