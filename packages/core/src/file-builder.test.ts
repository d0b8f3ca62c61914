import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/support/scratch.js';
import { createFileBuilder } from './file-builder.js';
import { generate } from './generate.js';

const pieces = ['', 'a', '€'.repeat(200_000), ...Array.from({ length: 50_000 }, (_, index) => `${index} é😀\n`)];
const text = `head\n${pieces.join('')}`;

function build() {
  const builder = createFileBuilder();
  for (const piece of pieces) builder.append(piece);
  return builder.finish('large.txt', 'head\n');
}

test('a built file can be compared and copied like any other', () => {
  expect(structuredClone(build())).toEqual({ path: 'large.txt', text });
});

test.each([
  ['left alone', () => undefined, text],
  ['copied', (files) => files.map((file) => ({ ...file, text: `${file.text}!` })), `${text}!`],
  ['changed in place', ([file]) => void Object.assign(file, { text: `${file.text}!` }), `${text}!`],
])('a built file that is %s is written, and then found unchanged', async (_, finish, expected) => {
  const apply = ({ hooks }) => {
    hooks.parse.tap('large', ({ add }) => add({}));
    hooks.emit.tap('large', ({ addFile }) => addFile(build()));
    hooks.finish.tap('large', finish);
  };
  const config = { cwd: scratch(), output: '.', plugins: [{ name: 'large', apply }] };
  expect((await generate(config)).files[0].text).toBe(expected);
  expect(readFileSync(join(config.cwd, 'large.txt'), 'utf8')).toBe(expected);
  expect((await generate(config)).changes.unchanged).toEqual(['large.txt']);
});
