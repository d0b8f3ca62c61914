import { readFileSync } from 'node:fs';
import { createSnippets } from '@tapweave/typescript';
import { expect, test } from 'vitest';

const source = (path) => readFileSync(new URL(`../../packages/${path}`, import.meta.url), 'utf8');
const zodFiles = ['helpers', 'object-rules', 'times', 'url-text', 'validation'];

// A local name that equals a helper's would bring that helper into a file that does not use it, and fail to compile.
test.each([
  ['zod', zodFiles.map((name) => source(`output-zod/src/runtime/${name}.ts`)).join('\n')],
  ['query', source('output-query/src/helpers.ts')],
])('a helper of %s brings along only the functions that it calls', (_, text) => {
  const functionsOf = (code) =>
    Array.from(code.matchAll(/^(?:export )?(?:async )?function (\w+)/gm), ([, name]) => name);
  for (const name of functionsOf(text)) {
    const snippets = createSnippets(text);
    snippets.use(name);
    const code = snippets.print();
    const uncalled = functionsOf(code).filter(
      (other) => other !== name && !new RegExp(`(?<!function |\\w|\\.)${other}[(<]|\\(${other}[,)]`).test(code),
    );
    expect(uncalled, name).toEqual([]);
  }
});
