// Builds all that is packed: each package with its declarations, and the root package, which holds them all.
// npm runs this for an install from git, so it may need nothing beyond the root's own dependencies.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePackage, bundleRoot } from './bundle.js';
import { writeDeclarations } from './declarations.js';
import { listPackages, root } from './workspace.js';

const packages = listPackages();
const schemaFile = join(root, 'packages/cli/config.schema.json');
const stampFile = join(root, 'dist/.stamp');

/** A digest of what goes in and what came out, so that packing twenty packages builds once. */
function currentStamp() {
  const folders = [root, ...packages.map(({ folder }) => folder)].flatMap((folder) =>
    ['src', 'bin', 'scripts', 'dist'].map((name) => join(folder, name)).filter(existsSync),
  );
  const files = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => path !== stampFile);
  const hash = createHash('sha256').update(JSON.stringify(packages));
  for (const path of [...files.sort(), schemaFile, join(root, 'tsconfig.json')])
    hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== currentStamp()) {
  await Promise.all([...packages.map(bundlePackage), bundleRoot(packages)]);
  writeDeclarations(packages);
  copyFileSync(join(root, 'packages/cli/bin/tapweave.js'), join(root, 'dist/tapweave.js'));
  copyFileSync(schemaFile, join(root, 'config.schema.json'));
  writeFileSync(stampFile, currentStamp());
}
