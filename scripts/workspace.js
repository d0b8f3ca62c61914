import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Every folder of `packages/`, with its manifest and the source file behind each of its exports. */
export function listPackages() {
  return readdirSync(join(root, 'packages'))
    .filter((name) => existsSync(join(root, 'packages', name, 'package.json')))
    .sort()
    .map((name) => {
      const folder = join(root, 'packages', name);
      const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const entries = Object.entries(manifest.exports)
        .filter(([, target]) => typeof target === 'object')
        .map(([subpath, target]) => {
          const stem = target.default.slice('./dist/'.length, -'.js'.length);
          return { specifier: manifest.name + subpath.slice(1), stem, source: join(folder, 'src', `${stem}.ts`) };
        });
      return { name, folder, manifest, entries };
    });
}
