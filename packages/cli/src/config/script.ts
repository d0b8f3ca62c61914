import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin, SourceMap } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Diagnostic, decodeText, type SourceLocation } from '@tapweave/core';
import type { BuildFailure, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { problems } from '../problems.js';
import type { Findings } from './findings.js';
import { shownPath } from './shown-path.js';

/** What the bundle is called in stack traces. */
const bundleName = 'tapweave-script';
/** Each file gets one line put before it, which tells it where it is. */
const addedLines = 1;
const typeScriptFile = /\.[cm]?ts$/;

/** Node names a bundle by its URL, which holds all the user's code and any secret in it. */
export function withoutBundles<Text extends Pick<Diagnostic, 'message' | 'stack'>>(report: Text): Text {
  const shorten = (text: string): string => text.replace(/data:text\/javascript;base64,[\w+/=]+/g, bundleName);
  return { ...report, message: shorten(report.message), ...(report.stack && { stack: shorten(report.stack) }) };
}

/** Finds the running Tapweave's copy of one of its packages, so that a config also loads where none is installed. */
function resolveOwn(specifier: string): string | undefined {
  const [isOwn, name = 'cli'] = /^(?:tapweave$|@?tapweave\/(.+))/.exec(specifier) ?? [];
  for (const candidate of isOwn ? [`@tapweave/${name}`, `tapweave/${name}`] : []) {
    try {
      return createRequire(import.meta.url).resolve(candidate);
    } catch {
      // An installation may have only one of the two spellings.
    }
  }
  return undefined;
}

/** Leaves packages to Node, by their full path, and bundles only the user's own files. */
async function resolvePackage(
  bundler: PluginBuild,
  { path, kind, resolveDir }: OnResolveArgs,
): Promise<OnResolveResult | undefined> {
  if (isBuiltin(path)) return undefined;
  const file = resolveOwn(path) ?? (await bundler.resolve(path, { kind, resolveDir, pluginData: bundleName })).path;
  if (!file || typeScriptFile.test(file) || file.endsWith('.json')) return undefined;
  return { path: kind === 'require-call' ? file : pathToFileURL(file).href, external: true };
}

function userFiles({ report, dependencies }: Findings): Plugin {
  return {
    name: 'user-files',
    setup(bundler) {
      bundler.onResolve({ filter: /^(?:@|[\w-][\w.-]*(?:\/|$))/ }, (request) =>
        request.pluginData === bundleName ? undefined : resolvePackage(bundler, request),
      );
      bundler.onLoad({ filter: /\.(?:[cm]?[jt]s|json)$/i }, ({ path }) => {
        dependencies.add(path);
        const text = decodeText(readFileSync(path), { name: shownPath(path), report }) ?? '';
        const extension = extname(path).toLowerCase();
        if (extension === '.json') return { contents: text, loader: 'json' };
        const place = JSON.stringify([pathToFileURL(path).href, path, dirname(path)]);
        const contents = `const [__ownUrl, __ownFile, __ownFolder] = ${place};\n${text.replace(/^#!/, '//')}`;
        return { contents, loader: typeScriptFile.test(extension) ? 'ts' : 'js' };
      });
    },
  };
}

/** The place in the user's files where an exception was thrown. */
function thrownAt(failure: unknown, map: string, folder: string): SourceLocation | undefined {
  const stack = failure instanceof Error ? (failure.stack ?? '') : '';
  const [, line, column] = new RegExp(`${bundleName}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (!line) return undefined;
  const entry = new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return undefined;
  const file = resolve(folder, decodeURIComponent(entry.originalSource));
  return { file, line: entry.originalLine + 1 - addedLines, column: entry.originalColumn + 1 };
}

/** The files that would satisfy an import of this path, so that `--watch` notices when a missing one is made. */
function filesFor(path: string): string[] {
  const endings = ['', '.ts', '.js', '.json', '/index.ts', '/index.js'];
  return [...endings.map((ending) => resolve(path + ending)), path.replace(/(?<=\.[cm]?)js$/, 'ts')];
}

async function bundle(specifier: string, folder: string, findings: Findings): Promise<{ code: string; map: string }> {
  const { build } = createRequire(import.meta.url)('esbuild') as typeof import('esbuild');
  const here = JSON.stringify(join(folder, bundleName));
  const { outputFiles } = await build({
    stdin: {
      contents: `export * as loaded from ${JSON.stringify(specifier)};`,
      resolveDir: folder,
      sourcefile: bundleName,
    },
    absWorkingDir: folder,
    outfile: 'bundle.mjs',
    write: false,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: `node${process.versions.node}`,
    conditions: [],
    mainFields: ['main'],
    sourcemap: 'external',
    logLevel: 'silent',
    banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(${here});` },
    define: {
      'import.meta.url': '__ownUrl',
      'import.meta.filename': '__ownFile',
      'import.meta.dirname': '__ownFolder',
      __filename: '__ownFile',
      __dirname: '__ownFolder',
    },
    plugins: [userFiles(findings)],
  });
  const [map = '', code = ''] = outputFiles.map(({ text }) => text);
  return { code, map };
}

/**
 * Imports a package or a JavaScript or TypeScript file, and gives its default export. Nothing is written to the disk,
 * and the user's files are read and run anew each time. A failure is reported, unless `specifier` itself is `missing`.
 */
export async function importScript(
  specifier: string,
  folder: string,
  findings: Findings,
): Promise<{ exported: unknown } | 'missing' | undefined> {
  let map = '';
  try {
    const bundled = await bundle(specifier, folder, findings);
    map = bundled.map;
    // Node keeps the outcome of each URL, a failure too, so the same code must never have the same one.
    const source = Buffer.from(`${bundled.code}\n// ${process.hrtime.bigint()}\n//# sourceURL=${bundleName}`).toString(
      'base64',
    );
    const { loaded } = await import(/* @vite-ignore */ `data:text/javascript;base64,${source}`);
    // Node gives a CommonJS package that was compiled from an ES module one more level of `default`.
    return { exported: loaded.default?.__esModule ? loaded.default.default : loaded.default };
  } catch (failure) {
    if (map || !Array.isArray((failure as BuildFailure).errors)) {
      const at = thrownAt(failure, map, folder);
      findings.report(withoutBundles(problems['script-failed']({ name: specifier, failure }, at)));
      return undefined;
    }
    for (const { text, location } of (failure as BuildFailure).errors) {
      const [, wanted] = /^Could not resolve "(\.\.?\/.*)"$/.exec(text) ?? [];
      const awaited = wanted ? filesFor(resolve(folder, dirname(location?.file ?? ''), wanted)) : [];
      for (const path of awaited) findings.dependencies.add(path);
      if (location?.file === bundleName) return 'missing';
      const at = location && {
        file: resolve(folder, location.file),
        line: location.line - (location.file.endsWith('.json') ? 0 : addedLines),
        column: location.column + 1,
      };
      // esbuild quotes the token that it did not expect, and a string may be a secret.
      const cause = text.replace(/"(?:\\"|['`]).*/, 'a string');
      findings.report(problems['script-syntax']({ text: cause }, at ?? undefined));
    }
    return undefined;
  }
}
