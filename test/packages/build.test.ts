import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { restateTopLevel } from '../../scripts/top-level.js';
import { listPackages } from '../../scripts/workspace.js';
import { run } from '../support/process.ts';
import { scratch } from '../support/scratch.ts';

const bundled = `// größe 😀
var early = double(2);
import { sep } from 'node:path';
function double(value) {
  return value * 2;
}
var count = 0, last = 'none';
var pair = [];
var later;
var Box = class {};
async function* steps(from) {
  count++;
  [last] = [from];
  pair.push(from);
  yield from;
  if (from > 0) yield* steps(from - 1);
}
for await (later of steps(1));
console.log(JSON.stringify([early, count, last, pair, later, steps.name, Box.name, sep]));
`;

test('a module does the same once its top level is restated', async () => {
  const restated = restateTopLevel(bundled);
  const cwd = scratch({ 'before.mjs': bundled, 'after.mjs': restated });
  const before = await run(process.execPath, ['before.mjs'], { cwd });
  const after = await run(process.execPath, ['after.mjs'], { cwd });
  expect(JSON.parse(before.stdout).slice(0, -1)).toEqual([4, 2, 0, [1, 0], 0, 'steps', 'Box']);
  expect(after.stdout).toBe(before.stdout);
  expect(restated.match(/^(?:var|const) \w+/gm)).toEqual([
    'const double',
    'const steps',
    'const early',
    'var count',
    'const pair',
    'var later',
    'const Box',
  ]);
});

test("no built package imports one of Node's modules that would load dozens more", () => {
  const built = listPackages().flatMap(({ folder }) =>
    readdirSync(join(folder, 'dist'), { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => join(folder, 'dist', name)),
  );
  const imports = (path) => /^import [^;]* from "node:(?:buffer|fs|util)";$/m.test(readFileSync(path, 'utf8'));
  expect(built.length).toBeGreaterThan(20);
  expect(built.filter(imports)).toEqual([]);
});
