import type { OutputFile } from '@tapweave/core';
import { identifier, stringLiteral } from '@tapweave/typescript';
import { bundleFiles } from './bundle.js';
import { leadingComment } from './compiler.js';
import { reachableFrom, specifierOf } from './imports.js';
import type { ModuleContext, ModuleOptions } from './options.js';
import { problems } from './problems.js';

const index = 'index.ts';

/** The files that users import directly, such as `zod.ts`: those beside the index that it does not lead to. */
function besideIndex(sources: OutputFile[]): string[] {
  const reached = reachableFrom(index, sources);
  return sources.map(({ path }) => path).filter((path) => !path.includes('/') && !reached.has(path));
}

/** Gives the index the exports of the files beside it, because a script has only one global. */
export function widenIndex(sources: OutputFile[]): OutputFile[] {
  const exports = besideIndex(sources).map((path) => `export * from ${stringLiteral(specifierOf(index, path))};\n`);
  return sources.map((file) => (file.path === index ? { path: index, text: file.text + exports.join('') } : file));
}

/** One script that defines a global with the exports of the index. */
export function buildScript(sources: OutputFile[], options: ModuleOptions & ModuleContext): OutputFile[] {
  const { globalName = 'api', report } = options;
  if (!globalName.split('.').every((name) => identifier(name) === name)) {
    report(problems['invalid-global-name']({ name: globalName }));
    return [];
  }
  // A page reads a script in its own encoding, which need not be UTF-8.
  const code = bundleFiles(sources, { ...options, entry: index, format: 'browser', globalName, ascii: true });
  if (code === undefined) return [];
  const notice = leadingComment(code);
  // The last line lets Node and bundlers load the same file, as its declarations say they can.
  const body = `${code.slice(notice.length)}if (typeof module === "object" && module) module.exports = ${globalName};\n`;
  return [{ path: 'index.js', text: notice + body }];
}

/** The statements that add the global to the index's declarations. */
export function declareGlobal(globalName = 'api'): string {
  const outer = globalName.split('.');
  const variable = `const ${outer.pop()}: typeof import('./index.js');`;
  const inner = outer.length === 0 ? `  ${variable}` : `  namespace ${outer.join('.')} {\n    ${variable}\n  }`;
  return `declare global {\n${inner}\n}\n`;
}
