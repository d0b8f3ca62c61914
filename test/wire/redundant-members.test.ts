import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles } from './clients.js';

const use = `import type { Anything, Label, Mixed, Only, Size } from './index.js';
interface Whole {
  listed: string | 'a';
  named: Size | string | null;
  unset: string | '';
  nested: string | null | number | null;
  twice: Label | string;
  open: Anything | null;
  both: boolean & boolean;
  kept: Size | Only | number;
}
export const there = (value: Mixed): Whole => value;
export const back = (value: Whole): Mixed => value;
`;

test('a union is printed without the members that add nothing, and is the same type', async () => {
  const files = await clientFiles('fetch', fileURLToPath(new URL('fixtures/redundant.yaml', import.meta.url)));
  expect(await typeErrors(scratch(files, { 'use.ts': use }))).toEqual([]);
  const { text } = files.find(({ path }) => path === 'types.ts');
  expect(text.slice(text.indexOf('type Mixed')).match(/(?<=^ {2})\w.*(?=;)/gm)).toEqual([
    "listed: string /* 'a', 'b *\\/ c' */",
    "named: (string /* 'small', 'large' */) | null",
    'unset: string',
    'nested: string | null | number',
    'twice: Label',
    'open: Anything',
    'both: boolean',
    'kept: Size | Only | number',
  ]);
});
