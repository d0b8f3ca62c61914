import type { OutputFile, Problem } from '@tapweave/core';
import { compileFile } from './compiler.js';
import { declareFile } from './declarations.js';
import { withJsImports } from './imports.js';
import type { ModuleContext, ModuleOptions } from './options.js';
import { buildScript, declareGlobal, widenIndex } from './script.js';

function isSource({ path }: OutputFile): boolean {
  return path.endsWith('.ts') && !path.endsWith('.d.ts');
}

/** Tells Node and TypeScript how to read the folder's files, whatever the project around it says. */
function packageFile(format: ModuleOptions['format']): OutputFile {
  const manifest = format === 'esm' ? { type: 'module', sideEffects: false } : { type: 'commonjs' };
  return { path: 'package.json', text: `${JSON.stringify(manifest, null, 2)}\n` };
}

/** Replaces each TypeScript file by JavaScript and its declarations. Other files stay as they are. */
export function convertModules(
  files: OutputFile[],
  options: Omit<ModuleOptions, 'package'> & ModuleContext,
): OutputFile[] {
  const { format = 'typescript', declarations = true, packageJson = true } = options;
  if (format === 'typescript' || !files.some(isSource)) return files;
  const paths = new Set(files.map(({ path }) => path));
  const modules = files.filter(isSource).map((file) => withJsImports(file, paths));
  const sources = format === 'browser' ? widenIndex(modules) : modules;

  let failed = false;
  const report = (problem: Problem): void => {
    failed ||= problem.severity === 'error';
    options.report(problem);
  };
  const converted =
    format === 'browser'
      ? buildScript(sources, { ...options, report })
      : sources.flatMap((file) => compileFile(file, options, report));
  if (failed) return files;

  for (const source of declarations ? sources : []) {
    const { path, text } = declareFile(source, report);
    const global = format === 'browser' && path === 'index.d.ts' ? declareGlobal(options.globalName) : '';
    converted.push({ path, text: text + global });
  }
  if (packageJson && !paths.has('package.json')) converted.push(packageFile(format));
  return [...converted, ...files.filter((file) => !isSource(file))];
}
