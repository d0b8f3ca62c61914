import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../../test/support/process.js';
import { scratch } from '../support/scratch.js';
import { generateIn, installed, node22 } from '../support/tools.js';

const read = (path) => readFileSync(new URL(path, import.meta.url));

test("generated code passes typescript-eslint's recommendedTypeChecked", async () => {
  const cwd = scratch({
    'package.json': '{ "type": "module" }',
    'tsconfig.json':
      '{ "compilerOptions": { "module": "nodenext", "target": "es2022", "strict": true, "skipLibCheck": true, "types": [] } }',
    'eslint.config.js': `import typescript from 'typescript-eslint';
      const parserOptions = { projectService: true, tsconfigRootDir: import.meta.dirname };
      export default [...typescript.configs.recommendedTypeChecked, { languageOptions: { parserOptions } }];`,
    'pets.yaml': read('../../examples/quick-start/openapi.yaml'),
    'wire.yaml': read('../platforms/wire.yaml'),
    'unions.yaml': read('../../test/wire/fixtures/redundant.yaml'),
    'list.yml': read('../../test/list/fixtures/shop.yml'),
  });
  const all = '--with zod,query,msw,fake,sdk';
  await generateIn(
    cwd,
    `pets.yaml -o src/pets ${all} --validate both --dates --case camel --enums all --dedupe --check-arguments`,
  );
  await generateIn(cwd, `wire.yaml -o src/wire ${all} --preset axios --int64 bigint --client-parameters tags`);
  await generateIn(cwd, `unions.yaml -o src/unions ${all}`);
  await generateIn(cwd, 'list.yml -o src/list');
  const { code, stdout, stderr } = await run(
    node22,
    [installed('eslint/bin/eslint.js'), 'src', '--max-warnings', '0'],
    { cwd },
  );
  expect([code, stdout + stderr]).toEqual([0, '']);
}, 400_000);
