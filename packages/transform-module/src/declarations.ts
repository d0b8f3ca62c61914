import { createRequire } from 'node:module';
import type { OutputFile, Report } from '@tapweave/core';
import { leadingComment } from './compiler.js';
import { problems } from './problems.js';

/** The `.d.ts` file for one TypeScript file, whose exports must state their types. */
export function declareFile({ path, text }: OutputFile, report: Report): OutputFile {
  const oxc: typeof import('oxc-transform') = createRequire(import.meta.url)('oxc-transform');
  const { code, errors } = oxc.isolatedDeclarationSync(path, text);
  const bytes = errors.length > 0 ? Buffer.from(text) : undefined;
  for (const { message, labels } of errors) {
    const line = bytes?.toString('utf8', 0, labels[0]?.start ?? 0).split('\n').length;
    report(problems['untyped-export']({ place: `${path}:${line}`, cause: message }));
  }
  const notice = leadingComment(text);
  const indented = code.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
  return { path: path.replace(/\.ts$/, '.d.ts'), text: code.startsWith(notice) ? indented : notice + indented };
}
