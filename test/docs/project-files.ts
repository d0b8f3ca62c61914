import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../', import.meta.url));

const isSkipped = (name) => name.startsWith('.') || ['node_modules', 'dist', 'fixtures'].includes(name);

/** The paths, from the root, of the project's own files in a folder and below it. */
export function projectFiles(folder = '') {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !isSkipped(name))
    .flatMap((entry) => (entry.isDirectory() ? projectFiles(join(folder, entry.name)) : join(folder, entry.name)));
}
