// Compares the names in generated UI5 typings with those in @openui5/types, and fails below the target.
// Usage: node bench/ui5/coverage.js [folder of the 1.136.1 api.json files]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { declaredNames } from './declared-names.js';

const target = 0.99;
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const source = process.argv[2] ?? path('../../../shared/ui5/1.136.1');
const output = mkdtempSync(join(tmpdir(), 'tapweave-ui5-'));

try {
  const inputs = readdirSync(source).filter((name) => name.endsWith('.api.json'));
  const command = [path('../../packages/cli/bin/tapweave.js'), 'generate', ...inputs, '-o', output, '--quiet'];
  execFileSync(process.execPath, command, { cwd: source, stdio: 'inherit' });
  const files = readdirSync(output).filter((name) => name.endsWith('.d.ts') && name !== 'index.d.ts');
  const ours = declaredNames(files.map((name) => join(output, name)));
  const theirs = declaredNames(files.map((name) => path(`../node_modules/@openui5/types/types/${name}`)));

  // A function of a namespace there may be a method of an object here: both are reached by the same path.
  const present = new Set([...ours.exports, ...ours.members]);
  for (const kind of ['exports', 'members']) {
    const missing = [...theirs[kind]].filter((name) => !present.has(name));
    const share = 1 - missing.length / theirs[kind].size;
    console.log(`${kind}: ${(share * 100).toFixed(2)}% of ${theirs[kind].size}. Missing:\n  ${missing.join('\n  ')}`);
    if (share < target) process.exitCode = 1;
  }
  console.log(`any: ${ours.any}, against ${theirs.any}`);
  if (ours.any > theirs.any) process.exitCode = 1;
} finally {
  rmSync(output, { recursive: true });
}
