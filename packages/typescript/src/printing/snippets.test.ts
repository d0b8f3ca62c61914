import { expect, test } from 'vitest';
import { createSnippets } from './snippets.js';

const source = `import { far } from 'far';

export type Count = number | { unused?: 1 };

/** Unlike unused, this is used. */
export function inner(): Count {
  const text = 'unused';

  return text.unused;
}

export function unused(): void {
  far();
}

export function outer(): Count[] {
  return [...[], ...inner()];
}
`;

test('a file carries what it uses, and what that refers to in code', () => {
  const snippets = createSnippets(source);
  snippets.use('outer');
  expect(snippets.print().match(/^(export )?(type|function) \w+/gm)).toEqual([
    'export type Count',
    'function inner',
    'function outer',
  ]);
  expect([snippets.mentions('far'), snippets.needs('far')]).toEqual([true, false]);
});
