import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages/', import.meta.url));
const tests = (suffix) => ['packages/*/src', 'test', 'examples'].map((folder) => `${folder}/**/*${suffix}`);
const generated = ['**/node_modules/**', '**/.scratch/**'];

export default defineConfig({
  resolve: {
    alias: [
      { find: '@tapweave/core/testing', replacement: `${packages}core/src/testing.ts` },
      { find: /^@tapweave\/compat\/(.+)$/, replacement: `${packages}compat/src/$1/index.ts` },
      { find: /^@tapweave\/([\w-]+)$/, replacement: `${packages}$1/src/index.ts` },
    ],
  },
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'clone',
          include: tests('.test.ts'),
          exclude: [...generated, '**/*.{slow,shared,packed,released}.test.ts'],
        },
      },
      // These too need only a clone, but compile or run so much that they would double the wait.
      { extends: true, test: { name: 'slow', include: tests('.slow.test.ts'), exclude: generated } },
      // These read other people's data from `../shared`, which a clone does not have.
      { extends: true, test: { name: 'shared', include: tests('.shared.test.ts'), exclude: generated } },
      // These need the large install of `bench/`.
      { extends: true, test: { name: 'calls', include: ['bench/{calls,paging}/*.test.ts'] } },
      // These need the install of `field/`, and Debian's packages.
      {
        extends: true,
        test: { name: 'field', include: ['field/**/*.test.ts'], exclude: [...generated, '**/fixtures/**'] },
      },
      // These hold the present build against the releases in git history.
      {
        extends: true,
        test: {
          name: 'released',
          include: tests('.released.test.ts'),
          exclude: generated,
          globalSetup: 'test/released/check-out.ts',
        },
      },
      // These need the release build, and install from the registry.
      {
        extends: true,
        test: { name: 'packed', include: tests('.packed.test.ts'), exclude: generated, maxConcurrency: 3 },
      },
    ],
  },
});
