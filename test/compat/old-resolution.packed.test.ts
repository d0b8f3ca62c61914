import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';

// parrot's users run their script through ts-node with `module: commonjs`, whose resolution ignores `exports`.
test('parrot and swagger-codegen-prepare have types under the node10 resolution', async () => {
  const program = `import { Parrot } from '@tapweave/compat/parrot';
    import { SwaggerPrepare } from '@tapweave/compat/swagger-codegen-prepare';
    export const text: Promise<string> = new Parrot('').convert({ responseInterceptor: (s) => s.properties?.['data'] });
    export const { methods } = SwaggerPrepare({ swagger: {}, className: 'A' });`;
  const options = { module: 'commonjs', verbatimModuleSyntax: false };
  const folder = scratch({ 'yapi.ts': program });
  expect(await typeErrors(folder, { typescript: 5, resolution: 'node10', options })).toEqual([]);
});
