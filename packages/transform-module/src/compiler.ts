import { createRequire } from 'node:module';
import type { OutputFile, Report } from '@tapweave/core';
import type { CommonOptions, Message } from 'esbuild';
import type { ModuleOptions } from './options.js';
import { problems } from './problems.js';

/** Loads esbuild, which runs that generate TypeScript must not pay for. */
export function loadEsbuild(): typeof import('esbuild') {
  return createRequire(import.meta.url)('esbuild');
}

export function commonOptions({ target = 'es2022', minify = false }: ModuleOptions): CommonOptions {
  return { target, minify, logLevel: 'silent', tsconfigRaw: {} };
}

/** Reports what esbuild threw. Anything but its list of errors is a fault of ours, and is thrown on. */
export function reportFailure(failure: unknown, report: Report, shorten = (text: string): string => text): undefined {
  if (!(failure instanceof Error && 'errors' in failure)) throw failure;
  for (const { text, location } of failure.errors as Message[]) {
    const name = /^Could not resolve "([^.].*)"$/.exec(text)?.[1];
    const place = location ? `${shorten(location.file)}:${location.line}:${location.column + 1}` : 'code';
    report(name ? problems['missing-package']({ name }) : problems['cannot-compile']({ place, cause: shorten(text) }));
  }
  return undefined;
}

/** In its list of exports for Node, esbuild uses object spread whatever the target. Node also reads an older form. */
function withoutSpread(code: string): string {
  const passedOn: string[] = [];
  const listed = code.replace(/0 ?&& ?\(module\.exports ?= ?\{[^{}]*\}\);\n$/, (list) =>
    list.replace(/\s*\.\.\.(require\("[^"]*"\)),?/g, (_, module: string) => {
      passedOn.push(`0 && __exportStar(${module});\n`);
      return '';
    }),
  );
  return listed + passedOn.join('');
}

/** The JavaScript module for one TypeScript file. */
export function compileFile({ path, text }: OutputFile, options: ModuleOptions, report: Report): OutputFile[] {
  try {
    const { code } = loadEsbuild().transformSync(text, {
      ...commonOptions(options),
      charset: 'utf8',
      loader: 'ts',
      sourcefile: path,
      // For Node, esbuild lists the exports of CommonJS in the way that lets `import` find them.
      ...(options.format === 'commonjs' ? { format: 'cjs', platform: 'node' } : { format: 'esm' }),
    });
    const body = options.format === 'commonjs' ? `"use strict";\n${withoutSpread(code)}` : code;
    return [{ path: path.replace(/\.ts$/, '.js'), text: leadingComment(text) + body }];
  } catch (failure) {
    return reportFailure(failure, report) ?? [];
  }
}

/** The line comments that open a file, such as the notice that it is generated, which compilers drop. */
export function leadingComment(text: string): string {
  return /^(?:\/\/.*\n)*/.exec(text)?.[0] ?? '';
}
