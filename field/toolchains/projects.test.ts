// The default output, in projects as their tools set them up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loopback } from '../../test/support/server.js';
import { scratch } from '../support/scratch.js';
import { generateIn, installed, node22, runTool } from '../support/tools.js';

const description = {
  'openapi.yaml': readFileSync(new URL('../../examples/quick-start/openapi.yaml', import.meta.url)),
};
const shelter = () => loopback(() => ({ json: { id: 1, name: 'Rex from the server', status: 'available' } }));
const call = (url) => `await getPetById({ path: { petId: 1 } }, { baseUrl: '${url}' })`;

test('next build compiles the client, and calls the server from a page', async () => {
  const { url } = await shelter();
  const compilerOptions = {
    target: 'ES2017',
    lib: ['dom', 'dom.iterable', 'esnext'],
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    isolatedModules: true,
    jsx: 'react-jsx',
  };
  const cwd = scratch(description, {
    'package.json': '{ "private": true, "dependencies": { "next": "*" } }',
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['**/*.ts', '**/*.tsx'] }),
    'next.config.mjs': `export default { turbopack: { root: ${JSON.stringify(installed('..'))} } };`,
    'app/layout.tsx':
      'export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;',
    'app/page.tsx': `import { getPetById } from '../api';
      import { PetSchema } from '../api/zod';
      export default async () => <p>{PetSchema.parse(${call(url)}).name}</p>;`,
  });
  await generateIn(cwd, 'openapi.yaml -o api --with zod,query');
  await runTool(cwd, node22, installed('next/dist/bin/next'), 'build');
  expect(readFileSync(join(cwd, '.next/server/app/index.html'), 'utf8')).toContain('Rex from the server');
}, 400_000);

test('ts-jest checks and loads the client', async () => {
  const { url, requests } = await shelter();
  const cwd = scratch(description, {
    'package.json': '{ "jest": { "preset": "ts-jest" } }',
    'tsconfig.json':
      '{ "compilerOptions": { "module": "commonjs", "target": "es2020", "strict": true, "skipLibCheck": true, "types": ["jest"] } }',
    'pet.test.ts': `import { getPetById } from './api';
      test('pet', async () => expect((${call(url)}).name).toBe('Rex from the server'));`,
  });
  await generateIn(cwd, 'openapi.yaml -o api');
  await runTool(cwd, node22, installed('jest/bin/jest.js'), '--no-cache');
  expect(requests).toHaveLength(1);
});
