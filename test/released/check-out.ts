import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace.js';
import { cleanEnv } from '../support/process.js';
import { releases } from './releases.js';

/** Takes each release out of git history and builds it with its own lock file, once. */
export default function checkOutReleases() {
  for (const { commit, folder } of releases) {
    const mark = join(folder, '.built');
    if (existsSync(mark)) continue;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 2 ** 28 });
    const options = { cwd: folder, env: cleanEnv };
    execFileSync('tar', ['-x'], { ...options, input: archive });
    execFileSync('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts', '--silent'], options);
    execFileSync(process.execPath, ['scripts/build-release.js'], options);
    writeFileSync(mark, '');
  }
}
