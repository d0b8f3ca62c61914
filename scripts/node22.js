import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const beside = fileURLToPath(new URL('../.scratch/node22/bin/node', import.meta.url));

/** The binary for what does not run on Node 20: the rivals, Next.js and type stripping. */
export function findNode22() {
  if (existsSync(beside)) return beside;
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 18)) return process.execPath;
  throw new Error(
    'This needs Node 22.18 or later. Run it on that, or install one into the checkout:\n' +
      '  micromamba create -y -p .scratch/node22 -c conda-forge nodejs=22',
  );
}
