import { join } from 'node:path';
import { root } from '../../scripts/workspace.js';

/** The released commits, oldest first. */
const commits = ['0f4a0b6'];

/** Each release, with the folder in which `check-out.ts` has built it. */
export const releases = commits.map((commit) => {
  const folder = join(root, '.scratch/released', commit);
  return { commit, folder, command: join(folder, 'packages/cli/bin/tapweave.js') };
});
