import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const compilers = {
  7: fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url)),
  5: fileURLToPath(new URL('../node_modules/typescript-5/bin/tsc', import.meta.url)),
};

const strictOptions = {
  target: 'es2022',
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noEmit: true,
};

/** Type-checks every TypeScript file of a folder under the strictest options, and returns the compiler's errors. */
export function typeErrors(folder, { typescript = 7, resolution = 'nodenext', options = {} } = {}) {
  const module = resolution === 'bundler' ? 'esnext' : 'nodenext';
  const compilerOptions = { ...strictOptions, module, moduleResolution: resolution, ...options };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return new Promise((resolve, reject) => {
    const args = [compilers[typescript], '--pretty', 'false'];
    execFile(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 }, (failure, output) => {
      const errors = output.split(/\n(?! )/).filter(Boolean);
      if (failure && errors.length === 0) reject(failure);
      else resolve(errors);
    });
  });
}

/** Bundles a generated module with its neighbours and imports it. Packages stay outside the bundle. */
export async function importGenerated(folder, entry = 'index.ts') {
  const outfile = join(folder, `${entry.replaceAll('/', '-')}.bundle.mjs`);
  await build({
    entryPoints: [join(folder, entry)],
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    tsconfigRaw: {},
  });
  return createRequire(import.meta.url)(outfile);
}
