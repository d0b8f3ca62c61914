import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../../../../test/support/scratch.js';
import { watchRuns } from './watch.js';

test('a change in the millisecond in which a run ends leads to another run', async () => {
  const path = join(scratch(), 'api.json');
  const now = vi.spyOn(Date, 'now').mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  const runOnce = vi.fn().mockRejectedValue(new Error('The second run'));
  runOnce.mockImplementationOnce(async () => {
    writeFileSync(path, '{}');
    now.mockReturnValue(Math.floor(statSync(path).ctimeMs));
    return { jobs: [], dependencies: [path], exitCode: 0 };
  });
  await expect(watchRuns(runOnce, { note() {} })).rejects.toThrow('The second run');
});
