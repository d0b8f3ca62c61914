import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages, root } from '../../scripts/workspace.js';

const packages = listPackages();
const rootManifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

test('the root, which bundles all packages, depends on just what they do', () => {
  const needs = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const outside = new Set(needs.filter(([name]) => !name.startsWith('@tapweave/')).map((need) => need.join('@')));
  expect(new Set(Object.entries(rootManifest.dependencies).map((need) => need.join('@')))).toEqual(outside);
  expect(JSON.stringify(rootManifest)).not.toContain('workspace:');
});

test.each(packages)(
  '$name depends on no package of the workspace that its source does not name',
  ({ folder, manifest }) => {
    const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
    const code = files.map((name) => readFileSync(join(folder, 'src', name), 'utf8')).join('\n');
    const ours = Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith('@tapweave/'));
    expect(ours.filter((name) => !code.includes(`'${name}`))).toEqual([]);
  },
);

// In the checkout, an undeclared package would be found among the root's.
test.each(packages)('$name declares every package that it imports', ({ folder, manifest }) => {
  const files = readdirSync(join(folder, 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'));
  const code = files.map((name) => readFileSync(join(folder, 'dist', name), 'utf8')).join('\n');
  const imported = [
    ...code.matchAll(/(?:^(?:import .*|\}) from |\bimport\(|\brequire\d*\()"((?:@[\w-]+\/)?\w[\w:.-]*)/gm),
  ];
  const undeclared = imported
    .map(([, name]) => name)
    .filter((name) => !isBuiltin(name) && !manifest.dependencies?.[name]);
  expect(undeclared).toEqual([]);
  expect(manifest.version).toBe(rootManifest.version);
});
